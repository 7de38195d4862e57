import { Linter } from "../../api/linter.js";

/** A plugin rule that reports each match of `selector`, with `fix(fixer, node, sourceCode)`. */
export function rewriting(selector, fix, meta = { fixable: "code" }) {
  return {
    meta,
    create: context => ({
      [selector](node) {
        const edits = fix(fixerStub, node, context.sourceCode);
        if (edits) {
          context.report({ node, message: "Rewrite this.", fix: fixer => fix(fixer, node, context.sourceCode) });
        }
      },
    }),
  };
}

// Lets `rewriting` ask whether there is a fix before it reports.
const fixerStub = new Proxy({}, { get: () => () => true });

/** Replaces each call of `name` with what `make` makes of its first argument's text. */
export function replacingCall(name, make = text => text) {
  return rewriting(`CallExpression[callee.name="${name}"]`, (fixer, call, source) =>
    fixer.replaceText(call, make(source.getText(call.arguments[0]))),
  );
}

export function fixWith(rules, code, { unsafe = false, filename = "input.js", builtIn = {}, ...languageOptions } = {}) {
  const enabled = Object.fromEntries(Object.keys(rules).map(name => [`local/${name}`, "error"]));
  const config = {
    plugins: { local: { rules } },
    languageOptions: { sourceType: "commonjs", ...languageOptions },
    rules: { ...enabled, ...builtIn },
  };
  return new Linter().verifyAndFix(code, [config, { linterOptions: { reportUnusedDisableDirectives: "off" } }], {
    unsafe,
    filename,
  });
}
