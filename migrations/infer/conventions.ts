// What a schema cannot say: which options state a style, and which only check less.

/** Where a line breaks follows from its length, so "never" would win on the short lines and then join the long ones. */
const WRAPPING = [
  "array-bracket-newline",
  "array-element-newline",
  "function-call-argument-newline",
  "function-paren-newline",
  "implicit-arrow-linebreak",
  "multiline-ternary",
  "nonblock-statement-body-position",
  "object-curly-newline",
];

/** The minority is no slip here: a comment holds prose or code, and `"use strict"` changes what a file does. */
const NO_STYLE = ["capitalized-comments", "multiline-comment-style", "strict"];

export const NEVER_INFERRED: ReadonlySet<string> = new Set([...WRAPPING, ...NO_STYLE]);

/** Old code has no `a ||= b` because it is old, not because someone objects. */
export const NEVER_FORBIDDEN: ReadonlySet<string> = new Set(["logical-assignment-operators", "object-shorthand"]);

/** Values that allow both ways of writing something. They would beat any real style. */
const LAX_VALUES: readonly unknown[] = [
  null,
  "off",
  "any",
  "ignore",
  "consistent",
  "only-multiline",
  "multi-line",
  "minimum",
  "smart",
  "allow-null",
  "functions",
  "initializations",
  "avoid-escape",
];

/** Values that are lax, or another value's alias, in one rule only. */
const UNTRIED_VALUES: Record<string, readonly unknown[] | undefined> = {
  "eol-last": ["unix", "windows"],
  eqeqeq: ["never"],
  "object-shorthand": ["methods", "properties", "consistent-as-needed"],
  "prefer-const": ["all"],
};

export function isStyle(ruleId: string, value: unknown): boolean {
  return !LAX_VALUES.includes(value) && !UNTRIED_VALUES[ruleId]?.includes(value);
}

/** Exemptions that style guides make on purpose. Any other would only excuse the slips that it happens to match. */
export const CUSTOMARY_EXEMPTIONS: ReadonlySet<unknown> = new Set([
  "avoidEscape",
  "allowTemplateLiterals",
  "allowSingleLine",
  "ignoreEOLComments",
  "exceptAfterSingleLine",
]);

const EXEMPTION = /^(?:allow|avoid|ignore|skip|except|enforce|only|max)|^(?:overrides|unnecessary|int32Hint)$/u;
/** ESLint refuses the first two beside `beforeColon`, and only its later versions know the others. */
const UNPORTABLE = ["singleLine", "multiLine", "using", "awaitUsing"];

export function isTriedKey(key: string): boolean {
  return CUSTOMARY_EXEMPTIONS.has(key) || !(EXEMPTION.test(key) || UNPORTABLE.includes(key));
}

/** A flag that demands a space when true and forbids it when false. */
export const isTwoSided = (key: string): boolean => /^(?:(?:before|after)(?:Colon)?|(?:non)?words)$/u.test(key);

export const INDENT_WIDTHS = [2, 4, 3, 8];
export const LEVELS = [0, 1, 2];

/** What is tried first for a rule that has no choice to vote on, where its default checks less than it could. */
export const STARTING_OPTIONS: Record<string, unknown[] | undefined> = {
  eqeqeq: ["always"],
  "no-multiple-empty-lines": [{ max: 1 }],
};

/** Customary values of sub-options that take any text, with their position among the rule's options. */
export const CUSTOMARY_VALUES: Record<string, readonly [position: number, key: string, value: unknown][] | undefined> =
  {
    eqeqeq: [[1, "null", "ignore"]],
    "no-multiple-empty-lines": [[0, "max", 2]],
    "operator-linebreak": [
      [1, "overrides", { "?": "before", ":": "before" }],
      [1, "overrides", { "=": "after" }],
    ],
    "spaced-comment": [
      [1, "markers", ["/"]],
      [1, "markers", ["!"]],
      [1, "markers", ["/", "!"]],
      [1, "exceptions", ["-", "=", "*", "/"]],
    ],
  };
