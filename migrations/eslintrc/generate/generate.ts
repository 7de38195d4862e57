import type { Config } from "../../../engine/config/config.js";
import { readText } from "../../../engine/workspace/read-file.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Dependency } from "../legacy/library.js";
import { loading } from "../legacy/load-error.js";
import type { Rewrite } from "../project/directive-rewrite.js";
import type { SourceFile } from "../project/source-file.js";
import { object } from "../read/tree.js";
import { type Block, configHelpers, listOfBlocks } from "./block.js";
import { Corrections } from "./corrections.js";
import { Header } from "./header.js";
import { IgnoreBlocks } from "./ignore-blocks.js";
import { oldDefaults } from "./old-defaults.js";
import { Packages } from "./packages.js";
import type { QuoteMark } from "./print.js";
import { regionsOf } from "./regions.js";
import { Selectors, anyOf } from "./selectors.js";
import { Translator } from "./translator.js";

export interface Conversion {
  /** The flat config, ready to use. */
  readonly configs: Config[];
  /** Files of the project's own that the old configs extend, and whose settings the new config now holds. */
  readonly extendedFiles: ReadonlySet<string>;
  /** Files that the new config still loads. */
  readonly requiredFiles: ReadonlySet<string>;
  /** The text of eslint.config.mjs, and what it imports. */
  print(): { text: string; packages: string[] };
}

/** That of the first JavaScript config, since its code is kept as it is. */
function quoteMarkOf({ configs }: LegacyProject): QuoteMark {
  const script = configs.find(({ file }) => /\.c?js$/u.test(file));
  const text = script ? readText(script.file) : "";
  return text.split("'").length > text.split('"').length ? "'" : '"';
}

function translate(project: LegacyProject, selectors: Selectors, sharedWithCompat: Dependency[][]): { header: Header; packages: Packages; translator: Translator; blocks: Block[] } {
  const header = new Header(project.root, quoteMarkOf(project));
  const packages = new Packages(project, header, sharedWithCompat);
  const translator = new Translator(project, header, packages, selectors);
  const blocks = project.configs.flatMap(config => translator.configBlocks(config));
  if (project.flagConfig) blocks.push(translator.dataBlock("--env of the lint script", project.flagConfig));
  return { header, packages, translator, blocks };
}

/** Converts a project's eslintrc files. `rewrites` has every linted file, with what its comments leave to the config. */
export function convert(project: LegacyProject, rewrites: ReadonlyMap<SourceFile, Rewrite>): Conversion {
  return loading(project.root, () => {
    const selectors = new Selectors(project);
    const draft = translate(project, selectors, []);
    const { compatGroups } = draft.packages;
    // How a plugin is loaded depends on whether FlatCompat loads it too, which only a first pass can tell.
    const { header, packages, translator, blocks } = compatGroups.flat().length > 0 ? translate(project, selectors, compatGroups) : draft;
    const regions = regionsOf(project, selectors, rewrites);
    const corrections = new Corrections(project, header, packages, [
      ...new IgnoreBlocks(project, header, selectors, translator).blocks(),
      { name: "Files of the lint script", comments: [], selector: anyOf(selectors.scriptGlobs), body: object() },
      oldDefaults(project, regions, translator.hasComputedConfig),
      ...blocks,
    ]);
    for (const region of regions) corrections.correct(region);
    return {
      configs: corrections.flatConfigs() as Config[],
      extendedFiles: translator.extendedFiles,
      requiredFiles: header.requiredFiles,
      print: () => header.print({
        kind: "call", callee: header.importNamed("eslint/config", "defineConfig"), args: [listOfBlocks(corrections.blocks)], apply: configHelpers().defineConfig,
      }),
    };
  });
}
