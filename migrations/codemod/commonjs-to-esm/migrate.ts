import path from "node:path";
import { UserError, messageOf } from "../../../engine/user-error.js";
import type { PlannedChange } from "../../../engine/workspace/planned-change.js";
import type { CodemodResult, Note } from "../codemod.js";
import { checkResult, editedText } from "../guard.js";
import type { FileTree } from "../project/file-tree.js";
import { unparsableNote } from "../project/script.js";
import { editsFor } from "./convert.js";
import { manifestChanges } from "./layout.js";
import { type ModuleFile, type ParsedFile, readModule, usesCommonJs } from "./module-file.js";
import { Plan } from "./plan.js";

function checkManifests(files: readonly string[], tree: FileTree): void {
  for (const file of new Set(files.map(each => path.join(tree.packageOf(each), "package.json")))) {
    try {
      if (!/^\uFEFF?\s*\{/u.test(tree.read(file) ?? "{")) throw new Error("It must hold an object.");
      JSON.parse(tree.read(file)?.replace(/^\uFEFF/u, "") ?? "{}");
    } catch (error) {
      throw new UserError(`Mend ${file} first, since it decides what kind of module a file is: ${messageOf(error)}`);
    }
  }
}

/** The new text of each file that may be edited. A file that fails the checks stays, which may change the others. */
function verifiedTexts(plan: Plan, editable: readonly ParsedFile[]): Map<ModuleFile, string> {
  for (;;) {
    const edits = new Map(editable.map(file => [file, editsFor(plan, file)]));
    const faults = editable.filter(plan.isConverted).flatMap(file => {
      // The calls that stay are meant to get a `require` of the file's own.
      const finding = checkResult(file.source, file.path, edits.get(file)!, "module").find(
        ({ name }) => name !== "require",
      );
      return finding ? [{ file, finding }] : [];
    });
    if (faults.length === 0) return new Map(editable.map(file => [file, editedText(file.source, edits.get(file)!)]));
    for (const { file, finding } of faults) plan.giveUpOn(file, finding);
  }
}

function leftNotes(plan: Plan, file: ModuleFile): Note[] {
  const { path: name, text, error, source, loads } = file;
  if (error) return [unparsableNote(name, text, error)];
  const obstacle = plan.stays.get(file);
  if (!usesCommonJs(file) && !name.endsWith(".js")) return [];
  if (obstacle) return [{ kind: "left", path: name, line: obstacle.line, text: `stays CommonJS: ${obstacle.reason}` }];
  return loads
    .filter(load => plan.kept.has(load))
    .map(load => ({
      kind: "left",
      path: name,
      line: source!.lineOf(load.node.range[0]),
      text: `${source!.getText(load.node)} stays a call: ${plan.kept.get(load)}`,
    }));
}

/** Turns a project's CommonJS files into ES modules, all in one change, so that it runs as it did. */
export async function commonJsToEsm(chosen: readonly string[], tree: FileTree): Promise<CodemodResult> {
  checkManifests(chosen, tree);
  const given = new Set(chosen);
  const files = (await tree.scriptsAround(chosen)).map(file => readModule(tree, file, given.has(file)));
  const plan = new Plan(tree, new Map(files.map(file => [file.path, file])));
  const texts = verifiedTexts(
    plan,
    files.filter((file): file is ParsedFile => file.isChosen && file.source !== undefined),
  );
  const [changes, notes]: [PlannedChange[], Note[]] = [[], []];
  for (const file of files) {
    const [to, after] = [plan.newPathOf(file.path), texts.get(file) ?? file.text];
    if (to !== file.path) {
      changes.push({ path: to, before: null, after }, { path: file.path, before: file.text, after: null });
      notes.push({ kind: "info", path: file.path, text: `is now ${path.basename(to)}` });
    } else if (after !== file.text) {
      changes.push({ path: to, before: file.text, after });
    }
  }
  for (const change of plan.layouts.flatMap(layout => manifestChanges(tree, layout))) {
    const [was, is] = [change.before, change.after].map(
      text => JSON.parse(text?.replace(/^\uFEFF/u, "") ?? "{}").type as unknown,
    );
    changes.push(change);
    notes.push({
      kind: "info",
      path: change.path,
      text: was === is ? "follows the renamed files" : `now has "type": "${is}"`,
    });
  }
  const counts = new Map([["converted to an ES module", files.filter(plan.isConverted).length]]);
  return {
    groups: changes.length > 0 ? [{ changes, notes, counts }] : [],
    notes: files.filter(({ isChosen }) => isChosen).flatMap(file => leftNotes(plan, file)),
  };
}
