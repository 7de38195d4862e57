import type { RunOptions } from "../api/run-options.js";
import type { ScriptProject } from "../api/script-project.js";
import { UserError } from "../engine/user-error.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import { narrowFiles } from "./open-project.js";
import type { CodemodFlags } from "./options.js";
import { notice } from "./terminal.js";

/**
 * The project and the files of a codemod. The lint config only says what to ignore, so one that does not load, as when its
 * plugins are not installed, is no reason to stop.
 */
export async function openScripts(
  open: (options: Pick<RunOptions, "configFile">) => ScriptProject,
  paths: readonly string[],
  flags: CodemodFlags,
): Promise<{ project: ScriptProject; files: FoundFile[] }> {
  let project = open({});
  try {
    await project.findFiles(paths, false);
  } catch (error) {
    if (!(error instanceof UserError) || flags.config !== undefined) throw error;
    notice(`Going on without the lint config and its ignores. ${error.message.split("\n")[0]}`);
    project = open({ configFile: false });
  }
  return { project, files: await narrowFiles(await project.findFiles(paths), flags) };
}
