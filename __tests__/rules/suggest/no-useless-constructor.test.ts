import { suggesting } from "../../support/suggesting.js";
import { testRule } from "../../support/test-rule.js";

testRule("no-useless-constructor", {
  valid: [
    "class Cat extends Pet { constructor(name, age) { super(age, name); } }",
    { code: "class Cat { constructor(readonly name: string) {} }", filename: "input.ts" },
    { code: "class Cat { private constructor() {} }", filename: "input.ts" },
  ],
  invalid: [
    {
      code: "class Cat extends Pet {\n  constructor(...all) { super(...all); }\n}",
      errors: suggesting("class Cat extends Pet {\n}"),
    },
    {
      code: "class Bag { size = 0\n constructor() {} *items() {} }",
      errors: suggesting("class Bag { size = 0\n ; *items() {} }"),
    },
    { code: "class Cat { constructor(name: string); constructor() {} }", filename: "input.ts", errors: suggesting() },
  ],
});
