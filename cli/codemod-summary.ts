import type { MakerNote } from "../api/codemod.js";
import { plural } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import { countsByRule } from "./fix-summary.js";
import type { CodemodFlags } from "./options.js";
import { pickerOutput } from "./picker/pick.js";
import { type Output, nameOf, stderr, stdout } from "./terminal.js";

/** What `codemod` or `rewrite` has done. */
export interface CodemodSummary {
  readonly files: number;
  readonly changedFiles: number;
  readonly counts: Map<string, number>;
  readonly notes: readonly MakerNote[];
  readonly diff?: boolean;
  readonly isCommitted: boolean;
}

/** Where questions and the summary go. */
export function outputFor(flags: CodemodFlags): Output {
  if (flags.interactive) {
    return pickerOutput(flags, "--interactive needs a terminal. To see the changes without one, use --diff.");
  }
  return flags.diff ? stderr : stdout;
}

function headline({ files, changedFiles, diff, isCommitted }: CodemodSummary, { colors }: Output): string {
  const time = `(${process.uptime().toFixed(1)} s)`;
  if (changedFiles === 0) return `Changed nothing in ${plural(files, "file")} ${time}.`;
  if (diff) return `${colors.bold(`Would change ${plural(changedFiles, "file")}`)} ${time}. Nothing was written.`;
  const undo = isCommitted ? "" : " Undo with: fixpoint undo";
  return `${colors.bold(colors.green(`Changed ${plural(changedFiles, "file")}`))} ${time}.${undo}`;
}

function noteLine({ kind, path, line, maker, text }: MakerNote, { colors }: Output): string {
  const label = {
    failed: `${colors.red("not changed")}  `,
    warning: `${colors.yellow("warning")}  `,
    left: "",
    info: "",
  }[kind];
  const place = colors.dim(`${nameOf(path)}${line ? `:${line}` : ""}`);
  return `${place}  ${label}${printable(text)}${maker ? colors.dim(`  ${printable(maker)}`) : ""}`;
}

/** Prints the notes by file, and then the totals. */
export function printSummary(summary: CodemodSummary, output: Output): void {
  const notes = summary.notes.toSorted((a, b) =>
    a.path === b.path ? (a.line ?? 0) - (b.line ?? 0) : a.path < b.path ? -1 : 1,
  );
  const failures = new Set(notes.filter(({ kind }) => kind === "failed").map(({ path }) => path)).size;
  for (const note of notes) output.line(noteLine(note, output));
  output.line([headline(summary, output), ...countsByRule(summary.counts)].join("\n"));
  if (failures > 0) output.line(output.colors.red(`${plural(failures, "file")} could not be handled.`));
}
