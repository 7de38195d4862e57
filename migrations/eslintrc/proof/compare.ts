import path from "node:path";
import type { CoreRules } from "../../../engine/config/config.js";
import { accessOf } from "../../../engine/source/scopes.js";
import { type LegacyBehaviour, dependsOnUse } from "../legacy/legacy-behaviour.js";
import { FLAT_CONFIG_NAMES, type LegacyProject } from "../legacy/legacy-project.js";
import type { Behaviour } from "../model/behaviour.js";
import { type Mismatch, mismatchesOf } from "../model/differences.js";
import { FlatModel } from "../model/flat-behaviour.js";
import { probesOf } from "../model/probes.js";
import type { SourceFile } from "../project/source-file.js";
import { commentFindings } from "./comment-findings.js";
import { type Finding, findingOf } from "./findings.js";
import { severityFindings, unrunnableRules } from "./rule-findings.js";

/** A linted file before and after its comments are rewritten. */
interface SourcePair {
  readonly before: SourceFile;
  readonly after: SourceFile;
}

/** By path. */
export type Sources = ReadonlyMap<string, SourcePair>;

export interface Comparison {
  readonly probes: number;
  readonly findings: (Finding & { readonly file?: string; readonly exists?: boolean })[];
}

/** What two resolved configs differ in, which all the files that share them share too. */
interface Verdict {
  readonly globals: Mismatch[];
  readonly certainGlobals: Finding[];
  readonly others: Finding[];
}

function verdictOf(project: LegacyProject, old: LegacyBehaviour, flat: Behaviour, coreRules: CoreRules): Verdict {
  const mismatches = mismatchesOf(old, flat);
  const globals = mismatches.filter(({ aspect }) => aspect === "globals");
  return {
    globals,
    certainGlobals: globals.filter(mismatch => !dependsOnUse(old, mismatch)).map(findingOf),
    others: [
      ...mismatches.filter(({ aspect }) => aspect !== "globals").map(findingOf),
      ...unrunnableRules(project, old, flat, coreRules),
    ],
  };
}

function* globalFindings(old: LegacyBehaviour, verdict: Verdict, { before, after }: SourcePair): Generator<Finding> {
  // A comment's environment reached only its own file, so there only the names that the file uses count.
  const hadComment = before.envs.length > 0;
  if (!hadComment) yield* verdict.certainGlobals;
  for (const mismatch of verdict.globals) {
    const [name] = mismatch.path;
    if (!before.uses(name, old) || (!hadComment && !dependsOnUse(old, mismatch))) continue;
    const isNewlyDeclared = Object.hasOwn(after.commentGlobals, name) && !Object.hasOwn(before.commentGlobals, name);
    if (!isNewlyDeclared || accessOf(after.commentGlobals[name]) !== mismatch.was) yield findingOf(mismatch);
  }
}

/** Resolves the old and the new config for every file of the project and for made-up paths, and says where they differ. */
export function compare(
  project: LegacyProject,
  blocks: readonly unknown[],
  sources: Sources,
  coreRules: CoreRules,
): Comparison {
  const model = new FlatModel(blocks, project.root);
  const verdicts = new Map<LegacyBehaviour, Map<Behaviour, Verdict>>();

  // A code block such as README.md/0.js goes by the comments of its file.
  const sourceOf = (file: string): SourcePair | undefined =>
    sources.get(file) ?? (file.length > project.root.length ? sourceOf(path.dirname(file)) : undefined);

  function* findingsFor(file: string): Generator<Finding> {
    const flat = model.behaviourOf(file);
    const wasLinted = project.isLinted(file);
    if (wasLinted && !flat) {
      yield { cause: "no longer linted", remedy: "Name these files under files, or take them out of the ignores." };
    }
    if (!wasLinted && flat) {
      yield {
        cause: "newly linted",
        remedy: "Add these files to globalIgnores. eslintrc skipped dotfiles, .mjs and .cjs.",
      };
    }
    if (!wasLinted || !flat) return;
    const source = sourceOf(file);
    const old = project.behaviourOf(file, source?.before.envs);
    const known = verdicts.get(old) ?? verdicts.set(old, new Map()).get(old)!;
    const verdict = known.get(flat) ?? known.set(flat, verdictOf(project, old, flat, coreRules)).get(flat)!;
    yield* verdict.others;
    yield* source
      ? [
          ...globalFindings(old, verdict, source),
          ...commentFindings(source.before, source.after, flat, project.localRules),
        ]
      : verdict.certainGlobals;
  }

  const isConfig = (file: string): boolean =>
    FLAT_CONFIG_NAMES.includes(path.basename(file))
    || path.basename(file).startsWith(".eslintrc")
    || file === project.flags.configFile;
  const files = project.files.filter(
    file => project.governs(file) && (!isConfig(file) || (sources.has(file) && !file.includes("eslint.config."))),
  );
  const probes = probesOf(project, blocks).filter(probe => !isConfig(probe));
  const findingsOf = (paths: string[], exists: boolean): Comparison["findings"] =>
    paths.flatMap(file => [...findingsFor(file)].map(finding => ({ ...finding, file, exists })));
  return {
    probes: probes.length,
    findings: [...severityFindings(blocks), ...findingsOf(files, true), ...findingsOf(probes, false)],
  };
}
