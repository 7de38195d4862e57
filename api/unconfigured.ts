import path from "node:path";
import type { Config, ResolvedConfig } from "../engine/config/config.js";
import type { SourceType } from "../engine/source/language-options.js";
import { moduleKindOf } from "../engine/source/module-kind.js";
import { isModulePackage } from "../engine/workspace/package-type.js";

/** What stands in for a config in a project that has none. */
export const UNCONFIGURED_BLOCKS: readonly Config[] = [
  { ignores: ["**/bower_components/", "**/jspm_packages/", "**/.yarn/", "**/.pnp.*"] },
  // The disable comments are meant for some other set of rules, so none is known to be unused.
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
];

/** Gives each file that has no config the module kind that its extension, its package.json and its syntax show. */
export class ModuleKinds {
  private readonly modulePackages = new Map<string, boolean>();
  private readonly variants = new Map<ResolvedConfig, Partial<Record<SourceType, ResolvedConfig>>>();

  configFor(file: string, text: string, config: ResolvedConfig): ResolvedConfig {
    const sourceType = this.declaredKind(file) ?? moduleKindOf(text, file, config.languageOptions).kind;
    const variants = this.variants.get(config) ?? {};
    this.variants.set(config, variants);
    return (variants[sourceType] ??= { ...config, languageOptions: { ...config.languageOptions, sourceType } });
  }

  /** The kind that a file has whatever is in it. */
  declaredKind(file: string): SourceType | undefined {
    if (/\.m[jt]s$/u.test(file)) return "module";
    if (/\.c[jt]s$/u.test(file)) return "commonjs";
    const folder = path.dirname(file);
    if (!this.modulePackages.has(folder)) this.modulePackages.set(folder, isModulePackage(folder));
    return this.modulePackages.get(folder) ? "module" : undefined;
  }
}
