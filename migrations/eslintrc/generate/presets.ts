import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { relativePath } from "../../../engine/workspace/locate.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import {
  type Converter,
  type Dependency,
  type Element,
  type Elements,
  type Table,
  eslintrc,
  legacy,
} from "../legacy/library.js";
import { anchorIn, resolveFrom } from "../legacy/resolver.js";
import { mismatchesOf } from "../model/differences.js";
import { FlatModel } from "../model/flat-behaviour.js";
import { CORE_SET_CHANGES, type CoreSet, currentCoreSet, legacyCoreSet, pinnedSetting } from "../model/rule-changes.js";
import { type Code, type Entry, type Expr, code, fromData, object, spread } from "../read/tree.js";
import type { Header } from "./header.js";
import type { Packages } from "./packages.js";

const IGNORES_IN = "(basePath, blocks) => blocks.filter(block => block.ignores).map(block => ({ ...block, basePath }))";
const SAMPLE_EXTENSIONS = ["js", "mjs", "cjs", "jsx", "ts", "tsx", "mts", "cts", "vue", "svelte", "json", "md"];

const KEYS_BESIDE_RULES = [
  "env",
  "globals",
  "ignorePattern",
  "noInlineConfig",
  "parser",
  "parserOptions",
  "processor",
  "reportUnusedDisableDirectives",
  "settings",
] as const;

/** A config that the project does not own, as something to list under `extends`. */
export interface Preset {
  readonly blocks: Expr;
  readonly elements: Elements;
  /** Settings of its rules that have to be restated to mean what they did. */
  readonly pins: Table;
  readonly usesCompat: boolean;
}

export function pluginsIn(elements: readonly Element[]): Dependency[] {
  return [...new Map([...elements].flatMap(({ plugins }) => Object.entries(plugins ?? {}))).values()];
}

function pinsOf(elements: Elements): Table {
  const settings = Object.entries(elements.extractConfig("").rules as Record<string, unknown[]>);
  const isOff = (setting: unknown[]): boolean => setting[0] === "off" || setting[0] === 0;
  return Object.fromEntries(
    settings
      .map(([id, setting]) => [id, pinnedSetting(id, setting), setting] as const)
      .filter(([, pinned, setting]) => !isDeepStrictEqual(pinned, setting) && !(pinned === "off" && isOff(setting))),
  );
}

