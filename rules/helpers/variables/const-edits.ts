import type { FixResult } from "../../../engine/fix/fix.js";
import { startsLine } from "../../../engine/fix/indentation.js";
import { type Node, type Token, contains } from "../../../engine/source/ast.js";
import { usesBefore } from "../../../engine/source/initialization.js";
import { isPragma } from "../../../engine/source/pragmas.js";
import { isParenthesized } from "../../../engine/source/parentheses.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { type Assignment, type Candidate, targetsOf } from "./const-candidates.js";
import { commentEndingLine, docCommentOf } from "./declarator-layout.js";
import { type Declaration, type Declarator, wouldBeSplit } from "./one-var-style.js";
import type { PartnerContext } from "./partners.js";
import { type Form, rewriteDeclarations, statementOf } from "./rewrite-declaration.js";
import { globalReason, watchedReason } from "./var-obstacles.js";

/** The candidates that one declarator or one assignment gives their values. */
export type Binding = readonly Candidate[];
export interface Verdict {
  readonly refusal?: string;
  readonly unsafe?: string;
}

export const placeOf = ({ variable, write, isReadFirst }: Candidate): Node =>
  isReadFirst ? variable.defs[0].name : write.identifier;

export const declaratorOfLet = ({ variable }: Candidate): Declarator =>
  variable.defs.find(({ type }) => type === "Variable")!.node as Declarator;

/** Stops `no-undef-init` from taking away a value that a `const` or an assignment needs. */
export const claimOnUndefined = ({ init }: Declarator): FixResult =>
  init?.type === "Identifier" && init.name === "undefined" && { claim: init.range };

/** Whether `let a; a = 1;` can become `const a = 1;`. */
function verdictOnMove(source: SourceCode, binding: Binding, assignment: Assignment): Verdict {
  if (isParenthesized(source, assignment.left)) return { refusal: "a declared name cannot have parentheses" };
  let unsafe: string | undefined;
  for (const candidate of binding) {
    const {
      variable: { name, references },
      write,
    } = candidate;
    const { parent: declaration, id, range } = declaratorOfLet(candidate);
    if (assignment.operator !== "=" || assignment.range[0] < range[1]) {
      return { refusal: `\`${name}\` is used before it has a value` };
    }
    if (statementOf(declaration) !== declaration || declaration.declare) {
      return { refusal: `\`${name}\` is exported or ambient` };
    }
    if (declaration.parent !== assignment.parent.parent) {
      return { refusal: `\`${name}\` gets its value in another \`case\`` };
    }
    if (id.typeAnnotation && assignment.left.type !== "Identifier") {
      return { refusal: `the type of \`${name}\` has no place in the pattern` };
    }
    const early = usesBefore(source, write.identifier, references);
    const evident = early.find(use => use.evident);
    if (evident) {
      return {
        refusal:
          evident.trigger === evident.reference.identifier
            ? `\`${name}\` is read before it has a value`
            : evident.reason,
      };
    }
    unsafe ??= early[0]?.reason;
  }
  return { unsafe };
}

export function verdictOn(source: SourceCode, binding: Binding): Verdict {
  const [{ binder }] = binding;
  const pattern = binder.type === "VariableDeclarator" ? binder.id : binder.left;
  if (targetsOf(pattern).length > binding.length) {
    return { refusal: "another name in the pattern cannot be a constant" };
  }
  const verdict = binder.type === "AssignmentExpression" ? verdictOnMove(source, binding, binder) : {};
  return {
    ...verdict,
    unsafe: binding.map(({ variable }) => watchedReason(source, variable)).find(Boolean) ?? verdict.unsafe,
  };
}

/** A plain comment above a declaration may be about all that follows, so only a doc comment counts there. */
function commentsAbout(source: SourceCode, { range, parent }: Declarator): Token[] {
  const comments = [
    parent.declarations.length === 1 ? docCommentOf(source, parent) : undefined,
    commentEndingLine(source, range[1]),
  ];
  return comments.filter((comment): comment is Token => comment !== undefined && !isPragma(comment));
}

/** Puts `const` before an assignment, with the types and the comments of its declarators. */
export function declareAt(
  source: SourceCode,
  assignment: Assignment,
  declarators: Declarator[],
  moved: Set<Token>,
): FixResult {
  const statement = assignment.parent;
  const start = statement.range[0];
  const comments = !startsLine(source, start)
    ? []
    : declarators.flatMap(declarator => commentsAbout(source, declarator));
  for (const comment of comments) moved.add(comment);
  const lead = comments.map(comment => `${source.getText(comment)}\n${source.indentAt(start)}`).join("");
  const annotation = declarators[0].id.typeAnnotation;
  const parentheses =
    assignment.range[0] > start
      ? source.getTokens(statement).filter(token => token.value !== ";" && !contains(assignment, token))
      : [];
  return [
    { range: [start, start], text: `${lead}const ` },
    annotation && { range: [assignment.left.range[1], assignment.left.range[1]], text: source.getText(annotation) },
    parentheses.map(({ range }) => ({ range, text: "" })),
    // The value may change in the same pass, but this has to stay a plain assignment in its block.
    { claim: [start, assignment.right.range[0]] },
  ];
}

/** Makes constants of all these bindings at once. */
export function makeConstants(context: PartnerContext, bindings: readonly Binding[]): FixResult {
  const source = context.sourceCode;
  const forms = new Map<Node, Form>();
  const declarations = new Set<Declaration>();
  const moved = new Set<Token>();
  const edits = bindings.map(binding => {
    const [{ binder }] = binding;
    const declarators = binding.map(declaratorOfLet);
    for (const declarator of declarators) {
      forms.set(declarator, binder.type === "VariableDeclarator" ? "const" : "removed");
      declarations.add(declarator.parent);
    }
    return binder.type === "VariableDeclarator"
      ? claimOnUndefined(binder)
      : declareAt(source, binder, declarators, moved);
  });
  const rewrites = [...declarations].map(declaration => {
    const own = declaration.declarations.map(declarator => forms.get(declarator) ?? "let");
    return {
      declaration,
      forms: own,
      moved,
      split: wouldBeSplit(
        context,
        declaration,
        own.filter(form => form !== "removed"),
      ),
    };
  });
  // The bindings share a scope, so all are global or none is.
  const unsafe = globalReason(bindings[0][0].variable);
  return [edits, rewriteDeclarations(source, rewrites), unsafe && { unsafe }];
}
