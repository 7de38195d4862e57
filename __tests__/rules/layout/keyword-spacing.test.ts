import { testRule } from "../../support/test-rule.js";

testRule("keyword-spacing", {
  valid: [
    "const k = typeof(a), f = function() {};",
    "a.if(b); c = `${this}`; d = a>this;",
    { code: "function f() { return a; }", options: [{ after: false }] },
    { code: "class A { @on({ get a() {}, async b() {} }) static async [c]() {} }", filename: "input.ts" },
    { code: "@sealed export default class A {}", filename: "input.ts" },
  ],
  invalid: [
    { code: "if/* once */(a) {}", output: "if /* once */(a) {}" },
    { code: "if(a){}else{}", errors: 3, output: "if (a){} else {}" },
    { code: "do{}while(a);", errors: 3, output: "do {} while (a);" },
    { code: "import*as a from'a';", errors: 3, output: "import * as a from 'a';" },
    { code: "for await(const[a]of(b));", errors: 4, output: "for await (const [a] of (b));" },
    { code: "if (a) while (b);", options: [{ overrides: { if: { after: false } } }], output: "if(a) while (b);" },
    {
      code: "class A<T>extends B { @on(this)get[a]() {} }",
      filename: "input.ts",
      errors: 3,
      output: "class A<T> extends B { @on(this) get [a]() {} }",
    },
    { code: "for (a[0] in b);", options: [{ before: false }], output: "for (a[0]in b);" },
  ],
});
