import path from "node:path";
import { isRecord } from "../../../engine/config/deep-merge.js";
import type { Range } from "../../../engine/source/ast.js";
import { readManifest } from "./manifest.js";
import { type Word, commandsOf } from "./shell-words.js";

export interface Flag {
  readonly name: string;
  readonly value: string;
  readonly range: Range;
}

/** One run of ESLint in a script. The variable that turns flat config off counts as a flag. */
export interface EslintCall {
  readonly flags: Flag[];
  readonly paths: string[];
}

/** What the project's main lint script tells ESLint 8, beside its config files. */
export interface LintFlags {
  /** With their dots. Empty without `--ext`. */
  readonly extensions: string[];
  /** Globs among the paths, which ESLint 8 linted whatever their extension. */
  readonly globs: string[];
  readonly envs: string[];
  readonly useEslintrc: boolean;
  /** The rest are absolute paths. */
  readonly configFile?: string;
  readonly ignoreFile?: string;
  readonly pluginFolder?: string;
  readonly rulesFolders: string[];
}

export const FLAT_CONFIG_SWITCH = "ESLINT_USE_FLAT_CONFIG";
const RUNS_ESLINT = /(?:^|\/)eslint(?:_d|\.js|@[\w.^~]+)?$/u;
const TAKES_VALUE = new Set([
  "-f",
  "-o",
  "--cache-file",
  "--cache-location",
  "--cache-strategy",
  "--config",
  "--env",
  "--ext",
  "--fix-type",
  "--format",
  "--global",
  "--ignore-path",
  "--ignore-pattern",
  "--max-warnings",
  "--output-file",
  "--parser",
  "--parser-options",
  "--plugin",
  "--print-config",
  "--report-unused-disable-directives-severity",
  "--resolve-plugins-relative-to",
  "--rule",
  "--rulesdir",
  "--stdin-filename",
]);

function callOf(words: Word[]): EslintCall[] {
  const start = words.findIndex(word => RUNS_ESLINT.test(word.value));
  if (start < 0) return [];
  const switches = words.slice(0, start).filter(word => word.value === `${FLAT_CONFIG_SWITCH}=false`);
  const call: EslintCall = {
    flags: switches.map(({ range }) => ({ name: FLAT_CONFIG_SWITCH, value: "", range })),
    paths: [],
  };
  for (let i = start + 1; i < words.length; i++) {
    const {
      value: text,
      range: [from],
    } = words[i];
    const [, given, attached] = /^(-[\w-]+)(?:=(.*))?$/su.exec(text) ?? [];
    const name = given === "-c" ? "--config" : given;
    const value = attached ?? (TAKES_VALUE.has(name) && words[i + 1] ? words[++i].value : "");
    if (name) call.flags.push({ name, value, range: [from, words[i].range[1]] });
    else call.paths.push(text);
  }
  return [call];
}

export function eslintCallsIn(script: string): EslintCall[] {
  return commandsOf(script).flatMap(callOf);
}

function valuesOf(calls: readonly EslintCall[], name: string): string[] {
  return calls
    .flatMap(call => call.flags)
    .filter(flag => flag.name === name)
    .map(flag => flag.value);
}

export function extensionsIn(value: string): string[] {
  return value
    .split(",")
    .map(extension => extension.trim().replace(/^\.?/u, "."))
    .filter(extension => extension !== ".");
}

/** The flags of `lint`, or else of the first script that runs ESLint, those named `lint…` first. */
export function readLintFlags(root: string, { scripts } = readManifest(root)): LintFlags {
  const rank = (name: string): number => (name === "lint" ? 0 : /^(?:es)?lint/u.test(name) ? 1 : 2);
  const calls =
    Object.entries(isRecord(scripts) ? scripts : {})
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([, script]) => eslintCallsIn(String(script)))
      .find(found => found.length > 0) ?? [];
  const pathsOf = (name: string): string[] => valuesOf(calls, name).map(value => path.resolve(root, value));
  const [configFile] = pathsOf("--config");
  return {
    extensions: [...new Set(valuesOf(calls, "--ext").flatMap(extensionsIn))],
    globs: calls
      .flatMap(call => call.paths)
      .filter(glob => /\*.*\.[\w{},]+$/u.test(glob) && !/\.js$|\.\.|^[/!]/u.test(glob)),
    envs: valuesOf(calls, "--env").flatMap(value => value.split(",")),
    useEslintrc: valuesOf(calls, "--no-eslintrc").length === 0,
    configFile: configFile && !path.basename(configFile).startsWith("eslint.config.") ? configFile : undefined,
    ignoreFile: pathsOf("--ignore-path")[0],
    pluginFolder: pathsOf("--resolve-plugins-relative-to")[0],
    rulesFolders: pathsOf("--rulesdir"),
  };
}
