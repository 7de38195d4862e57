import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("require-await", {
  valid: ["async function drain() { for await (const row of rows) use(row); }", "async function* ticks() { yield 1; }"],
  invalid: [
    {
      code: "async function outer() { return async () => await job; }",
      errors: suggesting("function outer() { return async () => await job; }"),
    },
    {
      code: "class Store { size = 0\n async [load]() { go(); } }",
      errors: suggesting("class Store { size = 0\n ;[load]() { go(); } }"),
    },
    { code: "store = { async async() { go(); } };", errors: suggesting("store = { async() { go(); } };") },
    {
      code: "async function size(): Promise<number> { return 1; }",
      filename: "input.ts",
      errors: suggesting("function size(): number { return 1; }"),
    },
  ],
});
