import assert from "node:assert/strict";
import type { Config } from "../config/config.js";
import { FlatConfig } from "../config/flat-config.js";
import { applyEdits } from "../fix/fix.js";
import { fixText, lintText } from "../lint-text.js";
import type { LintMessage } from "../lint/lint-message.js";
import type { LintTarget } from "../lint/run-rules.js";

export interface ValidCase extends Pick<Config, "languageOptions" | "settings"> {
  name?: string;
  code: string;
  options?: readonly unknown[];
  filename?: string;
  /** Set to false for a case that is about line ends, which is then not run again with CRLF. */
  crlf?: boolean;
}

export interface ExpectedError {
  message?: string | RegExp;
  messageId?: string;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  suggestions?: number | { messageId?: string; desc?: string; output: string }[];
}

export interface InvalidCase extends ValidCase {
  errors: number | (ExpectedError | string)[];
  /** The text once safe fixes have settled. Leave it out where they change nothing. */
  output?: string | null;
  /** The text once unsafe fixes have settled too, where that is not `output`. */
  unsafeOutput?: string;
}

type Runner = (title: string, body: () => void) => void;
const runnerNamed = (name: "describe" | "it"): Runner => (globalThis as unknown as Record<string, Runner | undefined>)[name] ?? ((_title, body) => body());
const withCRLF = (text: string): string => text.replace(/\r?\n/gu, "\r\n");

function assertSound(messages: LintMessage[], subject: string): LintMessage[] {
  const fatal = messages.find(message => message.fatal);
  assert.ok(!fatal, `${subject}: ${fatal?.message}`);
  return messages;
}

function assertError(message: LintMessage, expectation: ExpectedError | string, code: string): void {
  const { message: text, suggestions, ...fields } = typeof expectation === "string" ? ({ message: expectation } as ExpectedError) : expectation;
  if (text instanceof RegExp) assert.match(message.message, text);
  else if (text !== undefined) assert.equal(message.message, text);
  for (const key of ["messageId", "line", "column", "endLine", "endColumn"] as const) {
    if (key in fields) assert.equal(message[key], fields[key], `${key} of "${message.message}" is ${message[key]}, not ${fields[key]}`);
  }
  if (suggestions === undefined) return;
  const offered = message.suggestions ?? [];
  assert.equal(offered.length, typeof suggestions === "number" ? suggestions : suggestions.length, `"${message.message}" has ${offered.length} suggestions`);
  for (const [index, { messageId, desc, output }] of (typeof suggestions === "number" ? [] : suggestions).entries()) {
    if (messageId !== undefined) assert.equal(offered[index].messageId, messageId);
    if (desc !== undefined) assert.equal(offered[index].desc, desc);
    assert.equal(applyEdits(code, [offered[index].fix]), output);
  }
}

function settledText(code: string, target: LintTarget, unsafe: boolean): string {
  const { output, withheld, messages } = fixText(code, target, { unsafe });
  assertSound(messages, "While fixing");
  const faulty = withheld.find(({ kind }) => kind === "broken" || kind === "unstable");
  assert.ok(!faulty, `A fix at ${faulty?.line}:${faulty?.column} was rejected: ${faulty?.reason}`);
  assert.equal(fixText(output, target, { unsafe }).output, output, "A second run changed the output again");
  return output;
}

function runInvalid(item: InvalidCase, target: LintTarget): void {
  const { code, errors } = item;
  const messages = assertSound(lintText(code, target).messages, "While linting");
  const count = typeof errors === "number" ? errors : errors.length;
  assert.ok(count > 0, "An invalid case must expect at least one error");
  assert.equal(messages.length, count, `Expected ${count} errors, got ${messages.length}: ${messages.map(({ message }) => message).join(" | ")}`);
  if (typeof errors !== "number") errors.forEach((expectation, index) => assertError(messages[index], expectation, code));
  for (const { fix } of messages.flatMap(({ suggestions = [] }) => suggestions)) {
    assertSound(lintText(applyEdits(code, [fix]), target).messages, "After a suggestion");
  }

  const output = item.output ?? code;
  for (const [unsafe, expected] of [[false, output], [true, item.unsafeOutput ?? output]] as const) {
    assert.equal(settledText(code, target, unsafe), expected, unsafe ? "With unsafe fixes the output is not `unsafeOutput`" : undefined);
    if (item.crlf !== false && code.includes("\n")) assert.equal(settledText(withCRLF(code), target, unsafe), withCRLF(expected), "CRLF input gives another result");
  }
}

function runValid({ code, crlf }: ValidCase, target: LintTarget): void {
  for (const text of crlf === false ? [code] : new Set([code, withCRLF(code)])) {
    assert.deepEqual(lintText(text, target).messages.map(({ line, column, message }) => `${line}:${column} ${message}`), []);
  }
}

/** Tests one rule. Beside what a case expects, it checks that every fix passes verification, settles, and works with CRLF. */
export class RuleTester {
  /** Set these where the test framework has no globals. */
  static describe?: Runner;
  static it?: Runner;

  constructor(private readonly config: Config = {}) {}

  run(name: string, rule: object, { valid, invalid }: { valid: readonly (ValidCase | string)[]; invalid: readonly InvalidCase[] }): void {
    const [describe, it] = [RuleTester.describe ?? runnerNamed("describe"), RuleTester.it ?? runnerNamed("it")];
    describe(name, () => {
      for (const item of valid.map(item => (typeof item === "string" ? { code: item } : item) as ValidCase)) {
        it(`valid: ${item.name ?? item.code}`, () => runValid(item, this.targetFor(name, rule, item)));
      }
      for (const item of invalid) it(`invalid: ${item.name ?? item.code}`, () => runInvalid(item, this.targetFor(name, rule, item)));
    });
  }

  private targetFor(name: string, rule: object, { options = [], filename = "input.js", languageOptions = {}, settings = {} }: ValidCase): LintTarget {
    const cwd = process.cwd();
    const own: Config = {
      files: [(() => true) as never], languageOptions, settings,
      linterOptions: { reportUnusedDisableDirectives: "off" },
      plugins: { "rule-to-test": { rules: { [name]: rule } } },
      rules: { [`rule-to-test/${name}`]: ["error", ...options] },
    };
    const coreRules = { get: () => "unavailable" as const, names: () => [] };
    const config = new FlatConfig([this.config, own], cwd, { coreRules }).configFor(filename);
    assert.ok(config, `The config does not apply to ${filename}`);
    return { filename, physicalFilename: filename, cwd, config };
  }
}
