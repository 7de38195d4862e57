import { afterPoll } from "../after-poll.js";

export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Holds Ctrl-C back until `work` is done, then calls `beforeEnding` and lets it through. Signals are caught only this
 * briefly because a handler cannot run while a rule is busy, and Ctrl-C must stop a rule that never returns.
 */
export async function uninterrupted<Result>(work: () => Promise<Result>, beforeEnding: () => void): Promise<Result> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  const unhandled = SIGNALS.filter(signal => process.listenerCount(signal) === 0);
  for (const signal of unhandled) process.on(signal, hold);
  try {
    return await work();
  } finally {
    await afterPoll();
    for (const signal of unhandled) process.off(signal, hold);
    if (received) {
      beforeEnding();
      process.kill(process.pid, received);
    }
  }
}
