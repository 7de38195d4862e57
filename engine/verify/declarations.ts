import type { Change } from "../fix/change.js";
import type { Definition, Variable } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

export const COMMONJS_WRAPPER_NAMES: ReadonlySet<string> = new Set([
  "exports",
  "require",
  "module",
  "__filename",
  "__dirname",
]);

export function isLexical(definition: Definition): boolean {
  return definition.type === "ClassName" || (definition.type === "Variable" && definition.parent.kind !== "var");
}

const isValue = ({ type }: Definition): boolean =>
  type === "Variable" || type === "ClassName" || type === "Parameter" || type === "FunctionName";

/** Declarations that parsers accept and Node refuses. */
function clashes(source: SourceCode): Map<Variable, string> {
  const found = new Map<Variable, string>();
  const { scopes } = source.scopeManager;
  if (source.ast.sourceType !== "module" && !source.typeScript) {
    // A script may be loaded by `require` as well, as UMD files are.
    const top = scopes[1]?.block === source.ast ? scopes[1] : scopes[0];
    for (const name of COMMONJS_WRAPPER_NAMES) {
      const variable = top.set.get(name);
      if (variable?.defs.some(isLexical)) found.set(variable, `Node's CommonJS wrapper already declares \`${name}\``);
    }
  }
  // A custom parser need not report early errors.
  for (const { variables } of source.languageOptions.parser ? scopes : []) {
    for (const variable of variables) {
      if (variable.defs.length > 1 && variable.defs.some(isLexical) && variable.defs.filter(isValue).length > 1) {
        found.set(variable, `\`${variable.name}\` would be declared twice`);
      }
    }
  }
  return found;
}

function newEarlyError(before: SourceCode, after: SourceCode): Error | undefined {
  const countIn = ({ earlyErrors }: SourceCode, { message }: Error): number =>
    earlyErrors.filter(error => error.message === message).length;
  return after.earlyErrors.find(error => countIn(after, error) > countIn(before, error));
}

/** The result must be free of early errors that the original did not have. One that the parser found is thrown like any syntax error. */
export function checkDeclarations(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const error = newEarlyError(before, after);
  if (error) throw error;
  if (change.fixes.every(({ kind }) => kind === "layout")) return [];
  const now = clashes(after);
  if (now.size === 0) return [];
  const oldReasons = new Set(clashes(before).values());
  return [...now]
    .filter(([, reason]) => !oldReasons.has(reason))
    .map(([{ defs }, reason]) => ({
      check: "syntax",
      verdict: "broken",
      reason,
      suspects: [
        ...new Set(
          defs.flatMap(({ parent, node }) => change.fixesEditing(change.map.oldRange((parent ?? node).range))),
        ),
      ],
    }));
}
