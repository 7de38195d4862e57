import { createHash, randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { UserError } from "../user-error.js";
import type { ByteChange } from "./byte-change.js";
import { relativePath } from "./locate.js";
import { STATE_FOLDER } from "./lock.js";
import type { FileState } from "./read-file.js";
import { discard, stagingPathOf } from "./replace-files.js";

const VERSION = 1;

/** One write. The first for each path carries what was there before the run. */
export interface JournalEntry {
  readonly runId: string;
  readonly path: string;
  /** The digest of what was written. */
  readonly written: string | null;
  readonly original?: FileState | null;
}

interface Line {
  path: string;
  written: string | null;
  original?: { base64: string; mode: number } | null;
}

export const journalPathOf = (root: string): string => path.join(root, STATE_FOLDER, "journal.jsonl");

/** A run's journal has this name until its first write, so that a run that writes nothing keeps the earlier one. */
const draftPathOf = (root: string): string => path.join(root, STATE_FOLDER, "draft.jsonl");

export function digestOf(state: FileState | null): string | null {
  return state && createHash("sha256").update(state.bytes).digest("hex");
}

/** Whole lines only: a last one that a kill cut short describes a write that never began. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let pending = "";
  for await (const chunk of fs.createReadStream(file, "utf8") as AsyncIterable<string>) {
    const lines = chunk.split("\n");
    lines[0] = pending + lines[0];
    pending = lines.pop()!;
    yield* lines;
  }
}

function parseLine<Shape>(text: string, file: string, isValid: (line: Shape) => boolean): Shape {
  try {
    const line = JSON.parse(text) as Shape;
    if (isValid(line)) return line;
  } catch {
    // Reported below, like a line of the wrong shape.
  }
  throw new UserError(`The journal ${file} is damaged, so nothing can be undone from it.`);
}

function runIdIn(header: string, file: string): string {
  const { version, run } = parseLine<{ version: unknown; run: string }>(
    header,
    file,
    line => line.version !== VERSION || /^\w+$/u.test(line.run),
  );
  if (version === VERSION) return run;
  throw new UserError(
    `The journal ${file} has format version ${JSON.stringify(version)}, and this fixpoint reads version ${VERSION}. `
      + "Undo with the version of fixpoint that wrote it.",
  );
}

const isEntry = ({ path: file, original }: Line): boolean =>
  typeof file === "string" && (!original || (typeof original.base64 === "string" && Number.isInteger(original.mode)));

export async function* readJournal(root: string, file = journalPathOf(root)): AsyncGenerator<JournalEntry> {
  let runId: string | undefined;
  for await (const text of linesOf(file)) {
    if (runId === undefined) {
      runId = runIdIn(text, file);
      continue;
    }
    const { path: name, written, original } = parseLine(text, file, isEntry);
    yield {
      runId,
      path: path.resolve(root, name),
      written,
      original: original && { bytes: Buffer.from(original.base64, "base64"), mode: original.mode },
    };
  }
}

/** Exists while files are staged, so that the next run knows when to look for leftovers. */
const stagingMarkOf = (root: string): string => path.join(root, STATE_FOLDER, "staging");

/** Runs `work`, which stages files that the journal names, in such a way that `sweepLeftovers` finds them after a kill. */
export async function whileStaging<Result>(root: string, work: () => Promise<Result>): Promise<Result> {
  fs.writeFileSync(stagingMarkOf(root), "");
  try {
    return await work();
  } finally {
    discard(stagingMarkOf(root));
  }
}

/** Removes the staged files and the draft of a run that was killed. */
export async function sweepLeftovers(root: string): Promise<void> {
  if (fs.existsSync(stagingMarkOf(root))) {
    for (const file of [journalPathOf(root), draftPathOf(root)].filter(name => fs.existsSync(name))) {
      try {
        for await (const entry of readJournal(root, file)) discard(stagingPathOf(entry.path, entry.runId));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    discard(stagingMarkOf(root));
  }
  discard(draftPathOf(root));
}

/** Appends one run's writes to its journal. */
export class JournalWriter {
  readonly runId = randomBytes(6).toString("hex");
  private readonly recorded = new Set<string>();
  private descriptor: number | undefined;
  private size = 0;
  private isDraft = true;

  constructor(private readonly root: string) {}

  /** Records all of `changes` or, if it throws, none. */
  record(changes: readonly ByteChange[]): void {
    const lines = changes.map(({ path: file, before, after }): Line => ({
      path: relativePath(this.root, file),
      written: digestOf(after),
      original: this.recorded.has(file)
        ? undefined
        : before && { base64: before.bytes.toString("base64"), mode: before.mode },
    }));
    const header = this.size === 0 ? [{ version: VERSION, run: this.runId }] : [];
    const bytes = Buffer.from([...header, ...lines].map(line => `${JSON.stringify(line)}\n`).join(""));
    // The originals may be private, whatever the folder's mode.
    this.descriptor ??= fs.openSync(draftPathOf(this.root), "w", 0o600);
    try {
      for (let done = 0; done < bytes.length;) {
        done += fs.writeSync(this.descriptor, bytes, done, bytes.length - done, this.size + done);
      }
    } catch (error) {
      fs.ftruncateSync(this.descriptor, this.size);
      throw error;
    }
    this.size += bytes.length;
    for (const change of changes) this.recorded.add(change.path);
  }

  /** Makes what is recorded durable, and makes this the journal that `undo` reads. */
  publish(): void {
    fs.fsyncSync(this.descriptor!);
    if (this.isDraft) fs.renameSync(draftPathOf(this.root), journalPathOf(this.root));
    this.isDraft = false;
  }

  close(): void {
    if (this.descriptor === undefined) return;
    fs.closeSync(this.descriptor);
    this.descriptor = undefined;
    if (this.isDraft) discard(draftPathOf(this.root));
  }
}
