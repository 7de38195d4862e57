import type { LegacyBehaviour } from "../legacy/legacy-behaviour.js";
import type { LegacyProject } from "../legacy/legacy-project.js";
import { CHANGED_DEFAULTS, withDefaultsOf } from "../model/rule-changes.js";
import { fromData, object, setAt } from "../read/tree.js";
import { type Block, EVERYWHERE } from "./block.js";
import type { Region } from "./regions.js";

/** The first block: those defaults of ESLint 8 that some file relies on, today or under another environment. */
export function oldDefaults(project: LegacyProject, regions: readonly Region[], hasComputedConfig: boolean): Block {
  const body = object();
  const conditional = project.ownScripts().filter(text => /\bprocess\b/u.test(text));
  const mayChange = hasComputedConfig && conditional.length > 0;
  const reliesOn = (test: (wanted: LegacyBehaviour) => unknown): boolean => mayChange || regions.some(({ wanted }) => test(wanted));
  if (reliesOn(({ ecmaVersion }) => ecmaVersion === 5)) setAt(body, ["languageOptions", "ecmaVersion"], fromData(5));
  if (reliesOn(({ sourceType }) => sourceType === "script")) setAt(body, ["languageOptions", "sourceType"], fromData("script"));
  if (reliesOn(({ linterOptions }) => linterOptions.reportUnusedDisableDirectives === "off")) {
    setAt(body, ["linterOptions", "reportUnusedDisableDirectives"], fromData("off"));
  }
  for (const id of CHANGED_DEFAULTS.keys()) {
    if (!reliesOn(({ rules }) => rules[id]?.[0] && rules[id].length === 1) && !conditional.some(text => text.includes(id))) continue;
    setAt(
      body,
      ["rules", id],
      fromData(["off", ...withDefaultsOf(8, id, [])]),
      "Options only: a later block that gives a bare severity inherits them.",
    );
  }
  return { name: "ESLint 8 defaults", comments: [], selector: EVERYWHERE, body };
}
