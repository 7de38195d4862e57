import { testRule } from "../../support/test-rule.js";

testRule("jsx-quotes", {
  valid: [{ code: "<a b='\"' c={'d'} e />;", filename: "input.jsx" }],
  invalid: [
    { code: "<a b='c\\' />;", filename: "input.jsx", output: '<a b="c\\" />;' },
    { code: '<a b="c" />;', options: ["prefer-single"], filename: "input.jsx", output: "<a b='c' />;" },
  ],
});
