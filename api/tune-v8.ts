/** Below this, a run is over before V8 optimizes or collects much. */
const SHORT_RUN_BYTES = 50_000;
/** Above this, a run earns back all that the optimizing compiler does. */
const LONG_RUN_BYTES = 40_000_000;

type Flag = readonly [tuned: string, initial: string];

// By default the heap may grow to four times what is alive, and each pass leaves a whole tree behind.
const MEMORY_FLAGS: Flag[] = [["--heap-growing-percent=100", "--heap-growing-percent=0"]];

const SPEED_FLAGS: Flag[] = [
  // The optimizing compiler would otherwise use as much time as the run itself.
  ["--max-inlined-bytecode-size=0", "--max-inlined-bytecode-size=460"],
  ["--interrupt-budget=250000", "--interrupt-budget=67584"],
  // Pretenuring puts short-lived trees where they are slow to collect.
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  ["--no-parallel-scavenge", "--parallel-scavenge"],
];

/** Sets V8's flags for the whole process, to suit a run over this much code. */
export async function tuneV8For(bytes: number): Promise<void> {
  if (bytes < SHORT_RUN_BYTES) return;
  // Later versions than Node 20's have other flags and another compiler.
  const tunesSpeed = process.versions.v8.startsWith("11.") && bytes <= LONG_RUN_BYTES;
  const flags = tunesSpeed ? [...MEMORY_FLAGS, ...SPEED_FLAGS] : MEMORY_FLAGS;
  const { setFlagsFromString } = await import("node:v8");
  for (const [tuned] of flags) setFlagsFromString(tuned);
  // The launcher saves its code cache on exit, and a cache fits only the flags that it was made under.
  process.prependListener("exit", () => flags.forEach(([, initial]) => setFlagsFromString(initial)));
}
