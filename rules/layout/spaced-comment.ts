import { choice, fields, flag, listOf, text } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Token } from "../../engine/source/ast.js";
import { isPragma, pragmaText } from "../../engine/source/pragmas.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";

const exemptions = { exceptions: listOf(text), markers: listOf(text) };

const anyOf = (pieces: string[]): string =>
  `(?:${pieces.map(piece => piece.replace(/[\\^$.*+?()[\]{}|/]/gu, "\\$&")).join("|")})`;

/** How the text of one kind of comment may start and end. */
interface Patterns {
  markers: string[];
  marker: RegExp;
  spacedStart: RegExp;
  paddedStart: RegExp;
  spacedEnd: RegExp;
}

function patternsFor(exceptions: string[], ownMarkers: string[]): Patterns {
  // The second star of `/**` is always a marker.
  const markers = [...ownMarkers, "*"];
  const ruler = exceptions.map(piece => `|${anyOf([piece])}+(?:$|[\\r\\n\\u2028\\u2029])`).join("");
  return {
    markers,
    marker: new RegExp(`^${anyOf(markers)}?`, "u"),
    spacedStart: new RegExp(`^${anyOf(markers)}?(?:\\s${ruler})`, "u"),
    paddedStart: new RegExp(`^(${anyOf(markers)}?)[ \\t]+`, "u"),
    spacedEnd: new RegExp(`(?:\\s${exceptions.length > 0 ? `|${anyOf(exceptions)}` : ""})$`, "u"),
  };
}

function upsetsTool(old: Token, changed: Token): boolean {
  return isPragma(old) ? pragmaText(old) !== pragmaText(changed) : isPragma(changed);
}

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a space after the start of a comment.",
      options: {
        always: "A space follows `//` and `/*`.",
        never: "No space follows `//` and `/*`.",
        exceptions: "Strings that, repeated, make a ruler that needs no space, such as `-`.",
        markers: "Strings that may come before the space, such as the `/` of `///`.",
        "line, block": "`exceptions` and `markers` for that kind of comment.",
        "block.balanced": "Checks the space before `*/` too.",
      },
      safety:
        "There is no fix where a tool would no longer know its comment, as with `//# sourceMappingURL=`. "
        + "Splitting the `/*!` of a licence is unsafe.",
      examples: [{ code: "//why\nstart();" }],
    },
    schema: [
      choice("always", "never"),
      fields({ ...exemptions, line: fields(exemptions), block: fields({ ...exemptions, balanced: flag }) }),
    ],
    defaultOptions: ["always", {}],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, options],
    } = context;
    const spaced = style === "always";
    const [line, block] = [options.line, options.block].map(own =>
      patternsFor(own?.exceptions ?? options.exceptions ?? [], own?.markers ?? options.markers ?? []),
    );

    /** Reports that the comment's text should have a space, or nothing, between two of its offsets. */
    function report(comment: Token, side: "after" | "before", from: number, to: number): void {
      const start = comment.range[1] - comment.value.length - (comment.type === "Block" ? 2 : 0);
      const filler = spaced ? " " : "";
      context.report({
        node: comment,
        messageId: spaced ? "space" : "no-space",
        data: { side, token: side === "before" ? "*/" : source.text.slice(comment.range[0], start + from) },
        fix(fixer) {
          const value = comment.value.slice(0, from) + filler + comment.value.slice(to);
          // `/* * / */` must not close early.
          if (comment.type === "Block" && value.includes("*/")) return fixer.refuse("the comment would end early");
          if (upsetsTool(comment, { ...comment, value })) {
            return fixer.refuse("a tool would read the comment differently");
          }
          const losesBang = comment.value.startsWith("!") && !value.startsWith("!");
          return [
            fixer.replaceTextRange([start + from, start + to], filler),
            fixer.unsafe(losesBang && "minifiers keep a comment only if `!` comes first"),
          ];
        },
      });
    }

    function check(comment: Token): void {
      const { value, type } = comment;
      const patterns = type === "Block" ? block : line;
      if (type === "Shebang" || value === "" || patterns.markers.includes(value)) return;
      const isBalanced = type === "Block" && options.block?.balanced;
      if (spaced) {
        const markerEnd = patterns.marker.exec(value)![0].length;
        if (!patterns.spacedStart.test(value)) report(comment, "after", markerEnd, markerEnd);
        if (isBalanced && !patterns.spacedEnd.test(value)) report(comment, "before", value.length, value.length);
      } else {
        const padding = patterns.paddedStart.exec(value);
        if (padding) report(comment, "after", padding[1].length, padding[0].length);
        let textEnd = value.length;
        while (value[textEnd - 1] === " " || value[textEnd - 1] === "\t") textEnd--;
        if (isBalanced && textEnd < value.length) report(comment, "before", textEnd, value.length);
      }
    }

    return { Program: () => source.comments.forEach(check) };
  },
});
