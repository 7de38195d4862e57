import { grouped, plural } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import type { PlacedFix, Tally } from "./tally.js";
import { type Colors, nameOf } from "./terminal.js";

export interface SummaryContext {
  /** What became of the changes. */
  readonly mode: "written" | "diff" | "stdin";
  readonly seconds: number;
  readonly verbose?: boolean;
  readonly colors: Colors;
}

function headline(
  { fixCounts, silenced, changedFiles, files, isCommitted }: Tally,
  { mode, seconds, colors }: SummaryContext,
): string {
  const time = `(${seconds.toFixed(1)} s)`;
  if (changedFiles === 0) return `Changed nothing in ${plural(files, "file")} ${time}.`;
  const fixed = [...fixCounts.values()].reduce((sum, count) => sum + count, 0);
  const [fix, suppress] = mode === "diff" ? ["Would fix", "suppress"] : ["Fixed", "suppressed"];
  const deeds =
    fixed === 0 && silenced > 0
      ? `${mode === "diff" ? "Would suppress" : "Suppressed"} ${plural(silenced, "problem")}`
      : `${fix} ${plural(fixed, "problem")}${silenced > 0 ? ` and ${suppress} ${grouped(silenced)}` : ""}`;
  const amount = `${deeds} in ${plural(changedFiles, "file")}`;
  if (mode === "diff") return `${colors.bold(amount)} ${time}. Nothing was written.`;
  return `${colors.bold(colors.green(amount))} ${time}.${mode === "written" && !isCommitted ? " Undo with: fixpoint undo" : ""}`;
}

export function countsByRule(fixCounts: ReadonlyMap<string, number>): string[] {
  const rows = [...fixCounts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || (a < b ? -1 : 1));
  return rows.map(
    ([ruleId, count]) => `  ${grouped(count).padStart(grouped(rows[0][1]).length)}  ${printable(ruleId)}`,
  );
}

function leftOut({ path, line, ruleId, reason }: PlacedFix, colors: Colors): string {
  return `${colors.dim(`${nameOf(path)}:${line}`)}  ${printable(`${ruleId ?? "A fix"} left as is: ${reason}`)}`;
}

/** Each fight between rules once, with the first place where it happens. */
function fights(fixes: readonly PlacedFix[], colors: Colors): string[] {
  const firsts = fixes.filter((fix, index) => fixes.findIndex(({ reason }) => reason === fix.reason) === index);
  return firsts.map(first => {
    const others =
      new Set(fixes.filter(({ reason }) => reason === first.reason).map(({ path, line }) => `${path}:${line}`)).size
      - 1;
    return `${leftOut(first, colors)}${others > 0 ? ` (and on ${plural(others, "more line")})` : ""}. Change the config, or use --skip.`;
  });
}

/** What a fix run did, what it left, and what to do next. */
export function fixSummary(tally: Tally, context: SummaryContext): string {
  const { errors, warnings, unsafeFixes, withheld, isAbridged } = tally;
  const { verbose, colors } = context;
  const lines = [headline(tally, context), ...countsByRule(tally.fixCounts)];
  if (errors + warnings > 0) {
    const counts = `${plural(errors + warnings, "problem remains", "problems remain")} (${plural(errors, "error")}, ${plural(warnings, "warning")}).`;
    lines.push(
      (errors > 0 ? colors.red : colors.yellow)(counts) + (isAbridged ? " List them with: fixpoint check" : ""),
    );
  }
  if (unsafeFixes > 0) {
    const count =
      tally.changedFiles > 0 ? plural(unsafeFixes, "more fix", "more fixes") : plural(unsafeFixes, "fix", "fixes");
    lines.push(`${count} may change behaviour. See ${unsafeFixes > 1 ? "them" : "it"} with: fixpoint review`);
  }
  lines.push(...tally.choices.lines());
  return `${lines.concat(verbose ? withheld.map(fix => leftOut(fix, colors)) : fights(withheld, colors)).join("\n")}\n`;
}
