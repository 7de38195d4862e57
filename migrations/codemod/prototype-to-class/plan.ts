import { type Node, type NodeOf, closest, contains, isFunction } from "../../../engine/source/ast.js";
import { usesSuper } from "../../../engine/source/function-context.js";
import { usesBefore } from "../../../engine/source/initialization.js";
import { staticName, staticString } from "../../../engine/source/names.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { membersNamed } from "../../../engine/source/properties.js";
import { hasSideEffects } from "../../../engine/source/side-effects.js";
import { parseScript } from "../project/script.js";
import { sloppyUseIn } from "../project/sloppy.js";
import { type Candidate, Refusal, checkDeclaration } from "./candidate.js";
import { type Inheritance, inheritanceOf } from "./inheritance.js";
import type { Program } from "./program.js";
import { type Role, roleOf } from "./statements.js";

export interface Method {
  /** The statement or the property that it comes from. */
  readonly origin: Node;
  /** All that comes before its parameters. */
  readonly head: string;
  readonly body: NodeOf<"FunctionExpression">;
  readonly isStatic: boolean;
}

/** How one constructor becomes a class. */
export interface ClassPlan extends Candidate {
  readonly methods: Method[];
  inheritance?: Inheritance;
  /** Statements that the class makes needless. */
  readonly absorbed: Node[];
  /** The statement `Foo.prototype = {...}`, and those of its entries that are no methods. */
  literal?: { readonly statement: Node; readonly values: NodeOf<"Property">[] };
  /** Statements such as `module.exports = Foo` that relied on hoisting, and move below the class. */
  readonly postponed: Node[];
}

/** Why the code of a function cannot move into a class body, which is strict. */
function strictnessFault({ script: { source } }: Candidate, body: Node): string | undefined {
  if (source.getScope(body).isStrict) return undefined;
  const parsed = parseScript(
    "strict.js",
    `"use strict"; (${
      body.parent?.type === "Property" && !/^(?:async|function)/u.test(source.getText(body)) ? "async function* " : ""
    }${source.getText(body)})`,
    "script",
  );
  return parsed instanceof ParseError ? parsed.message : sloppyUseIn(source, body)?.reason;
}

/** Whether `new` may be used on a function under this name, or it has a prototype of its own. A method allows neither. */
function isConstructed(program: Program, { script }: Candidate, name: string): boolean {
  return (
    /^[_$]*\p{Lu}[^]*\p{Ll}/u.test(name)
    || program
      .readsOfName(script, name)
      .some(
        ({ node, node: { parent } }) =>
          (parent?.type === "NewExpression" && parent.callee === node)
          || (parent?.type === "MemberExpression" && staticName(parent) === "prototype"),
      )
  );
}

function methodOf(
  program: Program,
  plan: ClassPlan,
  origin: Node,
  key: NodeOf<"MemberExpression" | "Property">,
  body: Node,
  isStatic: boolean,
): Method | undefined {
  const { source } = plan.script;
  const keyNode = key.type === "Property" ? key.key : key.property;
  const isSymbol = key.computed && /^Symbol\.\w+$/u.test(source.getText(keyNode));
  const name = isSymbol ? "" : staticName(key);
  if (body.type !== "FunctionExpression" || name === undefined || /^(?:constructor|__proto__)$/u.test(name)) {
    return undefined;
  }
  if (isStatic && /^(?:name|length|caller|arguments)$/u.test(name)) return undefined;
  const namesItself = body.id && source.getDeclaredVariables(body)[0].references.length > 0;
  if (namesItself || usesSuper(source, body) || isConstructed(program, plan, name) || strictnessFault(plan, body)) {
    return undefined;
  }
  const accessor = key.type === "Property" && key.kind !== "init" ? `${key.kind} ` : "";
  const written =
    isSymbol || keyNode.type === "TemplateLiteral" ? `[${source.getText(keyNode)}]` : source.getText(keyNode);
  return {
    origin,
    body,
    isStatic,
    head: `${isStatic ? "static " : ""}${accessor}${body.async ? "async " : ""}${body.generator ? "*" : ""}${written}`,
  };
}

function absorbLiteral(
  program: Program,
  plan: ClassPlan,
  statement: Node,
  { properties }: NodeOf<"ObjectExpression">,
): void {
  plan.literal = { statement, values: [] };
  const keys = properties.map(
    entry => (entry.type === "Property" && entry.kind !== "init" ? `${entry.kind} ` : "") + staticName(entry),
  );
  for (const entry of properties) {
    if (entry.type !== "Property") throw new Refusal("its prototype has a spread");
    if (staticName(entry) === "constructor" && plan.script.source.getText(entry.value) === plan.name) continue;
    const method = methodOf(program, plan, entry, entry, entry.value, false);
    const isPlain = entry.kind === "init" && !entry.method && !entry.computed && staticName(entry) !== "__proto__";
    if ((!method && !isPlain) || new Set(keys).size < keys.length) {
      throw new Refusal("its prototype has an entry that a class cannot hold");
    }
    if (method) plan.methods.push(method);
    else plan.literal.values.push(entry);
  }
}

/** Whether a use of the constructor inside `statement` may run when the statement does. */
function runsAtOnce(use: Node, statement: Node): boolean {
  const outermost = (node: Node): boolean =>
    isFunction(node) && !contains(statement, closest(node.parent, isFunction) ?? statement.parent!);
  const holder = closest(use, node => contains(statement, node) && outermost(node));
  return !holder || /^(?:Call|New|Member)Expression$/u.test(holder.parent!.type);
}

