import { type Command, Option } from "commander";
import { addCodemodOptions, commaList, examples, repeated } from "../options.js";
import type { TransformFlags } from "../run-codemod.js";

export function addCodemodCommand(program: Command): void {
  const command = program
    .command("codemod")
    .summary("run jscodeshift transforms or a built-in migration")
    .description(
      "Run jscodeshift transforms, or the migrations commonjs-to-esm and prototype-to-class, and verify each result. "
        + "Any other --name=value goes to the transforms.",
    )
    .argument("[paths...]", "files, folders or globs (default: this folder)")
    .requiredOption(
      "-t, --transform <file>",
      "a transform's file or a migration's name; several run in order",
      repeated,
    )
    .addOption(
      new Option("--parser <name>", "for transforms that name none (default: by extension)").choices([
        "babel",
        "babylon",
        "flow",
        "ts",
        "tsx",
      ]),
    )
    .option("--extensions <list>", "take only files with these extensions, as in js,jsx", commaList)
    .allowUnknownOption();
  addCodemodOptions(command)
    .addHelpText(
      "after",
      examples({
        "fixpoint codemod -t rename.js src": "run a transform on a folder",
        "fixpoint codemod -t rename.js --to=newName": "give it an option",
        "fixpoint codemod -t prototype-to-class --diff": "show the changes and write nothing",
        "fixpoint codemod -t commonjs-to-esm --test 'npm test'": "keep the result only if the tests pass",
      }),
    )
    .action(async (words: string[], flags: TransformFlags) =>
      (await import("../run-codemod.js")).runCodemod(words, flags),
    );
}
