import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { relativePath } from "../../../engine/workspace/locate.js";
import { type ConfigFile, type LegacyProject, inheritedElements } from "../legacy/legacy-project.js";
import { type Elements, type Table, legacy, listOf } from "../legacy/library.js";
import { isPathRequest, resolveFrom } from "../legacy/resolver.js";
import { readConfigSource } from "../read/config-source.js";
import type { ConfigSource } from "../read/source.js";
import {
  type Code,
  type Collection,
  type Entry,
  type Expr,
  allComments,
  array,
  code,
  dataOf,
  entryOf,
  evaluate,
  fromData,
  itemsOf,
  object,
  ownComments,
  setAt,
} from "../read/tree.js";
import { type Block, EVERYWHERE, configHelpers, configsOf, listOfBlocks } from "./block.js";
import { type Selector, intersect } from "./file-patterns.js";
import type { Header } from "./header.js";
import { OwnSettings } from "./own-settings.js";
import type { Packages } from "./packages.js";
import { Presets, pluginsIn } from "./presets.js";
import type { Scope, Selectors } from "./selectors.js";

/** Keys that have no entry of their own in a block, so their comments go above it. */
const KEYS_WITHOUT_ENTRY = ["$schema", "ecmaFeatures", "excludedFiles", "files", "plugins", "root"];

/** Where a config body stands. */
interface Place {
  readonly file: string;
  readonly name: string;
  readonly scope: Scope;
  /** Inside a constant that several configs extend, blocks have no patterns of their own. */
  readonly shared?: boolean;
}

