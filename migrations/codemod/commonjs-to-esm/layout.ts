import path from "node:path";
import { dominantLineEnd } from "../../../engine/source/line-table.js";
import { relativePath } from "../../../engine/workspace/locate.js";
import type { PlannedChange } from "../../../engine/workspace/planned-change.js";
import type { FileTree } from "../project/file-tree.js";
import { resolvePath } from "../project/loads.js";
import { type ModuleFile, usesCommonJs } from "./module-file.js";

/** How one package tells Node which of its files are which. */
export interface Layout {
  readonly folder: string;
  /** With `"type": "module"`, what stays CommonJS becomes `.cjs`. Without it, what is converted becomes `.mjs`. */
  readonly isModule: boolean;
  readonly renames: Map<string, string>;
  /** Subfolders that get a package.json of their own, to stay CommonJS under their old names. */
  readonly enclaves: string[];
  /** Converted files that would need a new name, and cannot have one. */
  readonly stuck: ModuleFile[];
}

export interface Facts {
  isConverted(file: ModuleFile): boolean;
  /** Whether it has to stay CommonJS. */
  isLegacy(file: ModuleFile): boolean;
  /** Why a file must keep its name, if it must. */
  pinOf(file: ModuleFile): string | undefined;
  /** The folder around a file from which computed names are loaded, if nothing lists that folder. */
  pluginFolderOf(file: ModuleFile): string | undefined;
}

const isInside = (file: string, folder: string): boolean => file.startsWith(path.join(folder, path.sep));
const renamed = ({ path: file }: ModuleFile, extension: string): [string, string] => [
  file,
  file.replace(/\.js$/u, extension),
];

/** A browser script is neither kind of module, whatever package.json says. */
const isForBrowser = (file: ModuleFile): boolean => !usesCommonJs(file) && /\b(?:window|document)\./u.test(file.text);

/** The file that `require` finds for the package. */
export function entryOf(tree: FileTree, folder: string): string | undefined {
  return resolvePath(tree, folder + path.sep);
}

/** `members` are the package's scripts. */
export function layoutOf(tree: FileTree, folder: string, members: readonly ModuleFile[], facts: Facts): Layout {
  const converted = members.filter(facts.isConverted);
  const isModule = tree.manifestIn(folder).type === "module";
  if (converted.length === 0) return { folder, isModule: false, renames: new Map(), enclaves: [], stuck: [] };

  // TypeScript compiles to whichever kind package.json names.
  const followsType = (file: ModuleFile): boolean =>
    /(?<!\.d)\.tsx?$/u.test(file.path)
    || (facts.isLegacy(file) && /^(?:\.js)?$/u.test(path.extname(file.path)) && !isForBrowser(file));
  const legacy = members.filter(followsType);
  const enclaves = [...new Set(legacy.flatMap(file => facts.pluginFolderOf(file) ?? []))].filter(
    enclave =>
      isInside(enclave, folder)
      && !members.some(file => isInside(file.path, enclave) && (facts.isConverted(file) || file.isEsm)),
  );
  const loose = legacy.filter(file => !enclaves.some(enclave => isInside(file.path, enclave)));
  const canRename = (file: ModuleFile, extension: string): boolean =>
    file.path.endsWith(".js") && !facts.pinOf(file) && !tree.has(renamed(file, extension)[1]);
  const entry = entryOf(tree, folder);
  if (isModule || loose.every(file => canRename(file, ".cjs") && file.path !== entry)) {
    return {
      folder,
      isModule: true,
      renames: new Map(loose.filter(file => canRename(file, ".cjs")).map(file => renamed(file, ".cjs"))),
      enclaves,
      stuck: [],
    };
  }
  const stuck = converted.filter(file => !canRename(file, ".mjs"));
  return {
    folder,
    isModule: false,
    renames: new Map(converted.map(file => renamed(file, ".mjs"))),
    enclaves: [],
    stuck,
  };
}

/** Edits the text, so that the order and the layout of package.json stay. */
function withModuleType(text: string, manifest: object): string {
  const isTyped = (candidate: string): boolean => JSON.parse(candidate.replace(/^\uFEFF/u, "")).type === "module";
  if ("type" in manifest) {
    const tries = [...text.matchAll(/("type"\s*:\s*)"[^"]*"/gu)].map(
      ({ index, 0: whole, 1: key }) => `${text.slice(0, index)}${key}"module"${text.slice(index + whole.length)}`,
    );
    return tries.find(isTyped) ?? text;
  }
  const [, gap] = /\{(\s*)/u.exec(text)!;
  if (Object.keys(manifest).length === 0) {
    return text.replace(/\{\s*\}/u, `{${dominantLineEnd(text)}  "type": "module"${dominantLineEnd(text)}}`);
  }
  return text.replace(/\s*\}\s*$/u, end => `,${gap || " "}"type": "module"${end}`);
}

/** The changes to package.json files that a layout needs. */
export function manifestChanges(tree: FileTree, { folder, isModule, renames, enclaves }: Layout): PlannedChange[] {
  const file = path.join(folder, "package.json");
  const before = tree.read(file) ?? null;
  let after = isModule ? withModuleType(before ?? "{}\n", tree.manifestIn(folder)) : before;
  for (const [from, to] of renames) {
    const name = relativePath(folder, from)
      .replace(/[^\w/]/gu, "\\$&")
      .replace(/\\-/gu, "-");
    after =
      after?.replace(new RegExp(`(?<=["'\\s=](?:\\./)?)${name}(?=[\\\\"'\\s])`, "g"), () => relativePath(folder, to))
      ?? null;
  }
  const markers = enclaves.map(enclave => ({
    path: path.join(enclave, "package.json"),
    before: null,
    after: '{\n  "type": "commonjs"\n}\n',
  }));
  return [...(after === before ? [] : [{ path: file, before, after }]), ...markers];
}
