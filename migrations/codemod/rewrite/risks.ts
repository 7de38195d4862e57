import { type Node, closest, contains, isFunction, isLoop } from "../../../engine/source/ast.js";
import { findVariable } from "../../../engine/source/scopes.js";
import { hasSideEffects, someEvaluated } from "../../../engine/source/side-effects.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { type Capture, captureOf } from "./match.js";
import type { Hole, Template } from "./template.js";

/** One match, and what is to become of it. */
export interface Site {
  readonly source: SourceCode;
  readonly node: Node;
  readonly captures: readonly Capture[];
  readonly pattern: Template;
  readonly replacement: Template;
}

function quoted(source: SourceCode, { nodes }: Capture): string {
  return `\`${nodes
    .map(node => source.getText(node))
    .join(", ")
    .replace(/\s+/gu, " ")
    .replace(/^(.{30}).{4,}$/u, "$1...")}\``;
}

function hasOptionalLink(node: Node): boolean {
  if (node.type === "TSNonNullExpression") return hasOptionalLink(node.expression);
  if (node.type === "MemberExpression") return node.optional || hasOptionalLink(node.object);
  return node.type === "CallExpression" && (node.optional || hasOptionalLink(node.callee));
}

function timingIn(parent: Node, child: Node): "later" | "maybe" | undefined {
  if (
    isFunction(parent)
    || (isLoop(parent)
      && !("right" in parent && parent.right === child)
      && !("init" in parent && parent.init === child))
  ) {
    return "later";
  }
  switch (parent.type) {
    case "LogicalExpression":
    case "AssignmentPattern":
      return parent.right === child ? "maybe" : undefined;
    case "AssignmentExpression":
      return parent.right === child && /^(?:&&|\|\||\?\?)=$/u.test(parent.operator) ? "maybe" : undefined;
    case "ConditionalExpression":
    case "IfStatement":
      return parent.test === child ? undefined : "maybe";
    case "SwitchCase":
    case "CatchClause":
      return "maybe";
    default:
      return parent.range[0] < child.range[0] && hasOptionalLink(parent) ? "maybe" : undefined;
  }
}

/** The steps from a hole up to the root of its template. */
function* stepsUp(template: Template, { node }: Hole): Generator<[parent: Node, child: Node]> {
  for (
    let child = node;
    child.parent && child.parent.type !== "Program" && contains(template, child.parent);
    child = child.parent
  ) {
    yield [child.parent, child];
  }
}

/** Whether a hole is evaluated once, only on a condition, or any number of times. */
function timingOf(template: Template, hole: Hole): string {
  const timings = [...stepsUp(template, hole)].map(step => timingIn(...step));
  return timings.includes("later") ? "later" : timings.includes("maybe") ? "maybe" : "once";
}

function effectRisk({ source, captures, pattern, replacement }: Site): string | undefined {
  const readsState = ({ nodes }: Capture): boolean =>
    nodes.some(node => someEvaluated(source, node, ({ type }) => type === "Identifier"));
  const placeOf = ({ hole }: Capture): number => replacement.holes.findIndex(({ name }) => name === hole.name);
  for (const [index, capture] of captures.entries()) {
    if (!capture.nodes.some(node => hasSideEffects(source, node))) continue;
    const [olds, news] = [pattern, replacement].map(template =>
      template.holes.filter(({ name }) => name === capture.hole.name).map(hole => timingOf(template, hole)),
    );
    const subject = `${quoted(source, capture)} has side effects, and would`;
    if (news.length === 0) return `${subject} be dropped`;
    if (news.length !== olds.length) return `${subject} run ${news.length > olds.length ? "more" : "less"} often`;
    if (news.join() !== olds.join()) return `${subject} run at another time, or on another condition`;
    const passed = captures.find(
      (other, otherIndex) =>
        other.hole.name !== capture.hole.name
        && placeOf(other) >= 0
        && otherIndex < index !== placeOf(other) < placeOf(capture)
        && readsState(other),
    );
    if (passed) return `${subject} change places with ${quoted(source, passed)}`;
  }
  return undefined;
}

function namesUsedIn(template: Template): Set<string> {
  const free = template.source.scopeManager.scopes[0].through.map(
    ({ identifier }) => identifier as Node & { name: string },
  );
  return new Set(free.filter(identifier => !template.holeAt.has(identifier)).map(({ name }) => name));
}

/** The replacement's own names mean what they mean at the top of the file, unless the pattern has them too. */
function shadowRisk({ source, node, pattern, replacement }: Site): string | undefined {
  const given = namesUsedIn(pattern);
  const shadowed = [...namesUsedIn(replacement)].find(name => {
    const variable = given.has(name) ? undefined : findVariable(source.getScope(node), name);
    const isImported = variable?.defs.some(({ node: { range } }) =>
      /\b(?:require|import)\(/u.test(source.getText({ range }).slice(0, 200)),
    );
    return variable !== undefined && variable.defs.length > 0 && variable.scope.block !== source.ast && !isImported;
  });
  return shadowed && `\`${shadowed}\` would mean a local variable here`;
}

const ownsThis = (node: Node): boolean => isFunction(node) && node.type !== "ArrowFunctionExpression";

function usesOuterThis(source: SourceCode, node: Node): boolean {
  return source
    .getTokens(node)
    .some(
      ({ value, range }) =>
        (value === "this" || value === "arguments")
        && !contains(node, closest(source.getNodeByRangeIndex(range[0]), ownsThis) ?? source.ast),
    );
}

/** Kept code must mean in its new place what it meant in the old. */
function moveRisk({ source, captures, pattern, replacement }: Site, hole: Hole): string | undefined {
  const capture = captureOf(captures, hole);
  const depthIn = (template: Template, place: Hole): number =>
    [...stepsUp(template, place)].filter(([parent]) => ownsThis(parent)).length;
  if (
    depthIn(pattern, capture.hole) !== depthIn(replacement, hole)
    && capture.nodes.some(node => usesOuterThis(source, node))
  ) {
    return `${quoted(source, capture)} would see another \`this\` or \`arguments\``;
  }
  const isDeclared = (template: Template, place: Hole, name: string): boolean =>
    findVariable(template.source.getScope(place.node), name)?.identifiers.some(identifier =>
      contains(template, identifier),
    ) ?? false;
  const caught = capture.nodes
    .flatMap(node => source.getTokens(node))
    .find(
      token =>
        token.type === "Identifier"
        && isDeclared(replacement, hole, token.value)
        && !isDeclared(pattern, capture.hole, token.value)
        && source.getTokenBefore(token)?.value !== ".",
    );
  if (caught) return `\`${caught.value}\` would refer to a declaration of the replacement`;
  const staysInChain = [...stepsUp(replacement, hole)].every(
    ([parent, child]) => /^(?:Member|Call|Chain)Expression$/u.test(parent.type) && parent.range[0] === child.range[0],
  );
  const leavesChain = !staysInChain && capture.nodes.some(node => hasOptionalLink(node));
  return leavesChain ? `${quoted(source, capture)} would no longer cut short the rest of its chain` : undefined;
}

/** Why a replacement cannot be shown to treat the code that it keeps as the original did. */
export function riskOf(site: Site): string | undefined {
  return effectRisk(site) ?? shadowRisk(site) ?? site.replacement.holes.map(hole => moveRisk(site, hole)).find(Boolean);
}
