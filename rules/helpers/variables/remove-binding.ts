import { needsSemicolonBefore } from "../../../engine/fix/adjacency.js";
import { removeWhole } from "../../../engine/fix/cuts.js";
import type { FixResult } from "../../../engine/fix/fix.js";
import { type Node, type NodeOf, closest, isFunction } from "../../../engine/source/ast.js";
import { hasSideEffects } from "../../../engine/source/side-effects.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { isPunctuator } from "../tokens.js";
import { isLoopHead } from "./declarator-layout.js";
import type { Declarator } from "./one-var-style.js";
import { rewriteDeclarations } from "./rewrite-declaration.js";

const remove = (start: number, end: number): FixResult => ({ range: [start, end], text: "" });

/** Removes one of several items with its comma, and no comment beside it. */
function removeItem(source: SourceCode, item: Node, isLast: boolean): FixResult {
  const [start, end] = item.range;
  if (!isLast) {
    const comma = source.getTokenAfter(item)!;
    return [
      remove(start, end),
      remove(comma.range[0], source.getTokenAfter(comma, { includeComments: true })!.range[0]),
    ];
  }
  const comma = source.getTokenBefore(item)!;
  if (!source.commentsExistBetween(comma, item)) return remove(comma.range[0], end);
  const after = source.getTokenAfter(item)!;
  return isPunctuator(after, ",") ? remove(start, after.range[1]) : [remove(...comma.range), remove(start, end)];
}

function removeParameter(
  source: SourceCode,
  parameter: Node,
  { params, range }: { params: Node[]; range: Node["range"] },
): FixResult {
  if ((parameter as { decorators?: Node[] }).decorators?.length) return null;
  if (params.length > 1) return removeItem(source, parameter, params.at(-1) === parameter);
  const [before, after] = [source.getTokenBefore(parameter), source.getTokenAfter(parameter)!];
  if (!isPunctuator(before, "(") || before!.range[0] < range[0]) {
    const statement = closest(parameter, ({ type }) => type === "ExpressionStatement");
    const needsGuard = statement?.range[0] === parameter.range[0] && needsSemicolonBefore(source, statement, "(");
    return { range: parameter.range, text: needsGuard ? ";()" : "()" };
  }
  return remove(parameter.range[0], (isPunctuator(after, ",") ? after : parameter).range[1]);
}

function removeDeclarator(source: SourceCode, declarator: Declarator): FixResult {
  const declaration = declarator.parent;
  if (isLoopHead(declaration)) {
    if (declaration.parent.type !== "ForStatement") return null;
  } else if (declaration.declarations.length === 1) {
    return removeWhole(source, declaration);
  }
  const forms = declaration.declarations.map(other => (other === declarator ? "removed" : declaration.kind));
  return rewriteDeclarations(source, [{ declaration, forms, split: false }]);
}

function removeImport(source: SourceCode, specifier: Node, declaration: NodeOf<"ImportDeclaration">): FixResult {
  const { specifiers } = declaration;
  const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
  if (specifiers.length === 1) {
    // A module that is imported whole may be there for what it does on loading.
    return named.length === 1 || declaration.importKind === "type"
      ? removeWhole(source, declaration)
      : remove(specifier.range[0], declaration.source.range[0]);
  }
  if (specifier.type === "ImportSpecifier" && named.length === 1) {
    return remove(specifiers[0].range[1], source.getTokenBefore(declaration.source, 1)!.range[1]);
  }
  return removeItem(source, specifier, specifiers.at(-1) === specifier);
}

/** Removes the declaration of a name, with every pattern that holds nothing else. */
export function removeBinding(source: SourceCode, node: Node): FixResult {
  const parent = node.parent!;
  if (isFunction(parent) && (parent.params as Node[]).includes(node)) return removeParameter(source, node, parent);
  switch (parent.type) {
    case "AssignmentPattern":
    case "RestElement":
    case "Property":
      return removeBinding(source, parent);
    case "ObjectPattern":
      return parent.properties.length === 1
        ? removeBinding(source, parent)
        : removeItem(source, node, parent.properties.at(-1) === node);
    case "ArrayPattern":
      if (parent.elements.filter(Boolean).length === 1) return removeBinding(source, parent);
      return parent.elements.at(-1) === node ? removeItem(source, node, true) : remove(...node.range);
    case "VariableDeclarator":
      return removeDeclarator(source, parent);
    case "CatchClause":
      return (
        source.languageOptions.ecmaVersion >= 2019 && {
          range: [source.getFirstToken(parent)!.range[1], parent.body.range[0]],
          text: " ",
        }
      );
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier":
      return removeImport(source, parent, parent.parent as NodeOf<"ImportDeclaration">);
    default:
      return parent.type.endsWith("Declaration") ? removeWhole(source, parent) : null;
  }
}

/** Turns `const unused = run();` into `run();`. */
export function keepOnlyValue(source: SourceCode, name: Node): FixResult {
  const declarator = name.parent!;
  if (declarator.type !== "VariableDeclarator" || !declarator.init || !hasSideEffects(source, declarator.init)) {
    return null;
  }
  const declaration = declarator.parent;
  if (declaration.declarations.length > 1 || isLoopHead(declaration) || declaration.kind.endsWith("using")) return null;
  const first = source.getTokenAfter(name, 1)!;
  const needsParentheses = /^(?:\{|function|class|async|let)$/u.test(first.value);
  const opening = needsParentheses ? "(" : "";
  return [
    {
      range: [declaration.range[0], first.range[0]],
      text: (needsSemicolonBefore(source, declaration, opening + first.value) ? ";" : "") + opening,
    },
    needsParentheses && { range: [declarator.range[1], declarator.range[1]], text: ")" },
  ];
}
