/** Code cut out of a file. A bare string is linted under the file's own name and config. */
export type ProcessorBlock = string | { text: string; filename: string };

/** ESLint's processor, which here may also take options. */
export interface Processor<Options = never> {
  meta?: { name?: string; version?: string };
  supportsAutofix?: boolean;
  preprocess?(text: string, filename: string, options: Options): ProcessorBlock[];
  /** Gets each block's messages, and returns them at their places in the file. */
  postprocess?(messages: never[][], filename: string, options: Options): object[];
}

type ProcessorEntry = string | Processor | { processor: string | Processor; options?: unknown };

/** A config's `processor`. In a list, `"passthrough"` stands for the file itself. */
export type ProcessorSetting = ProcessorEntry | readonly ProcessorEntry[];

export interface ConfiguredProcessor {
  readonly processor: Processor;
  readonly options: unknown;
}

export type ProcessorStep = ConfiguredProcessor | "passthrough";
