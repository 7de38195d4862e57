import { createRequire } from "node:module";
import path from "node:path";
import { lazyPackage } from "../../../engine/lazy-package.js";
import type { Rule } from "../../../engine/lint/rule.js";
import { relativePath } from "../../../engine/workspace/locate.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import type { Dependency } from "../legacy/library.js";
import { anchorIn, resolveFrom } from "../legacy/resolver.js";
import { globalSetOf, globalSets } from "../model/behaviour.js";
import { lacksSchema, needsFixup } from "../model/old-plugins.js";
import { resolveImport } from "../project/import-resolver.js";
import { manifestAbove } from "../project/manifest.js";
import { type Code, code, object } from "../read/tree.js";
import type { Header } from "./header.js";

const compat = lazyPackage<typeof import("@eslint/compat")>("@eslint/compat");

/** Writes the code that loads a plugin, a parser or a shareable config. */
export class Packages {
  /** The files of the plugins that each `FlatCompat` call registers. */
  readonly compatGroups: Dependency[][] = [];
  /** The plugins that the config names itself. */
  private readonly loaded = new Map<string, Code>();
  private readonly givenSchemas = new Set<unknown>();

  /** A plugin must be one object wherever it is registered, so `sharedWithCompat` says from an earlier pass how `FlatCompat` gets it. */
  constructor(
    private readonly project: LegacyProject,
    private readonly header: Header,
    private readonly sharedWithCompat: readonly Dependency[][],
  ) {}

  /** `fixupConfigRules` wraps every plugin of a config, and so they have to be wrapped everywhere else too. */
  isFixedUp(plugin: Dependency, seen = new Set<string | null>()): boolean {
    if (seen.has(plugin.filePath)) return false;
    seen.add(plugin.filePath);
    return (
      needsFixup(plugin.original!, plugin.filePath!)
      || this.needsSchemas(plugin)
      || this.groupsWith(plugin)
        .flat()
        .some(other => this.isFixedUp(other, seen))
    );
  }

  /** As its package exports it. */
  plugin(plugin: Dependency): Code {
    return this.load(
      plugin.filePath!,
      `${plugin.id.replace("@typescript-eslint", "ts")} plugin`,
      plugin.original,
      this.groupsWith(plugin).length > 0,
    );
  }

  /** As it goes under `plugins`. */
  registered(plugin: Dependency): Code {
    if (this.needsSchemas(plugin)) this.allowAnyOptions(this.plugin(plugin));
    return this.isFixedUp(plugin) ? this.wrapped(this.plugin(plugin)) : this.plugin(plugin);
  }

  /** A plugin of the rules that `--rulesdir` loaded. */
  localPlugin(): Code {
    const rules = [...this.project.localRules.files].map(([key, file]) => ({
      key,
      value: this.load(file, `${key} rule`, createRequire(file)(file), true),
    }));
    const plugin = this.header.constant("local plugin", object([{ key: "rules", value: object(rules) }]));
    if (rules.some(({ value }) => lacksSchema(value.value))) this.allowAnyOptions(plugin);
    return this.wrapped(plugin);
  }

  /** Flat blocks with their plugins wrapped as they are everywhere else. */
  fixedUp(blocks: Code, plugins: readonly Dependency[], mayAddPlugins = false): Code {
    if (plugins.length > 0 ? !plugins.some(plugin => this.isFixedUp(plugin)) : !mayAddPlugins) return blocks;
    for (const plugin of plugins.filter(each => this.needsSchemas(each))) this.allowAnyOptions(this.plugin(plugin));
    return code(
      `${this.header.importNamed("@eslint/compat", "fixupConfigRules")}(${blocks.text})`,
      compat().fixupConfigRules(blocks.value as never),
    );
  }

  parser({ id, filePath, definition }: Dependency): Code {
    // The project need not have a copy of espree, and ESLint knows only its own to be the default parser.
    if (id === "espree" && resolveFrom(anchorIn(this.project.root), "eslint")) {
      const eslint = `${this.header.requireIn(this.project.root)}.resolve(${this.header.literal("eslint")})`;
      return this.header.constant(id, code(`${this.requireBeside(eslint)}(${this.header.literal(id)})`, definition));
    }
    const words = (this.project.resolver.origins.get(filePath!)?.request ?? path.parse(id).name).replace(
      "@typescript-eslint",
      "ts",
    );
    return this.load(filePath!, `${words.replace(/eslint|parser/gu, "")} parser`, definition, true);
  }

