import { choice, either, fields, flag } from "../../engine/config/option-schema.js";
import { isInStatementList } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import { indentUnit, shiftLines, startsLine } from "../../engine/fix/indentation.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, closest, isFunction } from "../../engine/source/ast.js";
import type { SourceCode } from "../../engine/source/source-code.js";
import { addBraces } from "../helpers/add-braces.js";
import { isLoopHead } from "../helpers/variables/declarator-layout.js";
import {
  type Declaration,
  type Declarator,
  type Grouping,
  type OneVarOption,
  groupingOf,
  mustStandAlone,
} from "../helpers/variables/one-var-style.js";
import { keywordOf, rewriteDeclarations, statementOf } from "../helpers/variables/rewrite-declaration.js";

/** The sorts of declarator that a scope has had, for one keyword. */
type Seen = Set<"initialized" | "uninitialized" | "require">;

const isRequire = ({ init }: Declarator): boolean =>
  init?.type === "CallExpression" && init.callee.type === "Identifier" && init.callee.name === "require";
const mixesRequires = (declarators: Declarator[]): boolean =>
  declarators.some(isRequire) && !declarators.every(isRequire);
const hasSort = ({ declarations }: Declaration, initialized: boolean): boolean =>
  declarations.some(({ init }) => Boolean(init) === initialized);
const holdsVars = (node: Node): boolean => isFunction(node) || node.type === "Program" || node.type === "StaticBlock";
const holdsLets = (node: Node): boolean =>
  holdsVars(node) || /^(?:Block|Switch|For|ForIn|ForOf)Statement$/u.test(node.type);

/** An unbraced body gets its braces in one pass and is split in the next. */
function split(source: SourceCode, declaration: Declaration): FixResult {
  const forms = declaration.declarations.map(() => declaration.kind);
  const isListed = isInStatementList(statementOf(declaration));
  return [
    isListed
      ? rewriteDeclarations(source, [{ declaration, forms, split: true }])
      : addBraces(source, declaration, () => null),
    { claim: keywordOf(source, declaration) },
  ];
}

/** `first` starts the row of declarations that may all be joined in this pass, so its keyword is the one that stays. */
function join(source: SourceCode, first: Declaration, previous: Declaration, declaration: Declaration): FixResult {
  const end = previous.range[1];
  const [start, nameStart] = [statementOf(declaration).range[0], declaration.declarations[0].range[0]];
  const indent = source.indentAt(start);
  const step =
    indentUnit(source) === "  "
      ? " ".repeat(source.isOneLine(start, nameStart) ? nameStart - start : 2)
      : indentUnit(source);
  const shiftEnd =
    source.isOneLine(nameStart, declaration.range[1]) || declaration.declarations.length === 1
      ? declaration.range[1]
      : nameStart;
  return [
    { range: [source.text[end - 1] === ";" ? end - 1 : end, end], text: "," },
    startsLine(source, start)
      && (
        [
          [end, start + 1],
          [nameStart, shiftEnd],
        ] as const
      ).map(lines => shiftLines(source, lines, indent, indent + step)),
    { range: [start, source.commentsIn(start, nameStart)[0]?.range[0] ?? nameStart], text: "" },
    { claim: keywordOf(source, first) },
  ];
}

