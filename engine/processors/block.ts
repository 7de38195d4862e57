import path from "node:path";
import type { Inspector } from "../fix/inspector.js";
import type { Document } from "../lint/document.js";
import type { LintMessage } from "../lint/lint-message.js";
import { parseErrorMessage } from "../lint/outcome.js";
import type { LintTarget } from "../lint/run-rules.js";
import type { ProcessorBlock } from "./processor.js";

export type InspectorFactory = (target: LintTarget) => Inspector;

const unprocessed = (target: LintTarget): LintTarget => ({
  ...target,
  config: { ...target.config, processorSteps: undefined },
});

/** A named block is a file of its own, `README.md/0_example.js`, with the config that matches that path. */
function targetOf(block: ProcessorBlock, index: number, fileText: string, file: LintTarget): LintTarget | undefined {
  if (typeof block === "string") return unprocessed(file);
  const filename = path.join(file.filename, `${index}_${block.filename}`);
  const config = file.config.project.configForBlock(path.resolve(file.cwd, filename));
  // The whole file again, under the same extension, would be processed without end.
  const isWholeFile = block.text === fileText && path.extname(filename) === path.extname(file.filename);
  return config && (isWholeFile ? unprocessed({ ...file, filename }) : { ...file, filename, config });
}

/** One piece of a processed file. Where no config matches it, it has only its text. */
export class Block {
  readonly text: string;
  readonly target?: LintTarget;
  readonly inspector?: Inspector;
  readonly document?: Document;
  /** Why the block does not parse. */
  readonly failure?: LintMessage;

  constructor(
    block: ProcessorBlock,
    index: number,
    fileText: string,
    file: LintTarget,
    inspectorFor: InspectorFactory,
  ) {
    this.text = typeof block === "string" ? block : block.text;
    this.target = targetOf(block, index, fileText, file);
    this.inspector = this.target && inspectorFor(this.target);
    try {
      this.document = this.inspector?.parse(this.text);
    } catch (error) {
      this.failure = parseErrorMessage(error, this.text);
    }
  }
}
