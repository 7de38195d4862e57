import type { Code, Collection } from "./tree.js";

/** An override that stands somewhere in a config's code, such as in `overrides.push({ … })`, and is translated where it stands. */
export interface EmbeddedOverride {
  readonly override: Collection;
  replaceWith(text: string): void;
}

export interface ConfigSource {
  /** Code where the config's structure is only known when it runs. */
  readonly config: Collection | Code;
  /** The comments around the config as a whole. */
  readonly comments: string[];
  readonly embedded?: EmbeddedOverride[];
  /** Whether its code sets `ignorePatterns` in a way that cannot be listed. */
  readonly computesIgnores?: boolean;
  /** Adds the rest of the file's code to the new config. Call it once the embedded overrides are replaced. */
  declareCode?(): void;
}
