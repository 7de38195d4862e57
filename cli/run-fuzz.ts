import { fuzzProject } from "../api/fuzz-project.js";
import { plural } from "../engine/plural.js";
import { printable, printableLines } from "../engine/printable.js";
import { EXIT } from "./exit-status.js";
import { announceConfigs, openProject } from "./open-project.js";
import type { ChoosingFlags, ConfigFlags } from "./options.js";
import { stdout } from "./terminal.js";

export interface FuzzFlags extends ChoosingFlags, ConfigFlags {
  seed?: number;
  runs?: number;
  seconds?: number;
  filename: string;
}

const DEFAULT_RUNS = 500;

export async function runFuzz(samples: readonly string[], flags: FuzzFlags): Promise<void> {
  const {
    filename,
    seconds = Infinity,
    seed = Math.floor(Math.random() * 1e9),
    runs = flags.seconds === undefined ? DEFAULT_RUNS : Infinity,
  } = flags;
  const project = openProject(flags);
  const tryProgram = await fuzzProject(project, filename, samples);
  announceConfigs(project);

  const deadline = performance.now() + seconds * 1000;
  let [tried, found] = [0, 0];
  for (; tried < runs && performance.now() < deadline; tried++) {
    for (const { kind, ruleId, reason, input } of tryProgram(seed + tried)) {
      found++;
      stdout.line(
        `${stdout.colors.red(`${kind} in ${printable(ruleId ?? "the parser")}`)} (seed ${seed + tried}): ${printable(reason)}`,
      );
      stdout.line(`${printableLines(input).replace(/^/gmu, "    ")}\n`);
    }
  }
  stdout.line(
    `Tried ${plural(tried, "program")} from seed ${seed} and found ${found === 0 ? "no faults" : plural(found, "fault")}.`,
  );
  if (found > 0) process.exitCode = EXIT.problems;
}
