import type { Command } from "commander";
import { examples } from "../options.js";

export function addRulesCommand(program: Command): void {
  program
    .command("rules")
    .description("list the built-in rules, or explain one")
    .argument("[name]", "the rule to explain")
    .addHelpText("after", examples({ "fixpoint rules": "list every rule", "fixpoint rules no-var": "explain one" }))
    .action(async (name?: string) => {
      const { explainRule, listRules } = await import("../rule-help.js");
      if (name === undefined) listRules();
      else explainRule(name);
    });
}
