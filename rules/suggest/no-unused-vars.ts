import { choice, either, fields, flag, pattern } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, type Range, type Variable, isFunction } from "../../engine/source/ast.js";
import { keepOnlyValue, removeBinding } from "../helpers/variables/remove-binding.js";
import { isExported, isNeededBySyntax, isUsed } from "../helpers/variables/usage.js";

const DEFAULTS = {
  vars: "all",
  args: "after-used",
  caughtErrors: "all",
  ignoreRestSiblings: false,
  ignoreClassWithStaticInitBlock: false,
  ignoreUsingDeclarations: false,
  reportUsedIgnorePattern: false,
} as const;

const isInArrayPattern = ({ parent }: Node): boolean => parent?.type === "ArrayPattern";
const isBesideRest = ({ parent }: Node): boolean =>
  parent?.type === "Property"
  && parent.parent.type === "ObjectPattern"
  && parent.parent.properties.at(-1)!.type === "RestElement";
const isAnywhere = ({ defs, references }: Variable, test: (name: Node) => boolean): boolean =>
  test(defs[0].name) || references.some(({ identifier }) => test(identifier));

function precedesUsedParameter(variable: Variable): boolean {
  const { variables } = variable.scope;
  return (
    isFunction(variable.defs[0].name.parent)
    && variables
      .slice(variables.indexOf(variable) + 1)
      .some(
        ({ defs, references, eslintUsed }) => defs[0]?.type === "Parameter" && (references.length > 0 || eslintUsed),
      )
  );
}

/** Where a `global` comment names the variable. */
function placeInComment({ name, eslintExplicitGlobalComments }: Variable): Range {
  const [{ value, range }] = eslintExplicitGlobalComments!;
  const word = [...value.matchAll(/[^\s,:]+/gu)].slice(1).find(([text]) => text === name);
  const start = range[0] + "/*".length + (word?.index ?? 0);
  return [start, start + name.length];
}

