import { type Node, type NodeOf, contains } from "../../../engine/source/ast.js";
import { isTypeWrapper } from "../../../engine/source/names.js";
import { perFile } from "../../../engine/source/per-file.js";
import type { SourceCode } from "../../../engine/source/source-code.js";

/** Searching one name's uses for each of its declarations is only cheap while they are few. */
const MOST_USES = 200;

const usesOfLetNames = perFile(source => {
  const uses = new Map<string, Node[]>();
  for (const { id, parent } of source.nodesOfType("VariableDeclarator")) {
    if (parent.kind === "let" && id.type === "Identifier") uses.set(id.name, []);
  }
  for (const identifier of source.nodesOfType("Identifier")) uses.get(identifier.name)?.push(identifier);
  return uses;
});

/** `unclear` is whatever may declare the name again, or write it through a pattern. */
function roleOf(name: Node): "read" | "write" | "unclear" {
  const parent = name.parent!;
  if (isTypeWrapper(parent)) return roleOf(parent);
  switch (parent.type) {
    case "UpdateExpression":
      return "write";
    case "AssignmentExpression":
      return parent.left === name ? "write" : "read";
    case "VariableDeclarator":
      return parent.init === name ? "read" : "unclear";
    case "TSPropertySignature":
    case "TSTypeQuery":
    case "SwitchCase":
      return "read";
    case "Property":
      return parent.parent.type === "ObjectExpression" ? "read" : "unclear";
    case "ArrowFunctionExpression":
      return parent.body === name ? "read" : "unclear";
    case "ForInStatement":
    case "ForOfStatement":
      return parent.right === name ? "read" : "unclear";
    case "FunctionExpression":
    case "ClassExpression":
    case "TSEmptyBodyFunctionExpression":
      return "unclear";
    default:
      return /(?:Expression|Statement|TemplateLiteral|SpreadElement)$/u.test(parent.type) ? "read" : "unclear";
  }
}

/** Whether the names alone show that no variable of this `let` can be a constant, which saves analyzing the file's scopes. */
export function plainlyStaysLet(
  source: SourceCode,
  { declarations, parent: block }: NodeOf<"VariableDeclaration">,
): boolean {
  return (
    (block.type === "BlockStatement" || block.type === "Program")
    && declarations.every(({ id, init }) => {
      const uses = id.type === "Identifier" ? usesOfLetNames(source).get(id.name)! : undefined;
      if (!uses || uses.length > MOST_USES) return false;
      const others = uses.filter(use => use !== id && contains(block, use));
      if (others.some(use => roleOf(use) === "unclear")) return false;
      const writes = others.filter(use => roleOf(use) === "write");
      if (init) return writes.length > 0;
      // A lone assignment can become the declaration only as a statement of the same block.
      return writes.length !== 1 || writes[0].parent!.parent!.parent !== block;
    })
  );
}
