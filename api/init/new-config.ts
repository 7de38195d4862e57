import path from "node:path";
import { isTypeScriptFile } from "../../engine/source/language-options.js";
import { UserError } from "../../engine/user-error.js";
import type { FoundFile } from "../../engine/workspace/find-files.js";
import { projectRootOf, realPathOf, shownPath } from "../../engine/workspace/locate.js";
import type { PlannedChange } from "../../engine/workspace/planned-change.js";
import { installedParser, printConfig } from "../../migrations/infer/config-text.js";
import { inferRules } from "../../migrations/infer/infer-rules.js";
import { fixWith, withoutConflicts } from "../../migrations/infer/rehearsal.js";
import { builtinRules } from "../../rules/builtin-rules.js";
import { ConfigSources } from "../config-source.js";
import { Project } from "../project.js";
import type { RunOptions } from "../run-options.js";
import { type Findings, isScriptName } from "./findings.js";
import { findOwnFiles, literalGlob } from "./own-files.js";
import { Survey } from "./survey.js";

export interface NewConfig extends Findings {
  readonly change: PlannedChange;
  /** The configs that the new one comes before: one above the project, or an eslintrc in a subfolder. */
  readonly shadowed: readonly string[];
  /** There are TypeScript files, and no parser with which ESLint could read them. */
  readonly lacksParser: boolean;
}

function refuseIfConfigured(sources: ConfigSources, cwd: string): void {
  const { file } = sources.sourceFor(cwd);
  if (file === undefined || realPathOf(path.dirname(file)).length < projectRootOf(cwd).length) return;
  throw new UserError(
    [
      `This project has a config already: ${shownPath(cwd, file)}`,
      "To see which rules it could add, run: fixpoint init --extend",
      ...(/\.config\.\w+$/u.test(file) ? [] : ["To convert it to flat config, run: fixpoint migrate"]),
    ].join("\n"),
  );
}

/** The files of `paths` that a run with no config would take. */
async function filesIn(paths: readonly string[], options: RunOptions): Promise<FoundFile[]> {
  const found = await new Project({ ...options, configFile: false }).findFiles(paths);
  const other = found.find(file => file.named && !isScriptName(file.path));
  if (other) {
    throw new UserError(`"${shownPath(options.cwd, other.path)}" is neither JavaScript nor TypeScript. Leave it out.`);
  }
  return found;
}

/** Plans a config for the whole of `cwd`, in the style of the code in `paths`. Nothing is written. */
export async function planNewConfig(paths: readonly string[], options: RunOptions): Promise<NewConfig> {
  const { cwd, ignorePatterns = [] } = options;
  const sources = new ConfigSources(options);
  refuseIfConfigured(sources, cwd);
  const own = await findOwnFiles(cwd, ignorePatterns);
  const survey = new Survey(cwd, own.files, paths.length > 0 ? await filesIn(paths, options) : own.files);
  const { sample, basis, dialects, leftOut, hasDisableComments } = survey;
  const verdicts = withoutConflicts(inferRules(builtinRules, sample), sample);

  const hasTypeScript = dialects.some(({ name }) => isTypeScriptFile(name));
  const parser = hasTypeScript ? installedParser(cwd) : undefined;
  const ignores = [...own.ignores, ...survey.machineMade.map(file => literalGlob(cwd, file))];
  const file = path.join(cwd, "eslint.config.mjs");
  const draft = printConfig(verdicts, { ignores, dialects, parser, hasDisableComments }, basis);
  // The config is linted by its own rules.
  const change = { path: file, before: null, after: fixWith(verdicts, draft, survey.targetFor(file, "module")).output };
  const shadowed = [...new Set(own.files.flatMap(found => sources.sourceFor(path.dirname(found.path)).file ?? []))];
  return { verdicts, basis, leftOut, change, shadowed, lacksParser: hasTypeScript && !parser };
}