export default defineRule({
  meta: {
    type: "problem",
    hasSuggestions: true,
    docs: {
      description: "Remove variables, parameters, imports and types that nothing uses.",
      options: {
        vars: 'With "local", globals are not checked.',
        args: 'Which parameters to check: "all", "none", or "after-used" for those after the last one in use.',
        caughtErrors: 'With "none", the parameter of a `catch` is not checked.',
        varsIgnorePattern: "Variables whose names match may be unused.",
        argsIgnorePattern: "Parameters whose names match may be unused.",
        caughtErrorsIgnorePattern: "Caught errors whose names match may be unused.",
        destructuredArrayIgnorePattern: "Elements of an array pattern whose names match may be unused.",
        ignoreRestSiblings: "Allows a name that only keeps a property out of `...rest`.",
        ignoreClassWithStaticInitBlock: "Allows an unused class that has a `static` block.",
        ignoreUsingDeclarations: "Allows an unused `using` variable.",
        reportUsedIgnorePattern: "Reports a name that matches one of the patterns and is used after all.",
      },
      safety:
        "Suggests removing the declaration, or only the name where its value has effects. Removing a parameter moves those after it. "
        + "Parameters of signatures, enum members, ambient declarations and the factory that JSX calls count as used.",
      examples: [{ code: 'export function area(width, height) {\n  const unit = "cm";\n  return width * height;\n}' }],
    },
    schema: [
      either(
        choice("all", "local"),
        fields({
          vars: choice("all", "local"),
          args: choice("all", "after-used", "none"),
          caughtErrors: choice("all", "none"),
          varsIgnorePattern: pattern,
          argsIgnorePattern: pattern,
          caughtErrorsIgnorePattern: pattern,
          destructuredArrayIgnorePattern: pattern,
          ignoreRestSiblings: flag,
          ignoreClassWithStaticInitBlock: flag,
          ignoreUsingDeclarations: flag,
          reportUsedIgnorePattern: flag,
        }),
      ),
    ],
    defaultOptions: [DEFAULTS],
    messages: {
      unused: "`{{name}}` is never used.",
      usedAfterAll: "`{{name}}` is named as if it were unused, but it is used.",
      keepValue: "Remove `{{name}}`, but still compute its value.",
      removeVar: "Remove `{{name}}`.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [given] = context.options;
    const options: Exclude<typeof given, string> = typeof given === "string" ? { ...DEFAULTS, vars: given } : given;
    const [ignoredVar, ignoredArgument, ignoredError, ignoredElement] = [
      options.varsIgnorePattern,
      options.argsIgnorePattern,
      options.caughtErrorsIgnorePattern,
      options.destructuredArrayIgnorePattern,
    ].map(text => (text ? new RegExp(text, "u") : undefined));

    function isUnchecked({ defs: [{ type, node }] }: Variable): boolean {
      if (type === "CatchClause") return options.caughtErrors === "none";
      if (type === "Parameter") return options.args === "none" || ("kind" in node.parent && node.parent.kind === "set");
      return (
        options.ignoreClassWithStaticInitBlock
        && type === "ClassName"
        && node.body.body.some(member => member.type === "StaticBlock")
      );
    }

    function hasIgnoredName(variable: Variable): boolean {
      const {
        name,
        defs: [{ type }],
      } = variable;
      if (ignoredElement?.test(name) && isAnywhere(variable, isInArrayPattern)) return true;
      return (
        !isUnchecked(variable)
        && Boolean(
          (type === "CatchClause" ? ignoredError : type === "Parameter" ? ignoredArgument : ignoredVar)?.test(name),
        )
      );
    }

    function mayBeUnused(variable: Variable): boolean {
      const [definition] = variable.defs;
      return (
        isUnchecked(variable)
        || isExported(variable)
        || isNeededBySyntax(source, variable)
        || (definition.type === "Parameter" && options.args === "after-used" && precedesUsedParameter(variable))
        || (options.ignoreUsingDeclarations
          && definition.type === "Variable"
          && definition.parent.kind.endsWith("using"))
        || (options.ignoreRestSiblings && isAnywhere(variable, isBesideRest))
      );
    }

    function reportUnused({ name, defs, references, scope }: Variable): void {
      const writes = references.filter(reference => reference.isWrite());
      const declared = defs[0].name;
      const data = { name };
      // In `const [a, b] = () => a`, the read of `a` would outlast its name.
      const isReadBesidePattern =
        defs[0].type === "Variable" && defs[0].node.id !== declared && references.length > writes.length;
      context.report({
        node: writes.findLast(({ from }) => from.variableScope === scope.variableScope)?.identifier ?? declared,
        messageId: "unused",
        data,
        // An assignment elsewhere would be left with nothing to assign to.
        suggest: defs.length === 1
          && !isReadBesidePattern
          && writes.every(({ identifier }) => identifier === declared) && [
            { messageId: "keepValue", data, fix: () => keepOnlyValue(source, declared) },
            { messageId: "removeVar", data, fix: () => removeBinding(source, declared) },
          ],
      });
    }

    function check(variable: Variable): void {
      const { name, defs, scope } = variable;
      // A class has its name a second time, inside itself.
      if (scope.type === "class" && defs[0]?.type === "ClassName") return;
      if (defs.length === 0) {
        if (variable.eslintExplicitGlobal && !variable.eslintUsed && !isUsed(variable)) {
          context.report({ range: placeInComment(variable), messageId: "unused", data: { name } });
        }
      } else if (hasIgnoredName(variable)) {
        if (options.reportUsedIgnorePattern && (variable.eslintUsed || isUsed(variable))) {
          context.report({ node: defs[0].name, messageId: "usedAfterAll", data: { name } });
        }
      } else if (!variable.eslintUsed && !isUsed(variable) && !mayBeUnused(variable)) {
        reportUnused(variable);
      }
    }

    return {
      "Program:exit"() {
        // Everything in a declaration file is there for other files.
        if (/\.d\.[cm]?ts$/u.test(context.filename)) return;
        for (const { type, variables } of source.scopeManager.scopes) {
          if (type !== "function-expression-name" && (type !== "global" || options.vars === "all")) {
            variables.forEach(check);
          }
        }
      },
    };
  },
});
