import type { CoreRules } from "../../../engine/config/config.js";
import { UserError, messageOf } from "../../../engine/user-error.js";
import { LegacyProject } from "../legacy/legacy-project.js";
import { labelOf, under, variantsOf } from "../model/variants.js";
import { type Comparison, type Sources, compare } from "./compare.js";
import type { Finding } from "./findings.js";
import { unavoidable } from "./unavoidable.js";

export interface Difference extends Finding {
  /** The project's files that it affects; absolute. */
  readonly files: string[];
  /** Made-up paths that it would affect. */
  readonly probes: string[];
}

export interface Proof {
  /** How many files ESLint 8 linted, and how many made-up paths were tried beside the project's. */
  readonly files: number;
  readonly probes: number;
  /** Other values of environment variables under which all was compared again, such as `CI=1`. */
  readonly variants: string[];
  /** The proof holds when there are none. */
  readonly differences: Difference[];
  /** What differs and cannot be helped. */
  readonly notices: string[];
}

/** What is compared with a project's eslintrc files. */
interface Candidate {
  /** Evaluates the flat config. */
  load(): Promise<unknown[]>;
  readonly sources: Sources;
  readonly coreRules: CoreRules;
}

async function attempt(project: LegacyProject, { load, sources, coreRules }: Candidate): Promise<Comparison> {
  try {
    return compare(project, await load(), sources, coreRules);
  } catch (error) {
    const reason = messageOf(error)
      .split("\n")[0]
      .replace(/data:text\/javascript[^\s"']*/gu, "the config");
    return {
      probes: 0,
      findings: [{ cause: `the flat config does not load: ${reason}`, remedy: "Correct it by hand." }],
    };
  }
}

/** Compares the project's eslintrc files with a flat config. It knows nothing of how that config was made. */
export async function prove(project: LegacyProject, candidate: Candidate): Promise<Proof> {
  const { sources } = candidate;
  const differences = new Map<string, Difference>();
  const record = (findings: Comparison["findings"], prefix = ""): void => {
    for (const { cause, remedy, file, exists } of findings) {
      if (prefix && differences.has(cause)) continue;
      if (!differences.has(prefix + cause)) {
        differences.set(prefix + cause, { cause: prefix + cause, remedy, files: [], probes: [] });
      }
      const paths = differences.get(prefix + cause)![exists ? "files" : "probes"];
      if (file && paths.at(-1) !== file) paths.push(file);
    }
  };
  const { probes, findings } = await attempt(project, candidate);
  record(findings);
  const variants: string[] = [];
  const notices = unavoidable([...new Set([...sources.keys()].map(file => project.behaviourOf(file)))]);
  for (const variant of variantsOf(project)) {
    const label = labelOf(variant);
    try {
      const changed = await under(variant, project, () =>
        attempt(new LegacyProject(project.root, project.flags), candidate),
      );
      record(changed.findings, `with ${label}, `);
      variants.push(label);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      notices.push(`Not compared with ${label}, where the old config does not load: ${error.message}`);
    }
  }
  return {
    files: sources.size,
    probes,
    variants,
    notices,
    differences: [...differences.values()].sort((a, b) => b.files.length - a.files.length),
  };
}
