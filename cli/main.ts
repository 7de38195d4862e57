import { Command, CommanderError } from "commander";
import { printableLines } from "../engine/printable.js";
import { UserError } from "../engine/user-error.js";
import manifest from "../package.json" with { type: "json" };
import { addCheckCommand } from "./commands/check.js";
import { addCodemodCommand } from "./commands/codemod.js";
import { addDefaultCommand } from "./commands/default.js";
import { addFixCommand } from "./commands/fix.js";
import { addFuzzCommand } from "./commands/fuzz.js";
import { addInitCommand } from "./commands/init.js";
import { addMigrateCommand } from "./commands/migrate.js";
import { addReviewCommand } from "./commands/review.js";
import { addRewriteCommand } from "./commands/rewrite.js";
import { addRulesCommand } from "./commands/rules.js";
import { addUndoCommand } from "./commands/undo.js";
import { EXIT, RejectedChanges } from "./exit-status.js";
import { examples } from "./options.js";
import { stderr, turnColorOff } from "./terminal.js";

/** In the order of the help. Each file declares its command and imports the work on demand, to keep start-up short. */
const COMMANDS = [
  addFixCommand,
  addCheckCommand,
  addReviewCommand,
  addMigrateCommand,
  addInitCommand,
  addCodemodCommand,
  addRewriteCommand,
  addUndoCommand,
  addRulesCommand,
  addFuzzCommand,
  addDefaultCommand,
];

const program = new Command("fixpoint")
  .description("Modernize and restyle a JavaScript or TypeScript codebase in one verified run.")
  .usage("[command] [options] [paths...]")
  .version(manifest.version, "-v, --version", "print the version")
  .option("--no-color", "write without colour; NO_COLOR does the same")
  .on("option:no-color", turnColorOff)
  .helpOption("-h, --help", "show this help")
  .helpCommand("help [command]", "show a command's options")
  .configureHelp({ showGlobalOptions: true })
  .configureOutput({ outputError: (text, write) => write(printableLines(text)) })
  .exitOverride()
  .addHelpText(
    "after",
    examples({
      "fixpoint fix": "apply every safe fix under this folder",
      "fixpoint fix --diff src": "show the changes and write nothing",
      "fixpoint undo": "take the last run back",
      "fixpoint src": "the same as: fixpoint check src",
      "fixpoint --fix src": "the same as: fixpoint fix src",
    }),
  );
for (const addCommand of COMMANDS) addCommand(program);

export async function main(): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof UserError) stderr.line(`${stderr.colors.red("error:")} ${printableLines(error.message)}`);
    else if (!(error instanceof CommanderError)) {
      stderr.line(`fixpoint failed unexpectedly.\n${printableLines((error as Error)?.stack ?? String(error))}`);
    }
    if (error instanceof RejectedChanges) process.exitCode = EXIT.problems;
    else process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.couldNotRun;
  }
}
