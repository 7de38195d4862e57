import type { EnabledRule } from "../config/config.js";
import type { LineTable } from "../source/line-table.js";
import type { SourceCode } from "../source/source-code.js";
import type { Crashes } from "./crashes.js";
import { findDirectives } from "./directives.js";
import { type Document, type Phase, type Suppressed, phaseOf } from "./document.js";
import { type InlineFault, applyInlineConfig } from "./inline-config.js";
import type { Problem } from "./problem.js";
import { type LintTarget, runRules } from "./run-rules.js";
import { Suppressions } from "./suppressions.js";

/** One text of a JavaScript or TypeScript file, ready to be linted. */
export class ScriptDocument implements Document {
  readonly suppressed: Suppressed[] = [];
  private readonly enabledRules: readonly EnabledRule[];
  private readonly faults: InlineFault[];
  private readonly suppressions: Suppressions;

  constructor(readonly source: SourceCode, private readonly target: LintTarget, private readonly crashes: Crashes) {
    const directives = target.config.linterOptions.noInlineConfig ? [] : findDirectives(source.comments);
    const inline = applyInlineConfig(directives, target.config);
    source.inlineNames = inline.names;
    this.enabledRules = inline.enabledRules;
    this.faults = inline.faults;
    this.suppressions = new Suppressions(directives, () => source.lineTable);
  }

  get text(): string {
    return this.source.text;
  }

  get hasBOM(): boolean {
    return this.source.hasBOM;
  }

  get lineTable(): LineTable {
    return this.source.lineTable;
  }

  lint(phases: readonly Phase[]): Problem[] {
    const { source, target, enabledRules, crashes } = this;
    const rules = enabledRules.filter(({ id, rule }) => phases.includes(phaseOf(rule)) && !crashes.has(id));
    const problems = runRules({ source, target, enabledRules, onCrash: crashes.handlerFor(this) }, rules);
    if (phases.includes("report")) {
      for (const { comment: { range }, ruleId, message } of this.faults) {
        problems.push({ ruleId, severity: 2, message, range, location: source.lineTable.locationOf(range) });
      }
    }
    return this.suppressions.isEmpty ? problems : problems.filter(problem => {
      const directives = this.suppressions.silencing(problem);
      if (directives.length > 0) this.suppressed.push({ problem, justifications: directives.map(({ justification }) => justification) });
      return directives.length === 0;
    });
  }
}
