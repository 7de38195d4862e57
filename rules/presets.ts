import type { Config } from "../engine/config/config.js";
import { RULE_SETS } from "./sets.js";

type Rules = NonNullable<Config["rules"]>;

const allAt = (severity: "warn" | "error", names: readonly string[]): Rules =>
  Object.fromEntries(names.map(name => [name, severity]));

/** Braces, the shape of an `if` and the order of a comparison are taste, not age. */
const TASTE = ["curly", "no-else-return", "no-lonely-if", "yoda"];

const modernize: Config = {
  name: "fixpoint/modernize",
  rules: {
    ...allAt(
      "error",
      RULE_SETS.modernize.filter(name => !TASTE.includes(name)),
    ),
    "one-var": ["error", "never"],
    // Someone chose the name, for stack traces or for the reader.
    "prefer-arrow-callback": ["error", { allowNamedFunctions: true }],
  },
};

/** These need no options. */
const PLAIN_LAYOUT = [
  "array-bracket-spacing",
  "arrow-parens",
  "arrow-spacing",
  "block-spacing",
  "comma-spacing",
  "comma-style",
  "computed-property-spacing",
  "eol-last",
  "func-call-spacing",
  "jsx-quotes",
  "key-spacing",
  "keyword-spacing",
  "new-parens",
  "no-extra-semi",
  "no-floating-decimal",
  "no-trailing-spaces",
  "no-whitespace-before-property",
  "rest-spread-spacing",
  "semi",
  "semi-spacing",
  "semi-style",
  "space-before-blocks",
  "space-in-parens",
  "space-infix-ops",
  "space-unary-ops",
  "switch-colon-spacing",
  "template-curly-spacing",
  "template-tag-spacing",
  "yield-star-spacing",
];

/** Two spaces, double quotes, semicolons and trailing commas. Where a line breaks is mostly left to the author. */
const layout: Config = {
  name: "fixpoint/layout",
  rules: {
    ...allAt("error", PLAIN_LAYOUT),
    "brace-style": ["error", "1tbs", { allowSingleLine: true }],
    "comma-dangle": ["error", "always-multiline"],
    "dot-location": ["error", "property"],
    "generator-star-spacing": ["error", { before: false, after: true, method: { before: true, after: false } }],
    // A template's `${}` lines follow its text, which cannot move.
    indent: ["error", 2, { SwitchCase: 1, ignoredNodes: ["TemplateLiteral *"] }],
    "no-multi-spaces": ["error", { ignoreEOLComments: true }],
    "no-multiple-empty-lines": ["error", { max: 1, maxBOF: 0, maxEOF: 0 }],
    "object-curly-spacing": ["error", "always"],
    "padded-blocks": ["error", "never"],
    quotes: ["error", "double", { avoidEscape: true, allowTemplateLiterals: true }],
    "space-before-function-paren": ["error", { anonymous: "always", named: "never", asyncArrow: "always" }],
  },
};

const suggest: Config = { name: "fixpoint/suggest", rules: allAt("warn", RULE_SETS.suggest) };

/** Ready-made sets of built-in rules, each one block of a flat config. */
export const presets: Readonly<Record<"modernize" | "layout" | "suggest", Config>> = { modernize, layout, suggest };
