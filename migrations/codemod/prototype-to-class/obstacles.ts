import { type Node, type NodeOf, contains } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import { membersNamed } from "../../../engine/source/properties.js";
import { isWritten } from "../project/sloppy.js";
import type { Candidate } from "./candidate.js";
import { startsOf, usesOf } from "./flow.js";
import { sharesThis } from "./inheritance.js";
import type { ClassPlan } from "./plan.js";
import type { Place, Program } from "./program.js";

/** A use that would go wrong with a class, unless the code that makes it is converted too. */
export interface Obstacle extends Place {
  readonly reason: string;
}

/** Functions that neither call a constructor that they are given, nor list its members. */
const HARMLESS = new RegExp(
  `^(?:${[
    "create|[gs]etPrototypeOf|isPrototypeOf|definePropert(?:y|ies)|getOwnPropertyDescriptor|construct|freeze|seal",
    "instance[oO]f|toBeInstanceOf|throws|rejects|toThrow|(?:strictE|e)qual|toBe|log",
  ].join("|")})$`,
  "u",
);
/** Libraries' functions that copy inherited properties with `for...in`. */
const COPIES_INHERITED =
  /^_*(?:extend|mixin|merge|defaults|assignIn|forIn|keysIn|allKeys|functions|bindAll|promisifyAll)/u;

const calleeName = ({ callee }: NodeOf<"CallExpression">): string =>
  callee.type === "Identifier" ? callee.name : (staticName(callee) ?? "");
const isOnlyTested = ({ type }: Node): boolean =>
  /^(?:Binary|Unary)Expression$|^(?:Expression|If|Switch)Statement$|^SwitchCase$|^TS/u.test(type);

function handedTo(call: NodeOf<"CallExpression">, value: Node, subject: string): string | undefined {
  const isTarget = call.arguments[0] === value && /^(?:assign|extend)$/u.test(calleeName(call));
  return isTarget || HARMLESS.test(calleeName(call))
    ? undefined
    : `${subject} is handed to ${calleeName(call) || "a function"}()`;
}

function prototypeFault({ node, node: { parent } }: Place): string | undefined {
  if (parent?.type === "MemberExpression") return undefined;
  if (parent?.type === "CallExpression") {
    const fault = handedTo(parent, node, "its prototype");
    return fault && `${fault}, and a class's methods are not enumerable`;
  }
  const isLink = parent?.type === "AssignmentExpression" && staticName(parent.left) === "__proto__";
  return isLink || isOnlyTested(parent!)
    ? undefined
    : "its prototype is listed or shared, and a class's methods are not enumerable";
}

function constructorFault({ node, node: { parent } }: Place): string | undefined {
  switch (parent?.type) {
    case "NewExpression":
      return parent.callee === node
        ? undefined
        : "it is handed to another constructor, which may call it without `new`";
    case "ClassDeclaration":
    case "ClassExpression":
    case "JSXOpeningElement":
    case "JSXClosingElement":
    case "VariableDeclarator":
      return undefined;
    case "MemberExpression":
      if (/^(?:call|apply|bind)$/u.test(staticName(parent) ?? "")) {
        return `it is used through \`.${staticName(parent)}\`, which a class cannot be`;
      }
      return staticName(parent) === "prototype" && isWritten(parent)
        ? "its prototype is replaced by something that a class cannot express"
        : undefined;
    case "CallExpression": {
      if (parent.callee === node) return "it is called without `new`";
      if (calleeName(parent) === "inherits") {
        return parent.arguments[0] === node
          ? "it gets its parent in a way that cannot be followed"
          : "a function inherits from it";
      }
      const fault = handedTo(parent, node, "it");
      return fault && `${fault}, which may call it without \`new\``;
    }
    default:
      return isOnlyTested(parent!) ? undefined : "it goes where its uses cannot be followed";
  }
}

function instanceFault({ script, node, node: { parent } }: Place): string | undefined {
  const isListed =
    parent?.type === "ForInStatement"
      ? parent.right === node && !/\bhas(?:Own\w*)?\b/u.test(script.source.getText(parent.body))
      : parent?.type === "CallExpression"
        && parent.callee !== node
        && COPIES_INHERITED.test(calleeName(parent))
        && (parent.arguments[0] !== node || !/extend|mixin|merge|defaults|assign/u.test(calleeName(parent)));
  return isListed ? "the properties of an instance are listed, and a class's methods are not enumerable" : undefined;
}

/** Everywhere that the constructor itself is used. */
export function constructorUses(program: Program, { script, id, body, aliases }: Candidate): Place[] {
  const ownName = body.type === "FunctionExpression" && body.id ? startsOf(program, script, body.id) : [];
  return usesOf(program, [
    ...startsOf(program, script, id),
    ...ownName,
    ...(aliases.length > 0 ? [{ script, node: body }] : []),
  ]);
}

/** What stands in the way of a class, given the `uses` of its constructor. */
export function obstaclesTo(program: Program, plan: ClassPlan, uses: readonly Place[]): Obstacle[] {
  const { script, body, methods } = plan;
  const parentsOf = (places: readonly Place[], test: (parent: Node) => boolean): Place[] =>
    places.filter(({ node }) => test(node.parent!)).map(place => ({ script: place.script, node: place.node.parent! }));
  const thisOf = (bodies: Node[]): Place[] =>
    script.source
      .nodesOfType("ThisExpression")
      .filter(node => bodies.some(owner => contains(owner, node) && sharesThis(node, owner)))
      .map(node => ({ script, node }));
  const prototypes = usesOf(
    program,
    parentsOf(uses, parent => parent.type === "MemberExpression" && staticName(parent) === "prototype"),
  );
  const ownThis = thisOf([body, ...methods.filter(({ isStatic }) => !isStatic).map(method => method.body)]);
  const instances = usesOf(program, [...parentsOf(uses, ({ type }) => type === "NewExpression"), ...ownThis]);
  const indirect = [
    ...parentsOf(
      [...prototypes, ...instances],
      parent => parent.type === "MemberExpression" && staticName(parent) === "constructor",
    ),
    ...[...new Set(uses.map(use => use.script))].flatMap(user =>
      membersNamed(user.source, "super_").map(node => ({ script: user, node })),
    ),
    ...thisOf(methods.filter(({ isStatic }) => isStatic).map(method => method.body)),
  ];
  const guards = ownThis.filter(
    ({ node }) =>
      sharesThis(node, body) && script.source.getText(node.parent!).startsWith(`this instanceof ${plan.name}`),
  );
  const judged = (places: readonly Place[], faultOf: (place: Place) => string | undefined): Obstacle[] =>
    places.flatMap(place => [faultOf(place) ?? []].flat().map(reason => ({ ...place, reason })));
  return [
    ...judged(guards, () => "it tests `this instanceof`, so it is meant to work without `new`"),
    ...judged([...uses, ...usesOf(program, indirect)], constructorFault),
    ...judged(prototypes, prototypeFault),
    ...(methods.length > 0 ? judged(instances, instanceFault) : []),
  ];
}
