import type { Rule, RuleContext } from "../../../engine/lint/rule.js";
import { type Node, closest, contains } from "../../../engine/source/ast.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { UserError } from "../../../engine/user-error.js";
import { match } from "./match.js";
import { replace } from "./replace.js";
import { riskOf } from "./risks.js";
import { type Template, isAnonymous, parseTemplate } from "./template.js";

export interface RewriteOptions {
  /** Code with holes: `$A` is one node, and `$$$REST` is a list. */
  readonly pattern: string;
  /** Code with the pattern's holes. An empty one removes a statement. */
  readonly replacement: string;
  /** What a match is reported with. */
  readonly message?: string;
}

function checkLists({ holes, faultAt }: Template): void {
  const stray = holes.find(
    ({ isList, shell }) =>
      isList && !Object.values(shell.parent!).some(field => Array.isArray(field) && field.includes(shell)),
  );
  if (stray) throw faultAt(stray.node.range[0], `${stray.name} is a list, and only one node can stand here`);
}

function checkTemplates(pattern: Template, replacement: Template): void {
  const [root, second] = pattern.roots;
  if (!root) throw pattern.faultAt(pattern.range[0], "it is empty");
  if (second) throw pattern.faultAt(second.range[0], "a pattern is one expression or one statement");
  if (pattern.holeAt.has(root)) throw pattern.faultAt(root.range[0], "a hole alone would match everything");
  [pattern, replacement].forEach(checkLists);
  const unknown = replacement.holes.find(
    hole => isAnonymous(hole) || !pattern.holes.some(({ name }) => name === hole.name),
  );
  if (unknown) {
    throw replacement.faultAt(unknown.node.range[0], `the pattern keeps nothing under the name ${unknown.name}`);
  }
}

/** Whether a node is a value, as opposed to a key or a name that is being declared. */
function isUse(source: SourceCode, node: Node): boolean {
  if (node.type === "Identifier") {
    return source.getScope(node).references.some(({ identifier, init }) => identifier === node && !init);
  }
  const { key, computed } = node.parent as { key?: Node; computed?: boolean };
  return key !== node || computed === true;
}

const depthOf = (node: Node, root: Node): number => (node === root ? 0 : 1 + depthOf(node.parent!, root));

/** Tells code that the replacement has already made, so that `f($A)` to `g(f($A))` leaves `g(f(1))` alone in a later run too. */
function resultTest(pattern: Template, replacement: Template, echoes: Node[]): (node: Node) => boolean {
  const [root] = replacement.roots;
  // After a swap of two arguments, nothing shows that it has been made.
  if (echoes.length !== 1 || !contains(root, echoes[0]) || match(replacement, pattern.roots[0])) return () => false;
  const depth = depthOf(echoes[0], root);
  return node => {
    let steps = 0;
    const outer = closest(node, () => steps++ === depth);
    return (
      outer !== undefined
      && (match(replacement, outer)?.every(({ nodes }) => !nodes.some(kept => contains(kept, node))) ?? false)
    );
  };
}

/** Makes a rule that replaces each match of a pattern. Throws a `UserError` with the position of a fault in either text. */
export function rewriteRule(options: RewriteOptions): Rule {
  if (typeof options?.pattern !== "string" || typeof options.replacement !== "string") {
    throw new UserError(
      'rewriteRule needs two strings, as in { pattern: "assert.ok($A)", replacement: "assert($A)" }.',
    );
  }
  const pattern = parseTemplate(options.pattern, "pattern");
  // `$$$BODY` alone would also parse as an expression.
  const replacement = parseTemplate(options.replacement.replace(/^\s*\$\$\$\w+\s*$/u, "$&;"), "replacement");
  checkTemplates(pattern, replacement);
  const echoes = replacement.source
    .nodesOfType(pattern.roots[0].type)
    .filter(node => contains(replacement, node) && match(pattern, node));
  const isResult = resultTest(pattern, replacement, echoes);
  const message =
    options.message
    ?? (replacement.roots.length > 0 ? `Write this as \`${options.replacement.trim()}\`.` : "Remove this.");
  return {
    native: true,
    meta: {
      type: "suggestion",
      fixable: "code",
      fixesOnce: echoes.length > 0,
      schema: [],
      docs: { description: message },
    },
    create: (context: RuleContext) => ({
      [pattern.roots[0].type](node: Node) {
        const { sourceCode: source } = context;
        const captures = match(pattern, node);
        if (!captures || !isUse(source, node) || isResult(node)) return;
        const site = { source, node, captures, pattern, replacement };
        context.report({ node, message, fix: fixer => [replace(fixer, site), fixer.unsafe(riskOf(site))] });
      },
    }),
  };
}
