import { spawnSync } from "node:child_process";
import { type Migration, planMigration, quoteWord, verifyMigration } from "../api/migrate.js";
import type { Destination } from "../api/run-files.js";
import { plural } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import { withDestination } from "./destination.js";
import { EXIT } from "./exit-status.js";
import type { WritingFlags } from "./options.js";
import { printProof } from "./proof-report.js";
import { type Output, nameOf, notice, stderr, stdout } from "./terminal.js";

export interface MigrateFlags extends WritingFlags {
  keep?: boolean;
  force?: boolean;
  install?: boolean;
  verify?: boolean;
}

const MOST_FILES_LISTED = 8;

function printPlan({ config, changes }: Migration, output: Output): void {
  const groups: [string, PlannedChange[]][] = [
    ["write", [config]],
    ["edit", changes.filter(({ after }) => after !== null)],
    ["remove", changes.filter(({ after }) => after === null)],
  ];
  for (const [verb, group] of groups) {
    for (const { path } of group.slice(0, MOST_FILES_LISTED)) output.line(`  ${verb.padEnd(6)}  ${nameOf(path)}`);
    if (group.length > MOST_FILES_LISTED) {
      output.line(`  ${verb.padEnd(6)}  ${plural(group.length - MOST_FILES_LISTED, "more file")}`);
    }
  }
}

/** Without a terminal nobody can answer, and the run goes ahead. */
async function isConfirmed(): Promise<boolean> {
  if (!process.stdin.isTTY || !stdout.isTerminal) return true;
  const { default: inquirer } = await import("inquirer");
  try {
    return (
      await inquirer.prompt<{ go: boolean }>([
        { type: "confirm", name: "go", message: "Make these changes?", default: true },
      ])
    ).go;
  } catch (error) {
    if ((error as Error).name === "ExitPromptError") return false;
    throw error;
  }
}

/** The old files go only once the new one is there. Says whether all was written. */
async function deliver({ config, changes }: Migration, destination: Destination): Promise<boolean> {
  for (const step of [
    [config],
    changes.filter(({ after }) => after !== null),
    changes.filter(({ after }) => after === null),
  ]) {
    const faults = await destination.write(step);
    for (const { path, reason } of faults) {
      stderr.line(`${nameOf(path)}  ${stderr.colors.red("not written.")} ${printable(reason)}`);
    }
    if (faults.length > 0) return false;
  }
  return true;
}

function install({ root, install: command }: Migration, flags: MigrateFlags, output: Output): void {
  if (!command) return;
  const line = command.map(quoteWord).join(" ");
  if (!flags.install) {
    return output.line(
      `Install what the new config needs${root === process.cwd() ? "" : `, in ${nameOf(root)}`}: ${line}`,
    );
  }
  notice(`Running: ${line}`);
  // On Windows the package managers are scripts, which only a shell runs.
  const { status, error } =
    process.platform === "win32"
      ? spawnSync(line, { cwd: root, stdio: "inherit", shell: true })
      : spawnSync(command[0], command.slice(1), { cwd: root, stdio: "inherit" });
  if (status === 0) return;
  stderr.line(
    `The install failed${error ? ` (${printable(error.message)})` : ""}. The migration is written; to finish it, run: ${line}`,
  );
  process.exitCode = EXIT.problems;
}

async function verify(folder: string): Promise<void> {
  const proof = await verifyMigration(folder);
  printProof(proof, stdout);
  for (const text of proof.notices) notice(text);
  if (proof.differences.length > 0) process.exitCode = EXIT.problems;
}

/** The work of `migrate`. */
export async function runMigrate(folder: string, flags: MigrateFlags): Promise<void> {
  if (flags.verify) return verify(folder);
  const migration = await planMigration(folder, flags);
  const { root, proof, notices } = migration;
  // With `--diff`, stdout is the patch.
  const output = flags.diff ? stderr : stdout;
  printProof(proof, output);
  for (const text of [...proof.notices, ...notices]) notice(text);
  printPlan(migration, output);
  const holds = proof.differences.length === 0;
  if (!holds) process.exitCode = EXIT.problems;
  if (!flags.diff && !(await isConfirmed())) return output.line("Nothing was changed.");

  if (!(await withDestination(flags, destination => deliver(migration, destination), root))) {
    process.exitCode = EXIT.problems;
    return stderr.line("The migration is not complete. Take back what was written with: fixpoint undo");
  }
  if (!holds && !flags.diff) {
    return output.line(
      "The old files are kept. Correct eslint.config.mjs, then check it with: fixpoint migrate --verify",
    );
  }
  if (!flags.diff) output.line("Migrated. Undo with: fixpoint undo");
  install(migration, flags, output);
}
