import { type Node, type NodeOf, closest, isFunction } from "../../../engine/source/ast.js";
import { usesThis } from "../../../engine/source/function-context.js";
import { staticName, variableOf } from "../../../engine/source/names.js";
import { isWritten } from "../project/sloppy.js";
import { type ParsedFile, isConstant, memberOn, wrapperUses } from "./module-file.js";
import { isIdentifierName } from "./names.js";
import type { Obstacle } from "./own-obstacles.js";

type Assignment = NodeOf<"AssignmentExpression">;

/** What a file does with `exports` and `module.exports`. */
export interface ExportShape {
  /** The statement that assigns `module.exports`, and the value. `variable` is `app` in `var app = module.exports = ...`. */
  readonly main?: {
    readonly statement: Node;
    readonly chain: Assignment;
    readonly value: Node;
    readonly variable?: string;
  };
  /** Every other `exports` and `module.exports`. */
  readonly uses: readonly Node[];
  /** Each export with its assignment or property, where all are set once, at the top, and need no object to live on. */
  readonly named?: ReadonlyMap<string, Assignment | NodeOf<"Property">>;
}

const isTopLevel = ({ parent }: Node): boolean =>
  parent?.type === "ExpressionStatement" && parent.parent.type === "Program";

function assignmentTo({ parent, range }: Node): Assignment | undefined {
  return parent?.type === "AssignmentExpression" && parent.operator === "=" && parent.left.range === range
    ? parent
    : undefined;
}

/** Whether a name at the top level has its one value by the time that it is read there. */
export function isSettledName({ source }: ParsedFile, node: Node): node is NodeOf<"Identifier"> {
  const variable = node.type === "Identifier" ? variableOf(source, node) : undefined;
  return (
    variable !== undefined
    && isConstant(variable)
    && (variable.defs[0].type === "FunctionName" || variable.defs[0].name.range[0] < node.range[0])
  );
}

function needsObject({ source }: ParsedFile, value: Node): boolean {
  const definition = value.type === "Identifier" ? variableOf(source, value)?.defs[0]?.node : value;
  const target = definition?.type === "VariableDeclarator" ? definition.init : definition;
  return (
    isFunction(target) && usesThis(source, target) && !/^\p{Lu}/u.test(value.type === "Identifier" ? value.name : "")
  );
}

const isExportName = (name: string | undefined): name is string =>
  isIdentifierName(name) && !/^(?:default|__esModule|__proto__|then)$/u.test(name);

function namedInLiteral(file: ParsedFile, value: Node): ExportShape["named"] {
  if (value.type !== "ObjectExpression" || value.properties.length === 0) return undefined;
  const named = new Map<string, NodeOf<"Property">>();
  for (const entry of value.properties) {
    const name = staticName(entry);
    if (
      entry.type !== "Property"
      || !isExportName(name)
      || !isSettledName(file, entry.value)
      || needsObject(file, entry.value)
    ) {
      return undefined;
    }
    named.set(name, entry);
  }
  return named.size === value.properties.length ? named : undefined;
}

function namedByAssignment(file: ParsedFile, uses: readonly Node[]): ExportShape["named"] {
  const named = new Map<string, Assignment>();
  const members = uses.map(use => memberOn(use));
  for (const member of members) {
    const name = member && staticName(member);
    if (!member || !isExportName(name)) return undefined;
    if (!isWritten(member)) continue;
    const assignment = assignmentTo(member);
    if (!assignment || !isTopLevel(assignment) || named.has(name) || needsObject(file, assignment.right)) {
      return undefined;
    }
    named.set(name, assignment);
  }
  const isReady = (member: Node): boolean => {
    const assignment = named.get(staticName(member)!);
    return (
      assignment !== undefined
      && (assignment.left === member
        || assignment.range[1] < member.range[0]
        || closest(member, isFunction) !== undefined)
    );
  };
  return members.every(member => isReady(member!)) ? named : undefined;
}

/** `module.exports = value`, perhaps as `exports = module.exports = value` or in a declaration. */
function mainExportOf(
  file: ParsedFile,
  assignment: Assignment,
): (ExportShape["main"] & { targets: Node[] }) | undefined {
  const isLink = (node: Node | undefined): node is Assignment =>
    node?.type === "AssignmentExpression"
    && node.operator === "="
    && /^(?:module\.)?exports$/u.test(file.source.getText(node.left));
  let chain = assignment;
  while (isLink(chain.parent)) chain = chain.parent;
  const targets: Node[] = [chain.left];
  let value: Node = chain.right;
  for (; isLink(value); value = value.right) targets.push(value.left);
  const { parent } = chain;
  if (isTopLevel(chain)) return { statement: parent, chain, value, targets };
  const isDeclared =
    parent.type === "VariableDeclarator"
    && parent.id.type === "Identifier"
    && parent.parent.parent.type === "Program"
    && isConstant(file.source.getDeclaredVariables(parent)[0]);
  return isDeclared
    ? { statement: parent.parent, chain, value, targets, variable: file.source.getText(parent.id) }
    : undefined;
}

export function exportShapeOf(file: ParsedFile): ExportShape | Obstacle {
  const obstacle = (node: Node, reason: string): Obstacle => ({ reason, line: file.source.lineOf(node.range[0]) });
  const [viaModule, bare] = [
    wrapperUses(file, "module").flatMap(use => memberOn(use, "exports") ?? []),
    wrapperUses(file, "exports"),
  ];
  const [replaced, again] = viaModule.filter(isWritten);
  if (again) return obstacle(again, "it assigns `module.exports` more than once");
  const assignment = replaced && assignmentTo(replaced);
  const main = assignment && mainExportOf(file, assignment);
  if (replaced && !main) return obstacle(replaced, "it assigns `module.exports` on a condition, or inside other code");
  const uses = [...viaModule, ...bare]
    .filter(use => !main?.targets.includes(use))
    .sort((a, b) => a.range[0] - b.range[0]);
  const rebound = uses.find(isWritten);
  if (rebound) return obstacle(rebound, "it assigns to `exports` itself");
  if (!main) return { uses, named: namedByAssignment(file, uses) };

  const isStale = (use: Node): boolean =>
    (use.type === "Identifier" && !main.targets.some(({ type }) => type === "Identifier"))
    || (use.range[0] < main.chain.range[1] && !closest(use, isFunction));
  const stale = uses.find(isStale);
  if (stale) return obstacle(stale, "it uses the exports object that `module.exports =` replaces");
  return { main, uses, named: uses.length === 0 && !main.variable ? namedInLiteral(file, main.value) : undefined };
}
