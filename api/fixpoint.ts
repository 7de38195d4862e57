import path from "node:path";
import type { Config } from "../engine/config/config.js";
import type { ConfigInput } from "../engine/config/flat-config.js";
import type { LintMessage } from "../engine/lint/lint-message.js";
import type { RuleMeta } from "../engine/lint/rule.js";
import { didYouMean } from "../engine/nearest-name.js";
import { UserError } from "../engine/user-error.js";
import { type CalculatedConfig, calculatedConfigOf } from "./calculated-config.js";
import type { FormatterContext } from "./formatters/formatter.js";
import { loadFormatter } from "./formatters/load-formatter.js";
import type { LintResult } from "./lint-result.js";
import { outputFixes, rememberOrigin } from "./output-fixes.js";
import { Project } from "./project.js";
import { rulesMetaOf } from "./rules-meta.js";
import { type FileOutcome, type FixFilter, runText } from "./run-file.js";
import { runFiles } from "./run-files.js";
import { warnOfSkippedRules } from "./skipped-rules.js";

export interface FixpointOptions {
  cwd?: string;
  /** Put the fixed text in each result's `output`. A function chooses the problems to fix. */
  fix?: boolean | ((message: LintMessage) => boolean);
  /** Also apply fixes that cannot be shown safe. */
  unsafe?: boolean;
  presets?: string[];
  /** Goes under the project's config. */
  baseConfig?: ConfigInput | null;
  /** Goes over the project's config. */
  overrideConfig?: ConfigInput | null;
  /** The config file to use, or `true` to use none. */
  overrideConfigFile?: string | boolean | null;
  ignorePatterns?: string[] | null;
  allowInlineConfig?: boolean;
  /** A language tag such as `de`, for rules' messages. */
  locale?: string;
  errorOnUnmatchedPattern?: boolean;
  /** Give a warning for a file that is named but ignored. */
  warnIgnored?: boolean;
}

export interface LoadedFormatter {
  format(
    results: LintResult[],
    meta?: Pick<FormatterContext, "color" | "maxWarningsExceeded">,
  ): string | Promise<string>;
}

const OPTION_TYPES: Record<keyof FixpointOptions, string[]> = {
  cwd: ["string"],
  fix: ["boolean", "function"],
  unsafe: ["boolean"],
  presets: ["array"],
  baseConfig: ["object", "array"],
  overrideConfig: ["object", "array"],
  overrideConfigFile: ["string", "boolean"],
  ignorePatterns: ["array"],
  allowInlineConfig: ["boolean"],
  locale: ["string"],
  errorOnUnmatchedPattern: ["boolean"],
  warnIgnored: ["boolean"],
};

function checkOptions(options: FixpointOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTION_TYPES, name)) {
      throw new UserError(`Fixpoint has no option "${name}".${didYouMean(name, Object.keys(OPTION_TYPES))}`);
    }
    const [types, type] = [OPTION_TYPES[name as keyof FixpointOptions], Array.isArray(value) ? "array" : typeof value];
    if ((value ?? null) !== null && !types.includes(type)) {
      throw new UserError(`The option "${name}" takes ${types.join(" or ")}, not ${type}.`);
    }
  }
}

const blocksOf = (input: ConfigInput | null | undefined): Config[] =>
  ([input ?? []] as unknown[]).flat(Infinity) as Config[];

/** Lints and fixes the files of a project, with the methods of ESLint's class `ESLint`. */
export class Fixpoint {
  readonly #project: Project;
  readonly #options: FixpointOptions;
  readonly #filter?: FixFilter;

