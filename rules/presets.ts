import type { Config } from "../engine/config/config.js";
import { RULE_SETS } from "./sets.js";

type Rules = NonNullable<Config["rules"]>;

const allAt = (severity: "warn" | "error", names: readonly string[]): Rules => Object.fromEntries(names.map(name => [name, severity]));

/** Braces, the shape of an `if` and the order of a comparison are taste, not age. */
const TASTE = ["curly", "no-else-return", "no-lonely-if", "yoda"];

const modernize: Config = {
  name: "fixpoint/modernize",
  rules: {
    ...allAt("error", RULE_SETS.modernize.filter(name => !TASTE.includes(name))),
    "one-var": ["error", "never"],
    // Someone chose the name, for stack traces or for the reader.
    "prefer-arrow-callback": ["error", { allowNamedFunctions: true }],
  },
};

const layout: Config = {
  name: "fixpoint/layout",
  rules: {
    "brace-style": "error",
    "comma-dangle": ["error", "always-multiline"],
    "comma-spacing": "error",
    "eol-last": "error",
    "indent": ["error", 2],
    "key-spacing": "error",
    "keyword-spacing": "error",
    "no-multiple-empty-lines": "error",
    "no-trailing-spaces": "error",
    "object-curly-spacing": ["error", "always"],
    "quotes": ["error", "double"],
    "semi": "error",
    "space-before-blocks": "error",
    "space-before-function-paren": "error",
    "space-infix-ops": "error",
  },
};

const suggest: Config = { name: "fixpoint/suggest", rules: allAt("warn", RULE_SETS.suggest) };

/** Ready-made sets of built-in rules, each one block of a flat config. */
export const presets: Readonly<Record<"modernize" | "layout" | "suggest", Config>> = { modernize, layout, suggest };
