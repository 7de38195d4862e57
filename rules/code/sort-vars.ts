import { fields, flag } from "../../engine/config/option-schema.js";
import { continuesStatement } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type NodeOf, contains } from "../../engine/source/ast.js";
import { hasSideEffects } from "../../engine/source/side-effects.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { commentEndingLine, endsLine, isLoopHead } from "../helpers/variables/declarator-layout.js";
import type { Declaration, Declarator } from "../helpers/variables/one-var-style.js";
import { sharedFix } from "../helpers/variables/partners.js";

type Named = Declarator & { id: NodeOf<"Identifier"> };
interface Move {
  readonly slot: Named;
  readonly item: Named;
}

/** In `b = 1, [x] = [b], a = 2` the pattern needs `b` before it. */
function disturbsPattern(source: SourceCode, { declarations }: Declaration, moves: Move[]): boolean {
  return declarations.some(
    pattern =>
      pattern.id.type !== "Identifier"
      && moves.some(({ slot, item }) => {
        if (slot.range[0] < pattern.range[0] === item.range[0] < pattern.range[0]) return false;
        return (
          hasSideEffects(source, pattern)
          || source.getDeclaredVariables(item)[0].references.some(({ identifier }) => contains(pattern, identifier))
        );
      }),
  );
}

/** A comment at the end of a declarator's line goes with it. */
function moveComments(source: SourceCode, declaration: Declaration, moves: Move[]): FixResult {
  const commentOf = ({ range }: Named): ReturnType<typeof commentEndingLine> => commentEndingLine(source, range[1]);
  const carried = new Set(declaration.declarations.map(declarator => commentOf(declarator as Named)));
  const inner = source
    .getCommentsInside(declaration)
    .filter(comment => !declaration.declarations.some(declarator => contains(declarator, comment)));
  if (inner.length === 0) return null;
  const endOf = ({ range }: Named): number => range[1] + Number(/[,;]/u.test(source.text[range[1]] ?? ""));
  if (
    !inner.every(comment => carried.has(comment))
    || !moves.every(({ slot }) => commentOf(slot) ?? endsLine(source, endOf(slot)))
  ) {
    return { unsafe: "a comment would stay behind when its variable moves" };
  }
  return moves.map(({ slot, item }) => {
    const comment = commentOf(item);
    return {
      range: [endOf(slot), commentOf(slot)?.range[1] ?? endOf(slot)],
      text: comment ? ` ${source.getText(comment)}` : "",
    };
  });
}

function sort(
  source: SourceCode,
  declaration: Declaration,
  named: Named[],
  keyOf: (declarator: Named) => string,
): FixResult {
  if (named.some(({ init }) => init && init.type !== "Literal")) {
    return { refusal: "a value is computed, so the order may matter" };
  }
  const sorted = named.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  const moves = named.map((slot, index) => ({ slot, item: sorted[index] })).filter(({ slot, item }) => slot !== item);
  if (disturbsPattern(source, declaration, moves)) {
    return { refusal: "a pattern between the variables may depend on their order" };
  }
  const isOpen = !isLoopHead(declaration) && continuesStatement(source.getTokenAfter(declaration)?.value ?? "");
  return [
    moves.map(({ slot, item }) => ({
      range: slot.range,
      text: source.getText(item) + (isOpen && slot.range[1] === declaration.range[1] ? ";" : ""),
    })),
    moveComments(source, declaration, moves),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Sort the variables of one declaration by name.",
      options: { ignoreCase: "Sorts capital and small letters alike." },
      safety:
        "Safe where every value is a literal. Not offered where one is computed, or where a pattern between the variables may use them. "
        + "Unsafe where a comment cannot move with its variable.",
      examples: [{ code: "let width = 4, height = 3;" }],
    },
    schema: [fields({ ignoreCase: flag })],
    defaultOptions: [{ ignoreCase: false }],
    messages: { outOfOrder: "`{{name}}` belongs before `{{other}}`." },
  },
  create(context) {
    const keyOf = ({ id }: Named): string => (context.options[0].ignoreCase ? id.name.toLowerCase() : id.name);
    return {
      VariableDeclaration(declaration) {
        if (declaration.declarations.length < 2) return;
        const named = (declaration.declarations as Declarator[]).filter(
          (declarator): declarator is Named => declarator.id.type === "Identifier",
        );
        const fix = sharedFix(() => sort(context.sourceCode, declaration, named, keyOf));
        let [greatest] = named;
        for (const declarator of named) {
          if (keyOf(declarator) >= keyOf(greatest)) greatest = declarator;
          else {
            context.report({
              node: declarator,
              messageId: "outOfOrder",
              data: { name: declarator.id.name, other: greatest.id.name },
              fix,
            });
          }
        }
      },
    };
  },
});
