import { bundledPackage, lazyPackage } from "../lazy-package.js";
import type { Node, NodeOf, Scope, ScopeManager, Token, Variable, VisitorKeys } from "./ast.js";
import { type FlatTree, childKeysOf, typeIdOf } from "./flat-tree.js";
import type { GlobalSetting, LanguageOptions } from "./language-options.js";

type TypeScriptScope = typeof import("@typescript-eslint/scope-manager");

const eslintScope = bundledPackage<typeof import("eslint-scope")>("eslint-scope");
const typeScriptScope = lazyPackage<TypeScriptScope>("@typescript-eslint/scope-manager");
// The bundled copy leaves out the lists of library types, which take most of the time to load.
const leanTypeScriptScope = bundledPackage<TypeScriptScope>("@typescript-eslint/scope-manager");
const globalSets = lazyPackage<Record<string, Record<string, boolean> | undefined>>("globals");

/** `libraryTypes` declares the likes of `Record` in TypeScript, which built-in rules do without. */
export function analyzeScopes(
  { nodes: [ast], typeIds }: FlatTree,
  options: LanguageOptions,
  visitorKeys: VisitorKeys,
  typeScript: boolean,
  libraryTypes: boolean,
): ScopeManager {
  const {
    ecmaVersion,
    parserOptions: { ecmaFeatures = {} },
  } = options;
  const sourceType = (ast as { sourceType?: string }).sourceType === "module" ? "module" : options.sourceType;
  const globalReturn = sourceType === "commonjs" || (sourceType === "script" && Boolean(ecmaFeatures.globalReturn));
  const { impliedStrict = false, jsx = false } = ecmaFeatures;
  if (typeScript) {
    return (libraryTypes ? typeScriptScope : leanTypeScriptScope)().analyze(ast as NodeOf<"Program">, {
      sourceType: sourceType === "module" ? "module" : "script",
      globalReturn,
      impliedStrict,
      lib: libraryTypes ? ["esnext"] : [],
    });
  }
  // Given keys are copied for each pattern. The fallback covers unknown types, but not the options of an `import()`.
  const needsKeys = options.parser !== undefined || typeIds.includes(typeIdOf("ImportExpression"));
  return eslintScope().analyze(ast as never, {
    ignoreEval: true,
    nodejsScope: globalReturn,
    impliedStrict,
    ecmaVersion,
    sourceType,
    jsx,
    childVisitorKeys: (needsKeys ? visitorKeys : undefined) as never,
    fallback: node => childKeysOf(node as unknown as Node, visitorKeys) as string[],
  }) as unknown as ScopeManager;
}

export type Access = "readonly" | "writable" | "off";

/** Undefined for a setting that means nothing. */
export function accessOf(setting: GlobalSetting | string): Access | undefined {
  switch (setting) {
    case "off":
      return "off";
    case true:
    case "true":
    case "writable":
    case "writeable":
      return "writable";
    case false:
    case null:
    case "false":
    case "readonly":
    case "readable":
      return "readonly";
    default:
      return undefined;
  }
}

/** What `global` and `exported` comments say. */
export interface InlineNames {
  globals: Map<string, { access: Access; comments?: Token[] }>;
  exported: Set<string>;
}

/** The globals of an eslintrc environment such as `browser`. */
export function environmentGlobals(name: string): Record<string, boolean> {
  return globalSets()[name === "es6" ? "es2015" : name] ?? {};
}

const configuredGlobals = new WeakMap<LanguageOptions, Map<string, Access>>();

/** The globals that the language, the module kind and the config provide. */
export function globalsOf(options: LanguageOptions): Map<string, Access> {
  let known = configuredGlobals.get(options);
  if (!known) {
    const language = globalSets()[`es${options.ecmaVersion}`] ?? globalSets().builtin;
    const settings = {
      ...language,
      ...(options.sourceType === "commonjs" && globalSets().commonjs),
      ...options.globals,
    };
    known = new Map(Object.entries(settings).map(([name, setting]) => [name, accessOf(setting) ?? "readonly"]));
    configuredGlobals.set(options, known);
  }
  return known;
}

/** Parsers from before ESLint 10 bring a scope manager that has no `addGlobals`. */
function addGlobalsTo(scope: Scope, names: readonly string[]): void {
  for (const name of names.filter(name => !scope.set.has(name))) {
    const variable = new (eslintScope().Variable)(name, scope as never) as unknown as Variable;
    scope.variables.push(variable);
    scope.set.set(name, variable);
  }
  (scope as { through: unknown }).through = scope.through.filter(reference => {
    reference.resolved = scope.set.get(reference.identifier.name) ?? null;
    reference.resolved?.references.push(reference);
    return !reference.resolved;
  });
}

/** Declares the known globals: all of them, or only those that the code names, which is far less work. */
export function declareGlobals(
  manager: ScopeManager,
  options: LanguageOptions,
  inline: InlineNames | undefined,
  which: "all" | "named",
): void {
  const globalScope: Scope = manager.scopes[0];
  const configured = globalsOf(options);
  const candidates = new Set(which === "all" ? configured.keys() : globalScope.set.keys());
  if (which === "named") for (const { identifier } of globalScope.through) candidates.add(identifier.name);
  for (const name of inline?.globals.keys() ?? []) candidates.add(name);

  const accessTo = (name: string): Access => inline?.globals.get(name)?.access ?? configured.get(name) ?? "off";
  const names = [...candidates].filter(name => accessTo(name) !== "off");
  if (typeof manager.addGlobals === "function") manager.addGlobals(names);
  else addGlobalsTo(globalScope, names);
  for (const name of names) {
    const variable = globalScope.set.get(name) as Variable;
    const setting = configured.get(name);
    variable.writeable = accessTo(name) === "writable";
    variable.eslintImplicitGlobalSetting = setting === "off" ? undefined : setting;
    variable.eslintExplicitGlobalComments = inline?.globals.get(name)?.comments;
    variable.eslintExplicitGlobal = variable.eslintExplicitGlobalComments !== undefined;
  }
  for (const name of inline?.exported ?? []) {
    const variable = globalScope.set.get(name) as Variable | undefined;
    if (variable) variable.eslintUsed = variable.eslintExported = true;
  }
}

/** The variable that `name` means in `scope`. */
export function findVariable(scope: Scope | null, name: string): Variable | undefined {
  for (; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return undefined;
}
