import { applyVerified } from "../fix/apply-verified.js";
import { fixText, inspectorFor } from "../lint-text.js";
import { PHASES } from "../lint/document.js";
import type { LintTarget } from "../lint/run-rules.js";
import { ParseError } from "../source/parse-error.js";
import { parseSource } from "../source/parse.js";
import { minimize } from "./minimize.js";
import { type TryParse, generateProgram } from "./programs.js";
import { Random } from "./random.js";

export interface Failure {
  readonly kind: "crash" | "rejected fix" | "rejected suggestion" | "unstable fix";
  readonly ruleId: string | null;
  readonly reason: string;
}

export interface Finding extends Failure {
  readonly input: string;
}

function* failuresOf(text: string, target: LintTarget): Generator<Failure> {
  const { output, messages, withheld } = fixText(text, target, { unsafe: true });
  for (const { fatal, ruleId, message } of messages) if (fatal) yield { kind: "crash", ruleId, reason: message };
  for (const { kind, ruleId, reason } of withheld) {
    if (kind === "broken" || kind === "unstable") {
      yield { kind: kind === "broken" ? "rejected fix" : "unstable fix", ruleId, reason };
    }
  }
  if (output !== text) {
    const [again] = fixText(output, target, { unsafe: true }).applied;
    if (again) yield { kind: "unstable fix", ruleId: again.ruleId, reason: "a second run changes the text again" };
  }
  if (!target.config.enabledRules.some(({ rule }) => rule.meta?.hasSuggestions)) return;
  const inspector = inspectorFor(target);
  const document = inspector.parse(text);
  for (const { fix } of document.lint(PHASES).flatMap(({ suggestions = [] }) => suggestions)) {
    const fault = applyVerified(inspector, document, [fix], true).rejected.get(fix);
    if (fault) yield { kind: "rejected suggestion", ruleId: fix.ruleId, reason: fault.reason };
  }
}

/** Names and numbers differ between inputs that show one fault. */
const signatureOf = ({ kind, ruleId, reason }: Failure): string =>
  `${kind} ${ruleId} ${reason.replace(/`[^`]*`|'[^']*'|"[^"]*"|\d+/gu, "")}`;

/** Tries a config's rules on generated programs, and reports each distinct fault once. */
export class Fuzzer {
  private readonly seen = new Set<string>();

  /** `samples` are programs to mutate, beside the examples in the rules' docs. */
  constructor(private readonly samples: readonly string[] = []) {}

  run(target: LintTarget, seed: number): Finding[] {
    const {
      filename,
      config: { languageOptions, enabledRules },
    } = target;
    const parse: TryParse = text => {
      try {
        const source = parseSource(text, filename, languageOptions);
        return source.earlyErrors.length === 0 ? source : undefined;
      } catch (error) {
        if (error instanceof ParseError) return undefined;
        throw error;
      }
    };
    const examples = enabledRules
      .flatMap(({ rule }) => rule.meta?.docs?.examples ?? [])
      .map(({ code }) => code)
      .filter(code => typeof code === "string");
    const source = generateProgram(new Random(seed), [...this.samples, ...examples], languageOptions.sourceType, parse);

    const findings: Finding[] = [];
    for (const failure of source ? failuresOf(source.text, target) : []) {
      const signature = signatureOf(failure);
      if (this.seen.has(signature)) continue;
      this.seen.add(signature);
      const twinIn = (text: string): Failure | undefined =>
        [...failuresOf(text, target)].find(other => signatureOf(other) === signature);
      const input = minimize(source!, parse, text => twinIn(text) !== undefined);
      findings.push({ ...(twinIn(input) ?? failure), input });
    }
    return findings;
  }
}
