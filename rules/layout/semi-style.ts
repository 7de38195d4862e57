import { choice } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeType, Token } from "../../engine/source/ast.js";
import { replaceGap } from "../helpers/line-breaks.js";
import { punctuatorAfter } from "../helpers/tokens.js";

const ENDED_BY_SEMICOLON: NodeType[] = [
  "BreakStatement",
  "ContinueStatement",
  "DebuggerStatement",
  "DoWhileStatement",
  "ExpressionStatement",
  "ReturnStatement",
  "ThrowStatement",
  "VariableDeclaration",
  "ImportDeclaration",
  "ExportAllDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
  "PropertyDefinition",
  "AccessorProperty",
  "TSAbstractPropertyDefinition",
  "TSTypeAliasDeclaration",
  "TSImportEqualsDeclaration",
  "TSExportAssignment",
];

/** Whether no statement follows that the semicolon could start. */
function isLast(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "IfStatement") return parent.consequent === node && Boolean(parent.alternate);
  const siblings = parent.type === "SwitchCase" ? parent.consequent : "body" in parent ? parent.body : undefined;
  return parent.type === "DoWhileStatement" || (Array.isArray(siblings) && siblings.at(-1) === node);
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Put a semicolon at the end of its statement's line, or at the start of the next statement's.",
      options: { last: "Semicolons end lines.", first: "Semicolons start lines, except in the head of a `for`." },
      examples: [{ code: "load()\n;[1, 2].forEach(show)" }],
    },
    schema: [choice("last", "first")],
    defaultOptions: ["last"],
    messages: {
      last: "Put this semicolon at the end of the line above.",
      first: "Put this semicolon at the start of the next line.",
    },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style],
    } = context;

    function check(semicolon: Token, place: "last" | "first"): void {
      const [previous, next] = [source.getTokenBefore(semicolon)!, source.getTokenAfter(semicolon)];
      if (place === "last" ? source.onSameLine(previous, semicolon) : !next || source.onSameLine(semicolon, next)) {
        return;
      }
      const end = next ?? { range: [semicolon.range[1], semicolon.range[1]] as const };
      context.report({
        node: semicolon,
        messageId: place,
        fix: () => replaceGap(source, previous, end, place === "last" ? ";\n" : "\n;"),
      });
    }

    function checkStatement(node: Node): void {
      // An export shares its semicolon with the declaration in it.
      if (source.text[node.range[1] - 1] !== ";" || node.parent!.type === "ExportNamedDeclaration") return;
      if (style === "first" && isLast(node)) return;
      check(source.getLastToken(node)!, style);
    }

    return {
      ...Object.fromEntries(ENDED_BY_SEMICOLON.map(type => [type, checkStatement])),
      ForStatement({ init, test }) {
        for (const part of [init, test]) if (part) check(punctuatorAfter(source, part, ";"), "last");
      },
    };
  },
});
