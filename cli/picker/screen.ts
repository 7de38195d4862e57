import { grouped, plural } from "../../engine/plural.js";
import { printable } from "../../engine/printable.js";
import type { Offer, Reviewable, View } from "../../engine/review/reviewable.js";
import { type Colors, nameOf, wrapped } from "../terminal.js";
import { diffView } from "./diff-view.js";
import { widthOf } from "./fit-line.js";

export interface Screen {
  readonly columns: number;
  readonly rows: number;
  readonly colors: Colors;
}

export interface Question {
  readonly file: Reviewable;
  readonly offer: Offer;
  readonly view: View;
  readonly position: number;
  readonly total: number;
}

const FEWEST_DIFF_ROWS = 6;

function heading({ file, view, position, total }: Question, { columns, colors }: Screen): string {
  const [place, count] = [`${nameOf(file.path)}:${view.line}`, `${grouped(position)} of ${grouped(total)}`];
  const rule = "─".repeat(Math.max(2, columns - widthOf(place) - count.length - "──   ".length));
  return `${colors.dim("──")} ${colors.bold(place)} ${colors.dim(rule)} ${count}`;
}

/** One offer: where, what and why, then each option's diff, cut so that all of them are in view. */
export function questionText(question: Question, screen: Screen): string {
  const {
    file,
    offer,
    view: { message, url, options },
  } = question;
  const { columns, rows, colors } = screen;
  const prose = (text: string, paint: (text: string) => string = String): string[] =>
    wrapped(printable(text), "", columns)
      .split("\n")
      .map(line => paint(line));
  const risk = offer.risk === "suggestion" ? offer.risk : options[0].caution ? "unsafe" : "safe";
  const head = ["", heading(question, screen), `${colors.cyan(printable(offer.maker))} (${risk})`, ...prose(message)];
  if (url) head.push(colors.dim(printable(url)));
  const captions = options.map(({ title, caution }, index) => [
    "",
    ...(options.length > 1 || title
      ? prose(`${options.length > 1 ? `${index + 1}) ` : ""}${title ?? "Apply the fix."}`, colors.bold)
      : []),
    ...(caution ? prose(`Unsafe: ${caution}`, colors.yellow) : []),
  ]);
  // Two rows go to the prompt.
  const room = Math.max(
    FEWEST_DIFF_ROWS,
    Math.floor((rows - head.length - captions.flat().length - 2) / options.length),
  );
  const diffs = options.map(({ after }) => {
    let diff = diffView(file.text, after, { columns, colors, context: 3 });
    if (diff.length > room) diff = diffView(file.text, after, { columns, colors, context: 1 });
    return diff.length <= room
      ? diff
      : [...diff.slice(0, room - 1), colors.yellow(`  ${plural(diff.length - room + 1, "more row")}; m shows all`)];
  });
  return `${[...head, ...captions.flatMap((caption, index) => [...caption, ...diffs[index]])].join("\n")}\n`;
}

/** Each key that fits the question, with its word in the prompt and its line in the help. */
function keysFor({ file, offer, view: { options } }: Question): [key: string, word: string, help: string][] {
  const keys: ([string, string, string] | false)[] = [
    options.length > 1
      ? [`1-${Math.min(options.length, 9)}`, "choose", "apply that option; y applies the first"]
      : ["y", "apply", "apply this change"],
    ["n", "skip", "skip it"],
    ["a", "all", `apply it and all the rest of ${printable(offer.maker)}`],
    ["f", "file", "apply it and all the rest in this file, of those under review"],
    file.disable !== undefined && ["d", "disable", "add a comment that turns the rule off for this line"],
    ["b", "back", "take back the last answer"],
    ["m", "", "show the whole diff, however long"],
    ["q", "quit", "save and quit; so does Ctrl-C"],
    ["?", "help", "show this help"],
  ];
  return keys.filter(key => key !== false);
}

export function promptText(question: Question, { colors }: Screen): string {
  return `\n${keysFor(question)
    .filter(([, word]) => word)
    .map(([key, word]) => `${colors.bold(colors.blue(key))} ${word}`)
    .join("  ")} > `;
}

export function helpText(question: Question, { colors }: Screen): string {
  return keysFor(question)
    .map(([key, , help]) => `  ${colors.bold(key.padEnd(3))}  ${help}`)
    .join("\n");
}
