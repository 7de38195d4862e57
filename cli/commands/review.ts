import { type Command, Option } from "commander";
import { addConfigOptions, addLandingOptions, addPlaceOptions, addRuleOptions, examples } from "../options.js";
import type { ReviewFlags } from "../run-review.js";

export function addReviewCommand(program: Command): void {
  const command = program
    .command("review")
    .description("walk through fixes and suggestions as diffs")
    .argument("[paths...]", "files, folders or globs (default: this folder)")
    // Unsafe fixes are always on offer, but a script may pass the same choosing options to every command.
    .addOption(new Option("--unsafe").hideHelp());
  addConfigOptions(addLandingOptions(addPlaceOptions(addRuleOptions(command))))
    .addHelpText(
      "after",
      examples({
        "fixpoint review src": "choose among a folder's changes",
        "fixpoint review --only prefer-template": "go straight to one rule",
        "fixpoint review --preset suggest": "see likely mistakes and their remedies",
      }),
    )
    .action(async (paths: string[], flags: ReviewFlags) => (await import("../run-review.js")).runReview(paths, flags));
}
