/** Milliseconds by label. A rule's label is its id after `RULE_LABEL`. */
export type Timings = Map<string, number>;

export const RULE_LABEL = "rule ";

let timings: Timings | undefined;
let current = "other";
let since = 0;

function switchTo(label: string): string {
  const [previous, now] = [current, performance.now()];
  timings!.set(previous, (timings!.get(previous) ?? 0) + now - since);
  current = label;
  since = now;
  return previous;
}

export function isTiming(): boolean {
  return timings !== undefined;
}

/** Runs `work`, and while `measure` is running counts its time under `label`, less that of any `timed` inside it. */
export function timed<Result>(label: string, work: () => Result): Result {
  if (timings === undefined) return work();
  const outer = switchTo(label);
  try {
    return work();
  } finally {
    switchTo(outer);
  }
}

/** Runs `work`, and adds its times to `measured`. */
export function measure<Result>(work: () => Result, measured: Timings = new Map()): [Result, Timings] {
  timings = measured;
  since = performance.now();
  try {
    const result = work();
    switchTo(current);
    return [result, measured];
  } finally {
    timings = undefined;
  }
}
