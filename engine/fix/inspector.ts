import type { Crashes } from "../lint/crashes.js";
import type { Document } from "../lint/document.js";
import type { Fault } from "../verify/fault.js";
import type { Change } from "./change.js";

export interface Drafter<Parsed> {
  parse(text: string): Parsed;
  /** Whether the parser of record accepts the final text. */
  confirms(document: Parsed): boolean;
}

/** All that the fix loop knows of a file's language. One inspector serves all the passes over one file. */
export interface Inspector<Parsed extends Document = Document> {
  readonly crashes: Crashes;
  /** Throws a `ParseError`. */
  parse(text: string): Parsed;
  /** A quicker parser for the passes over this text, if there is one. */
  drafter?(text: string): Drafter<Parsed> | undefined;
  /** What is wrong with a change whose result has parsed. Only a plugin's layout rule mixes fixes of both kinds. */
  verify(before: Parsed, after: Parsed, change: Change): Fault[];
}
