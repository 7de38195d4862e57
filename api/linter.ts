import path from "node:path";
import { type ConfigInput, FlatConfig } from "../engine/config/flat-config.js";
import { type LintOutcome, type WithheldFix, fixText, lintText } from "../engine/lint-text.js";
import type { LintMessage } from "../engine/lint/lint-message.js";
import type { LintTarget } from "../engine/lint/run-rules.js";
import type { SourceCodeInit } from "../engine/source/source-code.js";
import { UserError } from "../engine/user-error.js";
import { coreRules } from "./core-rules.js";
import { warnOfSkippedRules } from "./skipped-rules.js";

export interface VerifyOptions {
  /** Picks the config blocks and the syntax. The default is `input.js`. */
  filename?: string;
  /** False ignores `eslint`, `eslint-disable` and `global` comments. */
  allowInlineConfig?: boolean;
  /** A language tag such as `de`, for rules' messages. */
  locale?: string;
}

export interface VerifyAndFixOptions extends VerifyOptions {
  /** Also apply fixes that cannot be shown safe. */
  unsafe?: boolean;
}

export interface FixReport {
  fixed: boolean;
  output: string;
  messages: LintMessage[];
  withheld: WithheldFix[];
}

const withDefaults = (options: VerifyAndFixOptions | string): VerifyAndFixOptions & { filename: string } =>
  typeof options === "string" ? { filename: options } : { ...options, filename: options.filename ?? "input.js" };

const unmatched = (filename: string): LintOutcome => ({
  messages: [{ ruleId: null, severity: 1, message: `No config block matches ${filename}.`, line: 0, column: 0 }],
  suppressedMessages: [],
  skippedRules: [],
});

/** Lints and fixes text in memory, synchronously. */
export class Linter {
  readonly #cwd: string;
  #suppressed: LintMessage[] = [];

  constructor({ cwd = process.cwd() }: { cwd?: string } = {}) {
    this.#cwd = path.resolve(cwd);
  }

  verify(
    textOrSourceCode: string | SourceCodeInit,
    config: ConfigInput = {},
    options: VerifyOptions | string = {},
  ): LintMessage[] {
    if (typeof textOrSourceCode !== "string" && typeof textOrSourceCode?.text !== "string") {
      throw new UserError("verify takes a string or a SourceCode.");
    }
    const full = withDefaults(options);
    const target = this.#targetFor(config, full);
    return this.#messagesOf(target ? lintText(textOrSourceCode, target) : unmatched(full.filename));
  }

  verifyAndFix(text: string, config: ConfigInput = {}, options: VerifyAndFixOptions | string = {}): FixReport {
    if (typeof text !== "string") throw new UserError("verifyAndFix takes the text as a string.");
    const full = withDefaults(options);
    const target = this.#targetFor(config, full);
    const outcome = target
      ? fixText(text, target, { unsafe: full.unsafe })
      : { ...unmatched(full.filename), output: text, withheld: [] };
    return {
      fixed: outcome.output !== text,
      output: outcome.output,
      messages: this.#messagesOf(outcome),
      withheld: outcome.withheld,
    };
  }

  /** The problems that disable comments silenced in the last call. */
  getSuppressedMessages(): LintMessage[] {
    return this.#suppressed;
  }

  #messagesOf({ messages, suppressedMessages, skippedRules }: LintOutcome): LintMessage[] {
    this.#suppressed = suppressedMessages;
    warnOfSkippedRules(skippedRules);
    return messages;
  }

  #targetFor(
    input: ConfigInput,
    { filename, allowInlineConfig, locale }: VerifyOptions & { filename: string },
  ): LintTarget | undefined {
    const config = new FlatConfig(input, this.#cwd, { coreRules, allowInlineConfig, locale }).configFor(
      path.resolve(this.#cwd, filename),
    );
    return config && { filename, physicalFilename: filename, cwd: this.#cwd, config };
  }
}
