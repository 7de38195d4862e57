import inquirer from "inquirer";
import { grouped } from "../../engine/plural.js";
import { printable } from "../../engine/printable.js";
import type { Offer } from "../../engine/review/reviewable.js";
import type { Output } from "../terminal.js";

const COLUMNS = [
  ["safe", "safe"],
  ["unsafe", "unsafe"],
  ["suggestion", "suggestions"],
] as const;
const COUNT_WIDTH = 8;
const ALL = "All of these";

const cells = (texts: readonly string[]): string =>
  texts.map((text, index) => text.padStart(Math.max(COUNT_WIDTH, COLUMNS[index][1].length + 2))).join("");

const countsOf = (offers: readonly Offer[]): string =>
  cells(
    COLUMNS.map(([risk]) => offers.filter(offer => offer.risk === risk).length).map(count =>
      count > 0 ? grouped(count) : "-",
    ),
  );

/** Asks which rule or transform to review. Returns the makers chosen; none to quit. */
export async function chooseMakers(offers: readonly Offer[], output: Output): Promise<string[]> {
  const makers = [...new Set(offers.map(({ maker }) => maker))].sort();
  const width = Math.max(ALL.length, ...makers.map(maker => printable(maker).length));
  const rowOf = (label: string, value: string[]): { name: string; short: string; value: string[] } => ({
    name: label.padEnd(width) + countsOf(offers.filter(({ maker }) => value.includes(maker))),
    short: label,
    value,
  });
  const choices = [
    ...makers.map(maker => rowOf(printable(maker), [maker])),
    ...(makers.length > 1 ? [rowOf(ALL, makers)] : []),
  ];
  const { bold, cyan, dim } = output.colors;
  const style = {
    message: String,
    answer: cyan,
    highlight: cyan,
    keysHelpTip: () => dim("up, down move  Enter review  q quit"),
  };

  const quit = new AbortController();
  const onKey = (text?: string): void => void (text === "q" && quit.abort());
  process.stdin.on("keypress", onKey);
  try {
    output.line();
    const prompt = inquirer.createPromptModule({ output: output.stream, signal: quit.signal, clearPromptOnDone: true });
    const { chosen } = await prompt<{ chosen: string[] }>([
      {
        type: "select",
        name: "chosen",
        choices,
        loop: false,
        message: bold("To review".padEnd(width) + cells(COLUMNS.map(([, title]) => title))),
        pageSize: Math.max(5, (output.stream.rows || 24) - 5),
        theme: { prefix: " ", icon: { cursor: ">" }, style },
      },
    ]);
    return chosen;
  } catch (error) {
    if (["ExitPromptError", "AbortPromptError"].includes((error as Error).name)) return [];
    throw error;
  } finally {
    process.stdin.off("keypress", onKey);
  }
}
