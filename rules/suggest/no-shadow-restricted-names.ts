import { fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, Variable } from "../../engine/source/ast.js";

const RESTRICTED = ["undefined", "NaN", "Infinity", "arguments", "eval"];
const DECLARES_VALUE = /^(?:Variable|Parameter|FunctionName|ClassName|CatchClause|ImportBinding)$/u;

/** `var undefined;` with no value is an old way to be sure of it. */
function staysUndefined({ name, defs, references }: Variable): boolean {
  return (
    name === "undefined"
    && references.every(reference => !reference.isWrite())
    && defs.every(({ node }) => node.type === "VariableDeclarator" && !node.init)
  );
}

export default defineRule({
  meta: {
    type: "suggestion",
    docs: {
      description: "Do not declare `undefined`, `NaN`, `Infinity`, `arguments`, `eval` or `globalThis`.",
      options: { reportGlobalThis: "Set to false to allow declaring `globalThis`." },
      examples: [{ code: "function isMissing(value, undefined) {\n  return value === undefined;\n}" }],
    },
    schema: [fields({ reportGlobalThis: flag })],
    defaultOptions: [{ reportGlobalThis: true }],
    messages: { shadows: "This hides the built-in `{{name}}`. Choose another name." },
  },
  create: context => ({
    "Program:exit"() {
      const names = context.options[0].reportGlobalThis ? [...RESTRICTED, "globalThis"] : RESTRICTED;
      // A class declares its name in two scopes.
      const reported = new Set<Node>();
      for (const scope of context.sourceCode.scopeManager.scopes) {
        for (const name of names) {
          const variable = scope.set.get(name);
          if (!variable?.defs.length || staysUndefined(variable)) continue;
          for (const definition of variable.defs) {
            if (!DECLARES_VALUE.test(definition.type) || reported.has(definition.name)) continue;
            reported.add(definition.name);
            context.report({ node: definition.name, messageId: "shadows", data: { name } });
          }
        }
      }
    },
  }),
});
