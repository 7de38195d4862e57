import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-prototype-builtins", {
  valid: ["Object.hasOwn(row, key);", "row[hasOwnProperty](key);"],
  invalid: [
    {
      code: "(row || spare).hasOwnProperty(/* id */ key);",
      errors: suggesting("Object.prototype.hasOwnProperty.call(row || spare, /* id */ key);"),
    },
    { code: "row.isPrototypeOf(...rest);", errors: suggesting("Object.prototype.isPrototypeOf.call(row, ...rest);") },
    { code: "table?.row.hasOwnProperty(key);", errors: suggesting() },
    { code: "({ has(key) { return super.hasOwnProperty(key); } });", errors: suggesting() },
  ],
});
