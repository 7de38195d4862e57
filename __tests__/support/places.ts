/** What must agree with ESLint: the rule, the severity and the place. Wording is each tool's own. */
export const placesOf = messages =>
  messages.map(({ ruleId, severity, line, column }) => `${line}:${column} ${ruleId} ${severity}`).sort();

/** A config that turns on these rules, as `local/NAME`. */
export function withRules(rules, block = {}) {
  const enabled = Object.fromEntries(Object.keys(rules).map(name => [`local/${name}`, "error"]));
  return { ...block, plugins: { local: { rules }, ...block.plugins }, rules: { ...enabled, ...block.rules } };
}

/** A rule that reports each match of a selector. */
export const reporting = (selector, meta = {}) => ({
  meta,
  create: context => ({ [selector]: node => context.report({ node, message: "Found." }) }),
});
