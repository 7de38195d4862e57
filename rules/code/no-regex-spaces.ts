import type { Edit } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { isGlobal } from "../../engine/source/names.js";
import type { Call } from "../helpers/calls.js";
import { patternTextRisk } from "../helpers/property-reads.js";
import { visitPattern } from "../helpers/regex-patterns.js";

const stringOf = (node: Node | undefined): string | undefined =>
  node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;

/** The offset and length of each run of spaces that are matched one after the other: not in a class, and not quantified. */
function runsOfSpaces(pattern: string, flags: string): [start: number, length: number][] {
  const runs: [number, number][] = [];
  visitPattern(pattern, flags, {
    onCharacterEnter({ raw, parent, end }) {
      // A count after the last space of `a  {` would make a quantifier's brace of what was text.
      if (!raw.endsWith(" ") || parent.type !== "Alternative" || pattern[end] === "{") return;
      const last = runs.at(-1);
      if (last && last[0] + last[1] === end - 1) last[1]++;
      else runs.push([end - 1, 1]);
    },
  });
  return runs.filter(([, length]) => length > 1);
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Write several spaces in a regular expression as one space and a count.",
      safety:
        "Safe, unless the file reads the pattern's text, as with `.source`. A string with escapes in it is left alone.",
      examples: [{ code: "const indent = /^    /;" }],
    },
    messages: { spaces: "Spaces are hard to count. Write one space and `{{count}}`." },
  },
  create(context) {
    const source = context.sourceCode;

    function check(node: Node, literal: Node, pattern: string, flags: string): void {
      const runs = source.getText(literal).includes("  ") ? runsOfSpaces(pattern, flags) : [];
      if (runs.length === 0) return;
      const offset = literal.range[0] + 1;
      const counted = ([start, length]: [number, number]): Edit => ({
        range: [offset + start + 1, offset + start + length],
        text: `{${length}}`,
      });
      const isVerbatim = node === literal || source.getText(literal).slice(1, -1) === pattern;
      context.report({
        node,
        messageId: "spaces",
        data: { count: counted(runs[0]).text },
        fix: fixer =>
          isVerbatim
            ? [runs.map(counted), fixer.unsafe(patternTextRisk(source, node))]
            : fixer.refuse("the string has escapes in it"),
      });
    }

    function checkCall(call: Call): void {
      const { callee } = call;
      if (callee.type !== "Identifier" || callee.name !== "RegExp") return;
      const [first, second] = call.arguments;
      const [pattern, flags] = [stringOf(first), second ? stringOf(second) : ""];
      if (pattern?.includes("  ") && flags !== undefined && isGlobal(source, callee)) {
        check(call, first, pattern, flags);
      }
    }

    return {
      Literal(node) {
        if ("regex" in node && node.regex) check(node, node, node.regex.pattern, node.regex.flags);
      },
      CallExpression: checkCall,
      NewExpression: checkCall,
    };
  },
});
