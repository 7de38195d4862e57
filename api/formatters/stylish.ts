import pc from "picocolors";
import { plural } from "../../engine/plural.js";
import { printable } from "../../engine/printable.js";
import { shownPath } from "../../engine/workspace/locate.js";
import type { LintResult } from "../lint-result.js";
import type { FormatterContext } from "./formatter.js";

type Colors = ReturnType<typeof pc.createColors>;

/** One long message must not push every rule name off the screen. */
const WIDEST_ALIGNED_MESSAGE = 80;

/** Parsing the URL also escapes any control character in it. */
function linked(text: string, url: string | undefined): string {
  const target = url !== undefined && URL.canParse(url) ? new URL(url) : undefined;
  return target && /^(?:https?|file):$/u.test(target.protocol) ? `\x1B]8;;${target.href}\x07${text}\x1B]8;;\x07` : text;
}

function fileReport(
  { filePath, messages }: LintResult,
  { cwd, links, rulesMeta }: FormatterContext,
  colors: Colors,
): string {
  const rows = messages.map(({ line, column, severity, message, ruleId }) => ({
    place: line ? `${line}:${column}` : "",
    level: severity === 2 ? "error" : "warning",
    text: printable(message.replace(/\s*\n\s*/gu, " ")),
    rule: linked(printable(ruleId ?? ""), links && ruleId ? rulesMeta[ruleId]?.docs?.url : undefined),
  }));
  const [placeWidth, levelWidth, textWidth] = (["place", "level", "text"] as const).map(key =>
    rows.reduce(
      (widest, row) => (row[key].length > WIDEST_ALIGNED_MESSAGE ? widest : Math.max(widest, row[key].length)),
      0,
    ),
  );
  const lines = rows.map(({ place, level, text, rule }) =>
    [
      "",
      ...(placeWidth > 0 ? [colors.dim(place.padEnd(placeWidth))] : []),
      (level === "error" ? colors.red : colors.yellow)(level.padEnd(levelWidth)),
      ...(rule ? [text.padEnd(textWidth), colors.dim(rule)] : [text]),
    ].join("  "),
  );
  return `${colors.underline(printable(shownPath(cwd, filePath)))}\n${lines.join("\n")}\n\n`;
}

/** The problems of each file, without the totals. */
export function problemList(results: readonly LintResult[], context: FormatterContext): string {
  const colors = pc.createColors(context.color ?? false);
  return results
    .filter(({ messages }) => messages.length > 0)
    .map(result => fileReport(result, context, colors))
    .join("");
}

export default function stylish(results: LintResult[], context: FormatterContext): string {
  const total = (count: (result: LintResult) => number): number =>
    results.reduce((sum, result) => sum + count(result), 0);
  const [errors, warnings] = [total(result => result.errorCount), total(result => result.warningCount)];
  if (errors + warnings === 0) return "";
  const colors = pc.createColors(context.color ?? false);
  const counts = `${plural(errors + warnings, "problem")} (${plural(errors, "error")}, ${plural(warnings, "warning")})`;
  const lines = [colors.bold((errors > 0 ? colors.red : colors.yellow)(counts))];
  const fixable = total(result => result.fixableErrorCount + result.fixableWarningCount);
  const unsafe = total(({ messages }) => messages.filter(message => message.unsafe).length);
  if (fixable > 0) lines.push(`${plural(fixable, "has", "have")} a fix. Apply with: fixpoint fix`);
  if (unsafe > 0) {
    lines.push(`${plural(unsafe, "has", "have")} a fix that may change behaviour. See with: fixpoint review`);
  }
  return `${problemList(results, context)}${lines.join("\n")}\n`;
}
