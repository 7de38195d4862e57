import { grouped } from "../engine/plural.js";
import { showStatus, stderr } from "./terminal.js";

const BAR_WIDTH = 30;
const FRAME_MS = 80;

function draw(done: number, total: number): void {
  const count = `${grouped(done)} of ${grouped(total)} files`;
  // A line that wraps cannot be redrawn.
  const width = Math.min(
    BAR_WIDTH,
    (process.stderr.columns || 80) - 2 * grouped(total).length - " of  files  ".length - 1,
  );
  const filled = Math.round((width * done) / total);
  if (width > 0) {
    showStatus(`${stderr.colors.cyan("█".repeat(filled))}${stderr.colors.dim("░".repeat(width - filled))} ${count}`);
  }
}

/** Passes `items` through, and shows on a terminal how many of `total` files have gone by. */
export async function* withProgress<Item>(items: AsyncIterable<Item>, total: number): AsyncGenerator<Item> {
  if (!stderr.isTerminal || process.env.TERM === "dumb" || total < 2) return yield* items;
  let [done, drawnAt] = [0, performance.now()];
  try {
    draw(done, total);
    for await (const item of items) {
      done++;
      if (performance.now() - drawnAt >= FRAME_MS) {
        draw(done, total);
        drawnAt = performance.now();
      }
      yield item;
    }
  } finally {
    showStatus("");
  }
}
