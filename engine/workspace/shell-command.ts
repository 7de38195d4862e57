import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { afterPoll } from "../after-poll.js";
import { UserError, messageOf } from "../user-error.js";
import { SIGNALS } from "./uninterrupted.js";

export interface CommandResult {
  readonly passed: boolean;
  readonly timedOut: boolean;
  /** The end of what it wrote, on both streams. */
  readonly output: string;
  readonly milliseconds: number;
}

export interface CommandOptions {
  readonly limitMs?: number;
  /** Called when a signal has stopped the command, just before it ends this process too. */
  onInterrupt(): void;
}

const KEPT_CHARACTERS = 8000;
const HAS_GROUPS = process.platform !== "win32";

/** The shell's children must stop with it: they would go on reading files that are about to change. */
function stop(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    process.kill(HAS_GROUPS ? -child.pid! : child.pid!, signal);
  } catch {
    // It has ended by itself.
  }
}

/** Runs a command line of the user's in their shell, with no input. */
export async function runShellCommand(
  command: string,
  { limitMs, onInterrupt }: CommandOptions,
): Promise<CommandResult> {
  const started = performance.now();
  const forward = (signal: NodeJS.Signals): void => {
    stop(child, signal);
    onInterrupt();
    process.kill(process.pid, signal);
  };
  // Before the command starts, or an early signal would end this process and leave the command running.
  for (const signal of SIGNALS) process.once(signal, forward);
  const child = spawn(command, { shell: true, detached: HAS_GROUPS, stdio: ["ignore", "pipe", "pipe"] });
  let [output, timedOut] = ["", false];
  const streams = [child.stdout, child.stderr];
  for (const stream of streams) {
    stream.setEncoding("utf8").on("data", (text: string) => (output = (output + text).slice(-KEPT_CHARACTERS)));
  }
  const closed = new Promise(resolve => child.on("close", resolve));
  const timer =
    limitMs === undefined
      ? undefined
      : setTimeout(() => {
          timedOut = true;
          stop(child, "SIGKILL");
        }, limitMs);
  try {
    const [status] = await once(child, "exit");
    // A server that the command left running holds the pipes open.
    await Promise.race([closed, delay(200, undefined, { ref: false })]);
    // On a stalled machine the timer can fire before the pipes are polled.
    await afterPoll();
    return { passed: status === 0, timedOut, output, milliseconds: performance.now() - started };
  } catch (error) {
    throw new UserError(`Cannot run "${command}": ${messageOf(error)}`);
  } finally {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, forward);
    for (const stream of streams) stream.destroy();
  }
}
