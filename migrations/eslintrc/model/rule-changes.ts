import { isDeepStrictEqual } from "node:util";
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
  return (blocks as { rules?: Table }[]).flatMap(({ rules }) => Object.entries(rules ?? {}))
    .filter(([, setting]) => /[A-Z]/u.test(String([setting].flat()[0]))).map(([id]) => id);
}

const eslintJs = lazyPackage<typeof import("@eslint/js")>("@eslint/js");

/** What turns a set of ESLint 10 back into that of ESLint 8. */
export const CORE_SET_CHANGES = {
  recommended: {
    dropped: ["no-extra-semi", "no-inner-declarations", "no-mixed-spaces-and-tabs", "no-new-symbol"],
    added: [
      "no-constant-binary-expression", "no-empty-static-block", "no-new-native-nonconstructor", "no-unassigned-vars",
      "no-unused-private-class-members", "no-useless-assignment", "preserve-caught-error",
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

/** Rules whose first option is no object, grouped by its default. */
const FIRST_OPTIONS: [value: unknown, rules: string][] = [
  ["always", `array-element-newline arrow-parens block-spacing capitalized-comments eol-last eqeqeq func-name-matching func-names
    function-call-argument-newline init-declarations lines-around-directive lines-between-class-members logical-assignment-operators
    multiline-ternary new-parens newline-after-var object-shorthand one-var operator-assignment padded-blocks quote-props radix semi
    space-before-blocks space-before-function-paren spaced-comment`],
  ["never", `array-bracket-spacing comma-dangle computed-property-spacing func-call-spacing object-curly-spacing rest-spread-spacing
    space-in-parens template-curly-spacing template-tag-spacing unicode-bom yoda`],
  ["all", "curly no-extra-parens"], ["last", "comma-style semi-style"], ["except-parens", "no-cond-assign no-return-assign"],
  ["beside", "implicit-arrow-linebreak nonblock-statement-body-position"], ["as-needed", "arrow-body-style"], ["1tbs", "brace-style"],
  ["that", "consistent-this"], ["object", "dot-location"], ["expression", "func-style"], ["multiline", "function-paren-newline"],
  ["before", "generator-star-spacing"], ["after", "yield-star-spacing"], ["anyOrder", "grouped-accessor-pairs"],
  ["err", "handle-callback-err"], ["^.+$", "id-match"], ["prefer-double", "jsx-quotes"], ["above", "line-comment-position"],
  ["unix", "linebreak-style"], ["starred-block", "multiline-comment-style"], ["initializations", "one-var-declaration-per-line"],
  ["double", "quotes"], ["asc", "sort-keys"], ["safe", "strict"], ["outside", "wrap-iife"],
  [false, "no-mixed-requires no-mixed-spaces-and-tabs"], [1, "max-classes-per-file"], [3, "max-params"],
  [4, "indent indent-legacy max-depth react/jsx-indent react/jsx-indent-props"],
  [10, "max-nested-callbacks max-statements"], [20, "complexity"], [50, "max-lines-per-function"], [80, "max-len"], [300, "max-lines"],
  [{}, "no-use-before-define"], [{ props: false }, "no-param-reassign"], [{ multiline: true }, "array-bracket-newline"], [{ consistent: true }, "object-curly-newline"],
  [{ array: true, object: true }, "prefer-destructuring"], [["callback", "cb", "next"], "callback-return"],
  ["never", "import/extensions react/jsx-boolean-value react/jsx-curly-spacing react/jsx-equals-spacing"],
  ["always", "react/destructuring-assignment react/prefer-es6-class react/state-in-constructor"], ["syntax", "react/jsx-fragments"],
];

const FIRST_OPTION_OF = new Map(FIRST_OPTIONS.flatMap(([value, rules]) => rules.split(/\s+/u).map(rule => [rule, value] as const)));

/** Rules whose options are the things to report: without options they report nothing. */
export const LIST_RULE =
  /^(?:no-restricted-(?:globals|imports|modules|properties|syntax)|id-(?:deny|black)list|padding-line-between-statements)$/u;

/** Options that say "the defaults", for a rule that now has `inherited`. Undefined where they are not known. */
export function explicitDefaults(ruleId: string, inherited: readonly unknown[], declared?: readonly unknown[]): unknown[] | undefined {
  if (CHANGED_DEFAULTS.has(ruleId)) return withDefaultsOf(8, ruleId, []);
  if (ruleId === "operator-linebreak") return ["after", { overrides: { "?": "before", ":": "before" } }];
  // The rules that plugins took over from the core kept their defaults.
  const coreId = ruleId.replace(/^(?:@typescript-eslint|@stylistic(?:\/\w+)?|n|node)\//u, "");
  if (declared?.length) return [...declared];
  if (FIRST_OPTION_OF.has(coreId)) return [FIRST_OPTION_OF.get(coreId)];
  return isRecord(inherited[0]) ? [{}] : undefined;
}

/** One spelling for options that mean the same, so that they can be compared across versions. */
export function canonicalOptions(era: Era, ruleId: string, given: readonly unknown[]): unknown[] {
  const options = withDefaultsOf(era, ruleId, given);
  if (ruleId === "no-constant-condition") {
    const { checkLoops } = options[0] as Table;
    return [{ checkLoops: checkLoops === true ? "all" : checkLoops === false ? "none" : checkLoops }];
  }
  const isDefault =
    options.length > 0 && !CHANGED_DEFAULTS.has(ruleId) && isDeepStrictEqual(options, explicitDefaults(ruleId, options));
  return isDefault ? [] : options;
}
