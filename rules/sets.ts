/** The built-in rules, by the folder that holds them. */
export const RULE_SETS = {
  modernize: [
    "arrow-body-style", "curly", "dot-notation", "no-else-return", "no-extra-boolean-cast", "no-lonely-if", "no-undef-init",
    "no-unneeded-ternary", "no-useless-return", "no-var", "object-shorthand", "one-var", "operator-assignment",
    "prefer-arrow-callback", "prefer-const", "prefer-exponentiation-operator", "prefer-object-has-own", "prefer-object-spread",
    "prefer-template", "yoda",
  ],
  code: [
    "capitalized-comments", "eqeqeq", "logical-assignment-operators", "no-array-constructor", "no-div-regex", "no-extra-bind",
    "no-extra-label", "no-implicit-coercion", "no-regex-spaces", "no-unused-labels", "no-useless-computed-key",
    "no-useless-rename", "prefer-destructuring", "prefer-numeric-literals", "sort-imports", "sort-vars", "strict", "unicode-bom",
  ],
  suggest: [
    "no-case-declarations", "no-compare-neg-zero", "no-console", "no-empty", "no-eq-null", "no-object-constructor",
    "no-prototype-builtins", "no-shadow-restricted-names", "no-unsafe-negation", "no-unused-vars", "no-useless-constructor",
    "no-useless-escape", "prefer-regex-literals", "radix", "require-await", "use-isnan", "valid-typeof",
  ],
  layout: [
    "array-bracket-newline", "array-bracket-spacing", "array-element-newline", "arrow-parens", "arrow-spacing", "block-spacing",
    "brace-style", "comma-dangle", "comma-spacing", "comma-style", "computed-property-spacing", "dot-location", "eol-last",
    "func-call-spacing", "function-call-argument-newline", "function-paren-newline", "generator-star-spacing",
    "implicit-arrow-linebreak", "indent", "jsx-quotes", "key-spacing", "keyword-spacing", "linebreak-style",
    "lines-around-comment", "lines-between-class-members", "multiline-comment-style", "multiline-ternary", "new-parens",
    "newline-per-chained-call", "no-confusing-arrow", "no-extra-parens", "no-extra-semi", "no-floating-decimal",
    "no-multi-spaces", "no-multiple-empty-lines", "no-trailing-spaces", "no-whitespace-before-property",
    "nonblock-statement-body-position", "object-curly-newline", "object-curly-spacing", "object-property-newline",
    "one-var-declaration-per-line", "operator-linebreak", "padded-blocks", "padding-line-between-statements", "quote-props",
    "quotes", "rest-spread-spacing", "semi", "semi-spacing", "semi-style", "space-before-blocks", "space-before-function-paren",
    "space-in-parens", "space-infix-ops", "space-unary-ops", "spaced-comment", "switch-colon-spacing", "template-curly-spacing",
    "template-tag-spacing", "wrap-iife", "wrap-regex", "yield-star-spacing",
  ],
} as const;

export type RuleSet = keyof typeof RULE_SETS;
