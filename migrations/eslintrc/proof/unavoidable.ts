import type { Table } from "../legacy/library.js";
import type { Behaviour } from "../model/behaviour.js";
import { DRIFTED_RULES, REMOVED_RULES } from "../model/rule-changes.js";

const isOn = ({ rules }: Behaviour, id: string): boolean => Boolean(rules[id]?.[0]);

/** ESLint 10 counts `<Name>` as a use of `Name`. TypeScript's parser always did, and React's plugin made up for the rest. */
function seesJsxNow(behaviour: Behaviour): boolean {
  if (behaviour.parser || !(behaviour.parserOptions.ecmaFeatures as Table | undefined)?.jsx) return false;
  const isUncovered = (id: string, standIn: string): boolean => isOn(behaviour, id) && !isOn(behaviour, standIn);
  return isUncovered("no-undef", "react/jsx-no-undef") || isUncovered("no-unused-vars", "react/jsx-uses-vars");
}

/** What differs under ESLint 10, whatever the config, for files that had these behaviours. */
export function unavoidable(behaviours: readonly Behaviour[]): string[] {
  const isUsed = (id: string): boolean => behaviours.some(behaviour => isOn(behaviour, id));
  return [
    ...[...REMOVED_RULES]
      .filter(isUsed)
      .map(id => `${id} was removed in ESLint 9 and no longer runs. eslint-plugin-jsdoc has rules that replace it.`),
    ...[...DRIFTED_RULES]
      .filter(([id]) => isUsed(id))
      .map(([id, change]) => `${id} has changed with no way back: ${change}.`),
    ...(behaviours.some(seesJsxNow)
      ? ["no-undef and no-unused-vars now count a JSX tag as a use of its name, with no way back."]
      : []),
  ];
}