/** The member that a use of the constructor touches: "" for none, and undefined where it may touch any. */
function touchedBy(use: Node): string | undefined {
  const parent = use.parent!;
  if (parent.type !== "MemberExpression") {
    return /^(?:AssignmentExpression|Property|ExportSpecifier|ExportDefaultDeclaration)$/u.test(parent.type)
      ? ""
      : undefined;
  }
  const isStatic = staticName(parent) !== "prototype";
  const member = isStatic ? parent : parent.parent;
  if (member.type === "CallExpression" && staticName(member.callee) === "defineProperty") {
    return staticString(member.arguments[1] ?? member);
  }
  const name =
    member.type === "MemberExpression" && member.parent.type !== "CallExpression" ? staticName(member) : undefined;
  return name && (isStatic ? `static ${name}` : name);
}

/** Takes methods up into the class, as long as no code in between could tell that they come early. */
function absorbMembers(program: Program, plan: ClassPlan, roles: Map<Node, Role | undefined>): void {
  const touched = new Set<string | undefined>(plan.literal?.values.map(staticName));
  for (const method of plan.methods) touched.add(staticName(method.origin));
  for (const statement of plan.siblings.filter(
    sibling => sibling !== plan.statement && !plan.absorbed.includes(sibling),
  )) {
    const role = roles.get(statement);
    const uses = plan.variable.references
      .map(({ identifier }) => identifier)
      .filter(use => contains(statement, use) && runsAtOnce(use, statement));
    const isFree = role?.kind === "member" && !touched.has(undefined) && !touched.has(keyOf(plan, role));
    const method = isFree && methodOf(program, plan, statement, role.key, role.value, role.isStatic);
    if (method) {
      plan.methods.push(method);
      plan.absorbed.push(statement);
      touched.add(keyOf(plan, role));
    } else if (statement !== plan.literal?.statement) {
      for (const use of uses) touched.add(touchedBy(use));
    }
  }
}

function keyOf({ script }: Candidate, { key, isStatic }: Role & { kind: "member" }): string {
  return (isStatic ? "static " : "") + (staticName(key) ?? script.source.getText(key.property));
}

/** Takes in the statements that set up the prototype itself. */
function absorbSetUp(program: Program, plan: ClassPlan, roles: Map<Node, Role | undefined>): void {
  const { source } = plan.script;
  const setUps = [...roles].filter(([, role]) => role?.kind === "inherits" || role?.kind === "literal");
  const repairs = plan.siblings.filter(statement => roles.get(statement)?.kind === "constructor");
  plan.absorbed.push(...repairs);
  if (setUps.length > 1) throw new Refusal("its prototype is set up more than once");
  const [statement, role] = setUps[0] ?? [];
  if (role?.kind !== "inherits" && role?.kind !== "literal") return;

  const replaces = role.kind === "literal" || role.replacesPrototype;
  const isEarlier = (use: Node): boolean =>
    use.range[0] < statement.range[0]
    && !contains(plan.statement, use)
    && touchedBy(use) !== ""
    && !touchedBy(use)?.startsWith("static ")
    && runsAtOnce(
      use,
      plan.siblings.find(sibling => contains(sibling, use))!,
    );
  if (replaces && plan.variable.references.some(({ identifier }) => isEarlier(identifier))) {
    throw new Refusal("it is used before its prototype is replaced");
  }
  const keepsConstructor =
    repairs.length > 0
    || (role.kind === "literal"
      ? role.object.properties.some(entry => staticName(entry) === "constructor")
      : role.keepsConstructor);
  if (
    !keepsConstructor
    && membersNamed(source, "constructor").some(
      member => member.parent.type !== "AssignmentExpression" || member.parent.left !== member,
    )
  ) {
    throw new Refusal("its prototype has no `constructor` of its own, and the file reads that property");
  }
  if (role.kind === "literal") return absorbLiteral(program, plan, statement, role.object);
  plan.inheritance = inheritanceOf(plan, role.parent, statement);
  plan.absorbed.push(statement);
}

/** A class is not hoisted. Exports just above it can move below; any other early use stands in the way. */
function postponeEarlyUses(plan: ClassPlan): void {
  const {
    script: { source },
    siblings,
    statement,
    name,
    absorbed,
    postponed,
  } = plan;
  const isExport = (node: Node): boolean =>
    new RegExp(`^(?:(?:module\\.)?exports(?:\\.[\\w$]+)?\\s*=\\s*)+${name.replaceAll("$", "\\$")};?$`, "u").test(
      source.getText(node),
    );
  for (const above of siblings
    .slice(0, siblings.indexOf(statement))
    .filter(node => !absorbed.includes(node))
    .reverse()) {
    if (isExport(above)) postponed.unshift(above);
    else if (
      above.type !== "FunctionDeclaration"
      && (hasSideEffects(source, above) || /\bexports\b/u.test(source.getText(above)))
    ) {
      break;
    }
  }
  const moved = [statement, ...absorbed, ...postponed];
  const [early] = usesBefore(
    source,
    plan.id,
    plan.variable.references.filter(({ identifier }) => !moved.some(node => contains(node, identifier))),
  );
  if (early) {
    throw new Refusal(`a class is not hoisted, and ${early.reason.replace("this line runs", "its declaration")}`);
  }
}

/** All that one file can tell about turning a constructor into a class. Throws a `Refusal`. */
export function planClass(program: Program, candidate: Candidate): ClassPlan {
  checkDeclaration(candidate);
  const fault = strictnessFault(candidate, candidate.body);
  if (fault) throw new Refusal(`a class is strict code, and ${fault}`);
  const plan: ClassPlan = { ...candidate, methods: [], absorbed: [], postponed: [] };
  const roles = new Map(plan.siblings.map(statement => [statement, roleOf(plan.script.source, statement, plan.name)]));
  absorbSetUp(program, plan, roles);
  absorbMembers(program, plan, roles);
  postponeEarlyUses(plan);
  return plan;
}
