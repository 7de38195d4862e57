export type MachineMade = "minified" | "generated";

const LEADING_COMMENTS = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?(?:\*\/|$)|["']use strict["'];?)*/u;
const GENERATED = new RegExp(
  [
    "@generated\\b",
    "\\bdo not (?:edit|modify)(?: this file| by hand| manually| directly|\\s*(?:[.!*]|$))",
    "^\\W*(?:this (?:file|code) (?:is|was|has been) |code )?(?:auto-?|automatically )?generated (?:by|from|with|file|code|automatically)\\b",
    "^\\W*(?:this (?:file|code) (?:is|was|has been) )?(?:auto-?|automatically )generated\\b",
  ].join("|"),
  "imu",
);

/** Most of the text is in very long lines of statements. One long string or table in a hand-written file does not count. */
function looksMinified(text: string): boolean {
  const isDense = (line: string): boolean =>
    line.length > 500 && (line.match(/[;{}][a-z]|\)\{/gu)?.length ?? 0) > line.length / 200;
  return (
    text
      .split(/[\r\n]/u)
      .filter(isDense)
      .reduce((sum, line) => sum + line.length, 0)
    > text.length / 2
  );
}

/** Says whether a file is a tool's output, which nobody wants fixed. */
export function machineMade(filename: string, text: string): MachineMade | undefined {
  if (/[.-]min\.[cm]?js$/u.test(filename) || looksMinified(text)) return "minified";
  const header = LEADING_COMMENTS.exec(text.slice(0, 4000))![0];
  const lastLine = text.trimEnd().slice(text.trimEnd().lastIndexOf("\n") + 1);
  return GENERATED.test(header) || /^\/\/[#@] sourceMappingURL=/u.test(lastLine) ? "generated" : undefined;
}
