import { testRule } from "../../support/test-rule.js";

testRule("no-case-declarations", {
  valid: ["switch (k) { case 1: { let a; } default: var b; }"],
  invalid: [
    { code: "switch (kind) { case make: function make() {} }", errors: [{ suggestions: 0 }] },
    {
      code: "switch (k) {\n  case 1:\n    const a = 1;\n    break;\n}",
      errors: [
        { line: 3, suggestions: [{ output: "switch (k) {\n  case 1: {\n    const a = 1;\n    break;\n  }\n}" }] },
      ],
    },
    {
      code: "switch (k) { default: class A {} }",
      errors: [{ suggestions: [{ output: "switch (k) { default: { class A {} } }" }] }],
    },
    { code: "switch (k) { case 1: let a; default: a = 2; }", errors: [{ suggestions: 0 }] },
  ],
});
