import type { LegacyBehaviour } from "../legacy/legacy-behaviour.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import { CHANGED_DEFAULTS, withDefaultsOf } from "../model/rule-changes.js";
import { fromData, object, setAt } from "../read/tree.js";
import { type Block, EVERYWHERE } from "./block.js";
import type { Region } from "./regions.js";

/** The first block: those defaults of ESLint 8 that some file relies on, today or under another environment. */
export function oldDefaults(project: LegacyProject, regions: readonly Region[], hasComputedConfig: boolean): Block {
  const body = object();
  const mayChange = hasComputedConfig && project.hasScriptWith(/\bprocess\b/u);
  const reliesOn = (test: (wanted: LegacyBehaviour) => unknown): boolean =>
    mayChange || regions.some(({ wanted }) => test(wanted));
  if (reliesOn(({ ecmaVersion }) => ecmaVersion === 5)) setAt(body, ["languageOptions", "ecmaVersion"], fromData(5));
  if (reliesOn(({ sourceType }) => sourceType === "script")) {
    setAt(body, ["languageOptions", "sourceType"], fromData("script"));
  }
  if (reliesOn(({ linterOptions }) => linterOptions.reportUnusedDisableDirectives === "off")) {
    setAt(body, ["linterOptions", "reportUnusedDisableDirectives"], fromData("off"));
  }
  for (const id of CHANGED_DEFAULTS.keys()) {
    const isConditional = project.hasScriptWith(/\bprocess\b/u, new RegExp(id, "u"));
    if (!isConditional && !reliesOn(({ rules }) => rules[id]?.[0] && rules[id].length === 1)) continue;
    const setting = fromData(["off", ...withDefaultsOf(8, id, [])]);
    setAt(body, ["rules", id], setting, "Options only: a later block that gives a bare severity inherits them.");
  }
  return { name: "ESLint 8 defaults", comments: [], selector: EVERYWHERE, body };
}
