import type { Language } from "../languages/language.js";
import type { Rule } from "../lint/rule.js";
import type { ProcessorSetting, ProcessorStep } from "../processors/processor.js";
import type { GlobalSetting, LanguageOptions, Parser, ParserOptions, SourceType } from "../source/language-options.js";
import type { ProjectESLint } from "./project-eslint.js";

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
  processor?: ProcessorSetting;
  plugins?: Record<string, Plugin>;
  rules?: Partial<Record<string, RuleSetting>>;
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
  /** The rule's messages in the chosen locale. */
  readonly messages?: Record<string, string>;
}

/** What the run, as opposed to the config, decides about rules. */
export interface RuleChoice {
  readonly coreRules: CoreRules;
  /** Narrows the rules that run, those that comments turn on too. */
  readonly ruleFilter?: (ruleId: string) => boolean;
  /** A language tag such as `zh-Hans-CN`, for messages. */
  readonly locale?: string;
  /** False ignores config comments without a word; `linterOptions.noInlineConfig` warns of each. */
  readonly allowInlineConfig?: boolean;
  /**
   * Where the config came from, if not from a flat config. Both kinds read `eslint-env` comments.
   * Comments were not written for a preset, so under one they are never called unused or unknown.
   */
  readonly origin?: "eslintrc" | "preset";
}

/** What all the files under one config share. */
export interface Project {
  readonly eslint: ProjectESLint;
  /** The config of a processor's block. As in ESLint, a `ts` block in Markdown is linted only where `files` asks for it. */
  configForBlock(blockPath: string): ResolvedConfig | undefined;
  /** The absolute paths of the files that the config lints. */
  lintedFiles(): readonly string[];
}

/** Everything that applies to one file. Files that match the same blocks share one of these. */
export interface ResolvedConfig extends RuleChoice {
  readonly project: Project;
  readonly language?: string;
  /** What `language` names, unless that is JavaScript. */
  readonly pluginLanguage?: Language;
  readonly languageOptions: LanguageOptions;
  readonly linterOptions: LinterOptions;
  readonly processor?: ProcessorSetting;
  /** What `processor` names. */
  readonly processorSteps?: readonly ProcessorStep[];
  readonly plugins: Record<string, Plugin>;
  readonly settings: Record<string, unknown>;
  /** Every rule that the config mentions, as written, those that are off too. */
  readonly rules: Record<string, [Severity, ...unknown[]]>;
  readonly enabledRules: readonly EnabledRule[];
  /** Enabled core rules that cannot be loaded here. */
  readonly skippedRules: readonly string[];
  /** Gives one name for all the ids of a rule whose plugin is registered more than once. */
  readonly ruleKey: (ruleId: string) => string;
}
