import { fields, listOf, text } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { type PatternCharacter, isValidLiteral, visitPattern } from "../helpers/regex-patterns.js";

const STRING_ESCAPES = "\\bfnrtuvx0123456789\r\n\u2028\u2029";
const PATTERN_ESCAPES = "\\bcdDfnpPrsStuvwWx0123456789]";
const OUTSIDE_CLASS_ESCAPES = "^$.*+?()[{}|/Bk";
const UNICODE_SET_ESCAPES = "q/[{}|()-";
/** With the `v` flag, two of these in a row are reserved. */
const RESERVED_WHEN_DOUBLED = "!#$%&*+,.:;<=>?@^`~";

function enclosingClass({ parent }: PatternCharacter): { start: number; end: number; negate?: boolean } | undefined {
  switch (parent.type) {
    case "Alternative":
    case "Quantifier":
      return undefined;
    case "CharacterClass":
      return parent;
    default:
      return parent.parent;
  }
}

function isNeededInPattern(
  character: PatternCharacter,
  { pattern, flags }: { pattern: string; flags: string },
): boolean {
  const { start, end } = character;
  const escaped = character.raw[1];
  const set = enclosingClass(character);
  if (!set) return OUTSIDE_CLASS_ESCAPES.includes(escaped);
  if (escaped === "^" && start === set.start + 1) return true;
  if (!flags.includes("v")) return escaped === "-" && start !== set.start + 1 && end !== set.end - 1;
  if (UNICODE_SET_ESCAPES.includes(escaped)) return true;
  const followsNegation = set.negate === true && start === set.start + 2;
  return (
    RESERVED_WHEN_DOUBLED.includes(escaped)
    && (pattern[end] === escaped || (pattern[start - 1] === escaped && !followsNegation))
  );
}

/** `\${` and `$\{` each keep a placeholder from opening. */
function isNeededInTemplate(raw: string, at: number): boolean {
  return raw.startsWith("${", at + 1) || (raw[at + 1] === "{" && raw[at - 1] === "$");
}

export default defineRule({
  meta: {
    type: "suggestion",
    hasSuggestions: true,
    schema: [fields({ allowRegexCharacters: listOf(text) })],
    defaultOptions: [{ allowRegexCharacters: [] }],
    docs: {
      description: "Do not escape a character that needs no escape, in a string, a template or a regular expression.",
      options: { allowRegexCharacters: "Characters that may always be escaped in a regular expression." },
      safety: "Suggestions only: drop the backslash, which keeps the value, or double it, if a backslash was meant.",
      examples: [{ code: 'const version = "1\\.2";' }],
    },
    messages: {
      useless: "The backslash before `{{character}}` does nothing.",
      removeBackslash: "Remove the backslash. The value stays the same.",
      doubleBackslash: "Double the backslash, to put one in the value.",
    },
  },
  create(context) {
    const source = context.sourceCode;

    function report(at: number, canDouble = (): boolean => true): void {
      context.report({
        range: [at, at + 1],
        messageId: "useless",
        data: { character: String.fromCodePoint(source.text.codePointAt(at + 1)!) },
        suggest: [
          { messageId: "removeBackslash", fix: fixer => fixer.removeRange([at, at + 1]) },
          { messageId: "doubleBackslash", fix: fixer => canDouble() && fixer.insertTextBeforeRange([at, at], "\\") },
        ],
      });
    }

    function checkText(node: Node, quote: string): void {
      const raw = source.getText(node);
      for (let at = raw.indexOf("\\"); at >= 0; at = raw.indexOf("\\", at + 2)) {
        const escaped = raw[at + 1];
        if (escaped === quote || STRING_ESCAPES.includes(escaped) || (quote === "`" && isNeededInTemplate(raw, at))) {
          continue;
        }
        report(node.range[0] + at);
      }
    }

    function checkPattern(literal: Node, regex: { pattern: string; flags: string }): void {
      const isSuspect = (escaped: string): boolean =>
        !PATTERN_ESCAPES.includes(escaped) && !context.options[0].allowRegexCharacters.includes(escaped);
      const mayBeUseless = ([, escaped]: RegExpMatchArray): boolean =>
        isSuspect(escaped) && (!OUTSIDE_CLASS_ESCAPES.includes(escaped) || regex.pattern.includes("["));
      if (![...regex.pattern.matchAll(/\\(.)/gu)].some(mayBeUseless)) return;
      visitPattern(regex.pattern, regex.flags, {
        onCharacterEnter(character) {
          const { raw, start } = character;
          if (raw.length < 2 || raw[0] !== "\\" || !isSuspect(raw[1]) || isNeededInPattern(character, regex)) return;
          // Doubled, it would reverse the range in `[a-\|]`, and be two operands in `[\w--\.]`.
          const doubled = `${regex.pattern.slice(0, start)}\\${regex.pattern.slice(start)}`;
          report(literal.range[0] + 1 + start, () =>
            isValidLiteral(doubled, regex.flags, context.languageOptions.ecmaVersion),
          );
        },
      });
    }

    return {
      Literal(literal) {
        if (!literal.raw.includes("\\") || literal.parent.type === "JSXAttribute") return;
        if ("regex" in literal && literal.regex) checkPattern(literal, literal.regex);
        else checkText(literal, literal.raw[0]);
      },
      TemplateElement(element) {
        // A tag can read the backslashes.
        const holder = element.parent.parent;
        const isTagged = holder?.type === "TaggedTemplateExpression" && holder.quasi === element.parent;
        if (!isTagged && element.value.raw.includes("\\")) checkText(element, "`");
      },
    };
  },
});
