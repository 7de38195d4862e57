import fs from "node:fs";
import path from "node:path";
import { ESLint } from "eslint";
import { planMigration } from "../../api/migrate.js";
import { REPOSITORY, type TempProject, tempProject } from "../support/temp-project.js";

/** Objects are written as JSON. */
export type Files = Record<string, string | Buffer | object>;

export function legacyProject(files: Files) {
  const texts = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === "string" || Buffer.isBuffer(content) ? content : `${JSON.stringify(content, null, 2)}\n`,
  ]);
  return tempProject({ "package.json": "{}\n", ...Object.fromEntries(texts) });
}

/** What the install command would do. */
export function installTools(project: TempProject) {
  for (const name of ["eslint", "globals", "@eslint/js", "@eslint/compat", "@eslint/eslintrc"]) {
    const link = project.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(fs.realpathSync(path.join(REPOSITORY, "node_modules", name)), link, "junction");
  }
}

/** Migrates a project, expects the proof to hold, and lets the real ESLint 10 judge the result. */
export async function migrated(files: Files) {
  const project = legacyProject(files);
  const migration = await planMigration(project.root);
  expect(migration.proof.differences, migration.config.after!).toEqual([]);
  for (const { path: file, after } of [migration.config, ...migration.changes]) {
    if (after === null) fs.rmSync(file);
    else fs.writeFileSync(file, after);
  }
  installTools(project);
  const eslint = new ESLint({ cwd: project.root });
  const nameOf = (file: string) => path.relative(project.root, file).replaceAll(path.sep, "/");
  return {
    ...project,
    migration,
    text: migration.config.after!,
    configFor: (name: string) => eslint.calculateConfigForFile(name),
    /** For each file that `eslint .` lints, the rules that it breaks. */
    lint: async () =>
      Object.fromEntries(
        (await eslint.lintFiles(["."])).map(({ filePath, messages }) => [
          nameOf(filePath),
          messages.map(({ ruleId, message }) => ruleId ?? message),
        ]),
      ),
  };
}

export const emptyFiles = (...names: string[]) => Object.fromEntries(names.map(name => [name, ""]));

/** A package whose main file exports `source`. */
export const installed = (folder: string, source: string) => ({
  [`${folder}/package.json`]: { name: folder.split("node_modules/").at(-1), version: "1.0.0" },
  [`${folder}/index.js`]: `module.exports = ${source};`,
});
