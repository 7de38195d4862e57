import { testRule } from "../../support/test-rule.js";

testRule("template-curly-spacing", {
  valid: ["s = `{ ${a} } ${\n  b\n}`;"],
  invalid: [
    { code: "s = `${ a }${ /* why */ b}`;", errors: 3, output: "s = `${a}${/* why */ b}`;" },
    { code: "s = `${`${a}`}`;", options: ["always"], errors: 4, output: "s = `${ `${ a }` }`;" },
    { code: "type S = `${ A }`;", filename: "input.ts", errors: 2, output: "type S = `${A}`;" },
  ],
});
