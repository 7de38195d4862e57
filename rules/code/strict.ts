import { choice } from "../../engine/config/option-schema.js";
import { removeWhole } from "../../engine/fix/cuts.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type FunctionNode, type Node, closest, isFunction } from "../../engine/source/ast.js";
import { isStringStatement } from "../../engine/source/prologue.js";
import type { SourceCode } from "../../engine/source/source-code.js";

/** The "use strict" statements that open a body. */
function strictDirectives(body: Node): Node[] {
  if (body.type !== "Program" && body.type !== "BlockStatement") return [];
  const end = body.body.findIndex(statement => !isStringStatement(statement));
  return body.body
    .slice(0, end < 0 ? undefined : end)
    .filter(
      each =>
        each.type === "ExpressionStatement"
        && each.expression.type === "Literal"
        && each.expression.value === "use strict",
    );
}

const makesStrict = (node: Node): boolean =>
  node.type === "ClassBody" || (isFunction(node) && strictDirectives(node.body).length > 0);
/** `"use\x20strict"` looks like the directive and is not. */
const hasFalseDirective = (source: SourceCode): boolean =>
  source.nodesOfType("Literal").some(({ value, raw }) => value === "use strict" && raw.includes("\\"));
const isModuleSyntax = (node: Node): boolean => /^(?:Import|Export)/u.test(node.type);

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    schema: [choice("never", "global", "function", "safe")],
    defaultOptions: ["safe"],
    docs: {
      description: 'Put "use strict" where the project wants it, and nowhere that is strict already.',
      options: {
        safe: "`global` in a CommonJS file, and `function` in a script. The default.",
        global: "One directive at the top of the file.",
        function: "One directive in each outermost function.",
        never: "No directives.",
      },
      safety:
        "A directive is removed safely where the code is strict without it. That is unsafe where only the config says so: "
        + "in a file with no `import` or `export`, or with `impliedStrict`. None is ever added.",
      examples: [{ code: '"use strict";\nexport const limit = 10;' }],
    },
    messages: {
      global: 'Put one "use strict" at the top of the file.',
      function: 'Put "use strict" in each outermost function.',
      never: 'Do not use "use strict".',
      redundant: "This code is strict already.",
      complexParameters:
        'A function with default, rest or destructured parameters cannot hold "use strict". Wrap it in '
        + "one that does.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const { sourceType, parserOptions } = context.languageOptions;
    const features = (parserOptions.ecmaFeatures ?? {}) as { impliedStrict?: boolean; globalReturn?: boolean };
    const isModule = source.ast.sourceType === "module";
    const isImplied = isModule || Boolean(features.impliedStrict);
    const [option] = context.options;
    const mode =
      option !== "safe" ? option : features.globalReturn || sourceType === "commonjs" ? "global" : "function";

    // A config calls every file a module by default, CommonJS files too.
    const isShownModule = (): boolean =>
      isModule && (/\.m[jt]s$/u.test(context.filename) || source.ast.body.some(isModuleSyntax));

    function reportRedundant(directives: Node[], isCertain = true): void {
      for (const node of directives) {
        context.report({
          node,
          messageId: "redundant",
          fix: fixer => [
            removeWhole(source, node),
            !isImplied && hasFalseDirective(source) && fixer.refuse("a directive with an escape makes nothing strict"),
            fixer.unsafe(!isCertain && !isShownModule() && "only the config says that this file is strict without it"),
          ],
        });
      }
    }

    function reportMisplaced(directives: Node[]): void {
      if (isImplied) reportRedundant(directives, false);
      else for (const node of directives) context.report({ node, messageId: mode });
    }

    function checkFunction(node: FunctionNode): void {
      const directives = strictDirectives(node.body);
      const isSimple = node.params.every(({ type }) => type === "Identifier");
      if (directives.length > 0 && !isSimple) {
        context.report({ node: directives[0], messageId: "complexParameters" });
        reportRedundant(directives.slice(1));
      } else if (isImplied || mode !== "function") {
        reportMisplaced(directives);
      } else if (directives.length > 0) {
        reportRedundant(directives.slice(closest(node.parent, makesStrict) ? 0 : 1));
      } else if (!closest(node.parent, outer => isFunction(outer) || outer.type === "ClassBody")) {
        context.report({ node, messageId: isSimple ? "function" : "complexParameters" });
      }
    }

    return {
      Program(program) {
        const directives = strictDirectives(program);
        const { body } = program;
        if (isImplied || mode !== "global") reportMisplaced(directives);
        else if (directives.length > 0) reportRedundant(directives.slice(1));
        else if (body.length > 0) {
          context.report({ range: [body[0].range[0], body.at(-1)!.range[1]], messageId: "global" });
        }
      },
      FunctionDeclaration: checkFunction,
      FunctionExpression: checkFunction,
      ArrowFunctionExpression: checkFunction,
    };
  },
});
