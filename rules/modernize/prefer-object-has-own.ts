import { expression } from "../../engine/fix/expression.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { staticName, withoutChain } from "../../engine/source/names.js";
import { perFile } from "../../engine/source/per-file.js";
import { Precedence } from "../../engine/source/precedence.js";
import { membersNamed } from "../../engine/source/properties.js";
import { findVariable } from "../../engine/source/scopes.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** The `x` of `x.name`. */
function ownerOf(node: Node | undefined, name: string): Node | undefined {
  const member = node && withoutChain(node);
  return member?.type === "MemberExpression" && staticName(member) === name ? member.object : undefined;
}

const isObjectName = (node: Node): boolean => node.type === "Identifier" && node.name === "Object";

function isObjectItself(source: SourceCode, place: Node): boolean {
  const variable = findVariable(source.getScope(place), "Object");
  // Only the globals that a file names are declared, and `{}.hasOwnProperty` does not name this one.
  if (!variable) {
    return (source.inlineNames?.globals.get("Object")?.access ?? source.languageOptions.globals?.Object) !== "off";
  }
  return variable.scope.type === "global" && variable.defs.length === 0;
}

/** A polyfill that called `Object.hasOwn` would call itself. */
const suppliesHasOwn = perFile(
  source =>
    membersNamed(source, "hasOwn").some(
      member =>
        isObjectName(member.object) && !(member.parent.type === "CallExpression" && member.parent.callee === member),
    ) || source.nodesOfType("Literal").some(({ value }) => value === "hasOwn"),
);

function toHasOwn(source: SourceCode, fixer: Fixer, callee: Node): FixResult {
  if (suppliesHasOwn(source)) return fixer.refuse("this file tests for `Object.hasOwn`, or supplies it");
  return [
    fixer.replaceExpression(callee, expression(Precedence.call, "Object.hasOwn")),
    fixer.unsafe(
      source.languageOptions.ecmaVersion < 2022 && "`Object.hasOwn` is newer than the configured `ecmaVersion`",
    ),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Use `Object.hasOwn` in place of `Object.prototype.hasOwnProperty.call`.",
      safety:
        "Safe, unless `ecmaVersion` is below 2022. There is no fix in a file that tests for `Object.hasOwn` or supplies it.",
      examples: [{ code: "const known = Object.prototype.hasOwnProperty.call(table, key);" }],
    },
    messages: { useHasOwn: "Write this with `Object.hasOwn`." },
  },
  create: context => ({
    CallExpression(call) {
      const owner = ownerOf(ownerOf(call.callee, "call"), "hasOwnProperty");
      if (!owner) return;
      const isPlain =
        owner.type === "ObjectExpression"
          ? owner.properties.length === 0
          : isObjectName(ownerOf(owner, "prototype") ?? owner);
      if (!isPlain || !isObjectItself(context.sourceCode, call)) return;
      context.report({
        node: call,
        messageId: "useHasOwn",
        fix: fixer => toHasOwn(context.sourceCode, fixer, call.callee),
      });
    },
  }),
});