  /** The globals of an eslintrc environment; undefined for one that has none. */
  environment(name: string): Code | undefined {
    const set = globalSetOf(name);
    if (set) return this.header.member(code(this.header.importDefault("globals", "globals"), globalSets()), set);
    const plugins = this.project.elements.flatMap(element => Object.values(element.plugins ?? {}));
    const keyIn = ({ id }: Dependency): string => name.slice(id.length + 1);
    const owner = plugins.find(
      plugin => name.startsWith(`${plugin.id}/`) && plugin.original?.environments?.[keyIn(plugin)]?.globals,
    );
    return owner && this.header.member(this.plugin(owner), "environments", keyIn(owner), "globals");
  }

  /** Code for the path of a file that eslintrc resolved. */
  pathOf(file: string): string {
    const request = this.project.resolver.origins.get(file)?.request;
    return request ? `${this.requireFor(file)}.resolve(${this.header.literal(request)})` : this.header.pathTo(file);
  }

  /** With `exactly`, never the other build of a package that has one for `import` and one for `require`. */
  load(file: string, words: string, value: unknown, exactly: boolean): Code {
    if (this.loaded.has(file)) return this.loaded.get(file)!;
    const { root, resolver } = this.project;
    const request =
      resolver.origins.get(file)?.request ?? `./${relativePath(root, file)}`.replace(/^\.\/(?=\.\.\/)/u, "");
    const isLocal = request.startsWith(".");
    // `import` does not guess extensions.
    const spelled =
      isLocal || request.split("/").length <= (request.startsWith("@") ? 2 : 1) || manifestAbove(file).exports;
    const importable =
      /\.[cm]?js$/u.test(file)
      && spelled
      && (isLocal ? !/[#?%]/u.test(request) : resolveFrom(anchorIn(root), request) === file)
      && Object.prototype.toString.call(value) !== "[object Module]"
      && (!exactly || resolveImport(root, request) === file);
    const loaded = importable
      ? code(this.header.importDefault(request, words), value)
      : this.header.constant(words, code(`${this.requireFor(file)}(${this.header.literal(request)})`, value));
    this.loaded.set(file, loaded);
    return loaded;
  }

  private wrapped({ text, value }: Code): Code {
    return code(
      `${this.header.importNamed("@eslint/compat", "fixupPluginRules")}(${text})`,
      compat().fixupPluginRules(value as never),
    );
  }

  private needsSchemas({ id, original }: Dependency): boolean {
    const getsOptions = (name: string): boolean =>
      this.project.elements.some(({ rules }) => [rules?.[`${id}/${name}`]].flat().length > 1);
    return Object.entries(original!.rules ?? {}).some(([name, rule]) => lacksSchema(rule) && getsOptions(name));
  }

  /** Edits the wrapped copy, which is one object however often it is asked for, and so reaches `FlatCompat`'s blocks too. */
  private allowAnyOptions(plugin: Code): void {
    if (this.givenSchemas.has(plugin.value)) return;
    this.givenSchemas.add(plugin.value);
    const { text, value } = this.header.member(this.wrapped(plugin), "rules");
    for (const rule of Object.values(value as Record<string, { meta?: Rule["meta"] }>)) {
      rule.meta = { schema: false, ...rule.meta };
    }
    this.header.add(`// A rule without a schema used to take any options, and now takes none.
for (const rule of Object.values(${text})) {
  rule.meta = { schema: false, ...rule.meta };
}`);
  }

  private groupsWith(plugin: Dependency): Dependency[][] {
    return this.sharedWithCompat.filter(group => group.some(({ filePath }) => filePath === plugin.filePath));
  }

  private requireBeside(fileCode: string): string {
    return `${this.header.importNamed("node:module", "createRequire")}(${fileCode})`;
  }

  /** A `require` that finds the file's package: the root's, a folder's, or that of the shareable config that brought it. */
  private requireFor(file: string): string {
    const {
      root,
      resolver: { origins },
    } = this.project;
    const origin = origins.get(file);
    if (!origin || resolveFrom(anchorIn(root), origin.request) === file) return this.header.requireIn(root);
    const host = [...origins.keys()].find(
      other =>
        other !== file
        && (other === origin.from
          || (origin.from.includes("node_modules") && resolveFrom(other, origin.request) === file)),
    );
    return host ? this.requireBeside(this.pathOf(host)) : this.header.requireIn(path.dirname(origin.from));
  }
}
