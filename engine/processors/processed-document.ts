import { type Edit, type Fix, isFix } from "../fix/fix.js";
import type { Crashes } from "../lint/crashes.js";
import { type Document, PHASES, type Phase, type Suppressed } from "../lint/document.js";
import { type LintMessage, byPosition, toLintMessage } from "../lint/lint-message.js";
import { suppressedMessagesOf } from "../lint/outcome.js";
import type { Problem } from "../lint/problem.js";
import type { LintTarget } from "../lint/run-rules.js";
import type { Range } from "../source/ast.js";
import { LineTable } from "../source/line-table.js";
import { ParseError } from "../source/parse-error.js";
import { messageOf } from "../user-error.js";
import { Block, type InspectorFactory } from "./block.js";
import type { ConfiguredProcessor, ProcessorBlock, ProcessorStep } from "./processor.js";

/** Where a fix of the file came from. */
export interface FixSource {
  readonly step: number;
  readonly block: number;
  /** The fix in the block's own offsets; absent where the processor's messages do not show it. */
  readonly fix?: Fix;
}

/** Rides on a message through `postprocess`, which nearly always copies or keeps its other fields. */
const ORIGIN = Symbol("origin");
type TracedMessage = LintMessage & { [ORIGIN]?: { block: number; phase: Phase; problem: Problem } };

function tracedMessages({ document, inspector, failure }: Block, block: number): TracedMessage[] {
  if (!document) return failure ? [failure] : [];
  const traced = PHASES.flatMap(phase =>
    document
      .lint([phase])
      .map(problem => ({ ...toLintMessage(problem, document.text), [ORIGIN]: { block, phase, problem } })),
  );
  return [...traced, ...suppressedMessagesOf(document), ...inspector!.crashes.messages].sort(byPosition);
}

/** One text of a file whose config has processors. The constructor throws a `ParseError` where one of them fails. */
export class ProcessedDocument implements Document {
  readonly text: string;
  readonly hasBOM: boolean;
  readonly lineTable: LineTable;
  readonly suppressed: Suppressed[] = [];
  /** The blocks of each step. The one block of `"passthrough"` is the file. */
  readonly blocks: Block[][];
  readonly sources = new Map<Fix, FixSource>();
  private readonly steps: readonly ProcessorStep[];
  private problems?: Record<Phase, Problem[]>;

  constructor(
    input: string,
    private readonly target: LintTarget,
    private readonly crashes: Crashes,
    inspectorFor: InspectorFactory,
  ) {
    this.hasBOM = input.startsWith("\uFEFF");
    this.text = this.hasBOM ? input.slice(1) : input;
    this.lineTable = new LineTable(this.text);
    this.steps = target.config.processorSteps!;
    this.blocks = this.steps.map(step =>
      (step === "passthrough" ? [input] : this.preprocess(step)).map(
        (block, index) => new Block(block, index, this.text, target, inspectorFor),
      ),
    );
  }

  lint(phases: readonly Phase[]): Problem[] {
    if (!this.problems) {
      this.problems = { code: [], layout: [], report: [] };
      this.steps.forEach((step, index) =>
        step === "passthrough" ? this.lintFile(index) : this.lintBlocks(step, index),
      );
      for (const { inspector, target } of this.blocks.flat()) {
        for (const id of inspector ? [...target!.config.skippedRules, ...inspector.crashes.skipped] : []) {
          this.crashes.skipped.add(id);
        }
      }
    }
    return phases.flatMap(phase => this.problems![phase]);
  }

