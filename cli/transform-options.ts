import fs from "node:fs";
import { UserError } from "../engine/user-error.js";

const OPTION = /^--?(no-)?([^=]+)(?:=([^]*))?$/u;

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** One letter too many or too few, or two that have changed places. */
function isSlip(name: string, flag: string): boolean {
  const [short, long] = [name, flag].sort((a, b) => a.length - b.length);
  if (short.length === long.length) return [...name].sort().join() === [...flag].sort().join();
  return [...long].some((_, index) => long.slice(0, index) + long.slice(index + 1) === short);
}

/** An option that was meant to keep the files from being written must not go to the transform in silence. */
function checkName(word: string, name: string): void {
  if (/^(?:d|dry|dry-run|p|print)$/u.test(name)) {
    throw new UserError(`There is no option ${word}. To see the changes and write nothing, use: --diff`);
  }
  const meant = ["diff", "test", "commit", "interactive"].find(flag => isSlip(name, flag));
  if (meant && !word.includes("=")) {
    throw new UserError(`There is no option ${word}. Did you mean --${meant}? For a transform, write: ${word}=true`);
  }
}

/** Tells paths from the options for a transform, which are read as jscodeshift reads them: as JSON where that works. */
export function splitWords(words: readonly string[]): { paths: string[]; options: Record<string, unknown> } {
  const paths: string[] = [];
  const values = new Map<string, unknown[]>();
  const isPath = (word: string): boolean => fs.existsSync(word) || word.includes("*");
  for (let index = 0; index < words.length; index++) {
    const [word, next] = [words[index], words[index + 1]];
    const [, negation, name, given] = (!fs.existsSync(word) && OPTION.exec(word)) || [];
    if (name === undefined) {
      paths.push(word);
      continue;
    }
    checkName(word, name);
    const takesNext = !negation && given === undefined && next !== undefined && !next.startsWith("-") && !isPath(next);
    const text = takesNext ? words[++index] : given;
    values.set(name, [...(values.get(name) ?? []), text === undefined ? !negation : valueOf(text)]);
  }
  return {
    paths,
    options: Object.fromEntries([...values].map(([name, list]) => [name, list.length > 1 ? list : list[0]])),
  };
}
