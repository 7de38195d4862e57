import { RuleTester } from "../../engine/testing/rule-tester.js";
import { builtinRules } from "../../rules/builtin-rules.js";

/** Runs a built-in rule's cases. An invalid case expects one error unless it says otherwise. */
export function testRule(name, { valid, invalid }, config = {}) {
  new RuleTester(config).run(name, builtinRules.get(name), {
    valid,
    invalid: invalid.map(item => ({ errors: 1, ...item })),
  });
}
