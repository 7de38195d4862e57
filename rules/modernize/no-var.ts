import type { FixResult } from "../../engine/fix/fix.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Scope } from "../../engine/source/ast.js";
import type { Declaration } from "../helpers/variables/one-var-style.js";
import { sharedFix } from "../helpers/variables/partners.js";
import { keywordOf } from "../helpers/variables/rewrite-declaration.js";
import { convertVars } from "../helpers/variables/var-edits.js";
import { type VarGroup, planVars } from "../helpers/variables/var-plan.js";

// Only a `var` there becomes a property of `globalThis`.
const isInDeclareGlobal = ({ parent }: Declaration): boolean =>
  parent.type === "TSModuleBlock" && parent.parent.kind === "global";

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    ignoresLayout: true,
    docs: {
      description: "Declare variables with `let` or `const`, not `var`.",
      safety:
        "Safe where a `let` behaves the same. A `var` that is declared twice, used outside its block, read early, carried from one "
        + "iteration to the next or captured in a loop gets one `let` in the narrowest block that is right, and its declarations become "
        + "assignments. With `prefer-const` on, the fix writes `const` at once. Unsafe for a global of a script, where `eval` or `with` can "
        + "see the variable, and where a call above the declaration might reach a function that uses it. Not offered for a name that only "
        + "`var` can declare, or for a global that is also used as a property of the global object.",
      examples: [
        { code: "var total = 0;\nfor (var i = 0; i < 3; i++) total += i;" },
        {
          code: 'function sign(n) {\n  if (n < 0) {\n    var word = "minus";\n  } else {\n    var word = "plus";\n  }\n  return word;\n}',
        },
      ],
    },
    messages: { useLet: "Declare this with `let` or `const`, not `var`." },
  },
  create(context) {
    const source = context.sourceCode;
    const plans = new Map<Scope, Map<Node, VarGroup>>();
    const fixes = new Map<VarGroup, () => FixResult>();

    function fixOf(declaration: Declaration): FixResult {
      const [variable] = source.getDeclaredVariables(declaration);
      // `var {} = value` declares nothing.
      if (!variable) {
        return (
          declaration.parent.type.match(/^(?:Program|BlockStatement)$/u) && {
            range: keywordOf(source, declaration),
            text: "let",
          }
        );
      }
      if (!plans.has(variable.scope)) plans.set(variable.scope, planVars(source, variable.scope));
      const group = plans.get(variable.scope)!.get(declaration)!;
      if (!fixes.has(group)) {
        fixes.set(
          group,
          sharedFix(() => convertVars(context, group)),
        );
      }
      return fixes.get(group)!();
    }

    return {
      VariableDeclaration(declaration) {
        if (declaration.kind !== "var" || isInDeclareGlobal(declaration)) return;
        context.report({ node: declaration, messageId: "useLet", fix: () => fixOf(declaration) });
      },
    };
  },
});
