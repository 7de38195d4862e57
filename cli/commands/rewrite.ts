import type { Command } from "commander";
import { addCodemodOptions, examples } from "../options.js";
import type { RewriteFlags } from "../run-rewrite.js";

export function addRewriteCommand(program: Command): void {
  const command = program
    .command("rewrite")
    .summary("search and replace on the syntax tree")
    .description(
      "Replace every match of a pattern. $A stands for one node and $$$REST for a list; use single quotes in the shell.",
    )
    .argument("<pattern>", "an expression or a statement")
    .argument("<replacement>", "code with the pattern's holes; an empty one removes a statement")
    .argument("[paths...]", "files, folders or globs (default: this folder)")
    .option("--unsafe", "also replace where that may change behaviour");
  addCodemodOptions(command)
    .addHelpText(
      "after",
      examples({
        "fixpoint rewrite 'assert.equal($A, $B)' 'expect($A).toBe($B)'": "everywhere",
        "fixpoint rewrite '$F.apply(null, $L)' '$F(...$L)' --diff src": "show, and write nothing",
      }),
    )
    .action(async (pattern: string, replacement: string, paths: string[], flags: RewriteFlags) => {
      await (await import("../run-rewrite.js")).runRewrite({ pattern, replacement }, paths, flags);
    });
}
