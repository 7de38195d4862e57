import type { EnabledRule } from "../../engine/config/config.js";
import { resolveOptions } from "../../engine/config/rule-options.js";
import { Crashes } from "../../engine/lint/crashes.js";
import type { Rule } from "../../engine/lint/rule.js";
import { runRules } from "../../engine/lint/run-rules.js";
import { ScriptSubject } from "../../engine/lint/script-subject.js";
import type { Options } from "./option-space.js";
import type { SampleFile } from "./sample.js";
import type { Reports } from "./vote.js";

/** A request to know what some settings of a rule report in some files. */
export interface Trial {
  readonly ruleId: string;
  readonly rule: Rule;
  readonly settings: readonly Options[];
  readonly files: readonly SampleFile[];
}

/** Work that yields its trials, and is resumed with the reports of each setting. */
export type Inquiry<Result> = Generator<Trial, Result, Reports[]>;

interface Tried {
  readonly enabled: EnabledRule;
  readonly reports: Map<SampleFile, Set<number>>;
}

/** Runs the trials of many rules together, in one traversal of each file, and no setting twice on a file. */
export class Trials {
  private readonly tried = new Map<string, Tried>();

  /** Advances all the inquiries in step, until each has its result. */
  conduct<Result>(inquiries: readonly Inquiry<Result>[]): Result[] {
    let steps = inquiries.map(inquiry => inquiry.next());
    while (steps.some(({ done }) => !done)) {
      this.run(steps.flatMap(step => (step.done ? [] : step.value)));
      steps = steps.map((step, i) => (step.done ? step : inquiries[i].next(this.answer(step.value))));
    }
    return steps.map(({ value }) => value as Result);
  }

  private triedOf({ ruleId, rule, settings }: Trial): Tried[] {
    return settings.map(options => {
      const id = `${ruleId} ${JSON.stringify(options)}`;
      if (!this.tried.has(id)) {
        this.tried.set(id, {
          enabled: { id, rule, severity: 2, options: resolveOptions(ruleId, rule, options) },
          reports: new Map(),
        });
      }
      return this.tried.get(id)!;
    });
  }

  private answer(trial: Trial): Reports[] {
    return this.triedOf(trial).map(({ reports }) => trial.files.map(file => reports.get(file)!));
  }

  private run(trials: readonly Trial[]): void {
    const due = new Map<SampleFile, EnabledRule[]>();
    for (const trial of trials) {
      for (const { enabled, reports } of this.triedOf(trial)) {
        for (const file of trial.files.filter(each => !reports.has(each))) {
          reports.set(file, new Set());
          if (!due.has(file)) due.set(file, []);
          due.get(file)!.push(enabled);
        }
      }
    }
    for (const [file, rules] of due) {
      const { source, target } = file;
      const run = {
        subject: new ScriptSubject(source, target.config.project.eslint),
        target,
        enabledRules: [],
        crashes: new Crashes(),
      };
      for (const { ruleId, range } of runRules(run, rules)) this.tried.get(ruleId!)!.reports.get(file)!.add(range[0]);
    }
  }
}
