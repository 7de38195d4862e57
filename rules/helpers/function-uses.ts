import type { Node } from "../../engine/source/ast.js";
import { perFile } from "../../engine/source/per-file.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { ownersOf } from "./property-reads.js";
import { calleeName } from "./value-flows.js";
import { valuesReaching } from "./value-origins.js";

/** `Reflect.construct`, `util.inherits`, and what compilers emit for `extends`. */
const TAKES_CONSTRUCTORS = /^(?:construct|_*inherits?|_+extends)$/u;

const constructed = perFile(source =>
  valuesReaching(source, [
    ...source.nodesOfType("NewExpression").map(({ callee }) => callee),
    // A proxy can be constructed only if its target can.
    ...source
      .nodesOfType("NewExpression")
      .filter(call => calleeName(call) === "Proxy")
      .flatMap(call => call.arguments.slice(0, 1)),
    ...ownersOf(source, "prototype"),
    ...source
      .nodesOfType("BinaryExpression")
      .filter(({ operator }) => operator === "instanceof")
      .map(({ right }) => right),
    ...source.nodesOfType("ClassBody").flatMap(({ parent }) => parent.superClass ?? []),
    ...source
      .nodesOfType("CallExpression")
      .filter(call => TAKES_CONSTRUCTORS.test(calleeName(call)))
      .flatMap(call => call.arguments),
  ]),
);

const readByName = perFile(source => valuesReaching(source, ownersOf(source, "name")));

/** Whether the file may construct this function, extend it or use its prototype. Arrows and methods allow none of that. */
export function isConstructed(source: SourceCode, target: Node): boolean {
  return constructed(source).has(target);
}

export function isNameRead(source: SourceCode, target: Node): boolean {
  return readByName(source).has(target);
}

/** Whether the first letter is a capital, as in `Circle` and `_Base`. */
export function looksLikeConstructor(name: string | undefined): boolean {
  return /^[_$\d]*\p{Lu}/u.test(name ?? "");
}
