import type { Node, NodeOf, NodeType } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** How to count the places that a rule bears on, where no other option of it reports those that follow it. */
export interface PlaceCounter {
  count(source: SourceCode, problems: number): number;
  /** Most such places follow the rule in any style, as most lines have no double space, so a majority is not enough. */
  readonly isDiluted?: boolean;
}

type Count = (source: SourceCode) => number;

const nodes =
  <Type extends NodeType>(types: Type[], test: (node: NodeOf<Type>) => boolean = () => true): Count =>
  source =>
    types.flatMap(type => source.nodesOfType(type)).filter(test).length;

/** The counted places follow the rule, and each problem is one more. */
const besides = (following: Count): PlaceCounter => ({ count: (source, problems) => following(source) + problems });

/** The problems are among the counted places. */
const among = (all: Count): PlaceCounter => ({ count: (source, problems) => Math.max(all(source), problems) });

const diluted = (counter: PlaceCounter): PlaceCounter => ({ ...counter, isDiluted: true });

const lines: Count = ({ lineTable }) => lineTable.count - 1;
const dots = nodes(["MemberExpression"], ({ computed }) => !computed);
const operations = nodes(["BinaryExpression", "LogicalExpression", "AssignmentExpression", "ConditionalExpression"]);
const initializers = nodes(["VariableDeclarator"], ({ init }) => Boolean(init));
const endsInReturn = (node: Node): boolean =>
  (node.type === "BlockStatement" ? node.body.at(-1) : node)?.type === "ReturnStatement";
const isArgument = (node: Node): boolean =>
  "arguments" in node.parent! && node.parent.arguments.some(argument => argument === node);

export const PLACE_COUNTERS: Record<string, PlaceCounter | undefined> = {
  "dot-notation": diluted(besides(dots)),
  eqeqeq: besides(nodes(["BinaryExpression"], ({ operator }) => operator === "===" || operator === "!==")),
  "no-else-return": besides(
    nodes(["IfStatement"], ({ consequent, alternate }) => !alternate && endsInReturn(consequent)),
  ),
  "no-extra-semi": diluted(
    among(source => source.tokens.filter(({ type, value }) => value === ";" && type === "Punctuator").length),
  ),
  "no-floating-decimal": besides(nodes(["Literal"], ({ raw }) => /^\d+\.\d/u.test(raw))),
  "no-lonely-if": besides(nodes(["IfStatement"], ({ alternate }) => alternate?.type === "IfStatement")),
  "no-multi-spaces": diluted(among(lines)),
  "no-multiple-empty-lines": among(({ text }) => text.match(/\n\s*\n/gu)?.length ?? 0),
  "no-trailing-spaces": diluted(among(lines)),
  "no-undef-init": besides(
    nodes(["VariableDeclarator"], ({ init, parent }) => !init && !/^For(?:In|Of)/u.test(parent.parent!.type)),
  ),
  "no-var": besides(nodes(["VariableDeclaration"], ({ kind }) => kind !== "var")),
  "no-whitespace-before-property": diluted(among(dots)),
  "prefer-arrow-callback": besides(nodes(["ArrowFunctionExpression"], isArgument)),
  "prefer-const": besides(nodes(["VariableDeclaration"], ({ kind }) => kind === "const")),
  "prefer-exponentiation-operator": besides(nodes(["BinaryExpression"], ({ operator }) => operator === "**")),
  "prefer-object-has-own": besides(
    nodes(["MemberExpression"], ({ property }) => "name" in property && property.name === "hasOwn"),
  ),
  "prefer-object-spread": besides(
    nodes(["ObjectExpression"], ({ properties }) => properties.some(({ type }) => type === "SpreadElement")),
  ),
  "prefer-template": besides(nodes(["TemplateLiteral"], ({ expressions }) => expressions.length > 0)),
  "space-infix-ops": among(source => operations(source) + initializers(source)),
};