  private preprocess({ processor, options }: ConfiguredProcessor): ProcessorBlock[] {
    try {
      const blocks = processor.preprocess
        ? processor.preprocess(this.text, this.target.filename, options as never)
        : [this.text];
      if (
        Array.isArray(blocks)
        && blocks.every(block => typeof block === "string" || typeof block?.text === "string")
      ) {
        return blocks;
      }
      throw new TypeError("`preprocess` must return a list of strings or of { text, filename }.");
    } catch (error) {
      const { lineNumber: line = 1, column = 1 } = (error ?? {}) as { lineNumber?: number; column?: number };
      throw new ParseError(
        `the processor failed: ${messageOf(error)}`,
        this.lineTable.offsetOf({ line, column: column - 1 }),
      );
    }
  }

  private lintFile(step: number): void {
    const [{ document, inspector, failure }] = this.blocks[step];
    for (const phase of PHASES) {
      for (const problem of document?.lint([phase]) ?? []) {
        for (const { fix } of [problem, ...(problem.suggestions ?? [])]) {
          if (isFix(fix)) this.sources.set(fix, { step, block: 0, fix });
        }
        this.problems![phase].push(problem);
      }
    }
    this.suppressed.push(...(document?.suppressed ?? []));
    for (const message of failure ? [failure] : inspector!.crashes.messages) this.add(message, step, false);
  }

  private lintBlocks(configured: ConfiguredProcessor, step: number): void {
    const { processor, options } = configured;
    const lists = this.blocks[step].map(tracedMessages);
    try {
      // A processor keeps what it cut out until `postprocess`, and may have seen another text of this file since.
      this.preprocess(configured);
      const messages = processor.postprocess
        ? processor.postprocess(lists as never[][], this.target.filename, options as never)
        : lists.flat();
      for (const message of messages) this.add(message as TracedMessage, step, processor.supportsAutofix === true);
    } catch (error) {
      this.add(
        {
          ruleId: null,
          severity: 2,
          fatal: true,
          message: `The processor failed: ${messageOf(error)}`,
          line: 1,
          column: 1,
        },
        step,
        false,
      );
    }
  }

  private add(message: TracedMessage, step: number, fixable: boolean): void {
    const {
      ruleId = null,
      severity,
      messageId,
      fatal,
      line,
      column,
      endLine,
      endColumn,
      suppressions,
      [ORIGIN]: origin,
    } = message;
    const start = { line, column: column - 1 };
    const end = endLine === undefined || endColumn === undefined ? undefined : { line: endLine, column: endColumn - 1 };
    const range: Range = [this.lineTable.offsetOf(start), this.lineTable.offsetOf(end ?? start)];
    const offered = origin?.problem.fix;
    const inner = isFix(offered) ? offered : undefined;
    const fixFrom = (edit: Edit, model?: Fix): Fix => {
      const made: Fix = {
        ruleId: model?.ruleId ?? ruleId ?? "processor",
        edits: [edit],
        span: edit.range,
        reported: range,
        kind: model?.kind ?? "code",
        exclusive: true,
        unsafe: model?.unsafe ?? message.unsafe,
      };
      this.sources.set(made, { step, block: origin?.block ?? -1, fix: model });
      return made;
    };
    const modelOf = (desc: string): Fix | undefined =>
      origin?.problem.suggestions?.find(item => item.desc === desc)?.fix;
    const fix = fixable && message.fix && this.holds(message.fix) ? fixFrom(message.fix, inner) : undefined;
    const problem: Problem = {
      ruleId,
      severity,
      messageId,
      fatal,
      range,
      message: message.message,
      location: end ? { start, end } : { start },
      fix: fix ?? (isFix(offered) ? undefined : offered),
      suggestions: fixable
        ? message.suggestions
            ?.filter(item => this.holds(item.fix))
            .map(item => ({ ...item, fix: fixFrom(item.fix, modelOf(item.desc)) }))
        : undefined,
    };
    if (suppressions) {
      this.suppressed.push({ problem, justifications: suppressions.map(({ justification }) => justification) });
    } else this.problems![origin?.phase ?? "report"].push(problem);
  }

  private holds({ range: [start, end] }: Edit): boolean {
    return Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end && end <= this.text.length;
  }
}
