import { dictionary, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type Token, isComment } from "../../engine/source/ast.js";
import { countUpTo } from "../../engine/source/sorted-offsets.js";
import { setGap } from "../helpers/gaps.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Forbid runs of spaces within a line.",
      options: {
        exceptions:
          "The node types in which runs are allowed, as in `{ VariableDeclarator: true }`. `Property` is one unless set to false.",
        ignoreEOLComments: "Allows a run before a comment that ends its line.",
      },
      examples: [{ code: "const size =  1;" }],
    },
    schema: [fields({ exceptions: dictionary(flag), ignoreEOLComments: flag })],
    defaultOptions: [{ exceptions: { Property: true }, ignoreEOLComments: false }],
    messages: { run: "Use one space here." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [{ exceptions, ignoreEOLComments }],
    } = context;

    /** The innermost node at each of the ascending offsets. One sweep, since a table of aligned values has a run on every line. */
    function nodesAt(offsets: number[]): (Node | undefined)[] {
      const found: (Node | undefined)[] = [];
      for (const node of source.tree.nodes) {
        for (let i = countUpTo(offsets, node.range[0] - 1); offsets[i] < node.range[1]; i++) found[i] = node;
      }
      return found;
    }

    return {
      Program() {
        const items = source.tokensAndComments;
        const runs: [left: Token, right: Token][] = [];
        for (let i = 1; i < items.length; i++) {
          const left = items[i - 1];
          const right = items[i];
          if (right.range[0] - left.range[1] < 2 || !source.onSameLine(left, right)) continue;
          const endsLine = isComment(right) && (i + 1 === items.length || !source.onSameLine(right, items[i + 1]));
          if (source.text.slice(left.range[1], right.range[0]).includes("  ") && !(ignoreEOLComments && endsLine)) {
            runs.push([left, right]);
          }
        }
        const owners = runs.length > 0 ? nodesAt(runs.map(([left]) => left.range[1])) : [];
        for (const [index, [left, right]] of runs.entries()) {
          if (exceptions[owners[index]?.type ?? ""]) continue;
          context.report({
            range: [left.range[1], right.range[0]],
            messageId: "run",
            fix: () => setGap(source, left, right, " "),
          });
        }
      },
    };
  },
});
