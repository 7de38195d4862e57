import { CALL, CONSTRUCT, ReferenceTracker } from "@eslint-community/eslint-utils";
import { fields, flag } from "../../engine/config/option-schema.js";
import { expression } from "../../engine/fix/expression.js";
import { type SuggestionDescriptor, defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { staticString } from "../../engine/source/names.js";
import { Precedence } from "../../engine/source/precedence.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { type Call, globalPath } from "../helpers/calls.js";
import { isValidLiteral } from "../helpers/regex-patterns.js";

const SHORT_ESCAPES: Record<string, string | undefined> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  "\f": "\\f",
  "/": "\\/",
};

/** Calls of the constructor, also through an alias or the global object. */
function constructorCalls(source: SourceCode): Call[] {
  const tracker = new ReferenceTracker(source.scopeManager.scopes[0] as never);
  return Array.from(
    tracker.iterateGlobalReferences({ RegExp: { [CALL]: true, [CONSTRUCT]: true } }),
    ({ node }) => node as Call,
  );
}

function constantText(source: SourceCode, node: Node): string | undefined {
  if (node.type !== "TaggedTemplateExpression") {
    return node.type === "Literal" && typeof node.value !== "string" ? undefined : staticString(node);
  }
  return node.quasi.expressions.length === 0 && globalPath(source, node.tag) === "String.raw"
    ? node.quasi.quasis[0].value.raw
    : undefined;
}

/** The pattern as it is written between slashes, where a slash or an invisible character needs an escape. */
function literalBody(pattern: string): string {
  const spelled = pattern.replace(/\\?([^])/gu, (whole, character: string) => {
    const isInvisible = character !== " " && character.length === 1 && /[\p{C}\p{Z}]/u.test(character);
    return (
      SHORT_ESCAPES[character] ?? (isInvisible ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : whole)
    );
  });
  return spelled || "(?:)";
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    schema: [fields({ disallowRedundantWrapping: flag })],
    defaultOptions: [{ disallowRedundantWrapping: false }],
    docs: {
      description: "Write a constant regular expression as a literal, not as a call of `RegExp`.",
      options: { disallowRedundantWrapping: "Also report a literal that is passed to `RegExp`." },
      safety: "A suggestion writes the literal, if it is valid in the configured version of the language.",
      examples: [{ code: 'const digits = new RegExp("\\\\d+", "g");' }],
    },
    messages: {
      constantPattern: "This pattern is constant, so it can be a literal.",
      wrappedLiteral: "This literal needs no `RegExp` around it.",
      useLiteral: "Write it as a literal.",
      mergeFlags: "Write it as a literal with both sets of flags, `{{flags}}`.",
    },
  },
  create(context) {
    const source = context.sourceCode;

    function asLiteral<Id extends string>(
      call: Call,
      messageId: Id,
      body: string,
      flags: string,
    ): SuggestionDescriptor<Id> {
      return {
        messageId,
        data: { flags },
        fix: fixer =>
          isValidLiteral(body, flags, context.languageOptions.ecmaVersion)
          && fixer.replaceExpression(call, expression(Precedence.primary, `/${body}/${flags}`)),
      };
    }

    function check(call: Call): void {
      const [subject, second] = call.arguments;
      const flags = second && constantText(source, second);
      if (!subject || call.arguments.length > 2 || (second && flags === undefined)) return;
      const pattern = constantText(source, subject);
      if (pattern !== undefined) {
        context.report({
          node: call,
          messageId: "constantPattern",
          suggest: [asLiteral(call, "useLiteral", literalBody(pattern), flags ?? "")],
        });
      } else if (context.options[0].disallowRedundantWrapping && "regex" in subject && subject.regex) {
        const { regex } = subject;
        // Given flags replace the literal's own, which may not be what was meant.
        const effective = flags ?? regex.flags;
        const merged = [...new Set(regex.flags + effective)].join("");
        const alternatives =
          merged.length > effective.length ? [asLiteral(call, "mergeFlags", regex.pattern, merged)] : [];
        context.report({
          node: call,
          messageId: "wrappedLiteral",
          suggest: [asLiteral(call, "useLiteral", regex.pattern, effective), ...alternatives],
        });
      }
    }

    return source.text.includes("RegExp") ? { Program: () => constructorCalls(source).forEach(check) } : {};
  },
});
