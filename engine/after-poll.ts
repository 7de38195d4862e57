import { setImmediate } from "node:timers/promises";

/** Lets waiting signals and input be delivered. That happens when the event loop polls, which is certain only after two turns. */
export async function afterPoll(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
