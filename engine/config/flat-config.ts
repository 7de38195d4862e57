import { ConfigArray } from "@eslint/config-array";
import { UserError, messageOf } from "../user-error.js";
import { listLintedFiles } from "../workspace/linted-files.js";
import { CONFIG_SCHEMA, validateBlockKeys } from "./config-schema.js";
import type { Config, Project, ResolvedConfig, RuleChoice } from "./config.js";
import { ProjectESLint } from "./project-eslint.js";
import { resolveConfig } from "./resolve-config.js";
import { checkLocale } from "./translations.js";

const DEFAULT_BLOCKS: Config[] = [
  { ignores: ["**/node_modules/", ".git/"] },
  { files: ["**/*.{js,mjs,cjs}"] },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
];

/** The files that are linted with no set-up, where ESLint would wait for a block to name them. */
const DIALECT_BLOCKS: Config[] = [
  { files: ["**/*.{ts,mts}"] },
  { files: ["**/*.cts"], languageOptions: { sourceType: "commonjs" } },
  { files: ["**/*.{jsx,tsx}"], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
];

export type ConfigInput = Config | readonly ConfigInput[];

function asUserError(error: unknown, context = ""): UserError {
  // config-array wraps what the schema throws, once for each level.
  return error instanceof UserError && !context
    ? error
    : new UserError(context + messageOf(error).replace(/^Config \(unnamed\): /u, ""));
}

function arrayOf(blocks: readonly Config[], basePath: string): ConfigArray {
  try {
    return new ConfigArray([...DEFAULT_BLOCKS, ...blocks], {
      basePath,
      schema: CONFIG_SCHEMA as never,
    }).normalizeSync();
  } catch (error) {
    throw asUserError(error);
  }
}

/** A flat config: says which files are linted, and with what. */
export class FlatConfig implements Project {
  readonly eslint: ProjectESLint;
  private files?: readonly string[];
  private readonly blocks: readonly Config[];
  private readonly array: ConfigArray;
  private withoutDialects?: ConfigArray;
  private readonly resolved = new WeakMap<object, ResolvedConfig>();

  constructor(
    input: ConfigInput,
    readonly basePath: string,
    private readonly choice: RuleChoice,
  ) {
    if (choice.locale !== undefined) checkLocale(choice.locale);
    this.eslint = new ProjectESLint(basePath);
    const blocks = ([input] as unknown[]).flat(Infinity) as Config[];
    for (const [index, block] of blocks.entries()) {
      try {
        validateBlockKeys(block);
      } catch (error) {
        throw asUserError(error, `Config block ${block?.name ? `"${block.name}"` : index + 1}: `);
      }
    }
    this.blocks = blocks;
    this.array = arrayOf([...DIALECT_BLOCKS, ...blocks], basePath);
  }

  statusOf(filePath: string): "matched" | "ignored" | "external" | "unconfigured" {
    return this.match(filePath).status;
  }

  isDirectoryIgnored(directory: string): boolean {
    return this.array.isDirectoryIgnored(directory);
  }

  lintedFiles(): readonly string[] {
    return (this.files ??= Object.freeze(listLintedFiles(this.basePath, this)));
  }

  /** Undefined for a file that is not linted. */
  configFor(filePath: string): ResolvedConfig | undefined {
    const merged = this.match(filePath).config;
    if (!merged) return undefined;
    let config = this.resolved.get(merged);
    if (!config) this.resolved.set(merged, (config = resolveConfig(merged as Config, this.choice, this)));
    return config;
  }

  configForBlock(blockPath: string): ResolvedConfig | undefined {
    const config = this.configFor(blockPath);
    this.withoutDialects ??= arrayOf(this.blocks, this.basePath);
    return config && this.withoutDialects.getConfig(blockPath) ? config : undefined;
  }

  private match(filePath: string): ReturnType<ConfigArray["getConfigWithStatus"]> {
    try {
      return this.array.getConfigWithStatus(filePath);
    } catch (error) {
      throw asUserError(error);
    }
  }
}
