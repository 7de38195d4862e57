import type * as Espree from "espree";
import { bundledPackage } from "../lazy-package.js";

export const espree = bundledPackage<typeof Espree>("espree");
const acorn = bundledPackage<{ Parser: { prototype: AcornParser } }>("acorn");

/** Below this, no scope has enough names for searching them to matter. */
const LARGE_TEXT = 300_000;

/** A list of names that says in constant time whether it holds one, which is all that acorn asks of `indexOf`. */
class NameList extends Array<string> {
  private readonly names = new Set<string>();

  override push(name: string): number {
    this.names.add(name);
    return super.push(name);
  }

  override indexOf(name: string): number {
    return this.names.has(name) ? 0 : -1;
  }
}

interface AcornParser {
  scopeStack: object[];
  enterScope(this: AcornParser, flags: number): void;
}

/** acorn searches a scope's names for each new one, so 50,000 declarations would take many seconds. */
function withIndexedNames<Result>(parse: () => Result): Result {
  const parser = acorn().Parser.prototype;
  const { enterScope } = parser;
  parser.enterScope = function (flags) {
    enterScope.call(this, flags);
    Object.assign(this.scopeStack.at(-1)!, { var: new NameList(), lexical: new NameList(), functions: new NameList() });
  };
  try {
    return parse();
  } finally {
    parser.enterScope = enterScope;
  }
}

export function parseWithEspree(text: string, options: Espree.Options): unknown {
  const parse = (): unknown => espree().parse(text, options);
  return text.length < LARGE_TEXT ? parse() : withIndexedNames(parse);
}
