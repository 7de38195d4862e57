import type { FixOptions, Settled, Withholding } from "../fix/fix-loop.js";
import type { Fix } from "../fix/fix.js";
import type { Inspector } from "../fix/inspector.js";
import type { Document } from "../lint/document.js";
import type { Problem } from "../lint/problem.js";
import { Revision } from "./revision.js";

/** `RULE` or `RULE:kind`. With no kind it means a problem's only suggestion. */
export interface SuggestionChoice {
  readonly ruleId: string;
  readonly kind?: string;
}

/** What tells each of a problem's suggestions from the others: its messageId, with `#2` for a second of that id, or else its number. */
export function kindsOf(suggestions: readonly { messageId?: string }[]): string[] {
  return suggestions.map(({ messageId }, index) => {
    const earlier = suggestions.slice(0, index).filter(other => other.messageId === messageId).length;
    return messageId === undefined ? String(index + 1) : earlier > 0 ? `${messageId}#${earlier + 1}` : messageId;
  });
}

/** The problem's suggestion of this kind or number or, with no kind, its only one. */
export function suggestedFix({ suggestions = [] }: Problem, kind?: string): Fix | undefined {
  if (kind === undefined) return suggestions.length === 1 ? suggestions[0].fix : undefined;
  return suggestions[/^\d+$/u.test(kind) ? Number(kind) - 1 : kindsOf(suggestions).indexOf(kind)]?.fix;
}

/** Applies the chosen suggestions to the problems that `text` has now. It makes no other fix, and none for problems that arise. */
export function applySuggestions(
  inspector: Inspector,
  text: string,
  choices: readonly SuggestionChoice[],
  { unsafe = false, accept }: FixOptions,
): Settled<Document> {
  const revision = new Revision(inspector, text);
  const fixOf = (problem: Problem): Fix | undefined =>
    choices.flatMap(({ ruleId, kind }) => (ruleId === problem.ruleId && suggestedFix(problem, kind)) || [])[0];
  const places = revision.problems
    .map(problem => ({ problem, place: revision.remember(problem) }))
    .filter(({ problem }) => fixOf(problem) && accept?.(problem, problem.range) !== false)
    .map(({ place }) => place);
  const { applied, rejected } = revision.apply(places, fixOf, unsafe);

  const withheld = new Map<Problem, Withholding>();
  for (const [place, problem] of revision.find([...rejected.keys()])) {
    const { verdict, reason } = rejected.get(place)!;
    withheld.set(problem, { kind: verdict, reason });
  }
  const { document, problems, version } = revision;
  return {
    document,
    problems,
    withheld,
    applied: [...applied].map(([{ ruleId, origin }, kind]) => ({ ruleId: ruleId!, origin, kind, pass: 0 })),
    passes: version.maps.length,
    originOf: range => revision.originOf(range),
  };
}
