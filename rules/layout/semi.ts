import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { continuesStatement } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Range, Token } from "../../engine/source/ast.js";
import { precedesWouldBeDirective } from "../../engine/source/prologue.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { claimStart } from "../helpers/claims.js";
import { isPunctuator, lastToken, tokenAfter, tokenBefore } from "../helpers/tokens.js";

const isClassMember = (node: Node): boolean => node.parent!.type === "ClassBody";

/** Whether the next member would take a bare field for its modifier, or for an operand. */
function joinsNextMember(member: Node, next: Token): boolean {
  if (next.value === "*" || next.value === "in" || next.value === "instanceof") return true;
  if (member.type !== "PropertyDefinition" || member.computed || member.value || member.key.type !== "Identifier") {
    return false;
  }
  return member.key.name === "get" || member.key.name === "set" || (member.key.name === "static" && !member.static);
}

/** Whether the statement ends at a line break whatever comes next. `last` is its token before the semicolon. */
function cannotContinue(source: SourceCode, node: Node, last: Token): boolean {
  switch (node.type) {
    case "BreakStatement":
    case "ContinueStatement":
    case "DebuggerStatement":
    case "DoWhileStatement":
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      return true;
    default: {
      if (node.type === "ReturnStatement" && !node.argument) return true;
      const block = isPunctuator(last, "}") ? source.getNodeByRangeIndex(last.range[0]) : null;
      return block?.type === "BlockStatement" && block.parent.type === "ArrowFunctionExpression";
    }
  }
}

/** Whether a line break would not end the statement, although `next` is not a token that continues an expression. */
function absorbsNextLine(node: Node, next: Token): boolean {
  if (isClassMember(node)) return joinsNextMember(node, next);
  if (node.type === "TSDeclareFunction") return next.value === "{";
  return node.type === "ExpressionStatement" && node.expression.type === "Identifier" && node.expression.name === "let";
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Require or forbid semicolons at the end of statements and class fields.",
      options: {
        always: "Every statement ends with a semicolon.",
        never: "A statement ends with a semicolon only where it would run into the next.",
        omitLastInOneLineBlock: "With `always`, forbids the last semicolon of a block on one line.",
        omitLastInOneLineClassBody: "With `always`, forbids the last semicolon of a class body on one line.",
        beforeStatementContinuationChars:
          "With `never`, whether a semicolon that is not needed comes before a line that starts with "
          + "a bracket, a slash, a sign or a backtick: `always`, `never` or `any`.",
      },
      safety: "A semicolon stays where a later string would become a directive without it.",
      examples: [{ code: "start()" }, { code: "start();", options: ["never"] }],
    },
    schema: [
      choice("always", "never"),
      fields({
        omitLastInOneLineBlock: flag,
        omitLastInOneLineClassBody: flag,
        beforeStatementContinuationChars: choice("always", "any", "never"),
      }),
    ],
    defaultOptions: [
      "always",
      { omitLastInOneLineBlock: false, omitLastInOneLineClassBody: false, beforeStatementContinuationChars: "any" },
    ],
    messages: { missing: "End this with a semicolon.", unwanted: "Remove this semicolon." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, options],
    } = context;
    const {
      omitLastInOneLineBlock,
      omitLastInOneLineClassBody,
      beforeStatementContinuationChars: beforeContinuation,
    } = options;

    function reportMissing(node: Node): void {
      context.report({
        range: [node.range[1], node.range[1]],
        messageId: "missing",
        fix: fixer => fixer.insertTextAfter(node, ";"),
      });
    }

    function remove(fixer: Fixer, node: Node, semicolon: Range): FixResult {
      const next = tokenAfter(source, node);
      if (!next) return fixer.removeRange(semicolon);
      // In `"a";; "use strict"` the second semicolon would take the place of the first, and stop ending the directives.
      if (next.value === ";" && precedesWouldBeDirective(node, 2)) {
        return fixer.refuse("the next string would become a directive");
      }
      // Another fix may remove the next token, or put `(` before it.
      const start = next.range[0];
      return [fixer.removeRange(semicolon), next.value !== "}" && [fixer.claim([start, start]), claimStart(next)]];
    }

    function reportUnwanted(node: Node): void {
      const range: Range = [node.range[1] - 1, node.range[1]];
      context.report({ range, messageId: "unwanted", fix: fixer => remove(fixer, node, range) });
    }

    function isOmitted(node: Node): boolean {
      const parent = node.parent!;
      const applies =
        parent.type === "ClassBody"
          ? omitLastInOneLineClassBody
          : omitLastInOneLineBlock && (parent.type === "BlockStatement" || parent.type === "StaticBlock");
      if (!applies || tokenAfter(source, node)!.value !== "}") return false;
      const open = parent.type === "StaticBlock" ? source.getFirstToken(parent, 1)! : parent;
      return source.isOneLine(open.range[0], parent.range[1]);
    }

    function isNeedless(node: Node): boolean {
      const next = tokenAfter(source, node);
      if (!next || next.value === "}" || next.value === ";") return true;
      const last = tokenBefore(source, lastToken(source, node))!;
      if (source.onSameLine(last, next) || absorbsNextLine(node, next)) return false;
      return (
        !continuesStatement(next.value)
        || (beforeContinuation === "never" && !isClassMember(node) && cannotContinue(source, node, last))
      );
    }

    function check(node: Node): void {
      const hasSemicolon = source.text[node.range[1] - 1] === ";";
      if (style === "always") {
        if (hasSemicolon === isOmitted(node)) (hasSemicolon ? reportUnwanted : reportMissing)(node);
      } else if (hasSemicolon) {
        if (isNeedless(node)) reportUnwanted(node);
      } else if (
        beforeContinuation === "always"
        && !isClassMember(node)
        && continuesStatement(tokenAfter(source, node)?.value ?? "")
      ) {
        reportMissing(node);
      }
    }

    return {
      BreakStatement: check,
      ContinueStatement: check,
      DebuggerStatement: check,
      DoWhileStatement: check,
      ExportAllDeclaration: check,
      ExpressionStatement: check,
      ImportDeclaration: check,
      PropertyDefinition: check,
      ReturnStatement: check,
      ThrowStatement: check,
      VariableDeclaration(node) {
        const parent = node.parent as Node;
        const isLoopHead =
          parent.type === "ForStatement" || parent.type === "ForInStatement" || parent.type === "ForOfStatement";
        if (!isLoopHead || parent.body === node) check(node);
      },
      ExportNamedDeclaration(node) {
        if (!node.declaration) check(node);
      },
      ExportDefaultDeclaration(node) {
        if (!/Declar/u.test(node.declaration.type)) check(node);
      },

      AccessorProperty: check,
      TSAbstractAccessorProperty: check,
      TSAbstractPropertyDefinition: check,
      TSDeclareFunction: check,
      TSEmptyBodyFunctionExpression: node => check(node.parent),
      TSExportAssignment: check,
      TSImportEqualsDeclaration: check,
      TSNamespaceExportDeclaration: check,
      TSTypeAliasDeclaration: check,
    };
  },
});
