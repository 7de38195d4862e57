import type { Token } from "./ast.js";

const PRAGMA = new RegExp(
  `^[\\s*]*(?:${[
    "[#@] ?source(?:Mapping)?URL=",
    "[#@]__[A-Z_]+__",
    "/ *<(?:reference|amd-)",
    "@ts-(?:ignore|expect-error|nocheck|check)",
    "@(?:no)?flow\\b",
    "\\$Flow[A-Z]",
    "@jsx(?:Frag|Runtime|ImportSource)?\\s",
    "@vite-ignore",
    "@(?:jest|vitest)-environment",
    "webpack[A-Z]\\w+\\s*:",
    "turbopack[A-Z]\\w+\\s*:",
    "(?:es|ox)lint-(?:disable|enable|env)",
    'eslint\\s+[\\w"@/-]+\\s*:',
    "tslint:",
    "jscs:",
    "js[hl]int\\s+[\\w-]+(?:\\s*[:,]|\\s*$)",
    "(?:prettier|biome|deno-lint|deno-fmt|dprint)-ignore",
    "(?:istanbul|c8|v8) ignore",
    "node:coverage\\s",
    "# ?(?:debugId=|allFunctionsCalledOnLoad)",
    "@(?:cc_on|bun)\\b",
    "= ?require(?:_\\w+)?\\b",
    "::\\s*(?:type|import|export|declare)\\s",
    "rome-ignore",
    "Stryker (?:disable|restore)",
    "(?:codeql|lgtm) ?\\[",
    "nosemgrep",
    "NOSONAR",
  ].join("|")})`,
  "u",
);
const NAME_LIST = /^\s*(?:globals?|exported)\s+[\w$]+\s*(?:[:,]|$)/u;

/** Whether a tool reads this comment. */
export function isPragma({ type, value }: Token): boolean {
  return type === "Shebang" || PRAGMA.test(value) || (type === "Block" && NAME_LIST.test(value));
}

/** What must stay as it is in a tool's comment: `//# sourceURL=a.js` stops working with a space before the `#`. */
export function pragmaText({ type, value }: Token): string {
  return type + (/^\s*[#@!/=:]/u.test(value) ? value.trimEnd() : value.trim()).replace(/\s+/gu, " ");
}
