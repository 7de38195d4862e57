import type { ChangeSet, Unit } from "../../engine/landing/change-set.js";
import type { PlannedChange } from "../../engine/workspace/planned-change.js";
import type { ChangeGroup, Codemod, Note } from "./codemod.js";
import { FileTree, isScriptName } from "./project/file-tree.js";

export type CodemodUnit = Unit & ChangeGroup;

export interface MakerNote extends Note {
  readonly maker: string;
}

export interface ChainResult extends ChangeSet<CodemodUnit> {
  readonly notes: MakerNote[];
}

/** Says which of one codemod's units to keep, before the next codemod runs. */
export type ChooseUnits = (units: CodemodUnit[]) => Promise<CodemodUnit[]>;

/** The units that can be made, and their sum. One that builds on a unit that is left out cannot. */
export function stacked(
  units: readonly CodemodUnit[],
  all: readonly CodemodUnit[],
): { made: CodemodUnit[]; changes: PlannedChange[] } {
  const state = new Map<string, PlannedChange>();
  for (const { path, before } of all.flatMap(({ changes }) => changes)) {
    if (!state.has(path)) state.set(path, { path, before, after: before });
  }
  const made = units.filter(({ changes }) => {
    const fits = changes.every(({ path, before }) => state.get(path)!.after === before);
    for (const { path, after } of fits ? changes : []) state.set(path, { ...state.get(path)!, after });
    return fits;
  });
  return { made, changes: [...state.values()].filter(({ before, after }) => before !== after) };
}

/** Runs codemods in order, each on the result of the last. A file on which one fails is left out of all. Nothing is written. */
export async function runChain(
  codemods: readonly Codemod[],
  chosen: readonly string[],
  cwd: string,
  choose?: ChooseUnits,
): Promise<ChainResult> {
  let units: CodemodUnit[] = [];
  const notes: MakerNote[] = [];
  const failed = new Set<string>();
  for (const { name: maker, run } of codemods) {
    const { changes } = stacked(units, units);
    const tree = new FileTree(cwd, changes);
    const created = changes.filter(({ path, before }) => before === null && isScriptName(path)).map(({ path }) => path);
    const result = await run(
      [...chosen, ...created].filter(file => tree.has(file) && !failed.has(file)),
      tree,
    );
    for (const note of result.notes) {
      notes.push({ ...note, maker });
      if (note.kind === "failed") failed.add(note.path);
    }
    // What other files depend on has to stay, with all that it builds on.
    const shared = new Set(
      units.filter(({ path }) => path === undefined).flatMap(unit => unit.changes.map(({ path }) => path)),
    );
    units = units.filter(({ path }) => path === undefined || shared.has(path) || !failed.has(path));

    const step = { title: `Apply ${maker}` };
    const fresh = result.groups.map(group => ({
      ...group,
      step,
      maker,
      path: group.changes.length === 1 ? group.changes[0].path : undefined,
    }));
    units = units.concat(choose ? await choose(fresh) : fresh);
  }
  return { units, notes, changesOf: kept => stacked(kept, units).changes };
}
