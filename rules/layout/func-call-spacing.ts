import { choice, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf, Ranged, Token } from "../../engine/source/ast.js";
import { isSpaced, setGap } from "../helpers/gaps.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";
import { firstToken, operatorAfter, punctuatorAfter, tokenAfter, tokenBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Require or forbid a space between a function and the parenthesis that calls it.",
      options: {
        never: "No white space comes before the parenthesis.",
        always: "A space comes before the parenthesis.",
        allowNewlines: "With `always`, a line break will do too.",
      },
      safety:
        "A line break before the parenthesis is often a missing semicolon, so the lines are not joined, unless the call has `?.`.",
      examples: [{ code: "start ();" }],
    },
    schema: [choice("never", "always"), fields({ allowNewlines: flag })],
    defaultOptions: ["never", { allowNewlines: false }],
    messages: { ...SPACE_MESSAGES, lineBreak: "Put the parenthesis on the line of the function that it calls." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { allowNewlines }],
    } = context;
    const spaced = style === "always";

    function fix(fixer: Fixer, callee: Token, open: Token): FixResult {
      const chain = tokenAfter(source, callee)!;
      if (chain === open) {
        if (!source.onSameLine(callee, open)) return fixer.refuse("a semicolon may be missing here");
        return setGap(source, callee, open, spaced ? " " : "");
      }
      if (source.commentsExistBetween(callee, open)) return fixer.refuse("a comment is in the way");
      // The space stays on the side of `?.` that had it.
      const isLeading = spaced && isSpaced(source, callee, chain) && !isSpaced(source, chain, open);
      return [
        setGap(source, callee, chain, isLeading ? " " : ""),
        setGap(source, chain, open, spaced && !isLeading ? " " : ""),
      ];
    }

    function check(node: Node, head: Ranged): void {
      let open = operatorAfter(source, head) as Token | undefined;
      if (open?.value === "?.") open = tokenAfter(source, open);
      // `new Map` has no parenthesis.
      if (!open || open.range[0] >= node.range[1]) return;
      const previous = tokenBefore(source, open)!;
      const callee = previous.value === "?." ? tokenBefore(source, previous)! : previous;
      const hasSpace = isSpaced(source, callee, open);
      if (hasSpace === spaced && (!spaced || allowNewlines || source.onSameLine(callee, open))) return;
      context.report({
        range: hasSpace ? [callee.range[1], open.range[0]] : [callee.range[1] - 1, open.range[0]],
        messageId: !spaced ? "no-space" : hasSpace ? "lineBreak" : "space",
        data: { side: "before", token: "(" },
        fix: fixer => fix(fixer, callee, open),
      });
    }

    const checkCall = (node: NodeOf<"CallExpression" | "NewExpression">): void =>
      check(node, node.typeArguments ?? node.callee);
    return {
      CallExpression: checkCall,
      NewExpression: checkCall,
      ImportExpression(node) {
        // The head may be `import.source`.
        const open = punctuatorAfter(source, firstToken(source, node), "(");
        check(node, tokenBefore(source, open)!);
      },
    };
  },
});
