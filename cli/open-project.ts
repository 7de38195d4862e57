import fs from "node:fs";
import path from "node:path";
import { namedRules } from "../api/choose-rules.js";
import { Project } from "../api/project.js";
import type { RunOptions } from "../api/run-options.js";
import { SkippedRules } from "../api/skipped-rules.js";
import type { Config } from "../engine/config/config.js";
import { someOf } from "../engine/plural.js";
import { commentParser } from "../engine/source/directives.js";
import { UserError } from "../engine/user-error.js";
import { type FoundFile, pathHint } from "../engine/workspace/find-files.js";
import type { ChoosingFlags, ConfigFlags } from "./options.js";
import { nameOf, notice } from "./terminal.js";

function parseRuleSetting(setting: string): Config["rules"] {
  const parsed = commentParser().parseJSONLikeConfig(setting.trim().replace(/^\{(.*)\}$/su, "$1"));
  if (parsed.ok && Object.keys(parsed.config).length > 0) return parsed.config as Config["rules"];
  throw new UserError(`Cannot read --rule "${setting}". Write it like "no-var: error" or "quotes: [error, single]".`);
}

/** A run in the current folder, as the flags describe it. */
export function runOptionsOf(flags: ChoosingFlags & ConfigFlags, more: Partial<RunOptions> = {}): RunOptions {
  const cwd = process.cwd();
  const { config, preset, rule, only, skip, unsafe, ignorePattern, inlineConfig, locale } = flags;
  if (config !== undefined && !fs.existsSync(config)) {
    throw new UserError(`There is no config file "${config}".${pathHint(cwd, config)}`);
  }
  return {
    cwd,
    only,
    skip,
    unsafe,
    locale,
    configFile: config && path.resolve(config),
    presets: preset,
    rules: rule && Object.assign({}, ...rule.map(parseRuleSetting)),
    ignorePatterns: ignorePattern,
    allowInlineConfig: inlineConfig,
    ...more,
  };
}

export function openProject(flags: ChoosingFlags & ConfigFlags, more?: Partial<RunOptions>): Project {
  return new Project(runOptionsOf(flags, more));
}

const skippedRules = new SkippedRules();

/** Names rules that cannot run. Some show that only once they are tried, by listening to code paths. */
export function announceSkipped(ruleIds: Iterable<string>): void {
  const text = skippedRules.noticeFor(ruleIds);
  if (text) notice(text);
}

/** Says which configs are in use, and which of their rules cannot run. */
export function announceConfigs({ usedConfigs, options }: Project): void {
  const used = [...new Set(usedConfigs.values())];
  const presetsOf = (names: readonly string[]): string =>
    `the ${names.join(" and ")} ${names.length > 1 ? "presets" : "preset"}`;
  const files = [...new Set(used.flatMap(({ file }) => (file === undefined ? [] : nameOf(file))))];
  const fallback = used.find(({ unconfigured }) => unconfigured);
  if (files.length > 0) {
    notice(`Using ${someOf(files)}${options.presets?.length ? ` with ${presetsOf(options.presets)}` : ""}.`);
  }
  if (fallback) {
    const rules = namedRules(options).length > 0 ? someOf(namedRules(options)) : presetsOf(fallback.presets);
    notice(`${files.length > 0 ? "Some files have no config" : "No config found"}; using ${rules}.`);
  }
  announceSkipped([...usedConfigs.keys()].flatMap(({ skippedRules }) => skippedRules));
}

/** Those of the files that `--since` and `--shard` choose. */
export async function narrowFiles(files: FoundFile[], { since, shard }: ChoosingFlags): Promise<FoundFile[]> {
  if (since !== undefined) {
    files = (await import("../engine/workspace/changed-lines.js")).changedSince(files, since, process.cwd());
  }
  return shard ? files.filter((_, position) => position % shard.count === shard.index - 1) : files;
}

/** The files that the arguments, `--since` and `--shard` choose. Announces their configs. */
export async function chooseFiles(
  project: Project,
  paths: readonly string[],
  flags: ChoosingFlags,
): Promise<FoundFile[]> {
  const files = await project.findFiles(paths);
  announceConfigs(project);
  return narrowFiles(files, flags);
}
