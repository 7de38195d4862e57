import { proposeExtension } from "../api/init/extension.js";
import type { LeftOut } from "../api/init/findings.js";
import { planNewConfig } from "../api/init/new-config.js";
import type { RunOptions } from "../api/run-options.js";
import { plural } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import { UserError } from "../engine/user-error.js";
import { type Verdict, describeSplit } from "../migrations/infer/verdict.js";
import { withDestination } from "./destination.js";
import type { ConfigFlags, WritingFlags } from "./options.js";
import { type Output, nameOf, notice, stderr, stdout } from "./terminal.js";

export interface InitFlags extends WritingFlags, Pick<ConfigFlags, "ignorePattern"> {
  extend?: boolean;
}

const MOST_FAULTS_SHOWN = 5;
const WIDTH = 100;

function announceLeftOut({ machineMade, faulty }: LeftOut): void {
  if (machineMade.length > 0) {
    notice(`Learned nothing from ${plural(machineMade.length, "minified or generated file")}.`);
  }
  for (const { path, reason } of faulty.slice(0, MOST_FAULTS_SHOWN)) notice(`Left out ${nameOf(path)}: ${reason}`);
  const rest = faulty.length - MOST_FAULTS_SHOWN;
  if (rest > 0) notice(`Left out ${plural(rest, "more file")} that cannot be read or parsed.`);
}

function printLeftOff(verdicts: readonly Verdict[], output: Output): void {
  const withOutcome = (wanted: Verdict["outcome"]): Verdict[] => verdicts.filter(({ outcome }) => outcome === wanted);
  const split = withOutcome("split");
  const width = Math.max(...split.map(({ ruleId }) => ruleId.length));
  if (split.length > 0) output.line("Left off, since the vote is split:");
  for (const verdict of split) output.line(`  ${verdict.ruleId.padEnd(width)}  ${describeSplit(verdict)}`);
  const reasons = {
    against: "the code does otherwise",
    conflict: "their fixes fight another rule's",
    unseen: "the code gives no evidence",
  };
  for (const [outcome, reason] of Object.entries(reasons)) {
    const names = withOutcome(outcome as Verdict["outcome"])
      .map(({ ruleId }) => ruleId)
      .join(", ");
    if (names) {
      output.line(
        `Left off, since ${reason}:\n${names.replace(new RegExp(`(.{1,${WIDTH}})(?: |$)`, "gu"), "  $1\n").trimEnd()}`,
      );
    }
  }
}

async function extend(paths: readonly string[], options: RunOptions): Promise<void> {
  const { configFile, verdicts, basis, checked, leftOut, text } = await proposeExtension(paths, options);
  announceLeftOut(leftOut);
  if (verdicts.length === 0) {
    return stderr.line(`There is no further rule that ${nameOf(configFile)} could turn on at no cost.`);
  }
  stderr.line(
    `${plural(verdicts.length, "more rule")} would report nothing in ${plural(checked, "file")}. The counts are from ${basis}.`,
  );
  stderr.line(`Add this block to ${nameOf(configFile)}:`);
  stdout.line(text);
}

/** The work of `init`. */
export async function runInit(paths: readonly string[], flags: InitFlags): Promise<void> {
  const options: RunOptions = { cwd: process.cwd(), ignorePatterns: flags.ignorePattern };
  if (flags.extend) return extend(paths, options);
  const { change, verdicts, basis, leftOut, shadowed, lacksParser } = await planNewConfig(paths, options);
  announceLeftOut(leftOut);
  const count = verdicts.filter(({ outcome }) => outcome === "on").length;
  if (count === 0) {
    const remedy = "For a common style, run: fixpoint fix --preset layout";
    throw new UserError(
      `There is too little code to learn a style from (${basis}), so no config was written.\n${remedy}`,
    );
  }
  const [fault] = await withDestination(flags, destination => destination.write([change]));
  if (fault) throw new UserError(`Cannot write ${nameOf(fault.path)}. ${printable(fault.reason)}`);

  // With `--diff`, stdout is the patch.
  const output = flags.diff ? stderr : stdout;
  printLeftOff(verdicts, output);
  for (const file of shadowed) {
    notice(`For the files in this folder, the new config takes the place of ${nameOf(file)}.`);
  }
  if (lacksParser) {
    notice("ESLint passes over the TypeScript files until you add typescript-eslint; the config says how.");
  }
  const done = `${nameOf(change.path)} with ${plural(count, "rule")}, inferred from ${basis}.`;
  if (flags.diff) return output.line(`Would write ${done}`);
  output.line(`Wrote ${done} Undo with: fixpoint undo`);
  output.line("See what differs from it with: fixpoint fix --diff");
}
