import { printable } from "../../engine/printable.js";
import type { LintResult } from "../lint-result.js";

export default function json(results: LintResult[]): string {
  return printable(JSON.stringify(results));
}
