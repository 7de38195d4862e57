import { timed } from "../timing.js";
import type { LanguageOptions } from "./language-options.js";
import { parsesOnRecord } from "./parse.js";

/** A text that oxc drafted, and that espree has yet to accept. It is plain data, so another thread can judge it. */
export interface Draft {
  readonly text: string;
  readonly options: LanguageOptions;
}

let postponed: Draft[] | undefined;

export const isConfirmed = ({ text, options }: Draft): boolean =>
  timed("parse the result with espree", () => parsesOnRecord(text, options));

/** Whether espree accepts the text. Inside `postponingConfirmation` the answer is a provisional yes. */
export function confirm(text: string, { ecmaVersion, sourceType, parserOptions }: LanguageOptions): boolean {
  const draft = { text, options: { ecmaVersion, sourceType, parserOptions } };
  postponed?.push(draft);
  return postponed !== undefined || isConfirmed(draft);
}

/** The result of `work` holds only if all the drafts are confirmed. No other fixing may run in this thread meanwhile. */
export async function postponingConfirmation<Result>(work: () => Promise<Result>): Promise<[Result, Draft[]]> {
  const drafts: Draft[] = (postponed = []);
  try {
    return [await work(), drafts];
  } finally {
    postponed = undefined;
  }
}
