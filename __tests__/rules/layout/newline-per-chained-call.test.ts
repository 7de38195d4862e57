import { testRule } from "../../support/test-rule.js";

testRule("newline-per-chained-call", {
  valid: ["list.sort().join();", "shop.door.lock.open();"],
  invalid: [
    { code: "list.sort().map(f)?.join();", output: "list.sort().map(f)\n?.join();" },
    {
      code: "list.pop()![key]();",
      options: [{ ignoreChainWithDepth: 1 }],
      filename: "input.ts",
      output: "list.pop()!\n[key]();",
    },
  ],
});
