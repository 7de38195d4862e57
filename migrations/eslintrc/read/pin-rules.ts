import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import type { Node, NodeOf } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { CHANGED_DEFAULTS, REMOVED_RULES } from "../model/rule-changes.js";
import { keyOf, propertyOf } from "./syntax-tree.js";

type Quote = (value: unknown) => string;

const insert = (offset: number, text: string): Edit => ({ range: [offset, offset], text });

/** The array literals that a setting can be. */
function settingLists(node: Node): NodeOf<"ArrayExpression">[] {
  if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].flatMap(settingLists);
  if (node.type === "LogicalExpression") return [node.left, node.right].flatMap(settingLists);
  return node.type === "ArrayExpression" && node.elements.every(item => item && item.type !== "SpreadElement")
    ? [node]
    : [];
}

function pinEdits(ruleId: string, setting: Node, quote: Quote): Edit[] {
  const change = CHANGED_DEFAULTS.get(ruleId);
  if (!change) return [];
  const pin = `${change.option}: ${quote(change[8])}`;
  return settingLists(setting)
    .filter(({ elements }) => elements.length > 1)
    .flatMap(({ elements }) => {
      const options = elements[change.leading.length + 1];
      if (!options) return [insert(elements.at(-1)!.range[1], `, { ${pin} }`)];
      const [start, end] = options.range;
      if (options.type === "Literal") return [insert(start, "{ vars: "), insert(end, `, ${pin} }`)];
      if (options.type !== "ObjectExpression") return [insert(start, `{ ${pin}, ...`), insert(end, " }")];
      if (propertyOf(options, change.option)) return [];
      const last = options.properties.at(-1);
      // In front of a spread, which may set the option itself.
      return [
        last && options.properties.every(keyOf) ? insert(last.range[1], `, ${pin}`) : insert(start + 1, ` ${pin},`),
      ];
    });
}

/** The text of a JSON or JavaScript config, with each rule setting in it written to mean in ESLint 10 what it meant in 8. */
export function pinRuleSettings(source: SourceCode, quote: Quote): string {
  const settings = [
    ...source.nodesOfType("Property").map(property => ({ id: keyOf(property) ?? "", setting: property.value })),
    ...source.nodesOfType("AssignmentExpression").map(({ left, right }) => ({ id: keyOf(left) ?? "", setting: right })),
  ];
  const edits = settings.flatMap(({ id, setting }): Edit[] =>
    REMOVED_RULES.has(id) ? [{ range: setting.range, text: quote("off") }] : pinEdits(id, setting, quote),
  );
  return applyEdits(
    source.text,
    edits.sort((a, b) => a.range[0] - b.range[0]),
  );
}
