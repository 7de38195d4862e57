import { Change } from "../fix/change.js";
import { chooseFixes } from "../fix/choose-fixes.js";
import type { Fix } from "../fix/fix.js";
import type { Inspector } from "../fix/inspector.js";
import { Crashes } from "../lint/crashes.js";
import type { Document } from "../lint/document.js";
import type { LintTarget } from "../lint/run-rules.js";
import type { Range } from "../source/ast.js";
import { type Fault, postponed } from "../verify/fault.js";
import type { Block, InspectorFactory } from "./block.js";
import { ProcessedDocument } from "./processed-document.js";

const broken = (reason: string): Fault => ({ check: "syntax", verdict: "broken", reason, suspects: [] });

const MISPLACED = "the processor does not carry the fix into the file as it was meant";

/** A processor may indent the lines that a fix adds in its own way, so the block need only be the same up to layout. */
function differsInMeaning(inspector: Inspector, intended: Document, actual: Document): boolean {
  const span: Range = [0, intended.text.length];
  const rewrite: Fix = {
    ruleId: "",
    edits: [{ range: span, text: actual.text }],
    span,
    reported: [-1, -1],
    kind: "layout",
    exclusive: true,
  };
  return inspector.verify(intended, actual, new Change(intended, [rewrite])).length > 0;
}

/** Verifies fixes as fixes of their block. `outerOf` gives the file's fix for each of the block's. */
function verifyBlock(before: Block, after: Block, outerOf: Map<Fix, Fix>): Fault[] {
  const [inspector, document, fixes] = [before.inspector!, before.document!, [...outerOf.keys()]];
  const chosen = new Set(chooseFixes(fixes, document.text.length));
  if (chosen.size < fixes.length) {
    return fixes.filter(fix => !chosen.has(fix)).map(fix => postponed(outerOf.get(fix)!, outerOf.get([...chosen][0])!));
  }

  const change = new Change(document, fixes);
  const intended = change.output === after.text ? after.document : inspector.parse(change.output);
  if (!intended || !after.document) {
    return [broken(`the result does not parse: ${after.failure?.message.replace("Parsing error: ", "")}`)];
  }
  const faults = inspector
    .verify(document, intended, change)
    .map(fault => ({ ...fault, suspects: fault.suspects.map(fix => outerOf.get(fix)!) }));
  return intended !== after.document && differsInMeaning(inspector, intended, after.document)
    ? [...faults, broken(MISPLACED)]
    : faults;
}

/** Cuts a file into blocks, lints each under its own config, and verifies each fix within its block. */
export class ProcessorInspector implements Inspector<ProcessedDocument> {
  readonly crashes = new Crashes();

  constructor(
    private readonly target: LintTarget,
    private readonly inspectorFor: InspectorFactory,
  ) {}

  parse(text: string): ProcessedDocument {
    return new ProcessedDocument(text, this.target, this.crashes, this.inspectorFor);
  }

  verify(before: ProcessedDocument, after: ProcessedDocument, { fixes }: Change): Fault[] {
    // The steps see the same text in different ways, so a pass takes the fixes of one.
    const { step } = before.sources.get(fixes[0])!;
    const strangers = fixes.filter(fix => before.sources.get(fix)!.step !== step);
    if (strangers.length > 0) return strangers.map(fix => postponed(fix, fixes[0]));

    const [oldBlocks, newBlocks] = [before.blocks[step], after.blocks[step]];
    if (oldBlocks.length !== newBlocks.length) return [broken("the file would no longer hold the same blocks")];
    const fixesByBlock = oldBlocks.map(() => new Map<Fix, Fix>());
    const untraced = fixes.filter(outer => {
      const { block, fix } = before.sources.get(outer)!;
      return !(fix && fixesByBlock[block].set(fix, outer));
    });
    const faults = oldBlocks.flatMap((block, index) => {
      if (fixesByBlock[index].size > 0) return verifyBlock(block, newBlocks[index], fixesByBlock[index]);
      return untraced.length === 0 && block.text !== newBlocks[index].text ? [broken(MISPLACED)] : [];
    });
    return faults.length > 0 ? faults : this.checkStillParses(before, after);
  }

  /** A fix in a comment's example must not break the file around it, nor one in the file an example. */
  private checkStillParses(before: ProcessedDocument, after: ProcessedDocument): Fault[] {
    const failures = ({ blocks }: ProcessedDocument): Block[] => blocks.flat().filter(({ failure }) => failure);
    return failures(after).length > failures(before).length ? [broken("a part of the file would no longer parse")] : [];
  }
}
