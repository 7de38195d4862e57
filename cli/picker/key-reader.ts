import readline from "node:readline";
import { afterPoll } from "../../engine/after-poll.js";

/** What Ctrl-C, Ctrl-D and the loss of the terminal read as. */
export const INTERRUPT = "interrupt";

/** Single keys from the terminal, with no Enter. Keys that are typed ahead wait their turn. */
export class KeyReader {
  private readonly typed: string[] = [];
  private wake?: () => void;

  constructor() {
    readline.emitKeypressEvents(process.stdin);
    process.stdin.setRawMode(true).on("keypress", this.onKey).on("end", this.onEnd).on("error", this.onEnd).resume();
  }

  /** Whether Ctrl-C is waiting, for work that takes long. */
  get isInterrupted(): boolean {
    return this.typed.includes(INTERRUPT);
  }

  /** Whether the person has yet to press a key. */
  async isIdle(): Promise<boolean> {
    await afterPoll();
    return this.typed.length === 0;
  }

  async next(): Promise<string> {
    while (this.typed.length === 0) await new Promise<void>(resolve => (this.wake = resolve));
    return this.typed.shift()!;
  }

  close(): void {
    process.stdin.setRawMode(false).off("keypress", this.onKey).off("end", this.onEnd).off("error", this.onEnd).pause();
  }

  private readonly onKey = (text: string | undefined, { ctrl, name }: readline.Key): void => {
    if (ctrl && (name === "c" || name === "d")) this.push(INTERRUPT);
    // An arrow key has no text, and must not count as the letter that ends its sequence.
    else if (text !== undefined && /^[!-~]$/u.test(text)) this.push(text.toLowerCase());
  };

  private readonly onEnd = (): void => this.push(INTERRUPT);

  private push(key: string): void {
    this.typed.push(key);
    this.wake?.();
  }
}
