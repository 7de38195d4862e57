import { type Edit, applyEdits } from "../fix/fix.js";
import type { SourceCode } from "../source/source-code.js";
import type { TryParse } from "./programs.js";

/** Ways to make the program shorter, the boldest first. */
function* reductions(source: SourceCode): Generator<Edit> {
  for (const node of source.tree.nodes.slice(1)) {
    yield { range: [0, source.text.length], text: source.getText(node) };
    for (const text of ["", "a", ";", ...source.childrenOf(node).map(child => source.getText(child))]) {
      yield { range: node.range, text };
    }
  }
  let end = 0;
  for (const { range } of source.tokensAndComments) {
    yield { range, text: "" };
    for (const text of ["", " ", "\n"]) yield { range: [end, range[0]], text };
    end = range[1];
  }
}

/** A short program for which `stillFails` holds, found by removing parts of `source`. */
export function minimize(source: SourceCode, parse: TryParse, stillFails: (text: string) => boolean): string {
  const tried = new Set<string>();
  for (let shrunk = true; shrunk;) {
    shrunk = false;
    for (const edit of reductions(source)) {
      const text = applyEdits(source.text, [edit]);
      if (text.length >= source.text.length || tried.has(text)) continue;
      tried.add(text);
      const smaller = parse(text);
      if (!smaller || !stillFails(text)) continue;
      [source, shrunk] = [smaller, true];
      break;
    }
  }
  return source.text;
}
