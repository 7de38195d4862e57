import fs from "node:fs";
import path from "node:path";
import { UserError } from "../../../engine/user-error.js";

export const LOCAL_PLUGIN = "local";

/** The rules that `--rulesdir` loaded. They had no prefix, and flat config takes them only as a plugin's. */
export class LocalRules {
  /** By rule name. */
  readonly files = new Map<string, string>();

  constructor(folders: readonly string[]) {
    for (const folder of folders) {
      if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new UserError(
          `The lint script names ${folder} with --rulesdir, but there is no such folder. Correct the script.`,
        );
      }
      for (const name of fs.readdirSync(folder).sort()) {
        if (path.extname(name) === ".js") this.files.set(path.basename(name, ".js"), path.join(folder, name));
      }
    }
  }

  /** Any other rule keeps its name. */
  newId(ruleId: string): string {
    return this.files.has(ruleId) ? `${LOCAL_PLUGIN}/${ruleId}` : ruleId;
  }
}
