import type { Command } from "commander";
import { addConfigOptions, addRuleOptions, examples, wholeNumber } from "../options.js";
import type { FuzzFlags } from "../run-fuzz.js";

export function addFuzzCommand(program: Command): void {
  const command = program
    .command("fuzz")
    .description("try the configured rules on generated programs")
    .argument("[samples...]", "files or folders of code to mutate, beside the rules' examples")
    .option("--seed <number>", "the first program's seed (default: a random one)", wholeNumber)
    .option("--runs <count>", "how many programs to try (default: 500)", wholeNumber)
    .option("--seconds <count>", "stop after this long", wholeNumber)
    .option("--filename <file>", "the name that picks the programs' config and syntax", "fuzz.js");
  addConfigOptions(addRuleOptions(command))
    .addHelpText(
      "after",
      examples({
        "fixpoint fuzz --only my-plugin/my-rule test/inputs": "try one rule on mutations of its test inputs",
        "fixpoint fuzz --seconds 60": "try every configured rule for a minute",
        "fixpoint fuzz --seed 4711 --runs 1": "try one program again",
      }),
    )
    .action(async (samples: string[], flags: FuzzFlags) => (await import("../run-fuzz.js")).runFuzz(samples, flags));
}
