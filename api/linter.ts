import path from "node:path";
import { type ConfigInput, FlatConfig } from "../engine/config/flat-config.js";
import { type WithheldFix, fixText, lintText } from "../engine/lint-text.js";
import type { LintMessage } from "../engine/lint/lint-message.js";
import type { LintTarget } from "../engine/lint/run-rules.js";
import type { SourceCodeInit } from "../engine/source/source-code.js";
import { coreRules } from "./core-rules.js";

export interface VerifyOptions {
  filename?: string;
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

const unmatched = (filename: string): LintMessage[] => [{ ruleId: null, severity: 1, message: `No config block matches ${filename}.`, line: 0, column: 0 }];

/** Lints and fixes text in memory, synchronously. */
export class Linter {
  readonly #cwd: string;

  constructor({ cwd = process.cwd() }: { cwd?: string } = {}) {
    this.#cwd = path.resolve(cwd);
  }

  verify(textOrSourceCode: string | SourceCodeInit, config: ConfigInput = {}, options: VerifyOptions | string = {}): LintMessage[] {
    const { filename = "input.js" } = typeof options === "string" ? { filename: options } : options;
    const target = this.#targetFor(config, filename);
    return target ? lintText(textOrSourceCode, target).messages : unmatched(filename);
  }

  verifyAndFix(text: string, config: ConfigInput = {}, options: VerifyAndFixOptions | string = {}): FixReport {
    const { filename = "input.js", unsafe } = typeof options === "string" ? { filename: options, unsafe: false } : options;
    const target = this.#targetFor(config, filename);
    if (!target) return { fixed: false, output: text, messages: unmatched(filename), withheld: [] };
    const { output, messages, withheld } = fixText(text, target, { unsafe });
    return { fixed: output !== text, output, messages, withheld };
  }

  #targetFor(input: ConfigInput, filename: string): LintTarget | undefined {
    const config = new FlatConfig(input, this.#cwd, { coreRules }).configFor(path.resolve(this.#cwd, filename));
    return config && { filename, physicalFilename: filename, cwd: this.#cwd, config };
  }
}
