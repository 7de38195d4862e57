import type { Range } from "../../../engine/source/ast.js";

export interface Word {
  /** Without quotes and escapes. */
  readonly value: string;
  readonly range: Range;
}

const TOKEN = /(?<operator>&&|\|\||[;&|()\n])|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|\$\([^)]*\)|[^\s;&|()"'\\])+/gu;

function unquote(text: string): string {
  return text.replace(
    /"((?:\\.|[^"\\])*)"|'([^']*)'|\\(.)/gu,
    (_, double?: string, single?: string, escaped?: string) =>
      double?.replace(/\\(["\\$`])/gu, "$1") ?? single ?? escaped!,
  );
}

/** The commands of a package.json script, each as its words. */
export function commandsOf(script: string): Word[][] {
  const commands: Word[][] = [[]];
  for (const { 0: text, index, groups } of script.matchAll(TOKEN)) {
    if (groups!.operator) commands.push([]);
    else commands.at(-1)!.push({ value: unquote(text), range: [index, index + text.length] });
  }
  return commands.filter(words => words.length > 0);
}

/** In double quotes, the only ones that Windows knows too. */
export function quoteWord(text: string): string {
  return /^[\w@./:=-]+$/u.test(text) ? text : `"${text.replace(/["\\$`]/gu, "\\$&")}"`;
}
