import { groupBy } from "../../engine/group-by.js";
import { plural } from "../../engine/plural.js";
import type { Output } from "../terminal.js";
import type { Answers, Entry } from "./answers.js";
import { INTERRUPT, KeyReader } from "./key-reader.js";
import { type Question, type Screen, helpText, promptText, questionText } from "./screen.js";

/** `stay` asks the same question again without showing it anew. */
type Next = "move" | "stay" | "quit";

/** Goes through a list of entries, one key for each. What it prints scrolls, as in `git add -p`. */
export class Walk {
  private readonly keys = new KeyReader();

  constructor(
    private entries: readonly Entry[],
    private readonly answers: Answers,
    private readonly output: Output,
  ) {}

  /** Says whether it came to the end, and was not quit. */
  async run(): Promise<boolean> {
    try {
      for (let shown: Entry | undefined; ;) {
        const index = this.entries.findIndex(entry => this.answers.isOpen(entry));
        if (shown?.file !== this.entries[index]?.file) shown?.file.release?.();
        if (index < 0) return true;
        shown = this.entries[index];
        const view = shown.file.view(shown.offer);
        if (!view) this.answers.settle([shown]);
        else if ((await this.ask({ ...shown, view, position: index + 1, total: this.entries.length })) === "quit") {
          return false;
        }
      }
    } finally {
      this.keys.close();
    }
  }

  private get screen(): Screen {
    const {
      stream: { columns, rows },
      colors,
    } = this.output;
    // A terminal that does not know its size says 0.
    return { columns: Math.max(columns || 80, 40), rows: rows || 24, colors };
  }

  private async read(prompt: string, question?: Question): Promise<string> {
    this.output.write(prompt);
    if (question) await this.rehearse(question);
    const key = await this.keys.next();
    this.output.line(key === INTERRUPT ? "^C" : key);
    return key;
  }

  /** While the person reads, works out the next question for `y` and for `n`, so that a file which keeps its results has them ready. */
  private async rehearse({ file, offer, view, position }: Question): Promise<void> {
    const next = this.entries.slice(position).find(entry => this.answers.isOpen(entry));
    if (next?.file !== file || !(await this.keys.isIdle())) return;
    const restore = file.checkpoint();
    file.take([offer], view.options[0].kind);
    file.view(next.offer);
    restore();
    if (await this.keys.isIdle()) file.view(next.offer);
  }

  private async ask(question: Question): Promise<Next> {
    this.output.write(questionText(question, this.screen));
    for (;;) {
      const next = await this.obey(await this.read(promptText(question, this.screen), question), question);
      if (next !== "stay") return next;
    }
  }

  private stay(text: string): Next {
    this.output.line(text);
    return "stay";
  }

  private async obey(key: string, question: Question): Promise<Next> {
    const {
      file,
      offer,
      view: { options },
    } = question;
    const option = options[key === "y" ? 0 : Number(key) - 1];
    if (option) {
      return this.answer(
        question,
        () => file.take([offer], option.kind).length > 0,
        "That change no longer passes verification.",
      );
    }
    if (key === "d" && file.disable) {
      return this.answer(question, () => file.disable!(offer), "No disable comment works at this place.");
    }
    if (key === "n") return this.answer(question, () => true, "");
    if (key === "a") return this.takeMany(question, entry => entry.offer.maker === offer.maker);
    if (key === "f") return this.takeMany(question, entry => entry.file === file);
    if (key === "b") return this.back();
    if (key === "m") return this.stay(questionText(question, { ...this.screen, rows: Infinity }).trimEnd());
    return key === "q" || key === INTERRUPT ? "quit" : this.stay(helpText(question, this.screen));
  }

  private async answer({ file, offer }: Question, work: () => boolean, refusal: string): Promise<Next> {
    this.answers.begin();
    this.answers.settle([{ file, offer }]);
    if (await this.answers.change(file, work)) return "move";
    await this.answers.takeBack();
    return this.stay(refusal);
  }

  /** Where the question has several options, one kind is chosen for all. Entries that it does not fit are asked later. */
  private async takeMany(
    { file: current, view: { options } }: Question,
    isMeant: (entry: Entry) => boolean,
  ): Promise<Next> {
    const key =
      options.length > 1 ? await this.read(`Which option, for all? 1-${Math.min(options.length, 9)} > `) : undefined;
    const kind = key && options[Number(key) - 1]?.kind;
    if (key && !kind) return key === INTERRUPT ? "quit" : "stay";
    const meant = this.entries.filter(entry => isMeant(entry) && this.answers.isOpen(entry));
    let count = 0;
    this.answers.begin();
    for (const [file, entries] of groupBy(meant, entry => entry.file)) {
      const taken = await this.answers.change(file, () =>
        file.take(
          entries.map(({ offer }) => offer),
          kind,
        ),
      );
      const written = taken.map(offer => ({ file, offer })).filter(entry => this.answers.isOpen(entry));
      this.answers.settle(written);
      count += written.length;
      if (file !== current) file.release?.();
      if (!(await this.keys.isIdle()) && this.keys.isInterrupted) return "quit";
    }
    this.output.line(`Applied ${plural(count, "change")}.`);
    return "move";
  }

  private async back(): Promise<Next> {
    const reopened = await this.answers.takeBack();
    if (reopened.length === 0) return this.stay("There is no answer to take back.");
    // The answer may be from the walk through another rule.
    const known = new Set(this.entries.map(({ offer }) => offer));
    this.entries = [...reopened.filter(({ offer }) => !known.has(offer)), ...this.entries];
    return "move";
  }
}
