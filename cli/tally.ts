import { type LintResult, lintResultOf } from "../api/lint-result.js";
import type { FileOutcome } from "../api/run-file.js";
import type { WithheldFix } from "../engine/lint-text.js";
import type { Timings } from "../engine/timing.js";
import type { MachineMade } from "../engine/workspace/machine-made.js";
import { SuggestionChoices } from "./suggestion-choices.js";

export interface PlacedFix extends WithheldFix {
  readonly path: string;
}

/** Past this many, a fix summary counts the remaining problems and does not list them. */
const MOST_PROBLEMS_LISTED = 20;

export interface Keeping {
  /** `whole` is for formats that may print a file's text; `few` is for the fix summary. */
  readonly results: "whole" | "problems" | "few";
  /** Keep every fix that was left out, not only those that never settle. */
  readonly withheld?: boolean;
  /** Drop warnings. */
  readonly quiet?: boolean;
  /** Count the suggestions on offer. */
  readonly choices?: boolean;
}

function add<Key>(counts: Map<Key, number>, key: Key, count = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

/** The totals of a run. It keeps of each file only what will be printed. */
export class Tally {
  files = 0;
  changedFiles = 0;
  errors = 0;
  warnings = 0;
  /** Those that `--quiet` drops too, since `--max-warnings` counts them. */
  allWarnings = 0;
  unsafeFixes = 0;
  silenced = 0;
  /** The changes are in git commits, which `undo` does not take back. */
  isCommitted = false;
  /** Some problems are counted but are not in `results`. */
  isAbridged = false;
  readonly results: LintResult[] = [];
  readonly fixCounts = new Map<string, number>();
  readonly skipped = new Map<MachineMade, number>();
  readonly skippedRules = new Set<string>();
  readonly withheld: PlacedFix[] = [];
  readonly choices = new SuggestionChoices();
  readonly timings: Timings = new Map();

  constructor(private readonly keeping: Keeping) {}

  add({
    result: whole,
    skipped,
    change,
    timings,
    fixCounts,
    silenced = 0,
    withheld = [],
    skippedRules = [],
  }: FileOutcome): void {
    for (const ruleId of skippedRules) this.skippedRules.add(ruleId);
    if (skipped) add(this.skipped, skipped);
    if (!whole) return;
    const errors = whole.messages.filter(({ severity }) => severity === 2);
    const result = this.keeping.quiet
      ? { ...whole, ...lintResultOf(whole.filePath, errors, whole.suppressedMessages) }
      : whole;
    this.allWarnings += whole.warningCount;
    this.files++;
    if (change) this.changedFiles++;
    this.silenced += silenced;
    if (this.keeping.choices) this.choices.add(result.messages);
    this.errors += result.errorCount;
    this.warnings += result.warningCount;
    for (const [label, time] of timings ?? []) add(this.timings, label, time);
    for (const [ruleId, count] of fixCounts ?? []) add(this.fixCounts, ruleId, count);
    for (const fix of withheld) {
      if (fix.kind === "unsafe") this.unsafeFixes++;
      if (this.keeping.withheld || fix.kind === "unstable") this.withheld.push({ ...fix, path: result.filePath });
    }
    this.keep(result);
  }

  private keep(result: LintResult): void {
    if (this.keeping.results === "whole") return void this.results.push(result);
    let added: LintResult[] = [{ ...result, output: undefined, source: undefined, suppressedMessages: [] }];
    if (this.keeping.results === "few" && this.errors + this.warnings > MOST_PROBLEMS_LISTED) {
      // A file that could not be handled and a rule that threw are always named.
      added = [...(this.isAbridged ? [] : this.results.splice(0)), ...added].map(each => ({
        ...each,
        messages: each.messages.filter(({ fatal }) => fatal),
      }));
      this.isAbridged = true;
    }
    this.results.push(...added.filter(({ messages }) => messages.length > 0));
  }
}
