import fs from "node:fs";
import path from "node:path";
import { relativePath, shownPath } from "../../../engine/workspace/locate.js";
import { machineMade } from "../../../engine/workspace/machine-made.js";
import type { FileTree } from "../project/file-tree.js";
import { isPathSpecifier } from "../project/loads.js";
import { entryOf } from "./layout.js";
import type { ModuleFile } from "./module-file.js";

/** The words of a file's strings other than its loads, such as `worker.js` in `fork(__dirname + "/worker.js")`. */
export function mentionsIn({ path: file, text, source, loads }: ModuleFile): string[] {
  const strings =
    source && !machineMade(file, text)
      ? [...source.nodesOfType("Literal"), ...source.nodesOfType("TemplateElement")]
      : [];
  const specifiers = new Set(loads.map(({ argument }) => argument));
  return strings.filter(node => !specifiers.has(node)).flatMap(node => source!.getText(node).match(/[\w.-]+/gu) ?? []);
}

function ownPin(tree: FileTree, file: ModuleFile): string | undefined {
  const folder = tree.packageOf(file.path);
  const manifest = JSON.stringify(tree.manifestIn(folder));
  const name = relativePath(folder, file.path);
  if (!file.isChosen) return "it is not among the files given";
  if (file.text.startsWith("#!") && fs.existsSync(file.path) && fs.statSync(file.path).mode & 0o111) {
    return "it is an executable";
  }
  const isImplied =
    (file.path === entryOf(tree, folder) && !manifest.includes(name))
    || [" ", "/"].some(start =>
      [" ", '"'].some(end => manifest.includes(`${start}${name.replace(/\.js$/u, "")}${end}`)),
    );
  return isImplied ? "package.json relies on its name" : undefined;
}

/** For each file that must keep its name, why. */
export function pinsOf(tree: FileTree, files: readonly ModuleFile[]): Map<string, string> {
  const pins = new Map<string, string>();
  const mentions = new Map(
    files
      .flatMap(file => mentionsIn(file).map(name => [name, file] as const))
      .filter(([name, file]) => name !== path.basename(file.path)),
  );
  for (const file of files) {
    const mentioner = mentions.get(path.basename(file.path));
    const pin = ownPin(tree, file) ?? (mentioner && `${shownPath(tree.cwd, mentioner.path)} has its name in a string`);
    if (pin) pins.set(file.path, pin);
    const isEditable = file.isChosen && file.source && !file.source.typeScript;
    const fixed = isEditable
      ? file.loads.filter(({ specifier = "." }) => !isPathSpecifier(specifier)).flatMap(({ target }) => target ?? [])
      : file.targets;
    for (const target of fixed) pins.set(target, `${shownPath(tree.cwd, file.path)} loads it by that name`);
  }
  return pins;
}
