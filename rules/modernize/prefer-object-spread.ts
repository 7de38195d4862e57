import { type Piece, expression } from "../../engine/fix/expression.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { indentUnit, shiftLines } from "../../engine/fix/indentation.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type NodeOf, type Range, isFunction } from "../../engine/source/ast.js";
import { usesSuper } from "../../engine/source/function-context.js";
import { staticName } from "../../engine/source/names.js";
import { isParenthesized, outerRange } from "../../engine/source/parentheses.js";
import { perFile } from "../../engine/source/per-file.js";
import { Precedence, precedenceOf } from "../../engine/source/precedence.js";
import { entriesNamed } from "../../engine/source/properties.js";
import { hasSideEffects, isSameReference, someEvaluated } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { aliasedPath } from "../helpers/aliases.js";
import { calleeName } from "../helpers/calls.js";

type Call = NodeOf<"CallExpression">;

/** An entry of the new object: one of a literal's own, or an argument to spread. */
interface Entry {
  range: Range;
  pieces: Piece[];
}

const mentionsAssign = perFile(({ text }) => text.includes("assign"));

function callsAssign(source: SourceCode, call: Call): boolean {
  // Scopes are costly, so a plain name is looked up only where the file could have made it an alias.
  const mayBeAssign = call.callee.type === "Identifier" ? mentionsAssign(source) : calleeName(call) === "assign";
  if (!mayBeAssign) return false;
  if (aliasedPath(source, call.callee) !== "Object.assign") return false;
  return !source.scopeManager.scopes[0].set.get("Object")?.references.some(reference => reference.isWrite());
}

const propertiesOf = (call: Call): NodeOf<"Property">[] =>
  call.arguments.flatMap(argument =>
    argument.type === "ObjectExpression" ? argument.properties.filter(entry => entry.type === "Property") : [],
  );

function entriesOf(source: SourceCode, argument: Node): Entry[] {
  if (argument.type === "ObjectExpression") return argument.properties.map(({ range }) => ({ range, pieces: [range] }));
  const parenthesize = isParenthesized(source, argument) || precedenceOf(argument) <= Precedence.conditional;
  return [{ range: outerRange(source, argument), pieces: ["...", { node: argument, parenthesize }] }];
}

/** The white space and comments between two entries. A comment that trailed an entry still does. */
function gapPieces(source: SourceCode, [start, end]: Range, separator: string, last = separator): Piece[] {
  const pieces: Piece[] = [];
  let at = start;
  const spaceUpTo = (offset: number, space: string): string =>
    /\n\s*\n/u.test(source.text.slice(at, offset)) && space === separator ? `\n${space}` : space;
  for (const { range } of source.commentsIn(start, end)) {
    const trails = source.isOneLine(at, range[0]) && !source.text.slice(at, range[0]).includes("{");
    pieces.push(trails ? " " : spaceUpTo(range[0], separator), range);
    at = range[1];
  }
  return [...pieces, spaceUpTo(end, last)];
}

function endsInComma(source: SourceCode, call: Call): boolean {
  const last = call.arguments.at(-1)!;
  return [call, ...(last.type === "ObjectExpression" ? [last] : [])].some(
    list => source.getLastToken(list, 1)!.value === ",",
  );
}

function toLiteral(source: SourceCode, fixer: Fixer, call: Call): FixResult {
  const entries = call.arguments.flatMap(argument => entriesOf(source, argument));
  const indent = source.indentAt(call.range[0]);
  const deeper = indent + indentUnit(source);
  const isBare = entries.length === 0 && source.getCommentsInside(call).length === 0;
  const [separator, last] = isBare
    ? ["", ""]
    : source.isOneLine(...call.range)
      ? [" ", " "]
      : [`\n${deeper}`, `\n${indent}`];
  const pieces: Piece[] = ["{"];
  let at = call.range[0];
  for (const entry of entries) {
    pieces.push(
      ...gapPieces(source, [at, entry.range[0]], separator),
      ...entry.pieces,
      entry !== entries.at(-1) || endsInComma(source, call) ? "," : "",
    );
    at = entry.range[1];
  }
  pieces.push(...gapPieces(source, [at, call.range[1]], separator, last), "}");
  return [
    fixer.replaceExpression(
      call.parent.type === "ChainExpression" && call.parent.expression === call ? call.parent : call,
      expression(Precedence.primary, pieces),
    ),
    entries.map(({ range }) => shiftLines(source, range, source.indentAt(range[0]), deeper)),
  ];
}

