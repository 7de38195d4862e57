import { testRule } from "../../support/test-rule.js";

testRule("no-useless-computed-key", {
  valid: [
    "row = { ['__proto__']: base, [key]: 1 };",
    "class Row { ['constructor']() {} static ['prototype']() {} }",
    { code: "class Row { ['size']() {} }", options: [{ enforceForClassMembers: false }] },
  ],
  invalid: [
    { code: "row = { get[0]() {}, [('a-b')]: 1 };", errors: 2, output: "row = { get 0() {}, 'a-b': 1 };" },
    { code: "row = { [/* id */ 'key']: 1 };", output: "row = { /* id */ 'key': 1 };" },
    { code: "row = { async [// later\n'load']() {} };" },
    { code: "const { ['__proto__']: base } = row;", output: "const { '__proto__': base } = row;" },
  ],
});
