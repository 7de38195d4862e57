import type { Config } from "../../../engine/config/config.js";
import { readText } from "../../../engine/workspace/read-file.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Dependency } from "../legacy/library.js";
import { loading } from "../legacy/load-error.js";
import { LOCAL_PLUGIN } from "../legacy/local-rules.js";
import { capitalizedRules } from "../model/rule-changes.js";
import type { Variant } from "../model/variants.js";
import type { Rewrites } from "../project/directive-rewrite.js";
import { type Expr, code, object } from "../read/tree.js";
import { type Block, EVERYWHERE, configHelpers, configsOf, listOfBlocks } from "./block.js";
import { Corrections } from "./corrections.js";
import { anyOf } from "./file-patterns.js";
import { Header } from "./header.js";
import { IgnoreBlocks } from "./ignore-blocks.js";
import { oldDefaults } from "./old-defaults.js";
import { Packages } from "./packages.js";
import type { QuoteMark } from "./print.js";
import { regionsOf } from "./regions.js";
import { Selectors } from "./selectors.js";
import { Translator } from "./translator.js";

const IN_LOWER_CASE = `block => (block.rules ? {
  ...block,
  rules: Object.fromEntries(Object.entries(block.rules).map(([id, setting]) => {
    const [severity, ...options] = [setting].flat();
    return [id, [severity.toLowerCase?.() ?? severity, ...options]];
  })),
} : block)`;

export interface Conversion {
  /** The flat config, ready to use. */
  readonly configs: Config[];
  /** Files of the project's own that the old configs extend, and whose settings the new config now holds. */
  readonly extendedFiles: ReadonlySet<string>;
  /** Files that the new config still loads. */
  readonly requiredFiles: ReadonlySet<string>;
  /**
   * Adds what is missing under another value of an environment variable, in blocks that apply only then. `project` and `rewrites` are
   * as they come out under it, and `configs` is what the printed config then exports.
   */
  correctUnder(variant: Variant, project: LegacyProject, rewrites: Rewrites, configs: readonly unknown[]): void;
  /** The text of eslint.config.mjs, and what it imports. */
  print(): { text: string; packages: string[] };
}

/** That of the first JavaScript config, since its code is kept as it is. */
function quoteMarkOf({ configs }: LegacyProject): QuoteMark {
  const script = configs.find(({ file }) => /\.c?js$/u.test(file));
  const text = script ? readText(script.file) : "";
  return text.split("'").length > text.split('"').length ? "'" : '"';
}

function translate(
  project: LegacyProject,
  selectors: Selectors,
  sharedWithCompat: Dependency[][],
): { header: Header; packages: Packages; translator: Translator; blocks: Block[] } {
  const header = new Header(project.root, quoteMarkOf(project));
  const packages = new Packages(project, header, sharedWithCompat);
  const translator = new Translator(project, header, packages, selectors);
  const blocks = project.configs.flatMap(config => translator.configBlocks(config));
  if (project.localRules.files.size > 0) {
    const body = object([{ key: "plugins", value: object([{ key: LOCAL_PLUGIN, value: packages.localPlugin() }]) }]);
    blocks.unshift({ name: "--rulesdir of the lint script", comments: [], selector: EVERYWHERE, body });
  }
  if (project.flagConfig) blocks.push(translator.dataBlock("--env of the lint script", project.flagConfig));
  return { header, packages, translator, blocks };
}

function guarded({ name, value, tested }: Variant, blocks: readonly Block[], header: Header): Block {
  const variable = header.member(code("process.env"), name).text;
  const condition =
    tested === undefined
      ? `${value === undefined ? "!" : ""}${variable}`
      : `${variable} ${value === undefined ? "!==" : "==="} ${header.literal(tested)}`;
  const text = `...(${condition} ? ${header.printer.print(listOfBlocks(blocks))} : [])`;
  return { name, comments: [], selector: EVERYWHERE, body: code(text, []) };
}

function exportOf(corrections: Corrections, header: Header): Expr {
  const callee = header.importNamed("eslint/config", "defineConfig");
  const list: Expr = {
    kind: "call",
    callee,
    args: [listOfBlocks(corrections.blocks)],
    apply: configHelpers().defineConfig,
  };
  if (capitalizedRules(corrections.flatConfigs()).length === 0) return list;
  const helper = header.constant("in lower case", code(IN_LOWER_CASE), ["Only eslintrc took capitals in a severity."]);
  return code(`${header.printer.print(list)}.map(${helper.text})`);
}

/**
 * Converts a project's eslintrc files. `rewrites` has every linted file, with what its comments leave to the config. Without it, every
 * global that has changed is pinned, not just those in use.
 */
export function convert(project: LegacyProject, rewrites?: Rewrites): Conversion {
  return loading(project.root, () => {
    const selectors = new Selectors(project);
    const draft = translate(project, selectors, []);
    const { compatGroups } = draft.packages;
    // How a plugin is loaded depends on whether FlatCompat loads it too, which only a first pass can tell.
    const { header, packages, translator, blocks } =
      compatGroups.flat().length > 0 ? translate(project, selectors, compatGroups) : draft;
    const first: Block[] = [
      ...new IgnoreBlocks(project, header, selectors, translator).blocks(),
      { name: "Files of the lint script", comments: [], selector: anyOf(selectors.scriptGlobs), body: object() },
    ];
    const regions = regionsOf(project, selectors, [...first, ...blocks].flatMap(configsOf), rewrites);
    const defaults = oldDefaults(project, regions, translator.hasComputedConfig);
    const corrections = new Corrections(project, header, packages, [...first, defaults, ...blocks]);
    for (const region of regions) corrections.correct(region);
    return {
      configs: corrections.flatConfigs() as Config[],
      extendedFiles: translator.extendedFiles,
      requiredFiles: header.requiredFiles,
      correctUnder(variant, changed, changedRewrites, configs) {
        const more = new Corrections(changed, header, packages, [
          { name: "", comments: [], selector: EVERYWHERE, body: code("", configs) },
        ]);
        for (const region of regionsOf(changed, new Selectors(changed), configs, changedRewrites)) more.correct(region);
        if (more.blocks.length > 1) corrections.blocks.push(guarded(variant, more.blocks.slice(1), header));
      },
      print: () => header.print(exportOf(corrections, header)),
    };
  });
}
