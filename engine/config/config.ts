import type { Rule } from "../lint/rule.js";
import type { GlobalSetting, LanguageOptions, Parser, ParserOptions, SourceType } from "../source/language-options.js";

export type Severity = 0 | 1 | 2;
export type SeveritySetting = Severity | "off" | "warn" | "error";
export type RuleSetting = SeveritySetting | readonly [SeveritySetting, ...unknown[]];

export interface Plugin {
  meta?: { name?: string; version?: string; namespace?: string };
  rules?: Record<string, unknown>;
  processors?: Record<string, unknown>;
  languages?: Record<string, unknown>;
  configs?: Record<string, unknown>;
}

export interface LinterOptions {
  noInlineConfig?: boolean;
  reportUnusedDisableDirectives?: boolean | SeveritySetting;
  reportUnusedInlineConfigs?: SeveritySetting;
}

/** One block of a flat config. */
export interface Config {
  name?: string;
  basePath?: string;
  files?: (string | string[])[];
  ignores?: string[];
  language?: string;
  languageOptions?: {
    ecmaVersion?: number | "latest";
    sourceType?: SourceType;
    globals?: Record<string, GlobalSetting>;
    parser?: Parser;
    parserOptions?: ParserOptions;
    [option: string]: unknown;
  };
  linterOptions?: LinterOptions;
  processor?: unknown;
  plugins?: Record<string, Plugin>;
  rules?: Record<string, RuleSetting | undefined>;
  settings?: Record<string, unknown>;
}

/** The rules whose names have no plugin prefix. */
export interface CoreRules {
  /** `"unavailable"` is a real rule that cannot be loaded here, as opposed to a mistyped name. */
  get(name: string): Rule | "unavailable" | undefined;
  names(): Iterable<string>;
}

export interface EnabledRule {
  readonly id: string;
  readonly rule: Rule;
  readonly severity: 1 | 2;
  readonly options: unknown[];
}

/** Everything that applies to one file. Files that match the same blocks share one of these. */
export interface ResolvedConfig {
  readonly language?: string;
  readonly languageOptions: LanguageOptions;
  readonly linterOptions: LinterOptions;
  readonly processor?: unknown;
  readonly plugins: Record<string, Plugin>;
  readonly settings: Record<string, unknown>;
  /** Every rule that the config mentions, as written, those that are off too. */
  readonly rules: Record<string, [Severity, ...unknown[]]>;
  readonly enabledRules: readonly EnabledRule[];
  /** Enabled core rules that cannot be loaded here. */
  readonly skippedRules: readonly string[];
  readonly coreRules: CoreRules;
  /** Narrows the rules that run, those that comments turn on too. */
  readonly ruleFilter?: (ruleId: string) => boolean;
}