function writesInto(node: Node, object: Node): boolean {
  const target =
    node.type === "AssignmentExpression"
      ? node.left
      : node.type === "UpdateExpression" || (node.type === "UnaryExpression" && node.operator === "delete")
        ? node.argument
        : undefined;
  return target?.type === "MemberExpression" && isSameReference(target.object, object);
}

/** `Object.assign` copies once all its arguments are evaluated, and a spread copies at once. */
function orderNote(source: SourceCode, fixer: Fixer, { arguments: all }: Call): FixResult {
  return all.map((copied, index) => {
    const later = copied.type === "ObjectExpression" ? [] : all.slice(index + 1);
    if (later.some(argument => someEvaluated(source, argument, node => writesInto(node, copied)))) {
      return fixer.refuse("a later argument changes an object that is copied");
    }
    return fixer.unsafe(
      later.some(argument => hasSideEffects(source, argument))
        && "a later argument may change an object that a spread would copy earlier",
    );
  });
}

const definesGetters = perFile(
  source =>
    /\b(?:new Proxy|__defineGetter__)\b/u.test(source.text)
    || [...source.nodesOfType("Property"), ...source.nodesOfType("MethodDefinition")].some(({ kind }) => kind === "get")
    || entriesNamed(source, "get").some(({ parent }) =>
      /definePropert/u.test(source.getText((parent.parent as Call).callee ?? parent)),
    ),
);

/** Differences that show only in a file with getters, `__proto__` keys or `super`. */
function doubtAbout(source: SourceCode, call: Call): string | false {
  if (propertiesOf(call).some(({ value }) => isFunction(value) && usesSuper(source, value))) {
    return "`super` would belong to another object";
  }
  const first = call.arguments.findIndex(({ type }) => type !== "ObjectExpression");
  if (first < 0) return false;
  if (source.nodesOfType("Literal").some(({ value }) => typeof value === "string" && value.includes("__proto__"))) {
    return "`Object.assign` takes a `__proto__` key as the prototype, and a spread does not";
  }
  const readsState = (argument: Node): boolean =>
    argument.type === "ObjectExpression"
      ? argument.properties.some(entry => entry.type !== "Property" || entry.value.type !== "Literal")
      : argument.type !== "Identifier";
  return (
    call.arguments.slice(first + 1).some(readsState) && definesGetters(source) && "a getter would run in another order"
  );
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Use an object literal with spreads in place of `Object.assign({}, ...)`.",
      safety:
        "Unsafe where an argument has side effects and follows one that is spread, since a spread copies earlier. "
        + "Also where the file has getters that could tell, or a string with `__proto__` in it. "
        + "There is no fix where it writes to that object. Unsafe too where the first argument has a `__proto__` key.",
      examples: [{ code: "const settings = Object.assign({}, defaults, { quiet: true });" }],
    },
    messages: { useLiteral: "Write this as an object literal." },
  },
  create: context => ({
    CallExpression(call) {
      const source = context.sourceCode;
      if (
        call.arguments[0]?.type !== "ObjectExpression"
        || call.arguments.some(({ type }) => type === "SpreadElement")
        || !callsAssign(source, call)
      ) {
        return;
      }
      // `Object.assign` runs getters and setters, which a literal would keep as they are.
      const merged = call.arguments.length > 1 ? propertiesOf(call) : [];
      if (merged.some(({ kind }) => kind !== "init")) return;
      const protos = merged.filter(property => staticName(property) === "__proto__");
      // Outside the first argument, `__proto__` means something else than it would in one literal.
      if (protos.some(({ parent }) => parent !== call.arguments[0])) return;
      context.report({
        node: call,
        messageId: "useLiteral",
        fix: fixer => [
          toLiteral(source, fixer, call),
          orderNote(source, fixer, call),
          fixer.unsafe(protos.length > 0 && "`Object.assign` runs the setters of the prototype, and a spread does not"),
          fixer.unsafe(doubtAbout(source, call)),
        ],
      });
    },
  }),
});
