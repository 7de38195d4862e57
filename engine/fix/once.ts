import type { Range } from "../source/ast.js";
import type { Fix } from "./fix.js";
import type { History } from "./history.js";

const holds = (outer: Range, inner: Range): boolean => outer[0] <= inner[0] && inner[1] <= outer[1];

/**
 * Of the fixes that may be made only once, drops those in code that their rule has rewritten. Nested ones go from the inside
 * out, since an outer fix may move the inner code, which then looks rewritten too.
 */
export function withoutRepeats(fixes: Fix[], history: History): Fix[] {
  if (!fixes.some(({ once }) => once)) return fixes;
  const done = history.applied.map(({ ruleId, origin }) => ({ ruleId, origin }));
  const fresh = fixes.filter(fix => {
    const place = fix.once && history.originOf(fix.reported);
    return !place || !done.some(({ ruleId, origin }) => ruleId === fix.ruleId && holds(origin, place));
  });
  const waitsFor = (fix: Fix, inner: Fix): boolean =>
    inner.ruleId === fix.ruleId && holds(fix.reported, inner.reported) && !holds(inner.reported, fix.reported);
  return fresh.filter(fix => !fix.once || !fresh.some(inner => waitsFor(fix, inner)));
}
