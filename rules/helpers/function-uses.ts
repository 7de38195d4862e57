import type { Node } from "../../engine/source/ast.js";
import { perFile } from "../../engine/source/per-file.js";
import { entriesNamed, membersNamed } from "../../engine/source/properties.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { calleeName, functionsReaching } from "./value-origins.js";

/** `Reflect.construct`, `util.inherits`, and what compilers emit for `extends`. */
const TAKES_CONSTRUCTORS = /^(?:construct|_*inherits?|_+extends)$/u;

const constructed = perFile(source => functionsReaching(source, [
  ...source.nodesOfType("NewExpression").map(({ callee }) => callee),
  // A proxy can be constructed only if its target can.
  ...source.nodesOfType("NewExpression").filter(call => calleeName(call) === "Proxy").flatMap(call => call.arguments.slice(0, 1)),
  ...membersNamed(source, "prototype").map(({ object }) => object),
  ...source.nodesOfType("BinaryExpression").filter(({ operator }) => operator === "instanceof").map(({ right }) => right),
  ...source.nodesOfType("ClassBody").flatMap(({ parent }) => parent.superClass ?? []),
  ...source.nodesOfType("CallExpression").filter(call => TAKES_CONSTRUCTORS.test(calleeName(call))).flatMap(call => call.arguments),
]));

function destructuredValue({ type, parent }: Node): Node | null {
  return type === "ObjectPattern" && parent?.type === "VariableDeclarator" ? parent.init : null;
}

const readByName = perFile(source => functionsReaching(source, [
  ...membersNamed(source, "name").map(({ object }) => object),
  ...entriesNamed(source, "name").flatMap(({ parent }) => destructuredValue(parent) ?? []),
]));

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
