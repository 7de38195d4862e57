import type { Offer, Reviewable } from "../../engine/review/reviewable.js";
import type { FileFault } from "../../engine/workspace/file-fault.js";
import type { Save } from "../land.js";

/** An offer with its file. */
export interface Entry {
  readonly file: Reviewable;
  readonly offer: Offer;
}

/** What one key did. */
interface Answer {
  /** The entry that was on the screen, then any others that the key settled. */
  readonly entries: Entry[];
  readonly checkpoints: Map<Reviewable, () => void>;
}

/** The answers of a review so far. Each is on disk as soon as it is given, and can be taken back. */
export class Answers {
  private readonly given: Answer[] = [];
  private readonly settled = new Set<Offer>();
  private readonly unwritable = new Set<Reviewable>();

  constructor(
    private readonly save: Save,
    private readonly onFault: (fault: FileFault) => void,
  ) {}

  isOpen({ file, offer }: Entry): boolean {
    return !this.settled.has(offer) && !this.unwritable.has(file);
  }

  /** Starts the answer to one key. */
  begin(): void {
    this.given.push({ entries: [], checkpoints: new Map() });
  }

  /** Settles entries as part of the latest answer. With none yet, nothing can bring them back. */
  settle(entries: readonly Entry[]): void {
    for (const entry of entries) {
      this.settled.add(entry.offer);
      this.given.at(-1)?.entries.push(entry);
    }
  }

  /** Changes a file as part of the latest answer. If it cannot be written, the change is dropped and so are the file's offers. */
  async change<Result>(file: Reviewable, work: () => Result): Promise<Result> {
    const restore = file.checkpoint();
    const result = work();
    if (await this.write(file)) this.given.at(-1)!.checkpoints.set(file, restore);
    else restore();
    return result;
  }

  /** Takes back the latest answer, and returns the entries that are open again. */
  async takeBack(): Promise<Entry[]> {
    const { entries = [], checkpoints = [] } = this.given.pop() ?? {};
    for (const { offer } of entries) this.settled.delete(offer);
    for (const [file, restore] of checkpoints) {
      const redo = file.checkpoint();
      restore();
      if (!(await this.write(file))) redo();
    }
    return entries;
  }

  private async write(file: Reviewable): Promise<boolean> {
    const [fault] = await this.save([{ path: file.path, before: file.original, after: file.text }]);
    if (!fault) return true;
    this.unwritable.add(file);
    this.onFault(fault);
    return false;
  }
}
