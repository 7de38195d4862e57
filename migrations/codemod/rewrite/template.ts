import type { Node, NodeOf, Range } from "../../../engine/source/ast.js";
import { LATEST_ECMA_VERSION } from "../../../engine/source/language-options.js";
import { LineTable } from "../../../engine/source/line-table.js";
import { withoutChain } from "../../../engine/source/names.js";
import { ParseError } from "../../../engine/source/parse-error.js";
import { parseSource } from "../../../engine/source/parse.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { UserError } from "../../../engine/user-error.js";

/** `$A`, which stands for one node, or `$$$REST`, which stands for a list. */
export interface Hole {
  readonly name: string;
  readonly isList: boolean;
  /** The name itself. */
  readonly node: Node;
  /** The statement, property, attribute or type that consists of nothing but the name; else the name. */
  readonly shell: Node;
}

/** A pattern or a replacement, parsed. */
export interface Template {
  readonly source: SourceCode;
  /** Where the user's text lies in `source`, which wraps it. */
  readonly range: Range;
  readonly kind: "expression" | "statements";
  readonly roots: readonly Node[];
  /** In the order of the text. */
  readonly holes: readonly Hole[];
  /** Each hole by its `node` and by its `shell`. */
  readonly holeAt: ReadonlyMap<Node, Hole>;
  faultAt(offset: number, reason: string): UserError;
}

interface Frame {
  readonly kind: Template["kind"];
  readonly opening: string;
  readonly closing: string;
}

const EXPRESSION: Frame = { kind: "expression", opening: "async function* _() {(", closing: "\n)}" };
const BODY: Frame = { kind: "statements", opening: "async function* _() {", closing: "\n}" };
const MODULE: Frame = { kind: "statements", opening: "", closing: "" };

const HOLE_NAME = /^(?:\$[A-Z_][A-Z\d_]*|\$\$\$(?:[A-Z_][A-Z\d_]*)?)$/u;
/** Only a string can stand there, so the hole is read as one. */
const HOLE_AS_MODULE = /(?<=\b(?:from|import)\s+)\$[A-Z_][A-Z\d_]*(?=\s*(?:;|$))/gmu;
const SHELLS =
  /^(?:ExpressionStatement|Property|PropertyDefinition|JSXAttribute|ImportSpecifier|ExportSpecifier|TSTypeReference)$/u;
/** Errors that only the code around a match could settle. */
const NEEDS_CONTEXT = /super|break|continue|label|private|already been declared|not defined/iu;
const DECLARATION = /^\s*(?:(?:async\s+)?function[\s*]+|class\s+(?!extends\b))[\w$]/u;

/** `$_` and `$$$` match anything, and keep nothing. */
export const isAnonymous = ({ name }: Hole): boolean => name === "$_" || name === "$$$";

function nameOf(node: Node): string {
  if (node.type === "Identifier" || node.type === "JSXIdentifier") return node.name;
  if (node.type === "JSXText") return node.value.trim();
  return node.type === "Literal"
    && (node.parent as { source?: Node }).source === node
    && node.parent.type !== "ImportExpression"
    ? String(node.value)
    : "";
}

function holeOf(source: SourceCode, node: Node): Hole | undefined {
  const name = nameOf(node);
  if (!HOLE_NAME.test(name)) return undefined;
  const parent = node.parent!;
  const isShell = SHELLS.test(parent.type) && source.getText(parent).replace(/\s*;$/u, "") === name;
  return { name, isList: name.startsWith("$$$"), node, shell: isShell ? parent : node };
}

function parseIn(frame: Frame, text: string, filename: string): Pick<Template, "source" | "range" | "kind" | "roots"> {
  const { kind, opening, closing } = frame;
  const source = parseSource(opening + text + closing, filename, {
    ecmaVersion: LATEST_ECMA_VERSION,
    sourceType: "module",
    parserOptions: {},
  });
  const error = source.earlyErrors.find(({ message }) => !NEEDS_CONTEXT.test(message));
  if (error) throw error;
  const range: Range = [opening.length, opening.length + text.length];
  const statements: Node[] =
    frame === MODULE ? source.ast.body : (source.ast.body[0] as NodeOf<"FunctionDeclaration">).body.body;
  const roots =
    kind === "expression"
      ? statements.map(node => (node as NodeOf<"ExpressionStatement">).expression ?? node)
      : statements;
  // `a) + (b` would parse, thanks to the frame.
  const escapes =
    roots.some(root => root.range[0] < range[0] || root.range[1] > range[1])
    || (frame !== MODULE && source.ast.body.length > 1);
  if (escapes || (kind === "expression" && roots.length > 1)) throw new ParseError("Unbalanced brackets", range[0]);
  return { source, range, kind, roots: roots.map(withoutChain) };
}

function faultIn(role: string, text: string, offset: number, reason: string): UserError {
  const { line, column } = new LineTable(text).positionOf(Math.max(0, Math.min(offset, text.length)));
  const place = `${text.includes("\n") ? `line ${line}, ` : ""}column ${column + 1}`;
  return new UserError(
    `The ${role} is not valid at ${place}: ${reason}\n  ${text.split("\n")[line - 1]}\n  ${" ".repeat(column)}^`,
  );
}

/** Reads JavaScript, JSX or TypeScript with holes. Throws a `UserError` that shows the place of a fault. */
export function parseTemplate(text: string, role: "pattern" | "replacement"): Template {
  let furthest = { offset: -Infinity, message: "" };
  for (const frame of DECLARATION.test(text) ? [BODY, MODULE] : [EXPRESSION, BODY, MODULE]) {
    for (const filename of ["template.tsx", "template.ts"]) {
      try {
        const parsed = parseIn(frame, frame === MODULE ? text.replace(HOLE_AS_MODULE, '"$&"') : text, filename);
        const found = parsed.source.tree.nodes.flatMap(node => holeOf(parsed.source, node) ?? []);
        // A shorthand property has its name twice.
        const holes = [...new Map(found.map(hole => [hole.node.range[0], hole])).values()].sort(
          (a, b) => a.node.range[0] - b.node.range[0],
        );
        const holeAt = new Map(
          found.flatMap((hole): [Node, Hole][] => [
            [hole.node, hole],
            [hole.shell, hole],
          ]),
        );
        return {
          ...parsed,
          holes,
          holeAt,
          faultAt: (offset, reason) => faultIn(role, text, offset - parsed.range[0], reason),
        };
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        // Without a frame, the message cannot speak of a bracket that the user never wrote.
        const offset = Math.min((error.offset ?? 0) - frame.opening.length, text.length);
        if (offset >= furthest.offset) furthest = { offset, message: error.message };
      }
    }
  }
  throw faultIn(role, text, furthest.offset, furthest.message);
}
