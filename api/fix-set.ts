import type { AppliedFix } from "../engine/fix/history.js";
import { groupBy } from "../engine/group-by.js";
import type { ChangeSet, Unit } from "../engine/landing/change-set.js";
import { LineTable } from "../engine/source/line-table.js";
import type { PlannedChange } from "../engine/workspace/planned-change.js";
import type { Replay } from "./fix-scope.js";
import type { Project } from "./project.js";
import type { FileOutcome, FileTask } from "./run-file.js";
import { runFiles } from "./run-files.js";
import { runPooled } from "./run-pool.js";
import { COMMENT_STEP, LAYOUT_STEP, ruleSteps } from "./steps.js";

/** One fix, or with no `fix` all the disable comments. */
export interface FixUnit extends Unit {
  readonly fix?: AppliedFix;
}

interface FixedFile {
  readonly task: FileTask;
  readonly whole: FileOutcome;
  readonly units: readonly FixUnit[];
  /** Bisecting changes one file's part at a time, so the others' last results serve again. */
  latest?: { key: string; outcome: FileOutcome };
}

/** Threads start cold for each of the many replays, while this one stays warm. */
const FEWEST_CHARACTERS_FOR_THREADS = 3_000_000;

const meanPass = (units: readonly FixUnit[]): number =>
  units.reduce((sum, { fix }) => sum + fix!.pass, 0) / units.length;

/** Code before layout, and a rule after those whose fixes bring up its problems, as prefer-const comes after no-var. */
function inOrder(units: readonly FixUnit[]): FixUnit[] {
  return [false, true].flatMap(isLayout =>
    [
      ...groupBy(
        units.filter(({ step }) => (step === LAYOUT_STEP) === isLayout),
        ({ maker }) => maker,
      ),
    ]
      .map(([maker, group]) => ({ maker, group, pass: meanPass(group) }))
      .sort((a, b) => a.pass - b.pass || (a.maker < b.maker ? -1 : 1))
      .flatMap(({ group }) => group),
  );
}

/** The fixes of a run, which can be made again in part. */
export class FixSet implements ChangeSet<FixUnit> {
  readonly units: FixUnit[];
  private readonly files: FixedFile[];

  /** `outcomes` are those of `tasks`, from a project that lists its fixes. */
  constructor(
    private readonly project: Project,
    tasks: readonly FileTask[],
    outcomes: readonly FileOutcome[],
  ) {
    const { suggestions, suppress, stepTitle } = project.options;
    const stepOf = ruleSteps(
      ruleId => stepTitle ?? (suggestions ? `Apply the suggestions of ${ruleId}` : `Fix ${ruleId}`),
    );
    // A formatter's fixes are not all of the layout kind, and must stay together.
    const layoutRules = new Set(
      outcomes.flatMap(({ fixes = [] }) => fixes.filter(({ kind }) => kind === "layout").map(({ ruleId }) => ruleId)),
    );
    this.files = outcomes.map((whole, index) => {
      const { path } = tasks[index];
      const lines = new LineTable(whole.change?.before?.replace(/^\uFEFF/u, "") ?? "");
      // Several fixes of one problem, in successive passes, cannot be told apart.
      const distinct = [
        ...groupBy(whole.fixes ?? [], ({ ruleId, origin }) => `${ruleId} ${origin.join()}`).values(),
      ].map(([first]) => first);
      const units = distinct
        .sort((a, b) => a.origin[0] - b.origin[0])
        .map(fix => ({
          fix,
          path,
          maker: fix.ruleId,
          line: lines.lineOf(fix.origin[0]),
          step: layoutRules.has(fix.ruleId) ? LAYOUT_STEP : stepOf(fix.ruleId),
        }));
      return { task: tasks[index], whole, units };
    });
    this.units = inOrder(this.files.flatMap(({ units }) => units));
    if (suppress && outcomes.some(({ change }) => change)) {
      this.units.push({ step: COMMENT_STEP, maker: "the disable comments" });
    }
  }

  async changesOf(kept: readonly FixUnit[]): Promise<PlannedChange[]> {
    const keptPaths = new Set(kept.map(({ path }) => path));
    const files = this.files.filter(({ task }) => keptPaths.has(task.path) || keptPaths.has(undefined));
    return (await this.outcomesOf(kept, files)).flatMap(({ change }) => change ?? []);
  }

  /** What becomes of each file when only these units are kept. */
  async outcomesOf(units: readonly FixUnit[], files = this.files): Promise<FileOutcome[]> {
    const kept = new Set(units);
    const suppress = units.at(-1)?.step === COMMENT_STEP;
    const stale: { file: FixedFile; key: string; replay: Replay }[] = [];
    for (const file of files) {
      const key = `${file.units.map(unit => Number(kept.has(unit))).join("")} ${suppress}`;
      const { change } = file.whole;
      if (!change || (!key.includes("0") && suppress === Boolean(this.project.options.suppress))) {
        file.latest = { key, outcome: file.whole };
      }
      if (file.latest?.key === key) continue;
      const [keptFixes, leftOut] = [true, false].map(isKept =>
        file.units.filter(unit => kept.has(unit) === isKept).map(({ fix }) => fix!),
      );
      stale.push({ file, key, replay: { text: change!.before!, kept: keptFixes, leftOut, suppress } });
    }
    let index = 0;
    const isSmall = stale.reduce((sum, { replay }) => sum + replay.text.length, 0) < FEWEST_CHARACTERS_FOR_THREADS;
    const run = isSmall && typeof this.project.options.concurrency !== "number" ? runFiles : runPooled;
    for await (const outcome of run(
      this.project,
      stale.map(({ file, replay }) => ({ ...file.task, replay })),
    )) {
      const { file, key } = stale[index++];
      file.latest = { key, outcome };
    }
    return files.map(({ latest }) => latest!.outcome);
  }
}
