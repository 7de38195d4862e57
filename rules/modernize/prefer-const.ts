import { choice, fields, flag } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { variableOf } from "../../engine/source/names.js";
import { type Candidate, candidateOf, targetsOf } from "../helpers/variables/const-candidates.js";
import { type Binding, declaratorOfLet, makeConstants, placeOf, verdictOn } from "../helpers/variables/const-edits.js";
import { plainlyStaysLet } from "../helpers/variables/let-writes.js";
import { type PartnerContext, isSilenced, sharedFix } from "../helpers/variables/partners.js";

/** Safe changes to one declaration are one fix, and so are all that move a declaration within one block: apart, each would take a pass. */
function fixesFor(context: PartnerContext, bindings: Binding[]): Map<Binding, () => FixResult> {
  const source = context.sourceCode;
  const fixes = new Map<Binding, () => FixResult>();
  const safe = bindings.filter(binding => {
    const { refusal, unsafe } = verdictOn(source, binding);
    if (refusal) fixes.set(binding, () => ({ refusal }));
    else if (unsafe) {
      fixes.set(
        binding,
        sharedFix(() => [{ unsafe }, makeConstants(context, [binding])]),
      );
    }
    return !refusal && !unsafe && !binding.some(candidate => isSilenced(source, "prefer-const", placeOf(candidate)));
  });
  const losing = new Set(
    safe.flatMap(binding =>
      binding[0].binder.type === "AssignmentExpression" ? binding.map(item => declaratorOfLet(item).parent) : [],
    ),
  );
  const batches = new Map<Node, { members: Binding[]; fix: () => FixResult }>();
  for (const binding of safe) {
    const declaration = declaratorOfLet(binding[0]).parent;
    const key = losing.has(declaration) ? declaration.parent : declaration;
    if (!batches.has(key)) {
      batches.set(key, { members: [], fix: sharedFix(() => makeConstants(context, batches.get(key)!.members)) });
    }
    batches.get(key)!.members.push(binding);
    fixes.set(binding, batches.get(key)!.fix);
  }
  return fixes;
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Use `const` for a variable that is assigned only once.",
      options: {
        destructuring:
          'With "any", each such name of a pattern is reported; with "all", only patterns in which all are.',
        ignoreReadBeforeAssign: "Allows a `let` that is read above its one assignment.",
      },
      safety:
        "Safe. A `let` with mixed declarators is split, and `let a; a = 1;` becomes `const a = 1;`. Unsafe where `eval`, `with` "
        + "or another script can see "
        + "the variable, or where a call might read it before it is assigned. Not offered where it is read before then, or where another "
        + "name of the same pattern is reassigned.",
      examples: [{ code: "let limit = 10, count = 0;\ncount += limit;" }, { code: "let name;\nname = readName();" }],
    },
    schema: [fields({ destructuring: choice("any", "all"), ignoreReadBeforeAssign: flag })],
    defaultOptions: [{ destructuring: "any", ignoreReadBeforeAssign: false }],
    messages: { useConst: "`{{name}}` is assigned only once. Declare it with `const`." },
  },
  create(context) {
    const source = context.sourceCode;
    const [{ destructuring, ignoreReadBeforeAssign }] = context.options;
    const bindings = new Map<Node, Candidate[]>();

    function isComplete(binding: Binding): boolean {
      const [{ binder }] = binding;
      if (binder.type === "VariableDeclarator") return targetsOf(binder.id).length === binding.length;
      const lets = targetsOf(binder.left).filter(target => {
        const definition = target.type === "Identifier" ? variableOf(source, target)?.defs[0] : undefined;
        return definition?.type === "Variable" && definition.parent.kind === "let";
      });
      return lets.length === binding.length;
    }

    return {
      VariableDeclaration(declaration) {
        if (
          declaration.kind !== "let"
          || declaration.parent.type === "ForStatement"
          || plainlyStaysLet(source, declaration)
        ) {
          return;
        }
        for (const variable of source.getDeclaredVariables(declaration)) {
          const candidate = candidateOf(source, variable);
          if (!candidate || (ignoreReadBeforeAssign && candidate.isReadFirst)) continue;
          if (!bindings.has(candidate.binder)) bindings.set(candidate.binder, []);
          bindings.get(candidate.binder)!.push(candidate);
        }
      },
      "Program:exit"() {
        const reported = [...bindings.values()].filter(binding => destructuring === "any" || isComplete(binding));
        let fixes: Map<Binding, () => FixResult> | undefined;
        for (const binding of reported) {
          const fix = (): FixResult => (fixes ??= fixesFor(context, reported)).get(binding)?.();
          for (const candidate of binding) {
            context.report({
              node: placeOf(candidate),
              messageId: "useConst",
              data: { name: candidate.variable.name },
              fix,
            });
          }
        }
      },
    };
  },
});
