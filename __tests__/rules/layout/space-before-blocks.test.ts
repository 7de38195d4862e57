import { testRule } from "../../support/test-rule.js";

testRule("space-before-blocks", {
  valid: [
    "f = () =>{}; try{} finally{}",
    "switch (a) { case 1:{} }",
    { code: "if (a){}", options: [{ functions: "always" }] },
  ],
  invalid: [
    { code: "if (a){} switch (b){} class C{}", errors: 3, output: "if (a) {} switch (b) {} class C {}" },
    { code: "function f() /* why */ {}", options: ["never"], output: "function f()/* why */{}" },
    {
      code: "function f(): void{} interface A<T>{}",
      filename: "input.ts",
      errors: 2,
      output: "function f(): void {} interface A<T> {}",
    },
  ],
});
