import { isDeepStrictEqual } from "node:util";
import type { Plugin } from "../../../engine/config/config.js";
import { isRecord } from "../../../engine/config/deep-merge.js";
import type { Table } from "../legacy/library.js";
import { type Behaviour, globalSets } from "./behaviour.js";
import { LIST_RULE, canonicalOptions } from "./default-options.js";
import { CHANGED_DEFAULTS, type Era, REMOVED_RULES } from "./rule-changes.js";

export type Aspect =
  | "rules"
  | "globals"
  | "ecmaVersion"
  | "sourceType"
  | "parser"
  | "parserOptions"
  | "settings"
  | "processor"
  | "linterOptions";

export interface Mismatch {
  readonly aspect: Aspect;
  /** The keys that lead to the value, under the aspect. */
  readonly path: readonly string[];
  readonly was: unknown;
  readonly now: unknown;
}

const SEVERITY_NAMES = ["off", "warn", "error"];

/** A rule's setting in a form that compares across versions. */
function effectiveSetting(era: Era, ruleId: string, setting: Behaviour["rules"][string] | undefined): unknown {
  if (!setting || setting[0] === 0 || (era === 8 && REMOVED_RULES.has(ruleId))) return "off";
  const options = canonicalOptions(era, ruleId, setting.slice(1));
  return options.length > 0 ? [SEVERITY_NAMES[setting[0]], ...options] : SEVERITY_NAMES[setting[0]];
}

/** Like `effectiveSetting`, but a rule that has nothing to report counts as off. */
export function reportingSetting(era: Era, ruleId: string, setting: Behaviour["rules"][string] | undefined): unknown {
  return LIST_RULE.test(ruleId) && setting?.length === 1 ? "off" : effectiveSetting(era, ruleId, setting);
}

/** Two loads of one config file make equal functions that are not identical. */
function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "function" && typeof b === "function") return String(a) === String(b);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
  return isDeepStrictEqual(a, b);
}

function* compareValues(aspect: Aspect, was: unknown, now: unknown, path: string[] = []): Generator<Mismatch> {
  if (was === now) return;
  if (isRecord(was) && isRecord(now)) {
    for (const key of Object.keys({ ...was, ...now })) yield* compareValues(aspect, was[key], now[key], [...path, key]);
  } else if (!sameValue(was, now)) {
    yield { aspect, path, was, now };
  }
}

/** A package may give `import` and `require` different objects, so a parser or processor is known by its name or its function. */
function sameTool(a: object | undefined, b: object | undefined): boolean {
  if (!a || !b) return a === b;
  const identify = ({ meta, parseForESLint, parse, preprocess }: Table): unknown =>
    (meta as Table | undefined)?.name ?? parseForESLint ?? parse ?? preprocess;
  return sameValue(identify(a as Table), identify(b as Table));
}

/** Everything in which `now`, under ESLint 10, differs from `was`, under `era`. */
export function mismatchesOf(was: Behaviour, now: Behaviour, era: Era = 8): Mismatch[] {
  const found: Mismatch[] = [];
  for (const aspect of ["parser", "processor"] as const) {
    if (!sameTool(was[aspect], now[aspect])) found.push({ aspect, path: [], was: was[aspect], now: now[aspect] });
  }
  for (const aspect of ["ecmaVersion", "sourceType", "parserOptions", "settings", "linterOptions"] as const) {
    found.push(...compareValues(aspect, was[aspect], now[aspect]));
  }
  for (const id of new Set([...Object.keys(was.rules), ...Object.keys(now.rules)])) {
    if (!CHANGED_DEFAULTS.has(id) && !REMOVED_RULES.has(id) && sameValue(was.rules[id], now.rules[id])) continue;
    const [before, after] = [effectiveSetting(era, id, was.rules[id]), effectiveSetting(10, id, now.rules[id])];
    if (!sameValue(before, after)) found.push({ aspect: "rules", path: [id], was: before, now: after });
  }
  // The TypeScript parser declares the language's globals itself, up to ES2018 unless told otherwise.
  const fromParser = /typescript-eslint/u.test((was.parser as Plugin | undefined)?.meta?.name ?? "")
    ? globalSets().es2018!
    : {};
  const compareGlobal = (name: string, before = "off", after = "off"): void => {
    if (before !== after && !Object.hasOwn(fromParser, name)) {
      found.push({ aspect: "globals", path: [name], was: before, now: after });
    }
  };
  was.globals.forEach((access, name) => compareGlobal(name, access, now.globals.get(name)));
  now.globals.forEach((access, name) => was.globals.has(name) || compareGlobal(name, undefined, access));
  return found;
}
