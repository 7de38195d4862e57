import type { Fix, Refusal } from "../fix/fix.js";
import type { Location, Position, Range } from "../source/ast.js";

export interface Suggestion {
  readonly messageId?: string;
  readonly desc: string;
  readonly data?: Record<string, unknown>;
  readonly fix: Fix;
}

/** One finding. Its text, place and fixes are worked out when they are read, since most are fixed unseen. */
export interface Problem {
  readonly ruleId: string | null;
  readonly severity: 1 | 2;
  readonly range: Range;
  readonly location: Location | { start: Position; end?: undefined };
  readonly message: string;
  readonly messageId?: string;
  /** The file could not be parsed, or a rule threw. */
  readonly fatal?: boolean;
  readonly fix?: Fix | Refusal;
  readonly suggestions?: readonly Suggestion[];
}

/** `origin` is the problem's place in the text that the run started from. */
export type ProblemFilter = (problem: Problem, origin: Range) => boolean;

/** A filter that passes what both do. */
export const both = (a?: ProblemFilter, b?: ProblemFilter): ProblemFilter | undefined =>
  a && b ? (problem, origin) => a(problem, origin) && b(problem, origin) : (a ?? b);