/** Turns each eslintrc into blocks, in the order in which eslintrc merged its parts. */
export class Translator {
  /** The `ignorePatterns` of each file as written, for their comments. */
  readonly writtenIgnores = new Map<string, Entry>();
  /** For configs whose ignore patterns are computed, the code that applies them. */
  readonly computedIgnores = new Map<ConfigFile, Code>();
  /** Files of the project's own that configs extend. */
  readonly extendedFiles = new Set<string>();
  /** Whether some config is converted each time it is loaded, and so may come out differently. */
  hasComputedConfig = false;
  private readonly presets: Presets;
  private readonly own: OwnSettings;
  private readonly sources = new Map<string, ConfigSource>();
  private readonly sharedConfigs = new Map<string, Code>();
  /** By config, the plugins that `FlatCompat` registers for all its files. */
  private readonly registeredByCompat = new Map<ConfigFile, Set<string>>();

  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    private readonly packages: Packages,
    private readonly selectors: Selectors,
  ) {
    this.presets = new Presets(project, header, packages);
    this.own = new OwnSettings(project, header, packages);
  }

  configBlocks(config: ConfigFile): Block[] {
    this.registeredByCompat.set(config, new Set());
    const scope = { config, criteria: null };
    const blocks = this.fileBlocks({ file: config.file, name: this.nameOf(config), scope });
    // In eslintrc a plugin served the whole folder, even when only an override named it.
    const inherited = pluginsIn(inheritedElements(config.parent));
    const plugins = pluginsIn(config.elements).filter(
      ({ id }) => !inherited.some(each => each.id === id) && !this.registeredByCompat.get(config)!.has(id),
    );
    const { body } = blocks.findLast(block => block.scope === scope)!;
    for (const plugin of plugins) setAt(body as Collection, ["plugins", plugin.id], this.packages.registered(plugin));
    const processors = [...config.elements]
      .filter(({ type }) => type === "implicit-processor")
      .map(({ criteria, processor }): Block => ({
        name: processor!,
        comments: [],
        selector: intersect([this.selectors.of({ config, criteria }), this.selectors.linted(config)]),
        body: object([{ key: "processor", value: this.own.processor(processor!, scope) }]),
      }));
    return [...processors, ...blocks];
  }

  /** A block for settings that no file holds. */
  dataBlock(name: string, data: Table): Block {
    const scope = { config: this.project.configs[0], criteria: null };
    return {
      name,
      comments: [],
      selector: EVERYWHERE,
      body: this.own.translate(fromData(data) as Collection, scope.config.file, scope),
    };
  }

  private nameOf({ folder, file, fromFlag }: ConfigFile): string {
    return fromFlag ? relativePath(this.project.root, file) : relativePath(this.project.root, folder) || "project";
  }

  private selectorOf({ scope, shared }: Place): Selector {
    return shared ? EVERYWHERE : this.selectors.of(scope);
  }

  private fileBlocks(place: Place): Block[] {
    const { file, scope } = place;
    const known = this.sources.get(file);
    const source = known ?? readConfigSource(file, this.header);
    // Overrides that are rewritten where they stand hold the patterns of this one use.
    if (!source.embedded?.length) this.sources.set(file, source);
    for (const { override, replaceWith } of source.embedded ?? []) {
      const list = listOfBlocks(this.overrideBlocks(override, place));
      replaceWith(
        this.header.printer.print(
          list.entries.length === 1 && allComments({ value: list }).length === 0 ? list.entries[0].value : list,
        ),
      );
    }
    const blocks =
      source.config.kind === "code"
        ? this.computedBlocks(source, source.config, place)
        : this.bodyBlocks(source.config, place);
    if (!known) source.declareCode?.();
    if (file !== scope.config.file) this.extendedFiles.add(file);
    blocks[0].comments.unshift(...source.comments);
    return blocks;
  }

  private computedBlocks({ computesIgnores }: ConfigSource, config: Code, place: Place): Block[] {
    const { file, scope } = place;
    const { folder } = scope.config;
    const elements = this.project.factory.loadFile(file, { basePath: folder });
    this.hasComputedConfig = true;
    for (const { filePath } of elements) if (filePath !== file) this.header.requiredFiles.add(filePath);
    // FlatCompat has one folder for both what a config extends and its patterns.
    const base = elements.some(({ criteria }) => criteria) ? folder : path.dirname(file);
    const { blocks, ignores } = this.presets.convertAtRunTime(
      config,
      elements,
      base,
      Boolean(computesIgnores) && file === scope.config.file,
    );
    if (ignores) this.computedIgnores.set(scope.config, ignores);
    this.noteCompatPlugins(elements, place);
    const converted = this.extendsBlock(place.name, [{ value: blocks }], this.limitedSelector(elements, place));
    const own = { selector: this.selectorOf(place), scope: place.shared ? undefined : scope };
    return converted.selector === own.selector
      ? [{ ...converted, ...own }]
      : [converted, { ...own, name: `${place.name}: all files`, comments: [], body: object() }];
  }

  private noteCompatPlugins(elements: Elements, { scope, shared }: Place): void {
    if (scope.criteria || shared) return;
    for (const { id } of pluginsIn(elements.filter(({ criteria }) => !criteria))) {
      this.registeredByCompat.get(scope.config)!.add(id);
    }
  }

  /** To flat config, every override in a preset names more files to lint, which in eslintrc not all did. */
  private limitedSelector(elements: Elements, place: Place): Selector {
    const { criteria: outer, config } = place.scope;
    const adds = elements.every(
      ({ type, criteria }) =>
        !criteria || (type === "config" && this.selectors.addsFiles(legacy().OverrideTester.and(outer, criteria)!)),
    );
    const own = this.selectorOf(place);
    const limited = adds ? own : intersect([own, this.selectors.linted(config)]);
    return isDeepStrictEqual(limited, own) ? own : limited;
  }

  private extendsBlock(name: string, entries: Entry[], selector: Selector, more: Entry[] = []): Block {
    const list: Expr = { kind: "array", entries: entries.map(({ value }) => ({ value })) };
    return {
      name,
      comments: entries.flatMap(ownComments),
      selector,
      body: object([{ key: "extends", value: list }, ...more]),
    };
  }

  /** A file of the project's own that several configs extend becomes one constant, unless it has patterns, which are relative to each. */
  private sharedConfig(file: string, place: Place): Code | undefined {
    const uses = this.project.elements.filter(({ filePath, name }) => filePath === file && name.includes("»"));
    if (
      uses.length < 2
      || this.project.factory.loadFile(file, { basePath: this.project.root }).some(({ criteria }) => criteria)
    ) {
      return undefined;
    }
    if (!this.sharedConfigs.has(file)) {
      const list = listOfBlocks(
        this.fileBlocks({ ...place, file, name: relativePath(this.project.root, file), shared: true }),
      );
      const callee = this.header.importNamed("eslint/config", "defineConfig");
      const words = `${path
        .basename(file)
        .replace(/eslintrc|\.(?:c?js|json|ya?ml)$/gu, "")
        .replace(/^\W*$/u, "shared")} config`;
      this.sharedConfigs.set(
        file,
        list.entries.length > 0
          ? this.header.constant(words, { kind: "call", callee, args: [list], apply: configHelpers().defineConfig })
          : code("[]", []),
      );
    }
    return this.sharedConfigs.get(file);
  }

  /** The blocks for what a body extends, and the entries at the end that can simply go under its own `extends`. */
  private extendedBlocks(tree: Collection, place: Place): { blocks: Block[]; pending: Entry[] } {
    const blocks: Block[] = [];
    let pending: Entry[] = [];
    const addBlocks = (more: Block[], item: Entry): void => {
      if (pending.length > 0) blocks.push(this.extendsBlock(`${place.name}: presets`, pending, this.selectorOf(place)));
      more[0].comments.unshift(...ownComments(item));
      blocks.push(...more);
      pending = [];
    };
    for (const item of itemsOf(entryOf(tree, "extends"))) {
      const name = evaluate(item.value) as string;
      if (!name) continue;
      if (isPathRequest(name)) {
        const file = resolveFrom(place.file, /^\.\.?[\\/]/u.test(name) || path.isAbsolute(name) ? name : `./${name}`)!;
        if (!file.split(path.sep).includes("node_modules")) {
          const shared = this.sharedConfig(file, place);
          const inner = { ...place, file, name: relativePath(this.project.root, file), scope: { ...place.scope } };
          if (shared) pending.push({ ...item, value: shared });
          else addBlocks(this.fileBlocks(inner), item);
          continue;
        }
      }
      const {
        blocks: value,
        elements,
        pins,
        usesCompat,
      } = this.presets.get(name, place.file, place.scope.config.folder);
      if (usesCompat) this.noteCompatPlugins(elements, place);
      const selector = this.limitedSelector(elements, place);
      const restated =
        Object.keys(pins).length > 0
          ? [
              {
                key: "rules",
                value: fromData(pins),
                above: ["Its own settings, restated to mean what they did in ESLint 8."],
              },
            ]
          : [];
      if (restated.length > 0 || selector !== this.selectorOf(place)) {
        addBlocks([this.extendsBlock(name, [{ value }], selector, restated)], item);
      } else pending.push({ ...item, value });
    }
    return { blocks, pending };
  }

  private bodyBlocks(tree: Collection, place: Place): Block[] {
    const { file, name, scope, shared } = place;
    const { blocks, pending } = this.extendedBlocks(tree, place);
    const body = this.own.translate(tree, file, scope);
    if (pending.length > 0) body.entries.push({ key: "extends", value: { kind: "array", entries: pending } });
    const ignores = entryOf(tree, "ignorePatterns");
    if (ignores) this.writtenIgnores.set(file, ignores);
    const writtenFiles = entryOf(tree, "files")?.value.written;
    blocks.push({
      name,
      comments: [],
      body,
      selector: this.selectorOf(place),
      scope: shared ? undefined : scope,
      writtenFiles,
    });
    const extended = entryOf(tree, "extends");
    const listComments = (entry?: Entry): string[] => [
      ...ownComments(entry),
      ...((entry?.value as Collection | undefined)?.below ?? []),
    ];
    blocks[0].comments.unshift(
      ...tree.entries.filter(({ key }) => KEYS_WITHOUT_ENTRY.includes(key!)).flatMap(allComments),
      ...listComments(extended),
    );
    const overrides = entryOf(tree, "overrides");
    const more = overrides ? this.overridesBlocks(overrides.value, place) : [];
    (more[0] ?? blocks[0]).comments.unshift(...listComments(overrides));
    return [...blocks, ...more];
  }

  private overridesBlocks(list: Expr, place: Place): Block[] {
    if (list.kind !== "code") {
      return (list as Collection).entries.flatMap(entry => {
        const blocks = this.overrideBlocks(entry.value as Collection, place);
        blocks[0].comments.unshift(...ownComments(entry));
        return blocks;
      });
    }
    const inForce = this.overridesBlocks(array(listOf<Table>(list.value).map(fromData)), place);
    return [
      {
        name: place.name,
        comments: [],
        selector: EVERYWHERE,
        body: code(`...${list.text}`, inForce.flatMap(configsOf)),
      },
    ];
  }

  private overrideBlocks(override: Collection, place: Place): Block[] {
    const { config, criteria: outer } = place.scope;
    const { OverrideTester } = legacy();
    const files = listOf(dataOf(override, "files"));
    const criteria = OverrideTester.and(
      outer,
      OverrideTester.create(files, dataOf(override, "excludedFiles"), config.folder),
    );
    const name = `${place.name}: ${files.slice(0, 2).join(", ")}${files.length > 2 ? ", …" : ""}`;
    return this.bodyBlocks(override, { ...place, name, scope: { config, criteria } });
  }
}
