import type { Change } from "../fix/change.js";
import type { Definition, Node } from "../source/ast.js";
import { variableOf } from "../source/names.js";
import { membersNamed } from "../source/properties.js";
import { globalsOf } from "../source/scopes.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

/** The `(`, `[` and backticks that start a line and go on with the expression above. */
function runOnLines(source: SourceCode): Node[] {
  const runsOn = (node: Node, head: Node): boolean => {
    const next = source.getTokenAfter(head, ({ value }) => value !== ")");
    return (
      next !== null
      && /^[([`]/u.test(next.value)
      && next.range[0] < node.range[1]
      && !source.onSameLine(source.getTokenBefore(next)!, next)
    );
  };
  return [
    ...source.nodesOfType("CallExpression").filter(node => runsOn(node, node.callee)),
    ...source.nodesOfType("MemberExpression").filter(node => node.computed && runsOn(node, node.object)),
    ...source.nodesOfType("TaggedTemplateExpression").filter(node => runsOn(node, node.tag)),
  ];
}

/** Each `return` that only a line break parts from the code that follows it in its block. */
function cutOffReturns(source: SourceCode): Node[] {
  return source
    .nodesOfType("ReturnStatement")
    .filter(
      node =>
        source.getText(node) === "return"
        && !/^(?:\}|case|default|else|function)$/u.test(source.getTokenAfter(node)?.value ?? "}"),
    );
}

function constructedArrows(source: SourceCode): Node[] {
  const callees = [
    ...source.nodesOfType("NewExpression").map(({ callee }) => callee),
    ...membersNamed(source, "prototype").map(({ object }) => object),
  ];
  return callees.flatMap(callee => {
    const variable = callee.type === "Identifier" ? variableOf(source, callee) : undefined;
    const values = variable?.references.flatMap(({ writeExpr }) => writeExpr ?? []) ?? [];
    return values.length === 1 && values[0].type === "ArrowFunctionExpression" ? values : [];
  });
}

/** A `var` or a function may repeat a name, and the two are then one variable. */
function repeatedDeclarations({ scopeManager }: SourceCode): Node[] {
  const merges = ({ type, node, parent }: Definition): boolean =>
    type === "Variable" ? parent.kind === "var" : node.type === "FunctionDeclaration" && type === "FunctionName";
  return scopeManager.scopes
    .flatMap(({ variables }) => variables)
    .filter(({ defs }) => defs.length > 1 && defs.some(merges))
    .flatMap(({ defs }) => defs.map(({ name }) => name));
}

function hiddenBuiltIns({ scopeManager, languageOptions }: SourceCode): Node[] {
  const builtIns = globalsOf(languageOptions);
  return scopeManager.scopes
    .flatMap(({ variables }) => variables)
    .filter(({ name, defs }) => defs.length > 0 && builtIns.has(name) && /^(?:[A-Z]|undefined$)/u.test(name))
    .flatMap(({ references }) => references.flatMap(({ identifier, init }) => (init ? [] : [identifier])));
}

const SLIPS: [find: (source: SourceCode) => Node[], reason: string][] = [
  [runOnLines, "a line would be read as part of the one above it"],
  [cutOffReturns, "a line break would part `return` from its value"],
  [constructedArrows, "an arrow function would be used with `new` or `prototype`"],
  [repeatedDeclarations, "two declarations would become one variable"],
  [hiddenBuiltIns, "the name of a built-in means something else here"],
];

/** Code that parses and that nobody means to write. A fix may move it, but not make more of it. */
export function checkSlips(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  return SLIPS.flatMap(([find, reason]): Fault[] => {
    const nows = find(after);
    const olds = nows.length > 0 ? find(before) : [];
    if (nows.length <= olds.length) return [];
    const known = new Set(olds.map(({ range }) => change.map.newStart(range[0])));
    return nows
      .filter(({ range }) => !known.has(range[0]))
      .map(({ range }) => {
        const suspects = change.fixesEditing(change.map.oldRange(range));
        return { check: "surroundings", verdict: "unsafe", reason, suspects: suspects.length === 1 ? suspects : [] };
      });
  });
}
