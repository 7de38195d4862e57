import { isDeepStrictEqual } from "node:util";
import { isRecord } from "../../../engine/config/deep-merge.js";
import { splitRuleId } from "../../../engine/config/rule-lookup.js";
import type { Rule } from "../../../engine/lint/rule.js";
import type { Table } from "../legacy/library.js";
import type { Behaviour } from "./behaviour.js";
import { CHANGED_DEFAULTS, type Era, withDefaultsOf } from "./rule-changes.js";

/** Rules whose first option is no object, grouped by its default. */
const FIRST_OPTIONS: [value: unknown, rules: string][] = [
  [
    "always",
    `array-element-newline arrow-parens block-spacing capitalized-comments eol-last eqeqeq func-name-matching func-names
    function-call-argument-newline init-declarations lines-around-directive lines-between-class-members logical-assignment-operators
    multiline-ternary new-parens newline-after-var object-shorthand one-var operator-assignment padded-blocks quote-props radix semi
    space-before-blocks space-before-function-paren spaced-comment`,
  ],
  [
    "never",
    `array-bracket-spacing comma-dangle computed-property-spacing func-call-spacing object-curly-spacing rest-spread-spacing
    space-in-parens template-curly-spacing template-tag-spacing unicode-bom yoda`,
  ],
  ["all", "curly no-extra-parens"],
  ["last", "comma-style semi-style"],
  ["except-parens", "no-cond-assign no-return-assign"],
  ["beside", "implicit-arrow-linebreak nonblock-statement-body-position"],
  ["as-needed", "arrow-body-style"],
  ["1tbs", "brace-style"],
  ["that", "consistent-this"],
  ["object", "dot-location"],
  ["expression", "func-style"],
  ["multiline", "function-paren-newline"],
  ["before", "generator-star-spacing"],
  ["after", "yield-star-spacing"],
  ["anyOrder", "grouped-accessor-pairs"],
  ["err", "handle-callback-err"],
  ["^.+$", "id-match"],
  ["prefer-double", "jsx-quotes"],
  ["above", "line-comment-position"],
  ["unix", "linebreak-style"],
  ["starred-block", "multiline-comment-style"],
  ["initializations", "one-var-declaration-per-line"],
  ["double", "quotes"],
  ["asc", "sort-keys"],
  ["safe", "strict"],
  ["outside", "wrap-iife"],
  [false, "no-mixed-requires no-mixed-spaces-and-tabs"],
  [1, "max-classes-per-file"],
  [3, "max-params"],
  [4, "indent indent-legacy max-depth react/jsx-indent react/jsx-indent-props"],
  [10, "max-nested-callbacks max-statements"],
  [20, "complexity"],
  [50, "max-lines-per-function"],
  [80, "max-len"],
  [300, "max-lines"],
  [{}, "no-use-before-define"],
  [{ props: false }, "no-param-reassign"],
  [{ max: 2 }, "no-multiple-empty-lines"],
  [{ multiline: true }, "array-bracket-newline"],
  [{ consistent: true }, "object-curly-newline"],
  [{ array: true, object: true }, "prefer-destructuring"],
  [["callback", "cb", "next"], "callback-return"],
  ["never", "import/extensions react/jsx-boolean-value react/jsx-curly-spacing react/jsx-equals-spacing"],
  ["always", "react/destructuring-assignment react/prefer-es6-class react/state-in-constructor"],
  ["syntax", "react/jsx-fragments"],
];

const FIRST_OPTION_OF = new Map(
  FIRST_OPTIONS.flatMap(([value, rules]) => rules.split(/\s+/u).map(rule => [rule, value] as const)),
);

/** Rules whose options are the things to report: without options they report nothing. */
export const LIST_RULE =
  /^(?:no-restricted-(?:globals|imports|modules|properties|syntax)|id-(?:deny|black)list|padding-line-between-statements)$/u;

/** Options that say "the defaults", for a rule that now has `inherited`. Undefined where they are not known. */
export function explicitDefaults(
  ruleId: string,
  inherited: readonly unknown[],
  declared?: readonly unknown[],
): unknown[] | undefined {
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
    options.length > 0
    && !CHANGED_DEFAULTS.has(ruleId)
    && isDeepStrictEqual(options, explicitDefaults(ruleId, options));
  return isDefault ? [] : options;
}

/** The default options that a plugin's rule declares. */
export function declaredDefaults(ruleId: string, { plugins }: Behaviour): readonly unknown[] | undefined {
  const [plugin, name] = splitRuleId(ruleId);
  return (plugins[plugin ?? ""]?.rules?.[name] as Rule | undefined)?.meta?.defaultOptions;
}
