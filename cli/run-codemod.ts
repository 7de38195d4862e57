import { Console } from "node:console";
import {
  type ChooseUnits,
  type Codemod,
  type CodemodUnit,
  type MakerNote,
  ReviewableUnit,
  loadCodemod,
  runChain,
  stacked,
} from "../api/codemod.js";
import { readFound } from "../api/run-file.js";
import { ScriptProject } from "../api/script-project.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import { outputFor, printSummary } from "./codemod-summary.js";
import { EXIT } from "./exit-status.js";
import { land } from "./land.js";
import { runOptionsOf } from "./open-project.js";
import { openScripts } from "./open-scripts.js";
import type { CodemodFlags } from "./options.js";
import { pick } from "./picker/pick.js";
import { announceLeftOut } from "./report.js";
import { Tally } from "./tally.js";
import type { Output } from "./terminal.js";
import { splitWords } from "./transform-options.js";

export interface TransformFlags extends CodemodFlags {
  transform: string[];
  parser?: string;
  extensions?: string[];
}

/** The files that can be read and are no tool's output, and notes on the others. */
async function usable(
  project: ScriptProject,
  found: readonly FoundFile[],
): Promise<{ files: string[]; notes: MakerNote[] }> {
  const [files, notes]: [string[], MakerNote[]] = [[], []];
  const tally = new Tally({ results: "few" });
  for (const file of found) {
    const read = await readFound(project, file);
    if (typeof read === "string") {
      files.push(file.path);
      continue;
    }
    tally.add(read);
    for (const { fatal, message } of read.result?.messages ?? []) {
      notes.push({ kind: fatal ? "failed" : "left", path: file.path, maker: "", text: message });
    }
  }
  announceLeftOut(tally);
  return { files, notes };
}

/** Asks about each unit. After a quit, later transforms are passed over. The answers are written together, at the end. */
function chooser(output: Output): ChooseUnits {
  let goesOn = true;
  return async units => {
    const reviews = units.map(unit => new ReviewableUnit(unit, process.cwd()));
    goesOn &&= await pick(reviews, async () => [], output);
    return reviews.filter(({ isTaken }) => isTaken).map(({ unit }) => unit);
  };
}

function countsOf(units: readonly CodemodUnit[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [name, count] of units.flatMap(({ counts = [] }) => [...counts])) {
    totals.set(name, (totals.get(name) ?? 0) + count);
  }
  return totals;
}

/** The work of `codemod`. */
export async function runCodemod(words: readonly string[], flags: TransformFlags): Promise<void> {
  const { transform, parser, extensions, diff, interactive } = flags;
  const output = outputFor(flags);
  // What a transform logs must not end up in the patch.
  if (diff) globalThis.console = new Console(process.stderr);
  const { paths, options } = splitWords(words);
  const cwd = process.cwd();
  const codemods: Codemod[] = [];
  for (const given of transform) codemods.push(await loadCodemod(given, cwd, { parser, options }));
  const { project, files: chosen } = await openScripts(
    more => new ScriptProject(runOptionsOf(flags, more)),
    paths,
    flags,
  );
  const found = chosen
    .filter(({ path, named }) => named || !codemods.some(({ file }) => file === path))
    .filter(({ path }) => extensions?.some(extension => path.endsWith(`.${extension.replace(/^\./u, "")}`)) ?? true);

  const notes: MakerNote[] = [];
  let all: readonly CodemodUnit[] = [];
  const { kept, faults, isCommitted } = await land(flags, output, async () => {
    const { files, notes: unusable } = await usable(project, found);
    const chain = await runChain(codemods, files, cwd, interactive ? chooser(output) : undefined);
    for (const note of [...unusable, ...chain.notes]) notes.push(note);
    all = chain.units;
    return chain;
  });
  const { made, changes } = stacked(kept, all);
  for (const { maker, notes: own } of made) for (const note of own) notes.push({ ...note, maker });
  for (const { path, reason } of faults) {
    const isNeeded = made.some(unit => unit.path === undefined && unit.changes.some(change => change.path === path));
    const remedy = isNeeded ? " Other changes depend on this one, so take the run back and try again." : "";
    notes.push({ kind: "failed", path, maker: "", text: reason + remedy });
  }
  if (notes.some(({ kind }) => kind === "failed")) process.exitCode = EXIT.problems;
  const changedFiles = changes.filter(
    ({ path, after }) => after !== null && !faults.some(fault => fault.path === path),
  ).length;
  const named = codemods.length > 1 ? notes : notes.map(note => ({ ...note, maker: "" }));
  printSummary({ files: found.length, changedFiles, counts: countsOf(made), notes: named, diff, isCommitted }, output);
}
