import path from "node:path";
import { type ConfigFile, type LegacyProject, isInside } from "../legacy/legacy-project.js";
import type { Element, Table } from "../legacy/library.js";
import { expandAlternatives, extensionsOf, ignoreGlob } from "./globs.js";

const STEM = "probe";
const USUAL_EXTENSIONS = [".js", ".mjs", ".cjs", ".jsx", ".ts", ".json"];
const MAX_EXAMPLES = 24;

interface Example {
  readonly folder: string;
  readonly name: string;
  /** The name ends in a wildcard, so any extension may follow. */
  readonly open: boolean;
}

function literalOf(segment: string): string {
  return segment.replace(
    /\\(.)|\[([!^]?)(.)[^\]]*\]|[!*]\([^()]*\)|\*+|\?/gu,
    (text, escaped?: string, negated?: string, first?: string) =>
      escaped ?? (first === undefined ? (text === "?" ? "x" : STEM) : negated ? "_" : first),
  );
}

/** Paths that a glob matches: each `**` once as no folder and once as one. */
function examplesOf(glob: string): Example[] {
  return expandAlternatives(glob.replace(/^!/u, ""))
    .slice(0, MAX_EXAMPLES)
    .flatMap(each => {
      const folders = each
        .replace(/\/$/u, "/*")
        .replace(/(^|\/)\*\*$/u, "$1**/*")
        .split("/");
      const last = folders.pop()!;
      return [folders.filter(name => name !== "**"), folders].map(names => ({
        folder: names.map(literalOf).join("/"),
        name: literalOf(last.replace(/\.\*$/u, "")),
        open: last.endsWith("*"),
      }));
    });
}

function overrideGlobs(elements: readonly Element[]): string[] {
  return elements
    .flatMap(({ criteria }) => criteria?.patterns ?? [])
    .flatMap(({ includes, excludes }) => [...includes, ...(excludes ?? [])])
    .map(matcher => matcher.pattern);
}

/** Each folder that the overrides in force name, with each file name that they name: the files on which they meet. */
function* overrideProbes(project: LegacyProject, config: ConfigFile): Generator<string> {
  const home = isInside(project.root, config.folder) ? config.folder : project.root;
  const folders = new Set([home, path.join(home, STEM)]);
  const extensions = new Set([...USUAL_EXTENSIONS, ...project.flags.extensions]);
  const examples: Example[] = [];
  for (const { folder: base, elements } of project.configsFor(path.join(home, STEM))) {
    for (const glob of [...overrideGlobs(elements), ...project.flags.globs]) {
      for (const extension of extensionsOf(glob) ?? []) extensions.add(extension);
      for (const example of examplesOf(glob)) {
        examples.push(example);
        const folder = path.join(glob.startsWith("**/") ? home : base, example.folder);
        if (isInside(home, folder)) folders.add(folder);
      }
    }
  }
  const names = new Set([
    `.${STEM}.js`,
    ...[{ name: STEM, open: true }, ...examples].flatMap(({ name, open }) =>
      open ? [...extensions].map(extension => name + extension) : [name],
    ),
  ]);
  for (const folder of folders) for (const name of names) yield path.join(folder, name);
}

/** For each ignore pattern: a file and a folder that it matches, where it stands and further down. */
function* ignoreProbes(base: string, globs: readonly string[]): Generator<string> {
  for (const { folder, name, open } of globs.flatMap(examplesOf)) {
    for (const start of [base, path.join(base, STEM)]) {
      yield path.join(start, folder, open ? `${name}.js` : name);
      if (!/\.[cm]?[jt]sx?$/u.test(name)) yield path.join(start, folder, name, `${STEM}.js`);
    }
  }
}

function globsIn(blocks: readonly unknown[]): string[] {
  return (blocks as Table[])
    .flatMap(({ files = [], ignores = [], basePath }) => (basePath ? [] : [files, ignores].flat(2)))
    .filter(glob => typeof glob === "string");
}

/** Made-up paths that try each pattern of the eslintrc files and of the flat `blocks`, on files that do not exist yet. */
export function probesOf(project: LegacyProject, blocks: readonly unknown[]): string[] {
  const { root, configs, files } = project;
  const elements = [...project.elements, ...project.ignoreElements];
  const probes = new Set([
    ...configs.flatMap(config => [...overrideProbes(project, config)]),
    ...elements
      .flatMap(({ ignorePattern }) => ignorePattern ?? [])
      .flatMap(({ basePath, patterns }) => [
        ...ignoreProbes(
          basePath,
          patterns.flatMap(line => ignoreGlob(line) ?? []),
        ),
      ]),
    ...ignoreProbes(root, [...new Set(globsIn(blocks))]),
    ...files.map(file => path.join(path.dirname(file), STEM + path.extname(file))),
    ...[...project.ignoredFolders, path.join(root, `.${STEM}`)].map(folder => path.join(folder, `${STEM}.js`)),
  ]);
  for (const file of files) probes.delete(file);
  return [...probes].filter(
    probe =>
      isInside(root, probe)
      && project.governs(probe)
      && !/[\\/](?:node_modules|\.git)[\\/]|\0/u.test(probe.slice(root.length)),
  );
}
