import { plural } from "../engine/plural.js";

/** Names each rule that could not run once, however many files it was on for. */
export class SkippedRules {
  private readonly named = new Set<string>();

  /** The notice for those of these rules that have not been named yet, if there are any. */
  noticeFor(ruleIds: Iterable<string>): string | undefined {
    const fresh = [...new Set(ruleIds)].filter(id => !this.named.has(id)).sort();
    for (const id of fresh) this.named.add(id);
    if (fresh.length === 0) return undefined;
    return `Skipped ${plural(fresh.length, "rule")} that cannot run without ESLint: ${fresh.join(", ")}. To run them: npm install --save-dev eslint`;
  }
}

const ofThisProcess = new SkippedRules();

/** The Node API has no terminal to tell, so it emits a process warning. */
export function warnOfSkippedRules(ruleIds: readonly string[] = []): void {
  const notice = ofThisProcess.noticeFor(ruleIds);
  if (notice) process.emitWarning(notice, { code: "FIXPOINT_SKIPPED_RULES" });
}
