import pc from "picocolors";
import { lazyPackage } from "../engine/lazy-package.js";
import { printable } from "../engine/printable.js";
import { shownPath } from "../engine/workspace/locate.js";
import { EXIT } from "./exit-status.js";

export type Colors = ReturnType<typeof pc.createColors>;

const hyperlinks = lazyPackage<typeof import("supports-hyperlinks")>("supports-hyperlinks");

let colorAllowed = !process.env.NO_COLOR && process.env.FORCE_COLOR !== "0";
let statusShown = false;

export function turnColorOff(): void {
  colorAllowed = false;
}

/** Shows a line on stderr that the next status, or any other output, replaces. */
export function showStatus(text: string): void {
  if (statusShown || text) process.stderr.write(`\r${text}\x1B[K`);
  statusShown = text !== "";
}

/** One output stream. Pass users' text through `printable` first. */
export class Output {
  private isBroken = false;

  constructor(readonly stream: NodeJS.WriteStream) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (this.isBroken) return;
      this.isBroken = true;
      // A reader that has seen enough, like `head`, is no fault.
      if (error.code === "EPIPE") return;
      process.on("exit", () => (process.exitCode = EXIT.couldNotRun));
      if (stream !== process.stderr) process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
    });
  }

  get isTerminal(): boolean {
    return Boolean(this.stream.isTTY);
  }

  get hasColor(): boolean {
    return colorAllowed && (Boolean(process.env.FORCE_COLOR) || (this.isTerminal && process.env.TERM !== "dumb"));
  }

  get hasLinks(): boolean {
    return this.hasColor && hyperlinks().createSupportsHyperlinks(this.stream);
  }

  get colors(): Colors {
    return pc.createColors(this.hasColor);
  }

  write(data: string | Uint8Array): void {
    showStatus("");
    if (!this.isBroken) this.stream.write(data);
  }

  line(text = ""): void {
    this.write(`${text}\n`);
  }
}

/** For results. */
export const stdout = new Output(process.stdout);
/** For progress and notices. */
export const stderr = new Output(process.stderr);

export function notice(text: string): void {
  stderr.line(stderr.colors.dim(printable(text)));
}

/** Prose broken at spaces, to fit `columns`. */
export function wrapped(
  text: string,
  indent: string,
  columns = Math.max(40, Math.min(process.stdout.columns || 100, 100)),
): string {
  const width = columns - indent.length;
  return (text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "gu")) ?? [])
    .map(line => indent + line)
    .join("\n");
}

/** A file's name, short and safe to print. */
export function nameOf(file: string): string {
  return printable(shownPath(process.cwd(), file));
}
