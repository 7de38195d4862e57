import { ConfigArray } from "@eslint/config-array";
import { CONFIG_SCHEMA, severityOf } from "../../../engine/config/config-schema.js";
import type { Config } from "../../../engine/config/config.js";
import { splitRuleId } from "../../../engine/config/rule-lookup.js";
import { LATEST_ECMA_VERSION } from "../../../engine/source/language-options.js";
import { type Table, legacy } from "../legacy/library.js";
import { type Behaviour, NEWEST_ES_GLOBALS, globalSets, globalsFrom, languageOf, yearOf } from "./behaviour.js";

/** ESLint 10's own defaults, which are fewer than fixpoint's. */
const ESLINT_DEFAULTS: Config[] = [
  { ignores: ["**/node_modules/", ".git/"] },
  { files: ["**/*.js", "**/*.mjs"] },
  { files: ["**/*.cjs"], languageOptions: { sourceType: "commonjs" } },
];

type Merge = (first?: object, second?: object) => object | undefined;

/** Most files share their first blocks, which hold hundreds of rules and globals, so each pair is merged once. */
function remembering(merge: Merge): Merge {
  const results = new WeakMap<object, WeakMap<object, object | undefined>>();
  const nothing = {};
  return (first, second) => {
    if (!second) return first;
    const known = results.get(first ?? nothing) ?? results.set(first ?? nothing, new WeakMap()).get(first ?? nothing)!;
    return known.get(second) ?? known.set(second, merge(first, second)).get(second);
  };
}

const SCHEMA = {
  ...CONFIG_SCHEMA,
  ...Object.fromEntries(
    (["languageOptions", "rules"] as const).map(key => [
      key,
      { ...CONFIG_SCHEMA[key], merge: remembering(CONFIG_SCHEMA[key].merge as Merge) },
    ]),
  ),
};

export interface FlatBehaviour extends Behaviour {
  /** As merged, with any `ecmaVersion`, `sourceType` and `globalReturn`. */
  readonly writtenParserOptions: Table;
}

function languageGlobals(year: number): Table {
  const inherited = Object.keys(legacy().environments.get("builtin")!.globals!).filter(
    name => name in Object.prototype,
  );
  const extra = [...inherited, ...(year >= LATEST_ECMA_VERSION ? NEWEST_ES_GLOBALS : [])];
  return {
    ...(globalSets()[`es${year}`] ?? globalSets().builtin),
    ...Object.fromEntries(extra.map(name => [name, false])),
  };
}

function processorOf({ processor, plugins }: Config): object | undefined {
  if (typeof processor !== "string") return processor as object | undefined;
  const [plugin, name] = splitRuleId(processor);
  return plugins?.[plugin ?? ""]?.processors?.[name] as object | undefined;
}

function behaviourOf(config: Config): FlatBehaviour {
  const {
    ecmaVersion = "latest",
    sourceType = "module",
    globals,
    parserOptions = {},
    parser: given,
  } = config.languageOptions ?? {};
  const parser = (given as { name?: string } | undefined)?.name === "espree" ? undefined : given;
  // Only ESLint's own parser is sure to know "commonjs", and only for that one does ESLint override `parserOptions`.
  const parsedAs = parser
    ? (parserOptions.sourceType ?? (sourceType === "commonjs" ? "script" : sourceType))
    : sourceType;
  const { noInlineConfig = false, reportUnusedDisableDirectives: unused = "warn" } = config.linterOptions ?? {};
  const unusedSeverity =
    typeof unused === "boolean" ? Number(unused) : severityOf(unused, "reportUnusedDisableDirectives");
  return {
    ...languageOf(parsedAs, parserOptions as Table),
    parser,
    writtenParserOptions: parserOptions as Table,
    // The parser reads the one and scope analysis the other, so the lower one limits what works.
    ecmaVersion: Math.min(yearOf(ecmaVersion), yearOf(parserOptions.ecmaVersion ?? ecmaVersion)),
    globals: globalsFrom(
      languageGlobals(yearOf(ecmaVersion)),
      sourceType === "commonjs" ? globalSets().commonjs : {},
      globals,
    ),
    processor: processorOf(config),
    plugins: config.plugins ?? {},
    rules: (config.rules ?? {}) as Behaviour["rules"],
    settings: config.settings ?? {},
    linterOptions: {
      noInlineConfig,
      reportUnusedDisableDirectives: (["off", "warn", "error"] as const)[unusedSeverity],
    },
  };
}

/** What ESLint 10 makes of a flat config. */
export class FlatModel {
  private readonly array: ConfigArray;
  private readonly behaviours = new WeakMap<object, FlatBehaviour>();

  constructor(blocks: readonly unknown[], basePath: string) {
    this.array = new ConfigArray([...ESLINT_DEFAULTS, ...blocks.flat(Infinity)], { basePath, schema: SCHEMA as never });
    this.array.normalizeSync();
  }

  /** Undefined for a file that `eslint .` does not lint. */
  behaviourOf(file: string): FlatBehaviour | undefined {
    const config = this.array.getConfig(file) as Config | undefined;
    if (!config) return undefined;
    if (!this.behaviours.has(config)) this.behaviours.set(config, behaviourOf(config));
    return this.behaviours.get(config);
  }
}
