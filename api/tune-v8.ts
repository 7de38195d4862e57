/** Below this, a run is over before V8 optimizes or collects much. */
const SHORT_RUN_BYTES = 50_000;
/** Above this, a run earns back all that the optimizing compiler does. */
const LONG_RUN_BYTES = 40_000_000;

type Flag = readonly [tuned: string, initial: string];

// By default the heap may grow to four times what is alive, and each pass leaves a whole tree behind.
const MEMORY_FLAGS: Flag[] = [["--heap-growing-percent=100", "--heap-growing-percent=0"]];

// Later versions than Node 20's, and rarer processors, have other compilers and other flags.
const HAS_SPEED_FLAGS = process.versions.v8.startsWith("11.") && ["x64", "arm64"].includes(process.arch);

const SPEED_FLAGS: Flag[] = [
  // The optimizing compiler would otherwise use as much time as the run itself.
  ["--max-inlined-bytecode-size=0", "--max-inlined-bytecode-size=460"],
  ["--no-turbo-inline-array-builtins", "--turbo-inline-array-builtins"],
  ["--no-use-osr", "--use-osr"],
  ["--no-turbo-loop-peeling", "--turbo-loop-peeling"],
  // Nearly every function will be hot, and the young generation will be as large as it can get.
  ["--always-sparkplug", "--no-always-sparkplug"],
  ["--semi-space-growth-factor=16", "--semi-space-growth-factor=2"],
  // Pretenuring puts short-lived trees where they are slow to collect.
  ["--no-allocation-site-pretenuring", "--allocation-site-pretenuring"],
  ["--no-parallel-scavenge", "--parallel-scavenge"],
];

/** How much a function runs before it is optimized. Threads each pay for that, and leave the compiler no spare core. */
const budgetFlag = (hasThreads: boolean): Flag => [
  `--interrupt-budget=${hasThreads ? 300_000 : 90_000}`,
  "--interrupt-budget=67584",
];

/** Sets V8's flags for the whole process, to suit a run over this much code. */
export async function tuneV8For(bytes: number, hasThreads: boolean): Promise<void> {
  if (bytes < SHORT_RUN_BYTES) return;
  const flags =
    HAS_SPEED_FLAGS && bytes <= LONG_RUN_BYTES
      ? [...MEMORY_FLAGS, ...SPEED_FLAGS, budgetFlag(hasThreads)]
      : MEMORY_FLAGS;
  const { setFlagsFromString } = await import("node:v8");
  for (const [tuned] of flags) setFlagsFromString(tuned);
  // The launcher saves its code cache on exit, and a cache fits only the flags that it was made under.
  process.prependListener("exit", () => flags.forEach(([, initial]) => setFlagsFromString(initial)));
}
