import type { Change } from "../fix/change.js";
import type { SourceCode } from "../source/source-code.js";
import { checkBindings } from "./bindings.js";
import { checkComments } from "./comments.js";
import { checkDeclarations } from "./declarations.js";
import { checkDirectives } from "./directives.js";
import { checkDynamicScope } from "./dynamic-scope.js";
import type { Fault } from "./fault.js";
import { checkPragmaReach } from "./pragma-reach.js";
import { checkSameTree } from "./same-tree.js";
import { checkSurroundings } from "./surroundings.js";

type Check = (before: SourceCode, after: SourceCode, change: Change) => Fault[];

// An unchanged tree implies unchanged surroundings, bindings and scopes.
const LAYOUT_CHECKS: Check[] = [checkDeclarations, checkSameTree, checkComments, checkPragmaReach];
const CODE_CHECKS: Check[] = [checkDeclarations, checkDirectives, checkSurroundings, checkComments, checkPragmaReach, checkBindings, checkDynamicScope];

/** Every objection to a change whose result has parsed. */
export function verifyChange(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  const checks = change.fixes.every(({ kind }) => kind === "layout") ? LAYOUT_CHECKS : CODE_CHECKS;
  const faults: Fault[] = [];
  for (const check of checks) {
    for (const fault of check(before, after, change)) faults.push(fault);
    // Later checks would trip over the wreck and blame the innocent.
    if (faults.some(({ verdict }) => verdict === "broken")) break;
  }
  return faults;
}
