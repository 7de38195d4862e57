import type { Change } from "../fix/change.js";
import type { Node, NodeOf } from "../source/ast.js";
import type { SourceCode } from "../source/source-code.js";
import type { Fault } from "./fault.js";

/** What JSX text renders as: lines are trimmed, and blank ones dropped. */
function renderedText({ value, raw }: NodeOf<"JSXText">): string {
  const lines = (raw ?? value).split(/\r\n|[\r\n]/u);
  return lines
    .map((line, i) => line.replace(i > 0 ? /^[ \t]+/u : /^/u, "").replace(i < lines.length - 1 ? /[ \t]+$/u : /$/u, ""))
    .filter(Boolean)
    .join(" ");
}

/** The words of a text in a Vue template, whose spacing its layout rules rearrange. Undefined for any other node. */
function templateWords(node: Node | null): string | undefined {
  const { type, value } = (node ?? {}) as { type?: string; value: string };
  return type === "VText" ? value.trim().replace(/\s+/gu, " ") : undefined;
}

const isFiller = (node: Node | null): boolean =>
  node?.type === "EmptyStatement"
  || (node?.type === "JSXText" && renderedText(node) === "")
  || templateWords(node) === ""
  || (node?.type === "JSXExpressionContainer" && node.expression.type === "JSXEmptyExpression");

/** The string that a literal, a plain template or a property's name stands for. */
function stringOf(node: Node): string | undefined {
  const parent = node.parent as { key?: Node; id?: Node; quasi?: Node; computed?: boolean; type: string };
  const isName = (parent.key === node || (parent.type === "TSEnumMember" && parent.id === node)) && !parent.computed;
  if (node.type === "Identifier") return isName ? node.name : undefined;
  if (node.type === "Literal") return isName || typeof node.value === "string" ? String(node.value) : undefined;
  return node.type === "TemplateLiteral" && node.expressions.length === 0 && parent.quasi !== node
    ? (node.quasis[0].value.cooked ?? undefined)
    : undefined;
}

// `(a?.b)?.c` and `a?.b?.c` mean the same.
function withoutIdleChain(node: Node): Node {
  const parent = node.parent as { optional?: boolean; object?: Node; callee?: Node };
  return node.type === "ChainExpression" && parent.optional && (parent.object ?? parent.callee) === node
    ? node.expression
    : node;
}

const withLF = (text: string | null): string | undefined => text?.replace(/\r\n?/gu, "\n");

/** Whether two leaves mean the same; undefined for nodes that are not leaves of one type. */
function sameLeaf(a: Node, b: Node): boolean | undefined {
  if (a.type !== b.type) return stringOf(a) !== undefined && stringOf(a) === stringOf(b);
  if (a.type === "Literal" && b.type === "Literal") {
    if (a.raw === b.raw) return true;
    if (a.parent.type === "JSXAttribute") return withLF(String(a.value)) === withLF(String(b.value));
    return "regex" in a && a.regex
      ? false
      : a.value === b.value || (stringOf(a) !== undefined && stringOf(a) === stringOf(b));
  }
  if (a.type === "TemplateElement" && b.type === "TemplateElement") return withLF(a.value.raw) === withLF(b.value.raw);
  if ((a.type as string) === "VText") return templateWords(a) === templateWords(b);
  return a.type === "JSXText" && b.type === "JSXText" ? renderedText(a) === renderedText(b) : undefined;
}

const isBareName = (node: Node): node is NodeOf<"Identifier"> =>
  node.type === "Identifier" && !node.typeAnnotation && !node.optional && !node.decorators?.length;

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === "string";

/** Compares the two nodes' own fields and queues their children. Returns the old node at which they differ. */
function compare(a: Node, b: Node, queue: Node[]): Node | undefined {
  if (isBareName(a) && isBareName(b)) return a.name === b.name ? undefined : a;
  const same = sameLeaf(a, b);
  if (same !== undefined) return same ? undefined : a;
  for (const key in a) {
    if (
      key === "parent"
      || key === "range"
      || key === "start"
      || key === "end"
      || key === "loc"
      || key === "tokens"
      || key === "comments"
    ) {
      continue;
    }
    // oxc makes a node of the `#!` line, which is checked as a comment.
    if (key === "hashbang") continue;
    const old: unknown = a[key as keyof Node];
    const now: unknown = b[key as keyof Node];
    if (old === now) continue;
    if (Array.isArray(old) && Array.isArray(now)) {
      const plain = old.length === now.length && a.type !== "JSXElement" && a.type !== "JSXFragment";
      const olds: (Node | null)[] = plain ? old : old.filter(item => !isFiller(item));
      const nows: (Node | null)[] = plain ? now : now.filter(item => !isFiller(item));
      // The first pair that differs is where a split or a join happened.
      if (olds.length !== nows.length) {
        return olds.find((item, i) => item && (item.type !== nows[i]?.type || !isSameTree(item, nows[i]!))) ?? a;
      }
      for (let i = 0; i < olds.length; i++) {
        if (isNode(olds[i]) && isNode(nows[i])) queue.push(olds[i]!, nows[i]!);
        else if ((olds[i] === null) !== (nows[i] === null)) return a;
      }
    } else if (isNode(old) && isNode(now)) {
      queue.push(withoutIdleChain(old), withoutIdleChain(now));
    } else if (key === "directive") {
      if (typeof old !== typeof now || old === "use strict" || now === "use strict") return a;
    } else if (key !== "raw" && !(old && now && typeof old === "object" && typeof now === "object")) {
      return a;
    }
  }
  const gainsDirective =
    b.type === "ExpressionStatement"
    && typeof b.directive === "string"
    && typeof (a as typeof b).directive !== "string";
  return gainsDirective ? a : undefined;
}

function differences(a: Node, b: Node, limit: number): Node[] {
  const found: Node[] = [];
  const queue = [a, b];
  while (queue.length > 0 && found.length < limit) {
    const now = queue.pop()!;
    const differing = compare(queue.pop()!, now, queue);
    if (differing) found.push(differing);
  }
  return found;
}

const isSameTree = (a: Node, b: Node): boolean => differences(a, b, 1).length === 0;

/** A layout fix must leave the tree, directives and literal values as they were. */
export function checkSameTree(before: SourceCode, after: SourceCode, change: Change): Fault[] {
  return differences(before.ast, after.ast, Infinity).map(node => {
    // The cause may lie in the gap on either side, as when a statement loses the line break that ended it.
    const start = before.getTokenBefore(node)?.range[0] ?? 0;
    const end = before.getTokenAfter(node)?.range[1] ?? before.text.length;
    const suspects = change.fixesEditing([start, end]);
    return {
      check: "layout",
      verdict: "broken",
      reason: "the layout change would alter what the code means",
      suspects: suspects.length === 1 ? suspects : [],
    };
  });
}