const grouping = choice("always", "never", "consecutive");

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    docs: {
      description: "Declare variables each in its own statement, or all in one.",
      options: {
        always: "One declaration of each keyword in a scope.",
        never: "One variable in each declaration.",
        consecutive: "No two declarations of one keyword in a row.",
        "var, let, const, using, awaitUsing": "One of those values for each keyword.",
        "initialized, uninitialized": "One of those values for variables with, and without, an initial value.",
        separateRequires: 'With "always", `require` calls get a declaration of their own.',
      },
      safety:
        "Safe. Only neighbouring declarations are joined, and one that is the unbraced body of a statement gets braces before it is split.",
      examples: [{ code: "let width = 4,\n    height = 3;", options: ["never"] }],
    },
    schema: [
      either(
        grouping,
        fields({
          separateRequires: flag,
          var: grouping,
          let: grouping,
          const: grouping,
          using: grouping,
          awaitUsing: grouping,
        }),
        fields({ initialized: grouping, uninitialized: grouping }),
      ),
    ],
    defaultOptions: ["always"],
    messages: {
      split: "Give each variable its own `{{kind}}` declaration.",
      join: "Make this part of the previous `{{kind}}` declaration.",
      splitRequires: "Keep `require` calls in a declaration of their own.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const option: OneVarOption = context.options[0];
    const separatesRequires = typeof option === "object" && Boolean(option.separateRequires);
    const seen = new Map<Node, Record<string, Seen | undefined>>();
    const rowStarts = new Map<Declaration, Declaration>();
    const lastIn = new Map<Node | undefined, Declaration>();

    const asks = (wanted: Grouping, { kind }: Declaration, initialized: boolean): boolean =>
      groupingOf(option, kind, initialized) === wanted;
    const asksOfAll = (wanted: Grouping, declaration: Declaration): boolean =>
      asks(wanted, declaration, true) && asks(wanted, declaration, false);

    /** The declaration of the same kind that stands directly before. */
    function neighbourOf(declaration: Declaration): Declaration | undefined {
      const statement = statementOf(declaration);
      const previous = lastIn.get(statement.parent);
      lastIn.set(statement.parent, declaration);
      if (
        previous?.kind !== declaration.kind
        || previous.parent.type !== declaration.parent.type
        || !isInStatementList(statement)
      ) {
        return undefined;
      }
      return source.getTokenAfter(previous)!.range[0] === statement.range[0] ? previous : undefined;
    }

    function reportJoin(declaration: Declaration, previous: Declaration | undefined): void {
      const all = previous ? [...previous.declarations, ...declaration.declarations] : [];
      const canJoin =
        previous
        && previous.declare === declaration.declare
        && !mustStandAlone(option, declaration.kind, all)
        && !(separatesRequires && mixesRequires(all));
      const first = canJoin && (rowStarts.get(previous) ?? previous);
      if (first) rowStarts.set(declaration, first);
      context.report({
        node: declaration,
        messageId: "join",
        data: { kind: declaration.kind },
        fix: first && (() => join(source, first, previous, declaration)),
      });
    }

    function followsItsLike(declaration: Declaration, previous: Declaration): boolean {
      if (declaration.parent.type === "SwitchCase" || statementOf(declaration) !== declaration) return false;
      if (mixesRequires([...previous.declarations, ...declaration.declarations])) return false;
      return (
        asksOfAll("consecutive", declaration)
        || [true, false].some(
          sort => asks("consecutive", declaration, sort) && hasSort(declaration, sort) && hasSort(previous, sort),
        )
      );
    }

    function repeatsInScope(declaration: Declaration): boolean {
      const scope = closest(declaration.parent, declaration.kind === "var" ? holdsVars : holdsLets)!;
      if (!seen.has(scope)) seen.set(scope, {});
      const sorts = (seen.get(scope)![declaration.kind] ??= new Set());
      const requires = declaration.declarations.some(isRequire);
      const repeats =
        (requires ? sorts.has("require") : sorts.has("initialized") && hasSort(declaration, true))
        || (sorts.has("uninitialized") && hasSort(declaration, false))
        || (!requires && asksOfAll("always", declaration) && (sorts.has("initialized") || sorts.has("uninitialized")));
      for (const declarator of repeats ? [] : declaration.declarations) {
        if (!asks("always", declaration, Boolean(declarator.init))) continue;
        sorts.add(
          !declarator.init ? "uninitialized" : separatesRequires && isRequire(declarator) ? "require" : "initialized",
        );
      }
      return (
        repeats
        && (asksOfAll("always", declaration) || !isLoopHead(declaration) || declaration.parent.type === "ForStatement")
      );
    }

    return {
      VariableDeclaration(declaration) {
        const { kind, declarations, parent } = declaration;
        if (
          mustStandAlone(option, kind, declarations)
          && !(parent.type === "ForStatement" && parent.init === declaration)
        ) {
          context.report({
            node: declaration,
            messageId: "split",
            data: { kind },
            fix: () => split(source, declaration),
          });
        }
        if (option === "never") return;
        if (separatesRequires && asks("always", declaration, true) && mixesRequires(declarations)) {
          context.report({ node: declaration, messageId: "splitRequires" });
        }
        const previous = neighbourOf(declaration);
        if (previous && followsItsLike(declaration, previous)) reportJoin(declaration, previous);
        if ((asks("always", declaration, true) || asks("always", declaration, false)) && repeatsInScope(declaration)) {
          reportJoin(declaration, previous);
        }
      },
    };
  },
});
