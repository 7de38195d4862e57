import assert from "node:assert/strict";
import path from "node:path";
import { type ConfigInput, FlatConfig } from "../config/flat-config.js";
import type { Edit } from "../fix/fix.js";
import { fixText, lintText } from "../lint-text.js";
import type { LintMessage } from "../lint/lint-message.js";
import type { Rule } from "../lint/rule.js";
import type { LintTarget } from "../lint/run-rules.js";
import { assertErrors, withFixes } from "./assert-errors.js";
import type { InvalidCase, ValidCase } from "./test-case.js";

type Runner = ((title: string, body: () => void) => void) & { only?: Runner };
const runnerNamed = (name: "describe" | "it"): Runner =>
  (globalThis as unknown as Record<string, Runner | undefined>)[name] ?? ((_title, body) => body());
const withCRLF = (text: string): string => text.replace(/\r?\n/gu, "\r\n");
const asCase = (item: ValidCase | string): ValidCase => (typeof item === "string" ? { code: item } : item);

const CASE_KEYS = new Set([
  "name",
  "code",
  "options",
  "filename",
  "crlf",
  "only",
  "before",
  "after",
  "errors",
  "output",
  "unsafeOutput",
]);
const CRLF_HINT = "CRLF input gives another result. If the case is about line ends, set `crlf: false`";

function assertSound(messages: LintMessage[], subject: string): LintMessage[] {
  const fatal = messages.find(message => message.fatal);
  assert.ok(!fatal, `${subject}: ${fatal?.message}`);
  return messages;
}

function messagesFor(code: string, target: LintTarget, subject = "While linting"): LintMessage[] {
  const { messages, skippedRules } = lintText(code, target);
  assert.ok(
    skippedRules.length === 0,
    `${skippedRules.join(", ")} cannot run without ESLint. Install it with: npm install --save-dev eslint`,
  );
  return assertSound(messages, subject);
}

function settledText(code: string, target: LintTarget, unsafe: boolean): string {
  const { output, withheld, messages } = fixText(code, target, { unsafe });
  assertSound(messages, "While fixing");
  const faulty = withheld.find(({ kind }) => kind === "broken" || kind === "unstable");
  assert.ok(!faulty, `A fix at ${faulty?.line}:${faulty?.column} was rejected: ${faulty?.reason}`);
  assert.equal(fixText(output, target, { unsafe }).output, output, "A second run changed the output again");
  return output;
}

/** The text after one pass as ESLint makes it: of fixes that touch, the first. */
function afterOnePass(code: string, target: LintTarget): string {
  const offered = messagesFor(code, target)
    .flatMap(({ fix }) => fix ?? [])
    .sort((a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1]);
  const taken: Edit[] = [];
  for (const fix of offered) if (taken.length === 0 || taken.at(-1)!.range[1] < fix.range[0]) taken.push(fix);
  return withFixes(code, taken);
}

function assertOutput(
  { code, output, unsafeOutput }: InvalidCase,
  [safe, unsafe]: string[],
  target: LintTarget,
  rule: Rule,
): void {
  if (typeof output === "object" && output !== null) {
    output.forEach((expected, pass) => assert.equal(afterOnePass(output[pass - 1] ?? code, target), expected));
    return;
  }
  if (!rule.native && unsafeOutput === undefined && output === afterOnePass(code, target)) return;
  assert.equal(safe, output ?? code);
  assert.equal(unsafe, unsafeOutput ?? output ?? code, "With unsafe fixes the output is not `unsafeOutput`");
}

function runInvalid(item: InvalidCase, target: LintTarget, rule: Rule): void {
  const { code, crlf = true } = item;
  const messages = messagesFor(code, target);
  assertErrors(messages, item, rule);
  for (const { fix } of messages.flatMap(({ suggestions = [] }) => suggestions)) {
    messagesFor(withFixes(code, [fix]), target, "After a suggestion");
  }

  const outputsOf = (text: string): string[] => [false, true].map(unsafe => settledText(text, target, unsafe));
  const outputs = outputsOf(code);
  assertOutput(item, outputs, target, rule);
  if (crlf && code.includes("\n")) assert.deepEqual(outputsOf(withCRLF(code)), outputs.map(withCRLF), CRLF_HINT);
}

function runValid({ code, crlf = true }: ValidCase, target: LintTarget): void {
  const problemsIn = (text: string): string[] =>
    messagesFor(text, target).map(({ line, column, message }) => `${line}:${column} ${message}`);
  assert.deepEqual(problemsIn(code), []);
  if (crlf && code.includes("\n")) assert.deepEqual(problemsIn(withCRLF(code)), [], CRLF_HINT);
}

/** Tests one rule. Beside what a case expects, it checks that every fix passes verification, settles, and works with CRLF. */
export class RuleTester {
  /** Set these where the test framework has no globals. */
  static describe?: Runner;
  static it?: Runner;
  static itOnly?: Runner;
  static #defaults: ConfigInput = {};

  readonly #config: ConfigInput;

  constructor(config: ConfigInput = {}) {
    this.#config = [RuleTester.#defaults, config];
  }

  /** Sets the config that goes under that of each tester made from now on. */
  static setDefaultConfig(config: ConfigInput): void {
    RuleTester.#defaults = config;
  }

  /** Marks a case as the only one to run. */
  static only<Case extends ValidCase>(item: Case | string): Case {
    return { ...asCase(item), only: true } as Case;
  }

  run(
    name: string,
    rule: object,
    { valid = [], invalid = [] }: { valid?: readonly (ValidCase | string)[]; invalid?: readonly InvalidCase[] },
  ): void {
    assert.ok(valid.length + invalid.length > 0, `The test of ${name} has no \`valid\` or \`invalid\` cases`);
    const it = RuleTester.it ?? runnerNamed("it");
    const define = (kind: string, item: ValidCase, check: (target: LintTarget) => void): void => {
      (item.only ? (RuleTester.itOnly ?? it.only ?? it) : it)(`${kind}: ${item.name ?? item.code}`, () => {
        item.before?.();
        try {
          check(this.#targetFor(name, rule, item));
        } finally {
          item.after?.();
        }
      });
    };
    (RuleTester.describe ?? runnerNamed("describe"))(name, () => {
      for (const item of valid.map(asCase)) define("valid", item, target => runValid(item, target));
      for (const item of invalid) define("invalid", item, target => runInvalid(item, target, rule as Rule));
    });
  }

  #targetFor(name: string, rule: object, item: ValidCase): LintTarget {
    const { options = [], filename = "input.js" } = item;
    const cwd = process.cwd();
    const blocks: ConfigInput = [
      { files: [(() => true) as never], linterOptions: { reportUnusedDisableDirectives: "off" } },
      this.#config,
      Object.fromEntries(Object.entries(item).filter(([key, value]) => !CASE_KEYS.has(key) && value !== undefined)),
      {
        plugins: { "rule-to-test": { rules: { [name]: rule } } },
        rules: { [`rule-to-test/${name}`]: ["error", ...options] },
      },
    ];
    const flat = new FlatConfig(blocks, cwd, { coreRules: { get: () => "unavailable", names: () => [] } });
    // A case may name a file outside the project, or in node_modules.
    const config = flat.configFor(filename) ?? flat.configFor(path.basename(filename));
    assert.ok(config, `The config does not apply to ${filename}`);
    return { filename, physicalFilename: filename, cwd, config };
  }
}
