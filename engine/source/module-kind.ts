import type { Node } from "./ast.js";
import type { LanguageOptions, SourceType } from "./language-options.js";
import { ParseError } from "./parse-error.js";
import { parseSource } from "./parse.js";
import type { SourceCode } from "./source-code.js";

const COMMONJS_NAMES = new Set(["require", "module", "exports", "__dirname", "__filename"]);

const isModuleSyntax = ({ type }: Node): boolean => /^(?:Import|Export)/u.test(type);

function ancestorsOf(node: Node): Node[] {
  const ancestors = [];
  for (let current = node.parent; current; current = current.parent) ancestors.push(current);
  return ancestors;
}

/** UMD tests for its loader before it uses one, so it may also run as a browser script. */
function needsCommonJs(source: SourceCode): boolean {
  if (source.text.startsWith("#!")) return true;
  if (source.typeScript && source.ast.body.some(({ type }) => type === "TSExportAssignment")) return true;
  if (!/\b(?:require|module|exports|__dirname|__filename)\b/u.test(source.text)) return false;
  const { through, variables } = source.scopeManager.scopes[0];
  const uses = [...through, ...variables.filter(({ defs }) => defs.length === 0).flatMap(({ references }) => references)]
    .map(({ identifier }) => identifier as Node & { name: string })
    .filter(({ name }) => COMMONJS_NAMES.has(name));
  const isTested = ({ parent }: Node): boolean => parent?.type === "UnaryExpression" && parent.operator === "typeof";
  return uses.length > 0 && !uses.some(isTested) && uses.some(use => !isAmd(use) && runsUnconditionally(use));
}

/** RequireJS has a `require` too, which takes a list or is called inside `define`. */
function isAmd(use: Node): boolean {
  if (use.parent?.type === "CallExpression" && use.parent.arguments[0]?.type === "ArrayExpression") return true;
  if (use.parent?.type === "MemberExpression" && use.parent.property.type === "Identifier" && use.parent.property.name === "config") return true;
  return ancestorsOf(use).some(node => node.type === "CallExpression" && node.callee.type === "Identifier" && node.callee.name === "define");
}

/** `try { module.exports = api; } catch {}` and `if (isNode) require("fs")` also work without CommonJS. */
function runsUnconditionally(use: Node): boolean {
  return !ancestorsOf(use).some(({ type }) => /^(?:IfStatement|TryStatement|ConditionalExpression|LogicalExpression)$/u.test(type));
}

/** The module kind that a text's syntax shows. With no sign of one it is a script, whose top-level names are global. */
export function moduleKindOf(text: string, filename: string, options: LanguageOptions): SourceType {
  let furthest = { kind: "script" as SourceType, offset: -1 };
  for (const kind of ["script", "module", "commonjs"] as const) {
    try {
      const source = parseSource(text, filename, { ...options, sourceType: kind });
      if (source.ast.body.some(isModuleSyntax)) return "module";
      return kind === "script" && needsCommonJs(source) ? "commonjs" : kind;
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      // In a broken file, the kind that reads furthest gives the real error.
      if ((error.offset ?? 0) > furthest.offset) furthest = { kind, offset: error.offset ?? 0 };
    }
  }
  return furthest.kind;
}
