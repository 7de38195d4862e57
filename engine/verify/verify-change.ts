import type { Change } from "../fix/change.js";
import type { SourceCode } from "../source/source-code.js";
import { checkBindings } from "./bindings.js";
import { checkComments } from "./comments.js";
import { checkDeclarations } from "./declarations.js";
import { checkDirectives } from "./directives.js";
import { checkDynamicScope } from "./dynamic-scope.js";
import { type Fault, postponeLayout } from "./fault.js";
import { checkPragmaReach } from "./pragma-reach.js";
import { checkReplacedText } from "./replaced-text.js";
import { checkSameTree } from "./same-tree.js";
import { checkSurroundings } from "./surroundings.js";
import { checkUntouched } from "./untouched.js";

type Check = (before: SourceCode, after: SourceCode, change: Change) => Fault[];

// An unchanged tree implies unchanged surroundings, bindings and scopes.
const LAYOUT_CHECKS: Check[] = [checkDeclarations, checkSameTree, checkComments, checkPragmaReach];
const CODE_CHECKS: Check[] = [
  checkDeclarations,
  checkDirectives,
  checkSurroundings,
  checkUntouched,
  checkComments,
  checkPragmaReach,
  checkBindings,
  checkDynamicScope,
  checkReplacedText,
];

function runChecks(checks: Check[], before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const faults: Fault[] = [];
  for (const check of checks) {
    for (const fault of check(before, after, change)) faults.push(fault);
    // Later checks would trip over the wreck and blame the innocent.
    if (faults.some(({ verdict }) => verdict === "broken")) break;
  }
  return faults;
}

/** Every objection to a change whose result has parsed. */
export function verifyChange(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const { fixes } = change;
  const asLayout = (): Fault[] => runChecks(LAYOUT_CHECKS, before, after, change);
  if (fixes.every(({ kind }) => kind === "layout")) return asLayout();
  if (fixes.some(({ kind }) => kind === "layout")) return asLayout().length === 0 ? [] : postponeLayout(fixes);
  const faults = runChecks(CODE_CHECKS, before, after, change);
  // A formatter's hunks look like wreckage one by one, and together leave the tree as it was.
  return faults.length > 0 && fixes.every(({ exclusive }) => exclusive) && asLayout().length === 0 ? [] : faults;
}
