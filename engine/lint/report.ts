import type { EnabledRule } from "../config/config.js";
import { type FixOrigin, buildFix } from "../fix/build-fix.js";
import { type Fix, type Refusal, isFix } from "../fix/fix.js";
import type { Fixer } from "../fix/fixer.js";
import type { TextFixer } from "../fix/text-fixer.js";
import type { Location, Range } from "../source/ast.js";
import type { LineTable } from "../source/line-table.js";
import { RULE_LABEL, isTiming, timed } from "../timing.js";
import type { Problem, Suggestion } from "./problem.js";
import type { FixFunction, MessageData, ReportDescriptor } from "./rule.js";

/** What all reports of one rule on one text share. */
export interface Reporter extends FixOrigin {
  readonly enabled: EnabledRule;
  readonly fixer: TextFixer;
  readonly source: { readonly text: string; readonly lineTable: LineTable };
  /** Told when a fix function throws after the rule's run has ended. */
  onLateError(error: unknown, range: Range): void;
}

export function interpolate(template: string, data: MessageData): string {
  return template.replace(/\{\{([^{}]+)\}\}/gu, (whole, name: string) =>
    name.trim() in data ? String(data[name.trim()]) : whole,
  );
}

function textOf(
  { rule, messages = rule.meta?.messages }: EnabledRule,
  messageId: string | undefined,
  literal: string | undefined,
  data: MessageData | undefined,
): string {
  const template = messageId === undefined ? literal : messages?.[messageId];
  if (template === undefined) {
    throw new TypeError(
      messageId === undefined ? "A report needs a `message` or a `messageId`." : `meta.messages has no "${messageId}".`,
    );
  }
  return data ? interpolate(template, data) : template;
}

/** A call of `context.report`. */
export class Report implements Problem {
  readonly range: Range;
  private readonly givenLocation?: Problem["location"];
  private madeFix?: Fix | Refusal | null;
  private madeSuggestions?: Suggestion[];
  private madeMessage?: string;

  constructor(
    private readonly reporter: Reporter,
    private readonly descriptor: ReportDescriptor,
  ) {
    const { node, range, loc } = descriptor;
    if (loc) {
      const { start, end } = (this.givenLocation = "start" in loc ? loc : { start: loc }) as Partial<Location>
        & Problem["location"];
      const lines = reporter.source.lineTable;
      this.range = [lines.offsetOf(start), lines.offsetOf(end ?? start)];
    } else if (range ?? node?.range) {
      this.range = range ?? node!.range;
    } else {
      throw new TypeError("A report needs a `node` or a `loc`.");
    }
    // A plugin's fix may close over a loop variable, so it is made at once, as ESLint does.
    if (!reporter.enabled.rule.native) {
      this.madeMessage = this.message;
      this.madeFix = this.makeFix();
      this.madeSuggestions = this.makeSuggestions();
    }
  }

  get ruleId(): string {
    return this.reporter.enabled.id;
  }

  get severity(): 1 | 2 {
    return this.reporter.enabled.severity;
  }

  get messageId(): string | undefined {
    return this.descriptor.messageId;
  }

  get message(): string {
    return (
      this.madeMessage
      ?? textOf(this.reporter.enabled, this.descriptor.messageId, this.descriptor.message, this.descriptor.data)
    );
  }

  get location(): Problem["location"] {
    return this.givenLocation ?? this.reporter.source.lineTable.locationOf(this.range);
  }

  get fix(): Fix | Refusal | undefined {
    if (this.madeFix === undefined) {
      try {
        this.madeFix = this.makeFix();
      } catch (error) {
        this.madeFix = null;
        this.reporter.onLateError(error, this.range);
      }
    }
    return this.madeFix ?? undefined;
  }

  get suggestions(): Suggestion[] {
    try {
      return (this.madeSuggestions ??= this.makeSuggestions());
    } catch (error) {
      this.reporter.onLateError(error, this.range);
      return (this.madeSuggestions = []);
    }
  }

  private build(fix: FixFunction): Fix | Refusal | null {
    const { reporter } = this;
    const result = isTiming()
      ? timed(RULE_LABEL + this.ruleId, () => fix(reporter.fixer as Fixer))
      : fix(reporter.fixer as Fixer);
    return buildFix(result, this.range, reporter, reporter.source.text);
  }

  private makeFix(): Fix | Refusal | null {
    const fix = this.descriptor.fix ? this.build(this.descriptor.fix) : null;
    if (isFix(fix) && !this.reporter.enabled.rule.meta?.fixable) {
      throw new TypeError("A rule with a fix must set `meta.fixable`.");
    }
    return fix;
  }

  private makeSuggestions(): Suggestion[] {
    const suggestions: Suggestion[] = [];
    for (const { messageId, desc, data, fix: makeFix } of this.descriptor.suggest || []) {
      const fix = this.build(makeFix);
      if (!isFix(fix)) continue;
      if (!this.reporter.enabled.rule.meta?.hasSuggestions) {
        throw new TypeError("A rule with suggestions must set `meta.hasSuggestions`.");
      }
      suggestions.push({
        ...(messageId !== undefined && { messageId }),
        desc: textOf(this.reporter.enabled, messageId, desc, data),
        ...(data && { data }),
        fix,
      });
    }
    return suggestions;
  }
}
