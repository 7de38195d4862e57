import { testRule } from "../../support/test-rule.js";

testRule("prefer-object-spread", {
  valid: [
    "Object.assign(a, b);",
    "Object.assign({}, ...a);",
    "Object.assign({ set a(b) {} }, c);",
    "Object => Object.assign({}, a);",
    "Object.assign({}, { __proto__: b });",
  ],
  invalid: [
    { code: "a = Object.assign({}, b, { c: 1 }, d || e);", output: "a = { ...b, c: 1, ...d || e };" },
    { code: "const assign = Object.assign; a = assign({}, b);", output: "const assign = Object.assign; a = { ...b };" },
    { code: "f = () => Object.assign({});", output: "f = () => ({});" },
    { code: "start()\nObject.assign({}, a).show()", output: "start()\n;({ ...a }).show()" },
    {
      code: "a = Object.assign({}, b, {\n  // why\n  c: 1, // how\n\n  d: [\n    2,\n  ],\n});",
      output: "a = {\n  ...b,\n  // why\n  c: 1, // how\n\n  d: [\n    2,\n  ],\n};",
    },
    {
      code: "a = Object.assign(\n  {\n    c: [\n      1,\n    ]\n  },\n  b\n);",
      output: "a = {\n  c: [\n    1,\n  ],\n  ...b\n};",
    },
    { code: "a = Object.assign({}, b, { c: next() });", unsafeOutput: "a = { ...b, c: next() };" },
    { code: "a = Object.assign({}, b, { c: b.n++ });" },
    { code: "a = Object.assign({ __proto__: b }, c);", unsafeOutput: "a = { __proto__: b, ...c };" },
    { code: "const { assign } = Object; a = assign({}, b);", output: "const { assign } = Object; a = { ...b };" },
  ],
});
