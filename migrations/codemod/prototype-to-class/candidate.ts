import type { Node, NodeOf, Variable } from "../../../engine/source/ast.js";
import { isFunction } from "../../../engine/source/ast.js";
import { variableOf } from "../../../engine/source/names.js";
import { membersNamed } from "../../../engine/source/properties.js";
import type { Script } from "./program.js";
import { roleOf } from "./statements.js";

export type PlainFunction = NodeOf<"FunctionDeclaration" | "FunctionExpression">;

/** A function that the file treats as a constructor. */
export interface Candidate {
  readonly script: Script;
  readonly name: string;
  readonly id: NodeOf<"Identifier">;
  readonly variable: Variable;
  readonly body: PlainFunction;
  /** The whole statement that declares it, with any `export`. */
  readonly statement: Node;
  /** That statement and those beside it. */
  readonly siblings: readonly Node[];
  /** `module.exports` in `var Foo = module.exports = function () {}`. */
  readonly aliases: readonly Node[];
}

/** Why a constructor stays as it is. */
export class Refusal extends Error {}

function candidateOf(script: Script, variable: Variable): Candidate | undefined {
  const [definition] = variable.defs;
  if (definition?.type !== "FunctionName" && definition?.type !== "Variable") return undefined;
  const { node } = definition;
  const aliases: Node[] = [];
  let body: Node | null = node.type === "VariableDeclarator" ? node.init : node;
  for (; body?.type === "AssignmentExpression"; body = body.right) aliases.push(body.left);
  if (
    body?.type !== (node.type === "VariableDeclarator" ? "FunctionExpression" : "FunctionDeclaration")
    || body.async
    || body.generator
  ) {
    return undefined;
  }
  const declaration = node.type === "VariableDeclarator" ? node.parent : node;
  const statement = declaration.parent.type.startsWith("Export") ? declaration.parent : declaration;
  const siblings = script.source.childrenOf(statement.parent!);
  return {
    script,
    name: variable.name,
    id: definition.name as NodeOf<"Identifier">,
    variable,
    body,
    statement,
    siblings,
    aliases,
  };
}

/** The functions of a script whose prototype it touches, in the order of the text. */
export function candidatesIn(script: Script): Candidate[] {
  const { source } = script;
  const inheriting = source
    .nodesOfType("CallExpression")
    .flatMap(({ parent, arguments: [first] }) =>
      first?.type === "Identifier" && roleOf(source, parent, first.name) ? [first] : [],
    );
  const names = [...membersNamed(source, "prototype").map(({ object }) => object), ...inheriting];
  const variables = new Set(names.flatMap(name => (name.type === "Identifier" && variableOf(source, name)) || []));
  return [...variables]
    .flatMap(variable => candidateOf(script, variable) ?? [])
    .sort((a, b) => a.id.range[0] - b.id.range[0]);
}

/** Throws where the declaration itself cannot be a class's. */
export function checkDeclaration({ script: { source }, name, variable, body, statement }: Candidate): void {
  if (source.typeScript) throw new Refusal("a TypeScript class would need its fields declared");
  if (variable.defs.length > 1 || variable.references.some(reference => reference.isWrite() && !reference.init)) {
    throw new Refusal("it is assigned again");
  }
  const holder = statement.parent!;
  if (holder.type !== "Program" && !(holder.type === "BlockStatement" && isFunction(holder.parent))) {
    throw new Refusal("it is declared inside a block");
  }
  const declarator = variable.defs[0].node;
  if (declarator.type === "VariableDeclarator" && declarator.parent.declarations.length > 1) {
    throw new Refusal("it shares its declaration with other names");
  }
  if (body.id && body.id.name !== name) throw new Refusal(`its function is named ${body.id.name}`);
  const viaGlobal =
    variable.scope.type === "global"
    && membersNamed(source, name).some(({ object }) =>
      /^(?:window|self|global|globalThis|this)$/u.test(source.getText(object)),
    );
  if (viaGlobal) throw new Refusal("it is used as a property of the global object, which a class is not");
}
