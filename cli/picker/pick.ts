import { printable } from "../../engine/printable.js";
import type { Reviewable } from "../../engine/review/reviewable.js";
import { UserError } from "../../engine/user-error.js";
import type { Save } from "../land.js";
import { type Output, nameOf, stderr, stdout } from "../terminal.js";
import { Answers } from "./answers.js";
import { Walk } from "./walk.js";

/** Where the picker can draw. Call it before any work. `refusal` says what needs a terminal, and what to use instead. */
export function pickerOutput({ diff }: { diff?: boolean }, refusal: string): Output {
  const output = (diff ? [stderr] : [stdout, stderr]).find(({ isTerminal }) => isTerminal);
  if (!output || !process.stdin.isTTY) throw new UserError(refusal);
  return output;
}

/** Lets a person decide on the files' offers. Each answer goes to `save` at once, and the result is each file's `text`. False after a quit. */
export async function pick(files: readonly Reviewable[], save: Save, output: Output): Promise<boolean> {
  const answers = new Answers(save, ({ path, reason }) => {
    output.line(
      `${nameOf(path)}  ${output.colors.red("not written.")} ${printable(reason)} Its other changes are passed over.`,
    );
  });
  const entries = files.flatMap(file => file.offers.map(offer => ({ file, offer })));
  const hasList = entries.some(({ offer }) => offer.maker !== entries[0].offer.maker);
  for (let open = entries; open.length > 0; open = entries.filter(entry => answers.isOpen(entry))) {
    const offers = open.map(({ offer }) => offer);
    const makers = hasList ? await (await import("./maker-list.js")).chooseMakers(offers, output) : [offers[0].maker];
    if (
      makers.length === 0
      || !(await new Walk(
        open.filter(({ offer }) => makers.includes(offer.maker)),
        answers,
        output,
      ).run())
    ) {
      return false;
    }
  }
  return true;
}
