import { grouped } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import { RULE_LABEL, type Timings } from "../engine/timing.js";

const MOST_RULES = 15;

/** Where the time on the files went, summed over all threads: by phase, then by rule. */
export function timingTable(timings: Timings): string {
  const sum = (entries: [string, number][]): number => entries.reduce((total, [, time]) => total + time, 0);
  const total = sum([...timings]);
  const rules = [...timings].filter(([label]) => label.startsWith(RULE_LABEL));
  const phases = [...timings].filter(([label]) => !label.startsWith(RULE_LABEL));
  const rows = (entries: [string, number][]): string[] =>
    entries
      .toSorted((a, b) => b[1] - a[1])
      .map(
        ([label, time]) =>
          `${grouped(Math.round(time)).padStart(8)} ms ${((100 * time) / total).toFixed(1).padStart(5)}%  ${printable(label.replace(RULE_LABEL, ""))}`,
      );
  return [
    "Time by phase, over all threads:",
    ...rows([...phases, ["rules", sum(rules)]]),
    "Time by rule:",
    ...rows(rules).slice(0, MOST_RULES),
  ].join("\n");
}
