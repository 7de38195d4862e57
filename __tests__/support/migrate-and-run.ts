import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { runChain } from "../../migrations/codemod/chain.js";
import { loadCodemod } from "../../migrations/codemod/load-codemod.js";
import { tempProject } from "./temp-project.js";

/** Applies a built-in migration to a project, and expects `main.js` to print what it printed before. */
export async function migrateAndRun(name: string, files: Record<string, string>, only?: string[]) {
  const project = tempProject(files);
  const run = () => {
    const entry = ["main.js", "main.mjs", "main.cjs"].find(project.exists)!;
    const { status, stdout, stderr } = spawnSync(process.execPath, [entry], { cwd: project.root, encoding: "utf8" });
    return { status, stdout, stderr };
  };
  const before = run();
  expect(before).toMatchObject({ status: 0, stderr: "" });
  const chosen = (only ?? Object.keys(files).filter(file => /^(?!node_modules).*\.[cm]?js$/u.test(file))).map(
    project.path,
  );
  const chain = await runChain([await loadCodemod(name, project.root, { options: {} })], chosen, project.root);
  for (const { path, after } of await chain.changesOf(chain.units)) {
    if (after === null) fs.rmSync(path);
    else fs.writeFileSync(path, after);
  }
  expect(run()).toEqual(before);
  return { ...project, units: chain.units, reasons: chain.notes.map(({ text }) => text).join("\n") };
}
