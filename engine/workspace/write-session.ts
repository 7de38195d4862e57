import { UserError } from "../user-error.js";
import { type ByteChange, toByteChange } from "./byte-change.js";
import { type FileFault, reasonOf } from "./file-fault.js";
import { JournalWriter, sweepLeftovers, whileStaging } from "./journal.js";
import { projectRootOf } from "./locate.js";
import { type LockOptions, STATE_FOLDER, lockProject } from "./lock.js";
import type { PlannedChange } from "./planned-change.js";
import { BATCH_FILES, assertWritable, replaceFiles } from "./replace-files.js";
import { uninterrupted } from "./uninterrupted.js";

/** The writes of one run, under one lock and one journal. A file may be written many times; `undo` restores its first state. */
export class WriteSession {
  private readonly journal: JournalWriter;

  /** `obstacle` is why nothing can be written. It matters only once there is something to write. */
  private constructor(
    private readonly root: string,
    private readonly unlock?: () => void,
    private obstacle?: string,
  ) {
    this.journal = new JournalWriter(root);
  }

  /** Open it before reading the files, so that a run that had to wait sees the other run's results. Always `close` it. */
  static async open(cwd: string, options?: LockOptions): Promise<WriteSession> {
    const root = projectRootOf(cwd);
    let unlock;
    try {
      unlock = await lockProject(root, options);
      await sweepLeftovers(root);
      return new WriteSession(root, unlock);
    } catch (error) {
      if (error instanceof UserError) throw error;
      return new WriteSession(root, unlock, journalFailure(error));
    }
  }

  /** Makes the changes, in order, and returns those that could not be made. Await each call before the next. */
  async write(changes: readonly PlannedChange[]): Promise<FileFault[]> {
    const faults: FileFault[] = [];
    const batch = new Map<string, { given: string; change: ByteChange }>();
    const flush = async (): Promise<void> => {
      if (batch.size === 0) return;
      const failed = await uninterrupted(
        () => this.commit([...batch.values()].map(({ change }) => change)),
        () => this.close(),
      );
      faults.push(...failed.map(({ path, reason }) => ({ path: batch.get(path)!.given, reason })));
      batch.clear();
    };
    for (const planned of changes) {
      if (planned.before === planned.after) continue;
      if (batch.size === BATCH_FILES || [...batch.values()].some(({ given }) => given === planned.path)) await flush();
      try {
        const change = toByteChange(planned);
        if (batch.has(change.path)) throw new UserError(`It is the same file as ${batch.get(change.path)!.given}.`);
        assertWritable(change);
        batch.set(change.path, { given: planned.path, change });
      } catch (error) {
        faults.push({ path: planned.path, reason: reasonOf(error) });
      }
    }
    await flush();
    return faults;
  }

  close(): void {
    this.obstacle = "The run has ended.";
    this.journal.close();
    this.unlock?.();
  }

  private async commit(changes: ByteChange[]): Promise<FileFault[]> {
    let reason = this.obstacle;
    try {
      if (reason === undefined) {
        this.journal.record(changes);
        return await whileStaging(this.root, () =>
          replaceFiles(changes, this.journal.runId, () => this.journal.publish()),
        );
      }
    } catch (error) {
      reason = journalFailure(error);
    }
    return changes.map(({ path }) => ({ path, reason }));
  }
}

function journalFailure(error: unknown): string {
  return `Its original could not be saved in ${STATE_FOLDER}/. ${reasonOf(error)}`;
}
