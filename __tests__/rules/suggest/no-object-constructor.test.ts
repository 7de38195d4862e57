import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-object-constructor", {
  valid: ["Object(value);", "Object => new Object();"],
  invalid: [
    { code: "make = () => new Object;", errors: suggesting("make = () => ({});") },
    { code: "start()\nObject().valueOf()", errors: suggesting("start()\n;({}).valueOf()") },
    { code: "count++\nObject().valueOf()", errors: suggesting("count++\n({}).valueOf()") },
  ],
});
