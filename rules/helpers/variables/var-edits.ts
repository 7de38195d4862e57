import type { FixResult } from "../../../engine/fix/fix.js";
import { startsLine } from "../../../engine/fix/indentation.js";
import type { Node, NodeOf, Token, Variable } from "../../../engine/source/ast.js";
import { isPragma } from "../../../engine/source/pragmas.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { bracesAround } from "./case-braces.js";
import { type Assignment, candidateOf } from "./const-candidates.js";
import { claimOnUndefined, declareAt, placeOf, verdictOn } from "./const-edits.js";
import { isLoopHead, omitsSemicolons } from "./declarator-layout.js";
import { type Declaration, type Declarator, wouldBeSplit } from "./one-var-style.js";
import { type PartnerContext, isSilenced, partnerOptions } from "./partners.js";
import { type Form, type Rewrite, rewriteDeclarations, statementOf } from "./rewrite-declaration.js";
import { doubtOf } from "./var-obstacles.js";
import { type Placement, declaratorOf } from "./var-placement.js";
import type { VarGroup } from "./var-plan.js";

const getsValue = ({ init, parent }: Declarator): boolean =>
  Boolean(init) || (isLoopHead(parent) && parent.parent.type !== "ForStatement");

/** The start of the comments that stand directly above a statement and belong to it. */
function startWithComments(source: SourceCode, statement: Node): number {
  let start = statement.range[0];
  const opensFile = source.ast.body[0] === statement;
  for (const comment of source.getCommentsBefore(statement).reverse()) {
    const isAttached =
      source.lineOf(start) - source.lineOf(comment.range[1]) <= 1 && startsLine(source, comment.range[0]);
    const isAboutFile = (opensFile || isPragma(comment)) && !/next|ignore|expect-error/u.test(comment.value);
    if (!isAttached || isAboutFile) break;
    start = comment.range[0];
  }
  return start;
}

function newLets(source: SourceCode, statement: Node, names: string[]): FixResult {
  const start = startWithComments(source, statement);
  // In code without semicolons, `;[a] = b` starts with the end of the statement before.
  const ending = !startsLine(source, start)
    ? "; "
    : `${omitsSemicolons(source) && /[\w$]/u.test(source.text[statement.range[0]]) ? "" : ";"}\n${source.indentAt(start)}`;
  return { range: [start, start], text: names.map(name => `let ${name}${ending}`).join("") };
}

function typedName(source: SourceCode, variable: Variable, { names }: Placement): string {
  const annotation = names.find(name => name.typeAnnotation)?.typeAnnotation;
  return variable.name + (annotation ? source.getText(annotation) : "");
}

/** The `a = 1` after `var a;` that prefer-const would go on to make the declaration. */
function soleAssignment(context: PartnerContext, variable: Variable, declarator: Declarator): Assignment | undefined {
  const source = context.sourceCode;
  if (variable.defs.length > 1 || getsValue(declarator) || !context.optionsOf("prefer-const")) return undefined;
  const candidate = candidateOf(source, variable, source.getScope(declarator));
  if (candidate?.binder.type !== "AssignmentExpression" || candidate.binder.left.type !== "Identifier") {
    return undefined;
  }
  if (candidate.isReadFirst || isSilenced(source, "prefer-const", placeOf(candidate))) return undefined;
  const { refusal, unsafe } = verdictOn(source, [candidate]);
  return (refusal ?? unsafe) ? undefined : candidate.binder;
}

function rewriteOf(
  context: PartnerContext,
  declaration: Declaration,
  keywords: Map<Declarator, Form>,
  moved: Set<Token>,
): Rewrite {
  let forms = declaration.declarations.map(
    declarator => keywords.get(declarator) ?? (getsValue(declarator) ? "assignment" : "removed"),
  );
  if (declaration.parent.type === "ForStatement" && isLoopHead(declaration)) {
    // A head is all declarations or all assignments, also where a pattern such as `[]` declares nothing.
    const declares = declaration.declarations.some(declarator => keywords.has(declarator));
    forms = forms.map(form => (declares && form !== "removed" ? "let" : form));
  }
  return {
    declaration,
    forms,
    moved: declaration.declarations.some(declarator => keywords.get(declarator) === "removed") ? moved : undefined,
    split: wouldBeSplit(
      context,
      declaration,
      forms.filter(form => form === "let" || form === "const"),
    ),
  };
}

function refusalFor(source: SourceCode, rewrites: Rewrite[]): string | undefined {
  for (const { declaration, forms } of rewrites) {
    const line = (): number => source.lineOf(declaration.range[0]);
    if (rewrites.length > 1 && isSilenced(source, "no-var", declaration)) {
      return `it must change together with line ${line()}, where the rule is off`;
    }
    if (
      (statementOf(declaration) !== declaration || declaration.declare)
      && forms.some(form => form === "assignment" || form === "removed")
    ) {
      return `the ${declaration.declare ? "ambient" : "exported"} \`var\` on line ${line()} is declared twice or used above its declaration`;
    }
  }
  return undefined;
}

/** The one fix for a group of `var` declarations. */
export function convertVars(context: PartnerContext, group: VarGroup): FixResult {
  const source = context.sourceCode;
  if (group.refusal) return { refusal: group.refusal };
  const notes: FixResult[] = [];
  const keywords = new Map<Declarator, Form>();
  const hoisted = new Map<Node, string[]>();
  const [constants, moved]: [FixResult[], Set<Token>] = [[], new Set()];
  const cases = new Set<NodeOf<"SwitchCase">>();
  for (const [variable, placements] of group.placements) {
    const doubt = doubtOf(source, variable);
    if (doubt) notes.push({ unsafe: doubt });
    for (const placement of placements) {
      if (placement.container.type === "SwitchCase") cases.add(placement.container);
      if (placement.above) {
        if (!hoisted.has(placement.above)) hoisted.set(placement.above, []);
        hoisted.get(placement.above)!.push(typedName(source, variable, placement));
        continue;
      }
      const { name, references, names } = placement;
      const declarator = declaratorOf(name);
      const assignment = doubt ? undefined : soleAssignment(context, variable, declarator);
      if (assignment) {
        keywords.set(declarator, "removed");
        constants.push(declareAt(source, assignment, [declarator], moved));
        continue;
      }
      const isConstant =
        !doubt
        && getsValue(declarator)
        && keywords.get(declarator) !== "let"
        && !variable.eslintExported
        && references.every(reference => reference.identifier === name || !reference.isWrite())
        && names.every(other => other === name || !getsValue(declaratorOf(other)));
      keywords.set(declarator, isConstant && partnerOptions(context, "prefer-const", name) ? "const" : "let");
      if (placement.doubt) notes.push({ unsafe: placement.doubt });
    }
  }

  const rewrites = [...group.declarations].map(declaration => rewriteOf(context, declaration, keywords, moved));
  const refusal = refusalFor(source, rewrites);
  if (refusal) return { refusal };
  const vanishing = new Set<Node>(
    rewrites.filter(({ forms }) => forms.every(form => form === "removed")).map(({ declaration }) => declaration),
  );
  return [
    notes,
    [...hoisted].map(([statement, names]) => newLets(source, statement, names)),
    rewriteDeclarations(source, rewrites),
    constants,
    [...cases].map(clause =>
      bracesAround(
        source,
        clause,
        clause.consequent.findLast(statement => !vanishing.has(statement)),
      ),
    ),
    rewrites.map(({ declaration }) => declaration.declarations.map(claimOnUndefined)),
  ];
}
