import type { Document } from "../lint/document.js";
import { ParseError, TooDeepError, VersionError, unlessTooDeep } from "../source/parse-error.js";
import { timed } from "../timing.js";
import type { Fault } from "../verify/fault.js";
import { Change } from "./change.js";
import type { Fix } from "./fix.js";
import type { Inspector } from "./inspector.js";

export interface Verified<Parsed> {
  /** Absent where no fix passed. `tolerated` are the unsafe faults that were let through. */
  readonly result?: { readonly after: Parsed; readonly change: Change; readonly tolerated: readonly Fault[] };
  /** Fixes that are neither here nor in the result were only wrong in company, and belong in another pass. */
  readonly rejected: Map<Fix, Fault>;
}

interface Trial<Parsed> {
  readonly change: Change;
  readonly after?: Parsed;
  readonly blocking: Fault[];
  readonly tolerated: Fault[];
  /** Where the new text stopped parsing. */
  readonly errorOffset?: number;
}

function attempt<Parsed extends Document>(
  inspector: Inspector<Parsed>,
  before: Parsed,
  fixes: readonly Fix[],
  unsafe: boolean,
): Trial<Parsed> {
  const change = new Change(before, fixes);
  try {
    const after = inspector.parse(change.output);
    const faults = timed("verify", () => unlessTooDeep(() => inspector.verify(before, after, change)));
    const isTolerated = ({ verdict }: Fault): boolean => unsafe && verdict === "unsafe";
    return {
      change,
      after,
      blocking: faults.filter(fault => !isTolerated(fault)),
      tolerated: faults.filter(isTolerated),
    };
  } catch (error) {
    // What is too deep to check with one fix is so with any, which makes it the file's fault.
    if (error instanceof TooDeepError || !(error instanceof ParseError)) throw error;
    const check = error instanceof VersionError ? "version" : "syntax";
    const reason = `the result does not parse: ${error.message}`;
    return {
      change,
      blocking: [{ check, verdict: "broken", reason, suspects: [] }],
      tolerated: [],
      errorOffset: error.offset,
    };
  }
}

/** Under an ES5 config every `let` fails, at two parses each. After this many, a rule's other fixes are taken to fail too. */
const TOO_NEW_TRIES = 3;

const worst = (faults: Fault[]): Fault => faults.find(({ verdict }) => verdict === "broken") ?? faults[0];

/** The last fix of the shortest failing prefix: guilty alone, or together with an earlier one. */
function bisect(fixes: readonly Fix[], fails: (fixes: readonly Fix[]) => boolean): Fix {
  let [passing, failing] = [0, fixes.length];
  while (failing - passing > 1) {
    const middle = (passing + failing) >>> 1;
    if (fails(fixes.slice(0, middle))) failing = middle;
    else passing = middle;
  }
  return fixes[failing - 1];
}

/** Applies as many of the non-overlapping `fixes` as pass verification. At least one is applied or rejected. */
export function applyVerified<Parsed extends Document>(
  inspector: Inspector<Parsed>,
  before: Parsed,
  fixes: readonly Fix[],
  unsafe: boolean,
): Verified<Parsed> {
  const rejected = new Map<Fix, Fault>();
  const faultsOf = (some: readonly Fix[]): Fault[] => attempt(inspector, before, some, unsafe).blocking;
  const rejectIfWrongAlone = (fix: Fix): boolean => {
    const faults = faultsOf([fix]);
    if (faults.length > 0) rejected.set(fix, worst(faults));
    return faults.length > 0;
  };

  for (let pool = fixes; pool.length > 0;) {
    const { change, after, blocking, tolerated, errorOffset } = attempt(inspector, before, pool, unsafe);
    if (blocking.length === 0) return { result: { after: after!, change, tolerated }, rejected };

    const setAside = new Set<Fix>();
    for (const fault of blocking) {
      const suspects = pool.length === 1 ? pool : fault.suspects;
      if (suspects.length > 0) setAside.add(suspects[0]);
      if (suspects.length === 1 && rejected.get(suspects[0])?.verdict !== "broken") rejected.set(suspects[0], fault);
    }
    if (setAside.size === 0) {
      // A syntax error mostly shows at or just after its cause, which saves a search.
      const at = errorOffset === undefined ? -1 : change.map.oldRange([errorOffset, errorOffset + 1])[1];
      const nearest = pool.findLast(({ span }) => span[0] <= at);
      if (nearest && rejectIfWrongAlone(nearest)) {
        setAside.add(nearest);
      } else {
        const culprit = bisect(pool, some => faultsOf(some).length > 0);
        rejectIfWrongAlone(culprit);
        setAside.add(culprit);
      }
    }
    for (const fix of [...setAside]) {
      const fault = rejected.get(fix);
      const alike =
        fault?.check === "version"
          ? [...rejected].filter(([other, { check }]) => check === "version" && other.ruleId === fix.ruleId)
          : [];
      if (alike.length >= TOO_NEW_TRIES) {
        for (const other of pool) if (other.ruleId === fix.ruleId) rejected.set(other, fault!);
      }
    }
    const rest = pool.filter(fix => !setAside.has(fix) && !rejected.has(fix));
    pool = rest.length > 0 || rejected.size > 0 ? rest : pool.slice(0, pool.length >>> 1);
  }
  return { rejected };
}
