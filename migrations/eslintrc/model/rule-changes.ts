import { isRecord } from "../../../engine/config/deep-merge.js";
import { lazyPackage } from "../../../engine/lazy-package.js";
import type { Table } from "../legacy/library.js";

export type Era = 8 | 10;

export const REMOVED_RULES = new Set(["valid-jsdoc", "require-jsdoc"]);

/** Rules that report differently now, with no option to bring the old behaviour back. */
export const DRIFTED_RULES = new Map([
  ["no-implicit-coercion", "it now also reports `-(-x)` and `x - 0`"],
  ["radix", `it now always asks for a radix, even with "as-needed"`],
]);

interface ChangedDefault {
  /** Options that come before the options object. */
  readonly leading: readonly string[];
  readonly option: string;
  readonly 8: string | boolean;
  readonly 10: string | boolean;
}

export const CHANGED_DEFAULTS = new Map<string, ChangedDefault>([
  ["no-constant-condition", { leading: [], option: "checkLoops", 8: "all", 10: "allExceptWhileTrue" }],
  ["no-inner-declarations", { leading: ["functions"], option: "blockScopedFunctions", 8: "disallow", 10: "allow" }],
  ["no-shadow-restricted-names", { leading: [], option: "reportGlobalThis", 8: false, 10: true }],
  ["no-unused-vars", { leading: [], option: "caughtErrors", 8: "none", 10: "all" }],
  ["no-useless-computed-key", { leading: [], option: "enforceForClassMembers", 8: false, 10: true }],
]);

/** A rule's options with the default that changed spelled out, as `era` had it. */
export function withDefaultsOf(era: Era, ruleId: string, options: readonly unknown[]): unknown[] {
  const change = CHANGED_DEFAULTS.get(ruleId);
  if (!change) return [...options];
  const given = options[change.leading.length];
  // `no-unused-vars` takes "local" as short for `{ vars: "local" }`.
  const object = isRecord(given) ? given : typeof given === "string" ? { vars: given } : {};
  const leading = change.leading.map((fallback, i) => options[i] ?? fallback);
  return [...leading, { ...object, [change.option]: object[change.option] ?? change[era] }];
}

/** A rule's setting, written to mean in ESLint 10 what it meant in 8. A bare severity stays bare, since it inherits. */
export function pinnedSetting(ruleId: string, setting: unknown): unknown {
  if (REMOVED_RULES.has(ruleId)) return "off";
  if (!Array.isArray(setting) || setting.length < 2) return setting;
  return [setting[0], ...withDefaultsOf(8, ruleId, setting.slice(1))];
}

export function pinnedRules(rules: Table): Table {
  return Object.fromEntries(Object.entries(rules).map(([id, setting]) => [id, pinnedSetting(id, setting)]));
}

/** The rules in flat blocks with a severity such as "Error", which only eslintrc took. */
export function capitalizedRules(blocks: readonly unknown[]): string[] {
  return (blocks as { rules?: Table }[])
    .flatMap(({ rules }) => Object.entries(rules ?? {}))
    .filter(([, setting]) => /[A-Z]/u.test(String([setting].flat()[0])))
    .map(([id]) => id);
}

const eslintJs = lazyPackage<typeof import("@eslint/js")>("@eslint/js");

/** What turns a set of ESLint 10 back into that of ESLint 8. */
export const CORE_SET_CHANGES = {
  recommended: {
    dropped: ["no-extra-semi", "no-inner-declarations", "no-mixed-spaces-and-tabs", "no-new-symbol"],
    added: [
      "no-constant-binary-expression",
      "no-empty-static-block",
      "no-new-native-nonconstructor",
      "no-unassigned-vars",
      "no-unused-private-class-members",
      "no-useless-assignment",
      "preserve-caught-error",
    ],
  },
  all: {
    dropped: ["line-comment-position", "multiline-comment-style", "no-new-symbol"],
    added: ["no-unassigned-vars", "no-useless-assignment", "preserve-caught-error"],
  },
};

export type CoreSet = keyof typeof CORE_SET_CHANGES;

export function currentCoreSet(set: CoreSet): Table {
  return eslintJs().configs[set].rules;
}

/** `eslint:recommended` or `eslint:all` as ESLint 8.57 had it. */
export function legacyCoreSet(set: CoreSet): Table {
  const { dropped, added } = CORE_SET_CHANGES[set];
  const names = [...Object.keys(currentCoreSet(set)).filter(name => !added.includes(name)), ...dropped];
  return { rules: Object.fromEntries(names.map(name => [name, "error"])) };
}
