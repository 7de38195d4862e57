import { type Command, InvalidArgumentError, Option } from "commander";
import type { SuggestionChoice } from "../engine/review/suggestions.js";

export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface ChoosingFlags {
  preset?: string[];
  only?: string[];
  skip?: string[];
  unsafe?: boolean;
  since?: string;
  shard?: Shard;
}

export interface ConfigFlags {
  config?: string;
  rule?: string[];
  ignorePattern?: string[];
  inlineConfig?: boolean;
  locale?: string;
}

export interface WritingFlags {
  diff?: boolean;
  test?: string;
}

export interface LandingFlags extends WritingFlags {
  commit?: boolean;
}

export interface FixFlags extends LandingFlags {
  suggestion?: SuggestionChoice[];
  suppress?: boolean;
}

export interface CodemodFlags
  extends LandingFlags, Pick<ChoosingFlags, "since" | "shard">, Pick<ConfigFlags, "config" | "ignorePattern"> {
  interactive?: boolean;
}

export interface ReportFlags {
  format?: string;
  outputFile?: string;
  quiet?: boolean;
  maxWarnings?: number;
  verbose?: boolean;
  stdin?: boolean;
  stdinFilename?: string;
  printConfig?: string;
}

export interface SpeedFlags {
  concurrency?: number | "auto" | "off";
  cache?: boolean;
  timing?: boolean;
}

export type LintFlags = ChoosingFlags & ConfigFlags & FixFlags & ReportFlags & SpeedFlags;

/** For an option that may be given many times. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** For an option that takes names with commas between them, and may be given many times. */
export function commaList(value: string, earlier: string[] = []): string[] {
  const names = value
    .split(",")
    .map(name => name.trim())
    .filter(Boolean);
  if (names.length === 0) throw new InvalidArgumentError("Give at least one name.");
  return [...earlier, ...names];
}

function parseShard(value: string): Shard {
  const [index, count] = /^\d+\/\d+$/u.test(value) ? value.split("/").map(Number) : [0, 0];
  if (index < 1 || index > count) throw new InvalidArgumentError("Write it as I/N, with I from 1 to N, such as 2/4.");
  return { index, count };
}

function parseLimit(value: string): number {
  if (!/^(?:\d+|-1)$/u.test(value)) throw new InvalidArgumentError("Give a whole number, or -1 for no limit.");
  return Number(value);
}

export function wholeNumber(value: string): number {
  if (!/^\d+$/u.test(value)) throw new InvalidArgumentError("Give a whole number.");
  return Number(value);
}

function notBlank(value: string): string {
  if (value.trim() === "") throw new InvalidArgumentError("It must not be empty.");
  return value;
}

function parseSuggestion(value: string, earlier: SuggestionChoice[] = []): SuggestionChoice[] {
  const [, ruleId, kind] = /^([^\s:]+)(?::(.+))?$/u.exec(value) ?? [];
  if (ruleId === undefined) {
    throw new InvalidArgumentError("Write it as RULE or RULE:messageId, such as no-useless-escape:removeBackslash.");
  }
  return [...earlier, { ruleId, kind }];
}

export function addRuleOptions(command: Command): Command {
  return command
    .optionsGroup("Choosing:")
    .option("--preset <name>", "use a preset: modernize, layout or suggest (repeatable)", commaList)
    .option("--only <rules>", "run only these rules, with commas between them", commaList)
    .option("--skip <rules>", "leave out these rules", commaList);
}

/** The options that `chooseFiles` reads. */
export function addPlaceOptions(command: Command): Command {
  return command
    .optionsGroup("Choosing:")
    .option("--since <ref>", "take only what has changed since this git commit, branch or tag", notBlank)
    .option("--shard <i/n>", "take only the i-th of n parts of the files", parseShard);
}

function addChoosingOptions(command: Command): Command {
  return addPlaceOptions(addRuleOptions(command).option("--unsafe", "also apply fixes that may change behaviour"));
}

