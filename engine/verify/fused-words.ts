import type { Change } from "../fix/change.js";
import type { NodeOf, Range } from "../source/ast.js";
import { isUndeclared } from "../source/names.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

/** The keywords that may still parse when they run into the next word. */
const LEADING_KEYWORD =
  /^(?:async|await|break|case|const|continue|delete|do|else|function|get|let|new|return|set|static|throw|typeof|var|void|yield)(?=.)/u;

/** Whether the old range holds the keyword, and `name` is that and what now follows it. */
function isFusedFrom(name: string, keyword: string, range: Range, before: SourceCode, { map }: Change): boolean {
  const words = [...before.text.slice(...range).matchAll(/[\p{ID_Continue}$]+/gu)];
  return words.some(({ 0: word, index }, place) => {
    if (word !== keyword) return false;
    const start = range[0] + index;
    const isUntouched = !map.changes(start, start + word.length);
    return isUntouched || (place + 1 < words.length && name.startsWith(word + words[place + 1][0]));
  });
}

const isPropertyName = (node: NodeOf<"Identifier">): boolean =>
  node.parent.type === "MemberExpression" && node.parent.property === node && !node.parent.computed;

/** `else foo()` must not become `elsefoo()`, which parses. */
export function checkFusedWords(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  for (const node of after.nodesOfType("Identifier")) {
    const keyword = LEADING_KEYWORD.exec(node.name)?.[0];
    if (!keyword || isPropertyName(node)) continue;
    const range = change.map.oldRange([node.range[0], node.range[0] + node.name.length]);
    if (!change.map.touches(...range) || !isFusedFrom(node.name, keyword, range, before, change)) continue;
    // `new Map()` may well become a call of the file's own `newMap`.
    if (!isUndeclared(after, node)) continue;
    const reason = `\`${keyword}\` would run into the next word`;
    faults.push({ check: "surroundings", verdict: "broken", reason, suspects: change.fixesEditing(range) });
  }
  return faults;
}
