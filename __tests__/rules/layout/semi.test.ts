import { testRule } from "../../support/test-rule.js";

testRule("semi", {
  valid: [
    "for (let a of b) {} export default class {}",
    { code: "export default interface A {}", filename: "input.ts" },
    { code: "a; b\n;[c] = d", options: ["never"] },
    { code: "a;\n<p />", options: ["never"], filename: "input.jsx" },
    { code: "class A { get;\n  b() {} c = 1;\n  *d() {} }", options: ["never"] },
    { code: "declare function f();\n{}", options: ["never"], filename: "input.ts" },
    { code: "let;\na", options: ["never"], languageOptions: { sourceType: "script" } },
    { code: "if (a) { b(); c() }", options: ["always", { omitLastInOneLineBlock: true }] },
  ],
  invalid: [
    {
      code: "a() // why\nfor (;;) var b",
      errors: [{ column: 4 }, { line: 2 }],
      output: "a(); // why\nfor (;;) var b;",
    },
    { code: "a();\n++b;", options: ["never"], errors: 2, output: "a()\n++b" },
    {
      code: "type A = 1\nabstract class B { abstract c(): A\n  abstract d: A }",
      filename: "input.ts",
      errors: 3,
      output: "type A = 1;\nabstract class B { abstract c(): A;\n  abstract d: A; }",
    },
    { code: "class A { b; }", options: ["always", { omitLastInOneLineClassBody: true }], output: "class A { b }" },
    {
      code: "import 'a'\n[b] = c",
      options: ["never", { beforeStatementContinuationChars: "always" }],
      output: "import 'a';\n[b] = c",
    },
    {
      code: "f = () => {};\n[b] = c",
      options: ["never", { beforeStatementContinuationChars: "never" }],
      output: "f = () => {}\n[b] = c",
    },
    { code: "'a';;\n'use strict'", options: ["never"] },
  ],
});
