import type { PlannedChange } from "../../engine/workspace/planned-change.js";
import type { FileTree } from "./project/file-tree.js";

/** What a run has to say of one file. */
export interface Note {
  /** `failed`: the file could not be handled. `left`: code that is not converted. `warning`: a doubt about a change that is made. */
  readonly kind: "failed" | "left" | "warning" | "info";
  readonly path: string;
  readonly line?: number;
  readonly text: string;
}

/** Changes that stand or fall together. Most are one file's. */
export interface ChangeGroup {
  readonly changes: readonly PlannedChange[];
  /** They hold only if the changes are made. */
  readonly notes: readonly Note[];
  /** Things done, such as classes made, by name. */
  readonly counts?: ReadonlyMap<string, number>;
}

export interface CodemodResult {
  readonly groups: ChangeGroup[];
  readonly notes: Note[];
}

/** A jscodeshift transform or a built-in migration. It reads through `tree`, and writes nothing. */
export interface Codemod {
  readonly name: string;
  /** A transform's own file, which is not among its inputs unless it is named. */
  readonly file?: string;
  run(files: readonly string[], tree: FileTree): Promise<CodemodResult> | CodemodResult;
}
