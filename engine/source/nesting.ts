import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const SPACE = 0,
  WORD = 1,
  OPERATOR = 2,
  OPENER = 3,
  CLOSER = 4,
  SEPARATOR = 5,
  LINE_END = 6;
const CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (character === "\n") return LINE_END;
  if (/[\w$"'`]/u.test(character)) return WORD;
  return code <= 32
    ? SPACE
    : "([{".includes(character)
      ? OPENER
      : ")]}".includes(character)
        ? CLOSER
        : ",;".includes(character)
          ? SEPARATOR
          : OPERATOR;
});

/** Well below what overflows a native stack of 4 MB. */
const SUSPICIOUS_DEPTH = 1500;

/**
 * Whether the text might nest too deeply for oxc, which then takes the whole process down.
 * Without parsing, it counts each open bracket and each operator or word of an unfinished statement as a level.
 */
export function mayNestDeeply(text: string): boolean {
  if (text.length < 2 * SUSPICIOUS_DEPTH) return false;
  const floors: number[] = [];
  let [depth, floor, last, startsLine] = [0, 0, SPACE, false];
  for (let i = 0, previous = SPACE; i < text.length; i++) {
    const kind = CLASSES[text.charCodeAt(i)] ?? WORD;
    const continuesWord = kind === WORD && previous === WORD;
    previous = kind;
    if (kind === LINE_END) startsLine = true;
    if (continuesWord || kind === SPACE || kind === LINE_END) continue;

    if (kind === OPENER) {
      floors.push(floor);
      floor = ++depth;
    } else if (kind === CLOSER) {
      depth = floor;
      floor = floors.pop() ?? 0;
    } else if (kind === WORD && text.startsWith("else", i)) {
      depth = ++floor;
    } else if (kind === SEPARATOR || (kind === WORD && startsLine && last !== OPERATOR)) {
      depth = floor;
    } else {
      depth += kind === WORD ? 0.25 : 1;
    }
    if (depth > SUSPICIOUS_DEPTH) return true;
    last = kind;
    startsLine = false;
  }
  return false;
}

const PROBE = `const [, oxc, filename] = process.argv;
require(oxc).parseSync(filename, require("fs").readFileSync(0, "utf8"), { showSemanticErrors: true }).program;`;

/** Tries the parse in a process that may die of it. */
export function survivesOxc(text: string, filename: string): boolean {
  const oxc = createRequire(import.meta.url).resolve("oxc-parser");
  return (
    spawnSync(process.execPath, ["--input-type=commonjs", "-e", PROBE, "--", oxc, filename], {
      input: text,
      stdio: ["pipe", "ignore", "ignore"],
    }).status === 0
  );
}
