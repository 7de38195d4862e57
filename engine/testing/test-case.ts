import type { Config } from "../config/config.js";

export interface ValidCase extends Pick<
  Config,
  "language" | "languageOptions" | "linterOptions" | "plugins" | "processor" | "rules" | "settings"
> {
  name?: string;
  code: string;
  options?: readonly unknown[];
  filename?: string;
  /** Set to false for a case that is about line ends, which is then not run again with CRLF. */
  crlf?: boolean;
  only?: boolean;
  before?(): void;
  after?(): void;
}

interface ExpectedText {
  messageId?: string;
  /** Checked by filling it into the message of `messageId`. */
  data?: Record<string, unknown>;
}

export interface ExpectedSuggestion extends ExpectedText {
  desc?: string;
  output: string;
}

export interface ExpectedError extends ExpectedText {
  message?: string | RegExp;
  line?: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
  suggestions?: number | readonly ExpectedSuggestion[] | null;
}

export interface InvalidCase extends ValidCase {
  errors: number | readonly (ExpectedError | string | RegExp)[];
  /**
   * The text once safe fixes have settled. Leave it out where they change nothing.
   * As in tests written for ESLint, it may also be the text after one pass, or a list of the text after each pass.
   */
  output?: string | readonly string[] | null;
  /** The text once unsafe fixes have settled too, where that is not `output`. */
  unsafeOutput?: string;
}
