import { testRule } from "../../support/test-rule.js";

const strictObjects = ["as-needed", { requireReturnForObjectLiteral: true }];

testRule("arrow-body-style", {
  valid: [
    { code: "make(() => ({}));", options: ["never", { requireReturnForObjectLiteral: true }] },
    "f = () => { a(); };",
    "f = () => {};",
    { code: "f = () => { return {}; };", options: strictObjects },
  ],
  invalid: [
    { code: "f = n => {\n  return g({\n    n,\n  });\n};", output: "f = n => g({\n  n,\n});" },
    { code: "f = n => { return { 1: 2 }[n]; };", output: "f = n => ({ 1: 2 }[n]);" },
    { code: "f = () => { return a, b; };", output: "f = () => (a, b);" },
    { code: "for (f = () => { return a in b; }; ;);", output: "for (f = () => (a in b); ;);" },
    { code: "f = () => { return a }\n[b].map(f)", output: "f = () => a;\n[b].map(f)" },
    { code: "g(n => {\n  // why\n  return n; // how\n});", output: "g(n =>\n  // why\n  n // how\n);" },
    { code: `g(n => {\n  return ${"n".repeat(115)};\n});`, output: `g(n =>\n  ${"n".repeat(115)}\n);` },
    { code: "f = n => {\n  return n; // how\n};" },
    { code: "f = () => { return; };" },
    { code: "f = () => { a(); };", options: ["never"] },
    { code: "f = n => n + 1;", options: ["always"], output: "f = n => { return n + 1 };" },
    { code: "f = () => ({} + 1) * 2;", options: ["always"], output: "f = () => { return ({} + 1) * 2 };" },
    { code: "f = () => ({\n  a,\n});", options: strictObjects, output: "f = () => {\n  return {\n    a,\n  }\n};" },
  ],
});
