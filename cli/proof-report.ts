import type { Difference, Proof } from "../api/migrate.js";
import { plural } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import { type Output, nameOf } from "./terminal.js";

const MOST_FILES_SHOWN = 3;
const MOST_CAUSES_SHOWN = 40;

function placesOf({ files, probes }: Difference): string | undefined {
  if (files.length === 0) {
    return probes.length > 0 ? `in no file yet, but in one such as ${nameOf(probes[0])}` : undefined;
  }
  const rest = files.length - MOST_FILES_SHOWN;
  return `in ${files.slice(0, MOST_FILES_SHOWN).map(nameOf).join(", ")}${rest > 0 ? ` and ${plural(rest, "other file")}` : ""}`;
}

/** Differences in the same files with the same remedy, such as the globals of one environment, are shown together. */
function printDifferences(differences: readonly Difference[], output: Output): void {
  const groups = new Map<string, string[]>();
  for (const difference of differences) {
    const footer = [placesOf(difference), printable(difference.remedy)]
      .filter(Boolean)
      .map(line => `    ${line}`)
      .join("\n");
    groups.set(footer, [...(groups.get(footer) ?? []), difference.cause]);
  }
  for (const [footer, causes] of groups) {
    for (const cause of causes.slice(0, MOST_CAUSES_SHOWN)) output.line(`  ${printable(cause)}`);
    if (causes.length > MOST_CAUSES_SHOWN) output.line(`  and ${causes.length - MOST_CAUSES_SHOWN} more like these`);
    output.line(output.colors.dim(footer));
  }
}

export function printProof({ files, probes, variants, differences }: Proof, output: Output): void {
  const { green, red, dim } = output.colors;
  const verdict = differences.length === 0 ? green("same") : red(plural(differences.length, "difference"));
  const also = [
    `${plural(probes, "made-up path")} tried too`,
    ...(variants.length > 0 ? [`also with ${printable(variants.join(", "))}`] : []),
  ];
  output.line(`${plural(files, "file")}: ${verdict} ${dim(`(${also.join("; ")})`)}`);
  printDifferences(differences, output);
}
