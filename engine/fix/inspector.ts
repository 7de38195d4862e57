import type { Crashes } from "../lint/crashes.js";
import type { Document } from "../lint/document.js";
import type { Fault } from "../verify/fault.js";
import type { Change } from "./change.js";

/** All that the fix loop knows of a file's language. One inspector serves all the passes over one file. */
export interface Inspector<Parsed extends Document = Document> {
  readonly crashes: Crashes;
  /** Throws a `ParseError`. */
  parse(text: string): Parsed;
  /** What is wrong with a change whose result has parsed. Its fixes are all of one kind. */
  verify(before: Parsed, after: Parsed, change: Change): Fault[];
}
