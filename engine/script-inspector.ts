import type { Change } from "./fix/change.js";
import type { Drafter, Inspector } from "./fix/inspector.js";
import { Crashes } from "./lint/crashes.js";
import type { LintTarget } from "./lint/run-rules.js";
import { ScriptDocument } from "./lint/script-document.js";
import { canDraft, draftSource, parseSource, parsesOnRecord } from "./source/parse.js";
import type { SourceCode } from "./source/source-code.js";
import type { Fault } from "./verify/fault.js";
import { verifyChange } from "./verify/verify-change.js";

/** Parses, lints and verifies one JavaScript or TypeScript file. */
export class ScriptInspector implements Inspector<ScriptDocument> {
  readonly crashes = new Crashes();

  constructor(private readonly target: LintTarget) {}

  parse(text: string): ScriptDocument {
    return this.adopt(parseSource(text, this.target.filename, this.target.config.languageOptions));
  }

  drafter(original: string): Drafter<ScriptDocument> | undefined {
    const { filename, config: { languageOptions, enabledRules } } = this.target;
    // Plugins get espree's own nodes.
    if (!enabledRules.every(({ rule }) => rule.native) || !canDraft(original, filename, languageOptions)) return undefined;
    return {
      parse: text => this.adopt(draftSource(text, filename, languageOptions)),
      confirms: ({ text }) => parsesOnRecord(text, languageOptions),
    };
  }

  adopt(source: SourceCode): ScriptDocument {
    return new ScriptDocument(source, this.target, this.crashes);
  }

  verify(before: ScriptDocument, after: ScriptDocument, change: Change): Fault[] {
    return verifyChange(before.source, after.source, change);
  }
}
