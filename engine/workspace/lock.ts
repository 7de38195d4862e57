import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { UserError } from "../user-error.js";
import { codeOf } from "./file-fault.js";
import { discard } from "./replace-files.js";

export interface LockOptions {
  /** Called once, if another run holds the lock. */
  readonly onWait?: (processId: number) => void;
  readonly patienceMs?: number;
}

export const STATE_FOLDER = ".fixpoint";

const heldHere = new Set<string>();

const ownerOf = (claim: string): number => Number(/^lock-([1-9]\d*)-/u.exec(path.basename(claim))?.[1]);

function isLive(claim: string): boolean {
  // In a container, each run may get the same process id as the one that was killed.
  if (ownerOf(claim) === process.pid) return heldHere.has(claim);
  try {
    return process.kill(ownerOf(claim), 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** Leaves a claim and returns a live rival's, if there is one. Each run has its own file, so clearing a dead one's cannot race. */
function stakeClaim(claim: string): string | undefined {
  const folder = path.dirname(claim);
  for (let staked = false; !staked;) {
    fs.mkdirSync(folder, { recursive: true });
    try {
      fs.writeFileSync(claim, "");
      staked = true;
    } catch (error) {
      // A run that wrote nothing removes the folder as it ends.
      if (codeOf(error) !== "ENOENT") throw error;
    }
  }
  const others = fs
    .readdirSync(folder)
    .map(name => path.join(folder, name))
    .filter(file => file !== claim && ownerOf(file) > 0);
  const rival = others.find(isLive);
  for (const file of rival ? [claim] : others) discard(file);
  return rival;
}

function release(claim: string): void {
  if (!heldHere.delete(claim)) return;
  const folder = path.dirname(claim);
  try {
    if (fs.readdirSync(folder).every(name => name === ".gitignore" || name === path.basename(claim))) {
      discard(path.join(folder, ".gitignore"));
    }
    fs.unlinkSync(claim);
    fs.rmdirSync(folder);
  } catch {
    // The folder stays while it holds a journal or another run's claim.
  }
}

/** Waits until no other run is writing in the project, and returns the function that releases the lock. */
export async function lockProject(
  root: string,
  { onWait, patienceMs = 60_000 }: LockOptions = {},
): Promise<() => void> {
  const claim = path.join(root, STATE_FOLDER, `lock-${process.pid}-${randomBytes(4).toString("hex")}`);
  const deadline = Date.now() + patienceMs;
  for (let rival, tries = 0; (rival = stakeClaim(claim)); tries++) {
    if (Date.now() >= deadline) {
      throw new UserError(
        `Another fixpoint run (process ${ownerOf(rival)}) is writing in this project. Wait for it to end; if there is none, delete ${rival}`,
      );
    }
    if (tries === 0) onWait?.(ownerOf(rival));
    await setTimeout(20 + Math.random() * 80);
  }
  heldHere.add(claim);
  try {
    fs.writeFileSync(path.join(root, STATE_FOLDER, ".gitignore"), "*\n");
  } catch (error) {
    release(claim);
    throw error;
  }
  return () => release(claim);
}
