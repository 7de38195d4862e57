import type { Config, ResolvedConfig } from "../../engine/config/config.js";
import { splitRuleId } from "../../engine/config/rule-lookup.js";
import { isLayoutRule } from "../../engine/lint/rule.js";
import type { LintTarget } from "../../engine/lint/run-rules.js";
import { ParseError } from "../../engine/source/parse-error.js";
import { parseSource } from "../../engine/source/parse.js";
import { UserError } from "../../engine/user-error.js";
import type { FoundFile } from "../../engine/workspace/find-files.js";
import { readText } from "../../engine/workspace/read-file.js";
import { printExtension } from "../../migrations/infer/config-text.js";
import { inferRules } from "../../migrations/infer/infer-rules.js";
import { globFor } from "../../migrations/infer/language-blocks.js";
import { fixWith } from "../../migrations/infer/rehearsal.js";
import { type SampleFile, chooseSample } from "../../migrations/infer/sample.js";
import type { Verdict } from "../../migrations/infer/verdict.js";
import { builtinRules } from "../../rules/builtin-rules.js";
import { Project } from "../project.js";
import { runFiles } from "../run-files.js";
import type { RunOptions } from "../run-options.js";
import { type Findings, LeftOut, describeBasis, isScriptName } from "./findings.js";

export interface Extension extends Findings {
  readonly configFile: string;
  /** How many files were checked for problems. */
  readonly checked: number;
  /** The block that turns on the rules of `verdicts`. */
  readonly text: string;
}

const isScript = ({ pluginLanguage, processor }: ResolvedConfig, file: string): boolean =>
  !pluginLanguage && !processor && isScriptName(file);

async function sampleOf(project: Project, voters: readonly string[]): Promise<SampleFile[]> {
  const sample: SampleFile[] = [];
  for (const file of chooseSample(project.options.cwd, voters)) {
    const text = readText(file);
    const target = (await project.targetFor(file, text))!;
    try {
      sample.push({ source: parseSource(text, file, target.config.languageOptions), target });
    } catch (error) {
      // The check of every file names it.
      if (!(error instanceof ParseError)) throw error;
    }
  }
  return sample;
}

/** Lints every file as the extended config would, and keeps the rules that report nothing. */
async function costless(
  verdicts: readonly Verdict[],
  files: readonly FoundFile[],
  options: RunOptions,
  leftOut: LeftOut,
): Promise<Verdict[]> {
  if (verdicts.length === 0) return [];
  const rules: Config["rules"] = Object.fromEntries(
    verdicts.map(({ ruleId, options: setting }) => [ruleId, ["error", ...setting]]),
  );
  const reporting = new Set<string | null>();
  for await (const { result } of runFiles(new Project({ ...options, rules, only: Object.keys(rules) }), files)) {
    if (!result) continue;
    const { filePath: path, messages } = result;
    for (const { ruleId } of messages) reporting.add(ruleId);
    const failure = messages.find(({ fatal }) => fatal);
    if (failure && !leftOut.faulty.some(fault => fault.path === path)) {
      leftOut.faulty.push({ path, reason: failure.message });
    }
  }
  return verdicts.filter(({ ruleId }) => !reporting.has(ruleId));
}

/** The config file may be linted too, so the block must follow its own rules and the layout rules that are on. */
function restyled(block: string, verdicts: readonly Verdict[], target: LintTarget): string {
  const enabledRules = target.config.enabledRules.filter(({ rule }) => isLayoutRule(rule));
  const { output } = fixWith(verdicts, `config = ${block};\n`, {
    ...target,
    config: { ...target.config, enabledRules },
  });
  return output.slice(output.indexOf("{"), output.lastIndexOf("}") + 1);
}

/** The rules that the config of `cwd` does not mention, and that the code in `paths` shows and never breaks. */
export async function proposeExtension(paths: readonly string[], options: RunOptions): Promise<Extension> {
  const project = new Project(options);
  const { file: configFile } = await project.configAt(options.cwd);
  if (configFile === undefined) throw new UserError("There is no config to extend. To write one, run: fixpoint init");
  const leftOut = new LeftOut();
  const [files, voters, mentioned]: [FoundFile[], string[], Set<string>] = [[], [], new Set()];
  for (const found of await project.findFiles(paths)) {
    const config = await project.configFor(found.path);
    if (!config || project.usedConfigs.get(config)!.file !== configFile) continue;
    files.push(found);
    if (isScript(config, found.path) && leftOut.read(found) !== undefined) voters.push(found.path);
  }
  // A rule that is off was decided on, and `@stylistic/semi` speaks for `semi`.
  for (const [{ rules }, { file }] of project.usedConfigs) {
    if (file === configFile) for (const id of Object.keys(rules)) mentioned.add(splitRuleId(id)[1]);
  }

  const sample = await sampleOf(project, voters);
  const followed = inferRules(
    [...builtinRules].filter(([id]) => !mentioned.has(id)),
    sample,
  ).filter(({ outcome }) => outcome === "on");
  const verdicts = await costless(followed, files, options, leftOut);
  // ESLint refuses a JavaScript rule on JSON. Elsewhere `files` would only make it take up files that it cannot parse.
  const hasOtherLanguages = [...project.usedConfigs.keys()].some(({ pluginLanguage }) => pluginLanguage);
  const block = printExtension(verdicts, hasOtherLanguages && voters.length > 0 ? globFor(voters) : undefined);
  const text = sample.length > 0 ? restyled(block, verdicts, sample[0].target) : block;
  return {
    configFile,
    verdicts,
    leftOut,
    text,
    checked: files.length,
    basis: describeBasis(sample.length, voters.length),
  };
}
