import type { Change } from "../fix/change.js";
import type { Inspector } from "../fix/inspector.js";
import { Crashes } from "../lint/crashes.js";
import { RuleDocument } from "../lint/rule-document.js";
import type { LintTarget } from "../lint/run-rules.js";
import { checkComments } from "../verify/comments.js";
import type { Fault } from "../verify/fault.js";
import { checkData } from "../verify/same-data.js";
import { LanguageSubject } from "./language-subject.js";
import type { Language } from "./language.js";

type LanguageDocument = RuleDocument<LanguageSubject>;

/** Parses, lints and verifies one file in a plugin's language. */
export class LanguageInspector implements Inspector<LanguageDocument> {
  readonly crashes = new Crashes();

  constructor(
    private readonly language: Language,
    private readonly target: LintTarget,
  ) {}

  parse(text: string): LanguageDocument {
    return new RuleDocument(new LanguageSubject(text, this.language, this.target), this.target, this.crashes);
  }

  verify({ subject: before }: LanguageDocument, { subject: after }: LanguageDocument, change: Change): Fault[] {
    return [...checkData(before.sourceCode.ast, after.sourceCode.ast, change), ...checkComments(before, after, change)];
  }
}