  constructor(options: FixpointOptions = {}) {
    checkOptions(options);
    const {
      cwd,
      fix,
      unsafe,
      presets,
      baseConfig,
      overrideConfig,
      overrideConfigFile,
      ignorePatterns,
      allowInlineConfig,
      locale,
    } = options;
    this.#options = options;
    this.#project = new Project(
      {
        cwd: path.resolve(cwd ?? "."),
        configFile: overrideConfigFile === true ? false : overrideConfigFile || undefined,
        fix: Boolean(fix),
        ignorePatterns: ignorePatterns ?? [],
        unsafe,
        presets,
        allowInlineConfig,
        locale,
      },
      { base: blocksOf(baseConfig), override: blocksOf(overrideConfig) },
    );
    if (typeof fix === "function") {
      this.#filter = ({ ruleId, severity, message, messageId, location: { start } }) =>
        fix({ ruleId, severity, message, messageId, line: start.line, column: start.column + 1 });
    }
  }

  /** Writes each result's `output`, under a journal for `fixpoint undo`. Throws, after writing the rest, if a file could not be written. */
  static outputFixes(results: readonly LintResult[]): Promise<void> {
    return outputFixes(results, process.cwd());
  }

  outputFixes(results: readonly LintResult[]): Promise<void> {
    return outputFixes(results, this.#project.options.cwd);
  }

  async lintFiles(patterns: string | readonly string[] = []): Promise<LintResult[]> {
    const list = [patterns].flat();
    if (list.some(pattern => typeof pattern !== "string")) {
      throw new UserError("lintFiles takes a path or glob, or a list of them.");
    }
    const files = await this.#project.findFiles(list, this.#options.errorOnUnmatchedPattern);
    const results = [];
    for await (const outcome of runFiles(this.#project, files, this.#filter)) {
      results.push(...(await this.#resultsOf(outcome)));
    }
    return results;
  }

  async lintText(
    text: string,
    { filePath, warnIgnored }: { filePath?: string; warnIgnored?: boolean } = {},
  ): Promise<LintResult[]> {
    if (typeof text !== "string") throw new UserError("lintText takes the text to lint as a string.");
    const file = this.#resolve(filePath ?? "input.js");
    await this.#project.validate([file]);
    const outcome = await runText(this.#project, file, text, this.#filter);
    warnOfSkippedRules(outcome.skippedRules);
    if (filePath === undefined) return [{ ...outcome.result!, filePath: "<text>" }];
    // The text may be an editor's unsaved buffer, so it says nothing about what is on disk.
    return this.#resultsOf({ result: outcome.result }, warnIgnored);
  }

  /** Undefined for a file that is not linted. */
  async calculateConfigForFile(filePath: string): Promise<CalculatedConfig | undefined> {
    const config = await this.#project.configFor(this.#resolve(filePath));
    return config && calculatedConfigOf(config);
  }

  async isPathIgnored(filePath: string): Promise<boolean> {
    return (await this.#project.configFor(this.#resolve(filePath))) === undefined;
  }

  async loadFormatter(name = "stylish"): Promise<LoadedFormatter> {
    const { cwd } = this.#project.options;
    const formatter = await loadFormatter(name, cwd);
    return {
      format: (results, meta) => formatter(results, { ...meta, cwd, rulesMeta: this.getRulesMetaForResults(results) }),
    };
  }

  getRulesMetaForResults(results: readonly LintResult[]): Record<string, RuleMeta> {
    return rulesMetaOf(this.#project, results);
  }

  #resolve(filePath: string): string {
    if (typeof filePath !== "string" || filePath === "") {
      throw new UserError("A file path must be a string that is not empty.");
    }
    return path.resolve(this.#project.options.cwd, filePath);
  }

  async #resultsOf(
    { result, change, skippedRules }: FileOutcome,
    warnIgnored = this.#options.warnIgnored,
  ): Promise<LintResult[]> {
    warnOfSkippedRules(skippedRules);
    if (!result || (warnIgnored === false && result.errorCount === 0 && (await this.isPathIgnored(result.filePath)))) {
      return [];
    }
    rememberOrigin(result, { cwd: this.#project.options.cwd, before: change?.before });
    return [result];
  }
}
