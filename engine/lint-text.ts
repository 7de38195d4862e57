import { type FixOptions, type Settled, type Withholding, settle } from "./fix/fix-loop.js";
import type { AppliedFix } from "./fix/history.js";
import type { Inspector } from "./fix/inspector.js";
import { LanguageInspector } from "./languages/language-inspector.js";
import { type Document, PHASES, fullText } from "./lint/document.js";
import { type LintMessage, byPosition } from "./lint/lint-message.js";
import { messageLeft, parseErrorMessage, suppressedMessagesOf } from "./lint/outcome.js";
import { type Problem, type ProblemFilter, both } from "./lint/problem.js";
import type { LintTarget } from "./lint/run-rules.js";
import { ProcessorInspector } from "./processors/processor-inspector.js";
import { type SuggestionChoice, applySuggestions } from "./review/suggestions.js";
import { suppressRemaining } from "./review/suppress.js";
import { ScriptInspector } from "./script-inspector.js";
import { SourceCode, type SourceCodeInit } from "./source/source-code.js";

/** A fix that was left out, at its place in the output. */
export interface WithheldFix extends Withholding {
  readonly ruleId: string | null;
  readonly line: number;
  readonly column: number;
}

export interface LintOutcome {
  readonly messages: LintMessage[];
  readonly suppressedMessages: LintMessage[];
  /** Rules that are on and did not run, since they need the project's ESLint. */
  readonly skippedRules: string[];
}

export interface FixOutcome extends LintOutcome {
  readonly output: string;
  readonly applied: AppliedFix[];
  readonly withheld: WithheldFix[];
  readonly passes: number;
  /** How many problems got a disable comment. */
  readonly silenced?: number;
}

export interface FixTextOptions extends FixOptions {
  /** Other problems are neither fixed nor reported. */
  readonly scope?: ProblemFilter;
  /** Apply these instead of the fixes. */
  readonly suggestions?: readonly SuggestionChoice[];
  /** Says which of the problems that remain get a disable comment. */
  readonly suppress?: ProblemFilter;
}

/** The inspector for a file's processors or language. */
export function inspectorFor(target: LintTarget): Inspector {
  const { processorSteps, pluginLanguage } = target.config;
  if (processorSteps) return new ProcessorInspector(target, inspectorFor);
  return pluginLanguage ? new LanguageInspector(pluginLanguage, target) : new ScriptInspector(target);
}

function unparsable(error: unknown, text: string): LintOutcome {
  return { messages: [parseErrorMessage(error, text)], suppressedMessages: [], skippedRules: [] };
}

function outcomeOf(
  { config }: LintTarget,
  { crashes }: Inspector,
  document: Document,
  problems: Problem[],
  withheld?: Map<Problem, Withholding>,
): LintOutcome {
  const messages = problems.map(problem => messageLeft(problem, document.text, withheld?.get(problem)));
  return {
    suppressedMessages: suppressedMessagesOf(document).sort(byPosition),
    messages: [...messages, ...crashes.messages].sort(byPosition),
    skippedRules: [...new Set([...config.skippedRules, ...crashes.skipped])],
  };
}

/** Reports the problems of a text, or of a `SourceCode` (ours or ESLint's). */
export function lintText(input: string | SourceCodeInit, target: LintTarget, scope?: ProblemFilter): LintOutcome {
  if (typeof input !== "string") {
    const { text, ast, hasBOM, parserServices, scopeManager, visitorKeys, typeScript } = input;
    const inspector = new ScriptInspector(target);
    const document = inspector.adopt(
      new SourceCode({
        text,
        ast,
        hasBOM,
        parserServices,
        scopeManager,
        visitorKeys,
        typeScript,
        languageOptions: target.config.languageOptions,
      }),
    );
    return outcomeOf(target, inspector, document, document.lint(PHASES));
  }
  const inspector = inspectorFor(target);
  try {
    const document = inspector.parse(input);
    const problems = document.lint(PHASES);
    return outcomeOf(
      target,
      inspector,
      document,
      scope ? problems.filter(problem => scope(problem, problem.range)) : problems,
    );
  } catch (error) {
    return unparsable(error, input);
  }
}

function changed(
  inspector: Inspector,
  text: string,
  options: FixTextOptions,
): Settled<Document> & { silenced?: number } {
  const { unsafe, scope, suggestions, suppress } = options;
  const narrowed = { unsafe, accept: both(scope, options.accept) };
  const fixed = suggestions
    ? applySuggestions(inspector, text, suggestions, narrowed)
    : settle(inspector, text, narrowed);
  const settled = suppress ? suppressRemaining(inspector, fixed, both(scope, suppress)!) : fixed;
  if (!scope) return settled;
  const isInScope = (problem: Problem): boolean => scope(problem, settled.originOf(problem.range));
  const withheld = new Map([...settled.withheld].filter(([problem]) => isInScope(problem)));
  return { ...settled, problems: settled.problems.filter(isInScope), withheld };
}

/** Fixes a text to its fixed point, and reports what is left. */
export function fixText(text: string, target: LintTarget, options: FixTextOptions = {}): FixOutcome {
  const inspector = inspectorFor(target);
  try {
    const { document, problems, withheld, applied, passes, silenced } = changed(inspector, text, options);
    // A parser with a type checker remembers the last text that it saw, for the files that import this one.
    if (withheld.size > 0 && target.config.languageOptions.parser) inspector.parse(fullText(document));
    const left = [...withheld].map(
      ([
        {
          ruleId,
          location: { start },
        },
        withholding,
      ]) => ({ ruleId, line: start.line, column: start.column + 1, ...withholding }),
    );
    const outcome = outcomeOf(target, inspector, document, problems, withheld);
    return { output: fullText(document), applied, withheld: left.sort(byPosition), passes, silenced, ...outcome };
  } catch (error) {
    return { ...unparsable(error, text), output: text, applied: [], withheld: [], passes: 0 };
  }
}
