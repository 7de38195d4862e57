import type { Change } from "./fix/change.js";
import type { Drafter, Inspector } from "./fix/inspector.js";
import { Crashes } from "./lint/crashes.js";
import { RuleDocument } from "./lint/rule-document.js";
import type { LintTarget } from "./lint/run-rules.js";
import { ScriptSubject } from "./lint/script-subject.js";
import { confirm } from "./source/confirmation.js";
import { isTypeScriptFile } from "./source/language-options.js";
import { mayNestDeeply } from "./source/nesting.js";
import { canDraft, draftSource, parseSource } from "./source/parse.js";
import type { SourceCode } from "./source/source-code.js";
import { timed } from "./timing.js";
import { checkComments } from "./verify/comments.js";
import type { Fault } from "./verify/fault.js";
import { checkData, isDataTree } from "./verify/same-data.js";
import { verifyChange } from "./verify/verify-change.js";

export type ScriptDocument = RuleDocument<ScriptSubject>;

/** Parses, lints and verifies one JavaScript or TypeScript file. */
export class ScriptInspector implements Inspector<ScriptDocument> {
  readonly crashes = new Crashes();

  constructor(private readonly target: LintTarget) {}

  parse(text: string, isShallow?: boolean): ScriptDocument {
    const { filename, config } = this.target;
    return this.adopt(timed("parse", () => parseSource(text, filename, config.languageOptions, isShallow)));
  }

  drafter(original: string): Drafter<ScriptDocument> | undefined {
    const {
      filename,
      config: { languageOptions, enabledRules },
    } = this.target;
    // Plugins get espree's own nodes.
    if (!enabledRules.every(({ rule }) => rule.native)) return undefined;
    // Built-in fixes add little nesting, so one look at the original serves all passes.
    if (isTypeScriptFile(filename) && !mayNestDeeply(original)) {
      return { parse: text => this.parse(text, true), confirms: () => true };
    }
    if (!canDraft(original, filename, languageOptions)) return undefined;
    return {
      parse: text => this.adopt(timed("parse", () => draftSource(text, filename, languageOptions))),
      confirms: ({ text }) => confirm(text, languageOptions),
    };
  }

  adopt(source: SourceCode): ScriptDocument {
    return new RuleDocument(new ScriptSubject(source, this.target.config.project.eslint), this.target, this.crashes);
  }

  verify(
    { subject: { sourceCode: before } }: ScriptDocument,
    { subject: { sourceCode: after } }: ScriptDocument,
    change: Change,
  ): Fault[] {
    // Before ESLint had languages, YAML and JSON came through a parser.
    if (isDataTree(before.ast)) {
      return [...checkData(before.ast, after.ast, change), ...checkComments(before, after, change)];
    }
    return verifyChange(before, after, change);
  }
}
