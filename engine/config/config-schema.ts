import { didYouMean } from "../nearest-name.js";
import { accessOf } from "../source/scopes.js";
import { UserError } from "../user-error.js";
import type { Severity } from "./config.js";
import { deepMerge, isRecord } from "./deep-merge.js";

type Table = Record<string, unknown>;

const SEVERITIES = new Map<unknown, Severity>([
  [0, 0],
  [1, 1],
  [2, 2],
  ["off", 0],
  ["warn", 1],
  ["error", 2],
]);

export function severityOf(setting: unknown, subject: string): Severity {
  const severity = SEVERITIES.get(typeof setting === "string" ? setting.toLowerCase() : setting);
  if (severity !== undefined) return severity;
  const hint = didYouMean(String(setting), ["off", "warn", "error"]);
  throw new UserError(`${subject} has the severity ${JSON.stringify(setting)}; use "off", "warn" or "error".${hint}`);
}

/** A bare severity keeps the inherited options; new options replace them whole. */
export function mergeRuleSetting(
  ruleId: string,
  inherited: readonly unknown[] | undefined,
  setting: unknown,
): [Severity, ...unknown[]] {
  const [severity, ...options]: unknown[] = Array.isArray(setting) ? setting : [setting];
  return [severityOf(severity, `Rule "${ruleId}"`), ...(options.length > 0 ? options : (inherited?.slice(1) ?? []))];
}

function expectRecord(value: unknown): asserts value is Table {
  if (!isRecord(value)) {
    throw new UserError(`expected an object, got ${Array.isArray(value) ? "an array" : JSON.stringify(value)}.`);
  }
}

function expectKeys(value: Table, known: string[]): void {
  const unknown = Object.keys(value).find(key => !known.includes(key));
  if (unknown !== undefined) throw new UserError(`unknown key "${unknown}".${didYouMean(unknown, known)}`);
}

/** Checks the merged options of a JavaScript or TypeScript file; other languages have their own. */
export function validateLanguageOptions(options: Table): void {
  expectKeys(options, ["ecmaVersion", "sourceType", "globals", "parser", "parserOptions"]);
  const { ecmaVersion = "latest", sourceType = "module", globals = {}, parser, parserOptions = {} } = options;
  if (ecmaVersion !== "latest" && typeof ecmaVersion !== "number") {
    throw new UserError(`ecmaVersion is ${JSON.stringify(ecmaVersion)}; use a year or "latest".`);
  }
  if (!["script", "module", "commonjs"].includes(sourceType as string)) {
    throw new UserError(`sourceType is ${JSON.stringify(sourceType)}; use "module", "commonjs" or "script".`);
  }
  const { parse, parseForESLint } = (parser ?? {}) as Table;
  if (parser && typeof (parseForESLint ?? parse) !== "function") {
    throw new UserError("parser must be an imported parser, with `parse` or `parseForESLint`.");
  }
  expectRecord(parserOptions);
  expectRecord(globals);
  for (const [name, setting] of Object.entries(globals)) {
    if (!accessOf(setting as string)) {
      throw new UserError(`global "${name}" is ${JSON.stringify(setting)}; use "readonly", "writable" or "off".`);
    }
  }
}

const settingOrder = new WeakMap<readonly unknown[], number>();
let settingsMerged = 0;

/** Sorts the merged settings of plugin rules by when the config last wrote them, which the order of keys does not tell. */
export function byWritingOrder(a: readonly unknown[], b: readonly unknown[]): number {
  return (settingOrder.get(a) ?? 0) - (settingOrder.get(b) ?? 0);
}

const replaced = { merge: (first: unknown, second: unknown): unknown => second ?? first, validate(): void {} };

/** How each key of a config block is checked and merged, in the form that @eslint/config-array takes. */
export const CONFIG_SCHEMA = {
  language: replaced,
  processor: replaced,
  settings: { merge: (first: unknown, second: unknown): unknown => deepMerge(first, second), validate: expectRecord },
  languageOptions: {
    merge(first: Table = {}, second: Table = {}): Table {
      const parser = second.parser ?? first.parser;
      const merged = deepMerge({ ...first, parser: undefined }, { ...second, parser: undefined }) as Table;
      delete merged.parser;
      return parser === undefined ? merged : { ...merged, parser };
    },
    validate: expectRecord,
  },
  linterOptions: {
    merge: (first?: Table, second?: Table): Table => ({ ...first, ...second }),
    validate(value: unknown): void {
      expectRecord(value);
      expectKeys(value, ["noInlineConfig", "reportUnusedDisableDirectives", "reportUnusedInlineConfigs"]);
      const { reportUnusedDisableDirectives: directives = false, reportUnusedInlineConfigs: configs = "off" } = value;
      if (typeof directives !== "boolean") severityOf(directives, "reportUnusedDisableDirectives");
      severityOf(configs, "reportUnusedInlineConfigs");
    },
  },
  plugins: {
    merge(first: Table = {}, second: Table = {}): Table {
      const clash = Object.keys(second).find(name => Object.hasOwn(first, name) && first[name] !== second[name]);
      if (clash !== undefined) throw new UserError(`two different plugins are both named "${clash}".`);
      return { ...first, ...second };
    },
    validate(value: unknown): void {
      if (Array.isArray(value)) {
        throw new UserError(
          "a list of plugin names is eslintrc syntax; use { name: importedPlugin }, or run: fixpoint migrate",
        );
      }
      expectRecord(value);
      const missing = Object.keys(value).find(name => typeof value[name] !== "object" || value[name] === null);
      if (missing !== undefined) {
        throw new UserError(`"${missing}" is ${JSON.stringify(value[missing])}; it must be an imported plugin.`);
      }
    },
  },
  rules: {
    merge(first: Record<string, unknown[]> = {}, second: Table = {}): Table {
      const merged = { ...first };
      for (const [id, setting] of Object.entries(second)) {
        if (setting === undefined || id === "__proto__") continue;
        merged[id] = mergeRuleSetting(id, Object.hasOwn(first, id) ? first[id] : undefined, setting);
        if (id.includes("/")) settingOrder.set(merged[id], settingsMerged++);
      }
      return merged;
    },
    validate: expectRecord,
  },
};

const ESLINTRC_KEYS = ["env", "extends", "globals", "ignorePatterns", "overrides", "parser", "parserOptions", "root"];

export function validateBlockKeys(block: unknown): void {
  expectRecord(block);
  const legacy = ESLINTRC_KEYS.find(key => block[key] !== undefined);
  if (legacy === "extends") throw new UserError(`"extends" needs the config to be wrapped in defineConfig().`);
  if (legacy) {
    throw new UserError(
      `"${legacy}" is an eslintrc key, which flat config does not have. To convert an eslintrc, run: fixpoint migrate`,
    );
  }
  expectKeys(block, ["name", "basePath", "files", "ignores", ...Object.keys(CONFIG_SCHEMA)]);
}
