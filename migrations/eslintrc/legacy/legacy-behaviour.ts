import { severityOf } from "../../../engine/config/config-schema.js";
import { deepMerge } from "../../../engine/config/deep-merge.js";
import { LATEST_ECMA_VERSION } from "../../../engine/source/language-options.js";
import {
  type Behaviour,
  NEWEST_ES_GLOBALS,
  globalSetOf,
  globalSets,
  globalsFrom,
  languageOf,
  yearOf,
} from "../model/behaviour.js";
import type { Mismatch } from "../model/differences.js";
import { type Elements, type Environment, type Extracted, type Table, legacy } from "./library.js";
import type { LocalRules } from "./local-rules.js";

export interface LegacyBehaviour extends Behaviour {
  /** Every environment that the config mentions, on or off. */
  readonly env: Record<string, boolean>;
  /** The names under `globals`. */
  readonly explicitGlobals: ReadonlySet<string>;
  /** Names on which the two versions' built-in lists disagree. They matter only in a file that uses them. */
  readonly driftedGlobals: ReadonlySet<string>;
  readonly parserName?: string;
  readonly processorName?: string;
}

const drifts = new Map<string, string[]>();

function driftOf(env: string): string[] {
  if (!drifts.has(env)) {
    const was = legacy().environments.get(env)?.globals;
    const now = globalSets()[globalSetOf(env) ?? ""];
    drifts.set(
      env,
      was && now && !/^es\d/u.test(env) ? Object.keys({ ...was, ...now }).filter(name => was[name] !== now[name]) : [],
    );
  }
  return drifts.get(env)!;
}

/** What ESLint 8 makes of a resolved eslintrc. `commentEnvs` come from the file's `eslint-env` comments. */
export function legacyBehaviour(
  elements: Elements,
  config: Extracted,
  commentEnvs: readonly string[],
  localRules: LocalRules,
): LegacyBehaviour {
  const env: Record<string, boolean> = {
    builtin: true,
    ...config.env,
    ...Object.fromEntries(commentEnvs.map(name => [name, true])),
  };
  const enabled = Object.keys(env)
    .filter(name => env[name])
    .map((name): Environment => elements.pluginEnvironments.get(name) ?? legacy().environments.get(name) ?? {});
  // The last environment wins, and eslintrc lists a parent's after its child's.
  const options = [...enabled.map(({ parserOptions }) => parserOptions), config.parserOptions].reduce(
    (base, over) => deepMerge(base, over) as Table,
    {},
  )!;
  const parser = config.parser && config.parser.id !== "espree" ? config.parser : undefined;
  const globals = globalsFrom(...enabled.map(environment => environment.globals), config.globals);
  const explicitGlobals = new Set(Object.keys(config.globals ?? {}));
  const esNames = [...Object.keys(globalSets().builtin ?? {}), ...NEWEST_ES_GLOBALS].filter(name => !globals.has(name));
  const plugins = elements.flatMap(element => Object.values(element.plugins ?? {})).filter(plugin => plugin.original);
  return {
    ...languageOf(
      options.sourceType ?? (/^(?:@babel\/eslint-parser|babel-eslint)$/u.test(parser?.id ?? "") ? "module" : "script"),
      options,
    ),
    // Other parsers got no version by default, and read everything that they know.
    ecmaVersion: yearOf(options.ecmaVersion ?? (parser ? LATEST_ECMA_VERSION : 5)),
    env,
    globals,
    explicitGlobals,
    driftedGlobals: new Set(
      [...Object.keys(env).flatMap(driftOf), ...esNames].filter(name => !explicitGlobals.has(name)),
    ),
    parser: parser?.definition ?? undefined,
    parserName: parser?.id,
    processor: config.processor ? elements.pluginProcessors.get(config.processor) : undefined,
    processorName: config.processor ?? undefined,
    plugins: Object.fromEntries(plugins.map(plugin => [plugin.id, plugin.original!])),
    rules: Object.fromEntries(
      Object.entries(config.rules as Record<string, unknown[]>).map(([id, [severity, ...given]]) => [
        localRules.newId(id),
        [severityOf(severity, `Rule "${id}"`), ...given],
      ]),
    ),
    settings: config.settings ?? {},
    linterOptions: {
      noInlineConfig: config.noInlineConfig ?? false,
      reportUnusedDisableDirectives: config.reportUnusedDisableDirectives ? "warn" : "off",
    },
  };
}

/** Whether a mismatch counts only in a file that uses the global that it is about. */
export function dependsOnUse(old: LegacyBehaviour, { aspect, path: [name], was, now }: Mismatch): boolean {
  // Which of two environments decides whether a name may be written is an accident of their order.
  return (
    aspect === "globals"
    && (old.driftedGlobals.has(name) || (was !== "off" && now !== "off" && !old.explicitGlobals.has(name)))
  );
}
