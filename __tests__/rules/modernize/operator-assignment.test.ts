import { testRule } from "../../support/test-rule.js";

testRule("operator-assignment", {
  valid: ["a = b + a;", "a = a + b + c;", "a[f()] = a[f()] + 1;", { code: "a ||= b;", options: ["never"] }],
  invalid: [
    { code: "a = a * (b + c);", output: "a *= b + c;" },
    { code: "a = a + (b, c);", output: "a += (b, c);" },
    { code: "(list, i) => { list[i] = list[i] ** 2; };", output: "(list, i) => { list[i] **= 2; };" },
    { code: "a = 2 * a;", output: "a *= 2;" },
    { code: "this.a.b = this.a.b + 1;", unsafeOutput: "this.a.b += 1;" },
    { code: "a = next() * a;" },
    { code: "a = (\n  a + 4 // header\n);" },
    { code: "a -= b - c;", options: ["never"], output: "a = a - (b - c);" },
    { code: "worker.uses += 1;", options: ["never"], unsafeOutput: "worker.uses = worker.uses + 1;" },
    { code: "list[i++] += 1;", options: ["never"] },
  ],
});
