import { type ValueOf, choice, either, fields, flag, text } from "../../engine/config/option-schema.js";
import type { FixNote } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Token } from "../../engine/source/ast.js";
import { isPragma } from "../../engine/source/pragmas.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { WITH_COMMENTS } from "../../engine/source/token-store.js";

const LINTER_COMMENT = /^\s*(?:eslint|jscs|(?:js[hl]int|istanbul|globals?|exported)\s)/u;
const ADDRESS = /^\s*[^\s:/?#]+:\/\/[^?#]/u;
const FIRST_LETTER = /^([\s*]*)(\p{L})/u;
/** Hints for editors and scanners, such as `region`, `language=SQL` and `cspell:ignore`. */
const TOOL_HINT =
  /^(?:(?:end)?region\b|no(?:inspection|semgrep|sonar|lint|qa)\b|[\w-]+(?:=|:\w|-(?:ignore|disable|enable)\b))/iu;
/** Marks the language of the template that follows. */
const LANGUAGE_TAG = /^(?:html|css|sql|graphql|glsl)\s*$/iu;
/** Commented-out code, or a first word such as `forEach`, `max_size`, `HTML` or `list.length`. */
const CODE = /^(?:\w+[A-Z_$]|[\w$]+(?:[([]|\.\w|\s*[-+|&]?=[^=])|.*[;{]\s*$)/u;

const settings = fields({ ignorePattern: text, ignoreInlineComments: flag, ignoreConsecutiveComments: flag });
type Settings = ValueOf<typeof settings>;

function isInline(source: SourceCode, comment: Token): boolean {
  const [before, after] = [source.getTokenBefore(comment, WITH_COMMENTS), source.getTokenAfter(comment, WITH_COMMENTS)];
  return before !== null && after !== null && source.onSameLine(before, comment) && source.onSameLine(comment, after);
}

function objectionTo(comment: Token, lead: string): FixNote | undefined {
  if (isPragma(comment) && !lead.includes("*")) return { refusal: "a tool reads this comment" };
  const words = comment.value.slice(lead.length);
  if (isPragma(comment) || TOOL_HINT.test(words) || LANGUAGE_TAG.test(words)) {
    return { unsafe: "this looks like a comment for a tool" };
  }
  return CODE.test(words) ? { unsafe: "the comment starts with code or a name, whose case matters" } : undefined;
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    editsComments: true,
    schema: [choice("always", "never"), either(settings, fields({ line: settings, block: settings }))],
    defaultOptions: ["always", {}],
    docs: {
      description: "Start comments with a capital letter, or with a small one.",
      options: {
        always: "Start with a capital letter. The default.",
        never: "Start with a small letter.",
        ignorePattern: "Skip comments whose start matches this regular expression.",
        ignoreInlineComments: "Skip comments with code on both sides, on the same line.",
        ignoreConsecutiveComments: "Skip a comment that directly follows another.",
        line: "The three settings above, for `//` comments alone.",
        block: "The three settings above, for `/* */` comments alone.",
      },
      safety:
        "Safe for prose. Unsafe where the comment looks like code, a name or a hint for a tool. Known pragmas are left "
        + "as written.",
      examples: [{ code: "// retry once\nconnect();" }],
    },
    messages: { always: "Start this comment with a capital letter.", never: "Start this comment with a small letter." },
  },
  create(context) {
    const source = context.sourceCode;
    const [mode] = context.options;
    const given: Settings & { line?: Settings; block?: Settings } = context.options[1];

    function exemptionFor(kind: "line" | "block"): (comment: Token, index: number) => boolean {
      const { ignorePattern, ignoreInlineComments, ignoreConsecutiveComments } = given[kind] ?? given;
      const ignored = ignorePattern ? new RegExp(`^\\s*(?:${ignorePattern})`, "u") : undefined;
      return (comment, index) => {
        const words = comment.value.replaceAll("*", "");
        if (LINTER_COMMENT.test(comment.value) || ADDRESS.test(words) || ignored?.test(words)) return true;
        if (ignoreInlineComments && isInline(source, comment)) return true;
        const previous = source.comments[index - 1];
        return (
          Boolean(ignoreConsecutiveComments)
          && index > 0
          && previous.type !== "Shebang"
          && source.text.slice(previous.range[1], comment.range[0]).trim() === ""
        );
      };
    }

    return {
      Program() {
        const [isExemptLine, isExemptBlock] = [exemptionFor("line"), exemptionFor("block")];
        source.comments.forEach((comment, index) => {
          const [, lead, letter] = FIRST_LETTER.exec(comment.value) ?? [];
          if (!letter || comment.type === "Shebang") return;
          const wanted = mode === "always" ? letter.toUpperCase() : letter.toLowerCase();
          if (wanted === letter || (comment.type === "Line" ? isExemptLine : isExemptBlock)(comment, index)) return;
          const start = comment.range[1] - (comment.type === "Block" ? 2 : 0) - comment.value.length + lead.length;
          context.report({
            node: comment,
            messageId: mode,
            fix: fixer => [objectionTo(comment, lead), fixer.replaceTextRange([start, start + letter.length], wanted)],
          });
        });
      },
    };
  },
});
