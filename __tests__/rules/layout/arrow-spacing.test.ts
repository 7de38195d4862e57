import { testRule } from "../../support/test-rule.js";

testRule("arrow-spacing", {
  valid: ["list.map(item => item.id);", { code: "run(()=>1);", options: [{ before: false, after: false }] }],
  invalid: [
    { code: "list.map(item=> item.id);", errors: [{ column: 10 }], output: "list.map(item => item.id);" },
    { code: "run((): T =>(1));", filename: "input.ts", output: "run((): T => (1));" },
    { code: "run(() => /* none */ 0);", options: [{ after: false }], output: "run(() =>/* none */0);" },
    { code: "run(() => // none\n0);", options: [{ after: false }] },
  ],
});
