import fs from "node:fs";
import { decode } from "../../../engine/workspace/encoding.js";
import { journalPathOf, readJournal } from "../../../engine/workspace/journal.js";
import { projectRootOf } from "../../../engine/workspace/locate.js";

/** By path, the texts that the project's last run replaced, if that run wrote `configFile`: the scripts and comments as they were. */
export async function originalsBefore(configFile: string, root: string): Promise<Map<string, string>> {
  const projectRoot = projectRootOf(root);
  const originals = new Map<string, string>();
  let wroteConfig = false;
  for await (const { path, original } of fs.existsSync(journalPathOf(projectRoot)) ? readJournal(projectRoot) : []) {
    wroteConfig ||= path === configFile;
    if (original) originals.set(path, decode(original.bytes).text);
  }
  return wroteConfig ? originals : new Map();
}