/** The options of the config that decide which files are taken. */
function addFileConfigOptions(command: Command): Command {
  return command
    .optionsGroup("Config:")
    .option("-c, --config <file>", "use this flat config and look for no other")
    .option("--ignore-pattern <glob>", "leave out these files (repeatable)", repeated);
}

export function addConfigOptions(command: Command): Command {
  return addFileConfigOptions(command)
    .option("--rule <setting>", "set a rule, as in 'quotes: [error, single]' (repeatable)", repeated)
    .option("--no-inline-config", "ignore eslint comments in the code")
    .option("--locale <tag>", "show messages in this language where a translation exists, as in de or zh-Hans");
}

/** For every command that writes. */
export function addWritingOptions(command: Command): Command {
  return command
    .optionsGroup("Writing:")
    .option("--diff", "print a patch for git apply, and write nothing")
    .addOption(
      new Option("--test <command>", "keep only the changes with which this command passes")
        .argParser(notBlank)
        .conflicts("diff"),
    );
}

/** For a command that writes through `land`. */
export function addLandingOptions(command: Command): Command {
  return addWritingOptions(command).addOption(
    new Option("--commit", "make one git commit for each rule or transform; needs a clean tree").conflicts("diff"),
  );
}

/** The options of `codemod` and `rewrite`. */
export function addCodemodOptions(command: Command): Command {
  return addFileConfigOptions(
    addLandingOptions(addPlaceOptions(command)).option("-i, --interactive", "review the changes one by one"),
  );
}

function addFixOptions(command: Command): Command {
  const suggestion = new Option(
    "--suggestion <rule[:id]>",
    "apply a rule's suggestions of one kind, and no fixes (repeatable)",
  );
  return addLandingOptions(command)
    .addOption(suggestion.argParser(parseSuggestion).conflicts(["only", "skip"]))
    .option("--suppress", "add a disable comment for each problem that remains");
}

function addReportOptions(command: Command): Command {
  return command
    .optionsGroup("Input and output:")
    .option(
      "-f, --format <name>",
      "stylish, json, compact, checkstyle, jslint-xml, junit, tap, sarif, or a path or package",
    )
    .option("-o, --output-file <file>", "write the report to a file")
    .option("--quiet", "neither fix nor report warnings")
    .option("--max-warnings <count>", "exit with 1 past this many warnings", parseLimit)
    .option("--verbose", "list every problem and each fix left out, with its reason")
    .option("--stdin", "read the code from standard input")
    .option("--stdin-filename <file>", "the name that picks its config and syntax")
    .option("--print-config <file>", "print the config that applies to a file, and stop");
}

function parseConcurrency(value: string): SpeedFlags["concurrency"] {
  if (value === "auto" || value === "off") return value;
  if (!/^[1-9]\d*$/u.test(value)) throw new InvalidArgumentError(`Give a number of threads, "auto" or "off".`);
  return Number(value);
}

function addSpeedOptions(command: Command): Command {
  return command
    .optionsGroup("Speed:")
    .option("--concurrency <threads>", "how many threads: a number, auto (the default) or off", parseConcurrency)
    .option("--cache", "skip files that were clean under the same config")
    .option("--timing", "show where the time went, by phase and by rule");
}

/** The options of `fix` and `check`. */
export function addLintOptions(command: Command, { writes }: { writes: boolean }): Command {
  addChoosingOptions(command.argument("[paths...]", "files, folders or globs (default: this folder)"));
  if (writes) addFixOptions(command);
  return addSpeedOptions(addReportOptions(addConfigOptions(command)));
}

/** The end of a help text: commands, each with what it does. */
export function examples(meanings: Record<string, string>): string {
  const width = Math.max(...Object.keys(meanings).map(command => command.length));
  return `\nExamples:\n${Object.entries(meanings)
    .map(([command, meaning]) => `  ${command.padEnd(width)}  ${meaning}`)
    .join("\n")}`;
}
