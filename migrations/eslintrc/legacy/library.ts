import type { Plugin } from "../../../engine/config/config.js";
import { lazyPackage } from "../../../engine/lazy-package.js";

// @eslint/eslintrc ships no types for its `Legacy` export; these cover what the migration uses.

export type Table = Record<string, unknown>;

export interface Environment {
  globals?: Table;
  parserOptions?: Table;
}

export interface LegacyPlugin extends Plugin {
  environments?: Record<string, Environment>;
  flatConfigs?: Table;
}

/** A loaded plugin or parser, or the error that loading it gave. */
export interface Dependency {
  id: string;
  filePath: string | null;
  importerPath: string;
  definition: object | null;
  original: LegacyPlugin | null;
  error: Error | null;
}

export interface Matcher {
  pattern: string;
  negate: boolean;
  options: { matchBase: boolean };
}

/** The `files` and `excludedFiles` of an override and of those around it. */
export interface Criteria {
  basePath: string;
  endsWithWildcard: boolean;
  patterns: { includes: Matcher[]; excludes: Matcher[] | null }[];
  test(file: string): boolean;
}

interface Settings {
  env?: Record<string, boolean>;
  globals?: Table;
  noInlineConfig?: boolean;
  parser?: Dependency | null;
  parserOptions?: Table;
  plugins?: Record<string, Dependency>;
  processor?: string | null;
  reportUnusedDisableDirectives?: boolean;
  rules?: Table;
  settings?: Table;
}

/** One config body, after `extends` and `overrides` are flattened. */
export interface Element extends Settings {
  type: "config" | "ignore" | "implicit-processor";
  name: string;
  filePath: string;
  criteria: Criteria | null;
  ignorePattern?: { patterns: string[]; basePath: string; getPatternsRelativeTo(folder: string): string[] };
}

export interface Extracted extends Settings {
  ignores?: (file: string) => boolean;
}

export interface Elements extends Array<Element> {
  pluginEnvironments: Map<string, Environment>;
  pluginProcessors: Map<string, object>;
  extractConfig(file: string): Extracted;
  isAdditionalTargetPath(file: string): boolean;
  isRoot(): boolean;
}

export interface ElementFactory {
  create(data: Table, options: { basePath?: string; filePath?: string; name?: string }): Elements;
  loadFile(file: string, options: { basePath: string }): Elements;
  loadInDirectory(folder: string): Elements;
}

export interface Cascade {
  getConfigArrayForFile(file: string, options: { ignoreNotFoundError: boolean }): Elements;
}

export interface Converter {
  config(data: Table): Table[];
  extends(name: string): Table[];
}

interface Library {
  FlatCompat: new (options: Table) => Converter;
  Legacy: {
    CascadingConfigArrayFactory: new (options: Table) => Cascade;
    ConfigArrayFactory: new (options: Table) => ElementFactory;
    ConfigValidator: { prototype: { validateRuleSchema(): void } };
    OverrideTester: {
      create(files: unknown, excludedFiles: unknown, basePath: string): Criteria | null;
      and(outer: Criteria | null, inner: Criteria | null): Criteria | null;
    };
    environments: Map<string, Environment>;
    loadConfigFile(file: string): Table;
    naming: { normalizePackageName(name: string, prefix: string): string };
  };
}

export const eslintrc = lazyPackage<Library>("@eslint/eslintrc");
export const legacy = (): Library["Legacy"] => eslintrc().Legacy;

/**
 * Runs a step without the library's check of rule options, which has no switch. Unlike ESLint 8 it rejects options for a rule with no
 * schema, and it writes each schema's defaults into the config.
 */
export function withoutOptionChecks<Result>(step: () => Result): Result {
  const { prototype } = legacy().ConfigValidator;
  const { validateRuleSchema } = prototype;
  prototype.validateRuleSchema = () => {};
  try {
    return step();
  } finally {
    prototype.validateRuleSchema = validateRuleSchema;
  }
}

/** Most eslintrc keys take one value or a list. */
export function listOf<Item = string>(value: unknown): Item[] {
  return [value].flat().filter(Boolean) as Item[];
}
