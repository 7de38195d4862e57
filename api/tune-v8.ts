/** Outside this range a run is over before V8 optimizes much, or is long enough to earn back all that it does. */
const MIDDLING_RUN_BYTES = [50_000, 40_000_000];

/** Each flag as a run of a few seconds wants it, and as a process starts with it. */
const FLAGS = [
  // The optimizing compiler would otherwise use as much time as the run itself.
  ["--max-inlined-bytecode-size=0", "--max-inlined-bytecode-size=460"],
  ["--interrupt-budget=250000", "--interrupt-budget=67584"],
  // Pretenuring puts short-lived trees where they are slow to collect.
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  ["--no-parallel-scavenge", "--parallel-scavenge"],
];

/** Sets V8's flags for the whole process, to suit a run over this much code. */
export async function tuneV8For(bytes: number): Promise<void> {
  // Later versions than Node 20's have other flags and another compiler.
  if (!process.versions.v8.startsWith("11.") || bytes < MIDDLING_RUN_BYTES[0] || bytes > MIDDLING_RUN_BYTES[1]) return;
  const { setFlagsFromString } = await import("node:v8");
  for (const [tuned] of FLAGS) setFlagsFromString(tuned);
  // The launcher saves its code cache on exit, and a cache fits only the flags that it was made under.
  process.prependListener("exit", () => FLAGS.forEach(([, initial]) => setFlagsFromString(initial)));
}
