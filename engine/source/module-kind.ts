import type { Node } from "./ast.js";
import type { LanguageOptions, SourceType } from "./language-options.js";
import { ParseError } from "./parse-error.js";
import { parseSource } from "./parse.js";
import type { SourceCode } from "./source-code.js";

const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

const isModuleSyntax = ({ type }: Node): boolean => /^(?:Import|Export)/u.test(type);

const isCallTo = (node: Node, name: string): boolean =>
  node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === name;

/** Browsers have these names too: QUnit's `module("a")`, and RequireJS's `require([])`, `require.config` and `define`. */
function isBrowserUse(use: Node, ancestors: Node[]): boolean {
  const parent = use.parent!;
  if (isCallTo(parent, "module") || ancestors.some(node => isCallTo(node, "define"))) return true;
  if (parent.type === "MemberExpression") {
    return parent.property.type === "Identifier" && parent.property.name === "config";
  }
  return parent.type === "CallExpression" && parent.arguments[0]?.type === "ArrayExpression";
}

/** `try { module.exports = api; } catch {}` and `if (isNode) require("fs")` also work without CommonJS. */
const isConditional = ({ type }: Node): boolean =>
  /^(?:IfStatement|TryStatement|ConditionalExpression|LogicalExpression)$/u.test(type);

function needsCommonJs(source: SourceCode): boolean {
  if (source.text.startsWith("#!")) return true;
  if (source.typeScript && source.ast.body.some(({ type }) => type === "TSExportAssignment")) return true;
  if (!COMMONJS_NAMES.some(name => source.text.includes(name))) return false;
  const { through, variables } = source.scopeManager.scopes[0];
  const uses = [
    ...through,
    ...variables.filter(({ defs }) => defs.length === 0).flatMap(({ references }) => references),
  ]
    .filter(({ identifier }) => COMMONJS_NAMES.includes(identifier.name))
    .map(({ identifier }) => identifier as Node);
  // UMD tests for its loader before it uses one, so it may also run as a browser script.
  if (uses.some(({ parent }) => parent?.type === "UnaryExpression" && parent.operator === "typeof")) return false;
  return uses.some(use => {
    const ancestors = source.getAncestors(use);
    return !isBrowserUse(use, ancestors) && !ancestors.some(isConditional);
  });
}

/**
 * The module kind that a text's syntax shows. With no sign of one it is a script, whose top-level names are global.
 * `source` is the parse that showed it, if any succeeded; it may have been made as a script.
 */
export function moduleKindOf(
  text: string,
  filename: string,
  options: LanguageOptions,
): { kind: SourceType; source?: SourceCode } {
  let furthest = { kind: "script" as SourceType, offset: -1 };
  for (const kind of ["script", "module", "commonjs"] as const) {
    try {
      const source = parseSource(text, filename, { ...options, sourceType: kind });
      if (source.ast.body.some(isModuleSyntax)) return { kind: "module", source };
      return { kind: kind === "script" && needsCommonJs(source) ? "commonjs" : kind, source };
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // In a broken file, the kind that reads furthest gives the real error.
      if ((error.offset ?? 0) > furthest.offset) furthest = { kind, offset: error.offset ?? 0 };
    }
  }
  return { kind: furthest.kind };
}
