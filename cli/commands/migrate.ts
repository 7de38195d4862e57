import { type Command, Option } from "commander";
import { addWritingOptions, examples } from "../options.js";
import type { MigrateFlags } from "../run-migrate.js";

export function addMigrateCommand(program: Command): void {
  const command = program
    .command("migrate")
    .summary("convert eslintrc to flat config, proven equivalent")
    .description(
      "Convert a project's eslintrc files to one eslint.config.mjs, and prove that every file lints as it did.",
    )
    .argument("[folder]", "the folder that ESLint is run from", ".")
    .option("--keep", "leave the old config files")
    .option("--force", "replace a flat config that is there already")
    .addOption(new Option("--install", "install the packages that the new config needs").conflicts("diff"))
    .addOption(
      new Option("--verify", "compare the project's own flat config with its eslintrc, and write nothing").conflicts([
        "keep",
        "force",
        "install",
        "diff",
        "test",
      ]),
    );
  addWritingOptions(command)
    .addHelpText(
      "after",
      examples({
        "fixpoint migrate": "convert, prove, and remove the old files",
        "fixpoint migrate --diff": "show the changes and write nothing",
        "fixpoint migrate --verify": "check a flat config that you wrote yourself",
      }),
    )
    .action(async (folder: string, flags: MigrateFlags) =>
      (await import("../run-migrate.js")).runMigrate(folder, flags),
    );
}
