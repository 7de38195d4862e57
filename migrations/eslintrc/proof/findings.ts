import { inspect } from "node:util";
import type { Aspect, Mismatch } from "../model/differences.js";

/** One way in which files lint differently. */
export interface Finding {
  readonly cause: string;
  readonly remedy: string;
}

const LONGEST_VALUE = 120;

const REMEDIES: Record<Aspect, string> = {
  rules: "Set the rule for these files as it was.",
  globals: "Set it under languageOptions.globals for these files.",
  ecmaVersion: "Set languageOptions.ecmaVersion for these files; eslintrc's default was 5.",
  sourceType: `Set languageOptions.sourceType for these files; eslintrc's default was "script", or "commonjs" with env.node.`,
  parser: "Import the parser and set languageOptions.parser for these files.",
  parserOptions: "Set it under languageOptions.parserOptions for these files.",
  settings: "Set it for these files; eslintrc merged arrays by index, and flat config replaces them.",
  processor: "Set processor for these files.",
  linterOptions: "Set it under linterOptions.",
};

export function shown(value: unknown): string {
  if (value === undefined) return "not set";
  const text = inspect(value, { depth: 6, breakLength: Infinity, compact: true });
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

export function findingOf({ aspect, path, was, now }: Mismatch): Finding {
  const subject =
    aspect === "rules" ? `rule ${path[0]}` : aspect === "globals" ? `global ${path[0]}` : [aspect, ...path].join(".");
  const toolName = (tool: unknown): string =>
    tool ? ((tool as { meta?: { name?: string } }).meta?.name ?? "a custom one") : "the default";
  const [before, after] = [was, now].map(aspect === "parser" || aspect === "processor" ? toolName : shown);
  return { cause: `${subject} was ${before}, is ${after}`, remedy: REMEDIES[aspect] };
}
