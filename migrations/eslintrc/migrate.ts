import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { loadConfigFile } from "../../engine/config/config-file.js";
import type { CoreRules } from "../../engine/config/config.js";
import { UserError } from "../../engine/user-error.js";
import { reasonOf } from "../../engine/workspace/file-fault.js";
import { realPathOf, relativePath } from "../../engine/workspace/locate.js";
import type { PlannedChange } from "../../engine/workspace/planned-change.js";
import { readText } from "../../engine/workspace/read-file.js";
import { type Conversion, convert } from "./generate/generate.js";
import { FLAT_CONFIG_NAMES, LegacyProject, NEW_CONFIG_NAME, openProject } from "./legacy/legacy-project.js";
import { extensionGlob } from "./model/globs.js";
import { type Variant, under, variantsOf } from "./model/variants.js";
import { rewriteDirectives } from "./project/directive-rewrite.js";
import { installCommand } from "./project/install-command.js";
import { readLintFlags } from "./project/lint-scripts.js";
import { lintedSources } from "./project/linted-sources.js";
import { readManifest } from "./project/manifest.js";
import { retireOldFiles } from "./project/old-files.js";
import { originalsBefore } from "./project/originals.js";
import type { SourceFile } from "./project/source-file.js";
import { loadFlatConfig } from "./proof/load-flat-config.js";
import { type Proof, prove } from "./proof/prove.js";

export interface MigrationOptions {
  /** Leave the old config files. */
  readonly keep?: boolean;
  /** Replace a flat config that is there already. */
  readonly force?: boolean;
}

export interface Migration {
  readonly root: string;
  readonly proof: Proof;
  /** The new config's file. */
  readonly config: PlannedChange;
  /** All else, to be made once the config is written. Empty when the proof does not hold. */
  readonly changes: PlannedChange[];
  readonly notices: string[];
  /** The program and arguments that install what the new config needs. */
  readonly install?: string[];
}

const flatConfigsIn = (root: string): string[] =>
  FLAT_CONFIG_NAMES.map(name => path.join(root, name)).filter(file => fs.existsSync(file));

function rootOf(folder: string): string {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`"${folder}" is not a folder. Name the folder that ESLint is run from.`);
  }
  return realPathOf(path.resolve(folder));
}

/** ESLint read every config as UTF-8, and the new one keeps the values that it got. Comments are read as Latin-1. */
function encodingNotices({ root, configs }: LegacyProject, text: string): string[] {
  const garbled = /\P{ASCII}/u.test(text) ? configs.filter(({ file }) => !isUtf8(fs.readFileSync(file))) : [];
  return garbled.map(
    ({ file }) =>
      `${relativePath(root, file)} is not UTF-8, so some of its characters may be misread. Check the non-ASCII text in the new config.`,
  );
}

function asIn(texts: ReadonlyMap<string, string>, source: SourceFile): SourceFile {
  return texts.has(source.path) ? source.withContent(texts.get(source.path)!) : source;
}

/** Corrects the conversion under the environment that is now in force. */
async function correctFor(
  variant: Variant,
  conversion: Conversion,
  file: string,
  sources: readonly SourceFile[],
): Promise<void> {
  let project, configs;
  try {
    project = new LegacyProject(path.dirname(file));
    configs = await loadFlatConfig(file, conversion.print().text, "after install");
  } catch {
    // The proof meets the same fault, and reports it.
    return;
  }
  conversion.correctUnder(variant, project, rewriteDirectives(project, sources), configs);
}

/** Converts a project and proves the result. Writes nothing. */
export async function planMigration(
  folder: string,
  coreRules: CoreRules,
  { keep, force }: MigrationOptions,
): Promise<Migration> {
  const root = rootOf(folder);
  const existing = flatConfigsIn(root);
  if (existing.length > 0 && !force) {
    throw new UserError(
      `${path.basename(existing[0])} exists already. Compare it with the eslintrc with --verify, or replace it with --force.`,
    );
  }
  const project = openProject(root);
  const unreadable = new Map<string, unknown>();
  const sources = lintedSources(project, unreadable);
  const rewrites = rewriteDirectives(project, sources);
  const conversion = convert(project, rewrites);
  const file = path.join(root, NEW_CONFIG_NAME);
  for (const variant of variantsOf(project)) {
    await under(variant, project, () => correctFor(variant, conversion, file, sources));
  }
  const { text, packages } = conversion.print();
  const edited = [...rewrites]
    .map(([source, { text: after }]) => ({ path: source.path, before: source.bom + source.text, after }))
    .filter(({ before, after }) => before !== after);
  const texts = new Map(edited.map(({ path: each, after }) => [each, after]));
  const pairs = new Map(sources.map(source => [source.path, { before: source, after: asIn(texts, source) }]));

  const proof = await prove(project, {
    load: () => loadFlatConfig(file, text, "after install"),
    sources: pairs,
    coreRules,
  });
  const cleanup = retireOldFiles(project, conversion, keep ?? false);
  // ESLint would prefer an eslint.config.js to the new file.
  const superseded = existing
    .filter(each => each !== file)
    .map(each => ({ path: each, before: readText(each), after: null }));
  const unread = [...unreadable].map(
    ([each, error]) => `The comments in ${relativePath(root, each)} were not looked at. ${reasonOf(error)}`,
  );
  const holds = proof.differences.length === 0;
  return {
    root,
    proof,
    config: { path: file, before: existing.includes(file) ? readText(file) : null, after: text },
    changes: holds ? [...superseded, ...edited, ...cleanup.changes] : [],
    notices: [...encodingNotices(project, text), ...unread, ...(holds ? cleanup.notices : [])],
    install: installCommand(project, packages),
  };
}

/** Compares the flat config that a project has with its eslintrc files. */
export async function verifyMigration(folder: string, coreRules: CoreRules): Promise<Proof> {
  const root = rootOf(folder);
  const [file] = flatConfigsIn(root);
  if (!file) {
    throw new UserError(`There is no eslint.config.js in ${root} to verify. To write one, run: fixpoint migrate`);
  }
  const originals = await originalsBefore(file, root);
  const project = openProject(
    root,
    readLintFlags(root, readManifest(root, originals.get(path.join(root, "package.json")))),
  );
  const isModule = file.endsWith(".mjs") || (file.endsWith(".js") && readManifest(root).type === "module");
  // What `--ext` does now.
  const added = readLintFlags(root).extensions.map(extension => ({ files: [extensionGlob([extension])] }));
  const load = async (): Promise<unknown[]> => [
    ...(await (isModule ? loadFlatConfig(file, readText(file), "as installed") : loadConfigFile(file))),
    ...added,
  ];
  const sources = new Map(
    lintedSources(project).map(source => [source.path, { before: asIn(originals, source), after: source }]),
  );
  return prove(project, { load, sources, coreRules });
}