/** Finds the plainest way to say each `extends`: a flat config that is the same, a table of rules, or else `FlatCompat`. */
export class Presets {
  private readonly known = new Map<string, Preset>();

  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    private readonly packages: Packages,
  ) {}

  /** `importer` is the file that names it, and `folder` that of the eslintrc, to which its patterns are relative. */
  get(name: string, importer: string, folder: string): Preset {
    const key = [name, path.dirname(importer), folder].join("\n");
    if (!this.known.has(key)) {
      const elements = this.project.factory.create({ extends: [name] }, { filePath: importer, basePath: folder });
      const plain = name.startsWith("eslint:")
        ? this.coreSet(name.slice("eslint:".length) as CoreSet)
        : this.plain(name, elements, folder);
      this.known.set(key, {
        elements,
        pins: pinsOf(elements),
        usesCompat: !plain,
        blocks: plain ?? this.extend(name, elements, folder),
      });
    }
    return this.known.get(key)!;
  }

  /** A config that is computed, converted each time that ESLint loads it. With `computesIgnores`, its ignore patterns are too. */
  convertAtRunTime(
    config: Code,
    elements: Elements,
    folder: string,
    computesIgnores: boolean,
  ): { blocks: Code; ignores?: Code } {
    const converter = this.compat(elements, folder, true);
    const converted = code(
      `${converter.text}.config(${config.text})`,
      (converter.value as Converter).config(config.value as Table),
    );
    // Under another environment it may name plugins that nobody has looked at.
    const mayAddPlugins = this.project.hasScriptWith(/\bprocess\b/u, /\bplugins\b|plugin:/u);
    const blocks = this.finish(converted, elements, { computesIgnores, mayAddPlugins });
    if (!computesIgnores) return { blocks };
    const basePath = relativePath(this.project.root, folder) || ".";
    const helper = this.header.constant("ignores in", code(IGNORES_IN));
    const ignores = (converted.value as Table[]).filter(block => block.ignores).map(block => ({ ...block, basePath }));
    return { blocks, ignores: code(`${helper.text}(${this.header.literal(basePath)}, ${converted.text})`, ignores) };
  }

  private coreSet(set: CoreSet): Code {
    const { dropped, added } = CORE_SET_CHANGES[set];
    const current = this.header.member(code(this.header.importDefault("@eslint/js", "js")), "configs", set, "rules");
    const group = (names: string[], severity: string, note: string): Entry[] =>
      names.map((key, i) => ({ key, value: fromData(severity), above: i === 0 ? [note] : [] }));
    const rules = object([
      spread(code(current.text, currentCoreSet(set))),
      ...group(dropped, "error", "Dropped from the set since:"),
      ...group(added, "off", "Added since:"),
    ]);
    const config = object([
      { key: "name", value: fromData(`eslint:${set}`) },
      { key: "rules", value: rules },
    ]);
    return this.header.constant(set, config, [
      `eslint:${set} as ESLint 8 had it. To move on, use js.configs.${set} in its place.`,
    ]);
  }

  private plain(name: string, elements: Elements, folder: string): Expr | undefined {
    const [, pluginName, configName] = /^plugin:(.+)\/([^/]+)$/u.exec(name) ?? [];
    const [plugin] = pluginName
      ? pluginsIn(this.project.factory.create({ plugins: [pluginName] }, { filePath: anchorIn(folder) }))
      : [];
    const flat = plugin && this.ownFlatConfig(plugin, configName, elements, folder);
    if (flat) return flat;
    // The last element is the empty config that extends it.
    const [only, ...others] = elements.slice(0, -1);
    const { rules } = only;
    if (others.length > 0 || !rules || KEYS_BESIDE_RULES.some(key => only[key] !== undefined)) return undefined;
    if (!plugin && !/\.(?:c?js|json)$/u.test(only.filePath)) return undefined;
    const words = `${name.replace(/^.*node_modules\/|eslint-config-?|\.(?:c?js|json)$/gu, "")} config`;
    const source = plugin
      ? this.header.member(this.packages.plugin(plugin), "configs", configName)
      : this.packages.load(only.filePath, words, { rules }, true);
    return object([
      { key: "name", value: fromData(name) },
      { key: "rules", value: this.header.member(source, "rules") },
    ]);
  }

  /** The plugin's flat config of that name, if it does the same and registers no second copy of the plugin. */
  private ownFlatConfig(plugin: Dependency, name: string, elements: Elements, folder: string): Code | undefined {
    const matchers = [...elements]
      .flatMap(({ criteria }) => criteria?.patterns ?? [])
      .flatMap(({ includes }) => includes);
    if (folder !== this.project.root && matchers.some(({ pattern }) => pattern.includes("/"))) return undefined;
    const paths = [
      ["configs", `flat/${name}`],
      ["configs", "flat", name],
      ["flatConfigs", name],
    ];
    const keys = paths.find(each => {
      const blocks = [this.header.member(code("", plugin.original), ...each).value].flat() as (Table | undefined)[];
      const isOwn = (block?: Table): boolean =>
        !!block
        && !block.ignores
        && Object.entries(block.plugins ?? {}).every(([id, other]) => id === plugin.id && other === plugin.original);
      return blocks.every(isOwn) && this.isEquivalent(blocks, `plugin:${plugin.id}/${name}`, elements, folder);
    });
    return keys && this.packages.fixedUp(this.header.member(this.packages.plugin(plugin), ...keys), [plugin]);
  }

  private isEquivalent(blocks: unknown[], name: string, elements: Elements, folder: string): boolean {
    const [was, now] = [this.converter(elements, folder).extends(name), blocks].map(
      each => new FlatModel([{ languageOptions: { ecmaVersion: 5, sourceType: "script" } }, each], folder),
    );
    return SAMPLE_EXTENSIONS.map(extension => path.join(folder, `sample.${extension}`)).every(file => {
      const [before, after] = [was.behaviourOf(file), now.behaviourOf(file)];
      return before && after ? mismatchesOf(before, after, 10).length === 0 : before === after;
    });
  }

  private extend(name: string, elements: Elements, folder: string): Code {
    const { root, resolver } = this.project;
    const file = elements.at(-2)!.filePath;
    const isPlugin = name.startsWith("plugin:");
    const request = legacy().naming.normalizePackageName(name, "eslint-config");
    const isFoundFrom = (base: string): boolean => isPlugin || resolveFrom(anchorIn(base), request) === file;
    const worksFromRoot =
      isFoundFrom(root) && elements.every(({ criteria }) => !criteria) && !this.pluginHost(elements, root);
    const base = worksFromRoot ? root : folder;
    const converter = this.compat(elements, base);
    const [text, value] =
      isFoundFrom(base) || !resolver.origins.has(file)
        ? [this.header.literal(name), name]
        : [this.packages.pathOf(file), file];
    return this.finish(
      code(`${converter.text}.extends(${text})`, this.converter(elements, base).extends(value)),
      elements,
    );
  }

  private finish(blocks: Code, elements: Elements, { computesIgnores = false, mayAddPlugins = false } = {}): Code {
    const plugins = pluginsIn(elements);
    this.packages.compatGroups.push(plugins);
    const hasIgnores = computesIgnores || elements.some(({ ignorePattern }) => ignorePattern);
    return this.packages.fixedUp(hasIgnores ? this.withoutIgnores(blocks) : blocks, plugins, mayAddPlugins);
  }

  private withoutIgnores({ text, value }: Code): Code {
    const helper = this.header.constant("without ignores", code("blocks => blocks.filter(block => !block.ignores)"), [
      "FlatCompat would apply ignorePatterns to the whole project, so they have blocks of their own.",
    ]);
    return code(
      `${helper.text}(${text})`,
      (value as Table[]).filter(block => !block.ignores),
    );
  }

  /** The file from which the plugins have to be resolved, where `folder` does not find them. */
  private pluginHost(elements: Elements, folder: string): string | undefined {
    const { origins } = this.project.resolver;
    const origin = pluginsIn(elements)
      .map(({ filePath }) => ({ filePath, ...origins.get(filePath!)! }))
      .find(({ request, filePath }) => resolveFrom(anchorIn(folder), request) !== filePath);
    return origin?.from;
  }

  private converter(elements: Elements, folder: string): Converter {
    const host = this.pluginHost(elements, folder);
    return new (eslintrc().FlatCompat)({
      baseDirectory: folder,
      resolvePluginsRelativeTo: host && path.dirname(host),
      recommendedConfig: this.coreSetValue("recommended"),
      allConfig: this.coreSetValue("all"),
    });
  }

  private coreSetValue(set: CoreSet): Table {
    return {
      rules: {
        ...(legacyCoreSet(set).rules as Table),
        ...Object.fromEntries(CORE_SET_CHANGES[set].added.map(name => [name, "off"])),
      },
    };
  }

  private compat(elements: Elements, folder: string, isComputed = false): Code {
    const { header, project } = this;
    const host = this.pluginHost(elements, folder);
    const hostFolder =
      host
      && (project.resolver.origins.has(host)
        ? `${header.importDefault("node:path", "path")}.dirname(${this.packages.pathOf(host)})`
        : header.pathTo(path.dirname(host)));
    // Code may extend a set only under another environment than today's.
    const mentions = [...elements.map(({ name }) => name), ...(isComputed ? project.scripts.values() : [])];
    const sets = (["recommended", "all"] as const).filter(set => mentions.some(text => text.includes(`eslint:${set}`)));
    const options = object([
      { key: "baseDirectory", value: code(header.pathTo(folder)) },
      ...(hostFolder ? [{ key: "resolvePluginsRelativeTo", value: code(hostFolder) }] : []),
      ...sets.map(set => ({ key: `${set}Config`, value: this.coreSet(set) })),
    ]);
    const callee = `new ${header.importNamed("@eslint/eslintrc", "FlatCompat")}`;
    const words = folder === project.root ? "compat" : `${path.basename(folder)} compat`;
    return header.constant(words, {
      kind: "call",
      callee,
      args: [options],
      apply: () => this.converter(elements, folder),
    });
  }
}
