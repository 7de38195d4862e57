import { continuesStatement } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import { closest, isLoop } from "../../engine/source/ast.js";
import { usesBefore } from "../../engine/source/initialization.js";
import { variableOf } from "../../engine/source/names.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import type { Declarator } from "../helpers/variables/one-var-style.js";
import { globalReason, isDeclaredAnyway, watchedReason } from "../helpers/variables/var-obstacles.js";

/** Unlike `let a;`, `var a;` keeps the value that `a` already has. */
function objectionToVar(source: SourceCode, declarator: Declarator): FixResult {
  const [variable] = source.getDeclaredVariables(declarator);
  const { block } = variable.scope;
  const repeats = closest(declarator, node => node === block || isLoop(node)) !== block;
  const writes = variable.references.filter(reference => reference.isWrite());
  if (
    repeats
    || variable.defs.length > 1
    || isDeclaredAnyway(source, variable)
    || !writes.some(({ identifier }) => identifier === declarator.id)
    || usesBefore(source, declarator.id, writes).length > 0
  ) {
    return { refusal: `this \`var\` may clear an earlier value of \`${variable.name}\`` };
  }
  const unsafe = globalReason(variable) ?? watchedReason(source, variable);
  return unsafe && { unsafe };
}

function dropValue(source: SourceCode, declarator: Declarator): FixResult {
  const { id, range, parent } = declarator;
  if (id.type !== "Identifier") return { refusal: "a pattern needs a value" };
  const comments = source.commentsIn(id.range[1], range[1]);
  const kept = comments
    .map(comment => ` ${source.getText(comment)}${comment.type === "Line" ? `\n${source.indentAt(range[0])}` : ""}`)
    .join("");
  const next = range[1] === parent.range[1] && id.typeAnnotation ? source.getTokenAfter(parent) : null;
  return [
    { range: [id.range[1], range[1]], text: kept + (next && continuesStatement(next.value) ? ";" : "") },
    parent.kind === "var" && objectionToVar(source, declarator),
  ];
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Leave out `= undefined`, which a new variable is anyway.",
      safety:
        "Safe for `let`. Not offered for a `var` that may already have a value, as in a loop; unsafe for one that is a global or that `eval` can see.",
      examples: [{ code: "let result = undefined;\nif (ready) result = load();" }],
    },
    messages: { needless: "`{{name}}` starts as `undefined` without this value." },
  },
  create: context => ({
    VariableDeclarator(declarator) {
      const {
        init,
        id,
        parent: { kind },
      } = declarator;
      if (init?.type !== "Identifier" || init.name !== "undefined" || (kind !== "var" && kind !== "let")) return;
      const source = context.sourceCode;
      if (variableOf(source, init)?.defs.length) return;
      context.report({
        node: declarator,
        messageId: "needless",
        data: { name: source.getText(id) },
        fix: () => dropValue(source, declarator),
      });
    },
  }),
});
