import type { FileFault } from "./file-fault.js";
import type { PlannedChange } from "./planned-change.js";
import { readText } from "./read-file.js";
import type { WriteSession } from "./write-session.js";

/** Moves files between the versions that one run tries out. Each version is given as a change to the original. */
export class WorkingCopy {
  /** A file that could not be written once is not touched again. */
  readonly faults = new Map<string, FileFault>();
  private readonly onDisk = new Map<string, PlannedChange>();

  constructor(private readonly session: Pick<WriteSession, "write">) {}

  /** How the disk differs from the originals. */
  get changes(): PlannedChange[] {
    return [...this.onDisk.values()].filter(({ before, after }) => before !== after);
  }

  /** Puts these versions on disk and leaves the other files as they are. Returns those that could not be written. */
  async write(versions: readonly PlannedChange[]): Promise<FileFault[]> {
    const writable = versions.filter(({ path }) => !this.faults.has(path));
    const moves = writable.map(({ path, before, after }) => ({
      path,
      before: this.onDisk.has(path) ? this.onDisk.get(path)!.after : before,
      after,
    }));
    for (const fault of await this.session.write(moves)) this.faults.set(fault.path, fault);
    for (const version of writable.filter(({ path }) => !this.faults.has(path))) {
      this.onDisk.set(version.path, { ...(this.onDisk.get(version.path) ?? version), after: version.after });
    }
    return versions.flatMap(({ path }) => this.faults.get(path) ?? []);
  }

  /** Takes what another program has made of these files as the state to move on from. It will be overwritten. */
  reread(paths: readonly string[]): void {
    for (const path of paths) this.onDisk.set(path, { ...this.onDisk.get(path)!, after: readText(path) });
  }

  /** Puts these versions on disk, and the original of every other file. */
  async switchTo(versions: readonly PlannedChange[]): Promise<void> {
    const named = new Set(versions.map(({ path }) => path));
    const originals = this.changes
      .filter(({ path }) => !named.has(path))
      .map(change => ({ ...change, after: change.before }));
    await this.write([...originals, ...versions]);
  }
}
