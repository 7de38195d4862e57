import { needsSemicolonBefore } from "../../../engine/fix/adjacency.js";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import { indentUnit, shiftableLines, startsLine } from "../../../engine/fix/indentation.js";
import { type Node, type Range, type Token, contains } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import { outerRange } from "../../../engine/source/parentheses.js";
import type { SourceCode } from "../../../engine/source/source-code.js";
import { semicolonOf } from "../project/script.js";
import type { PlainFunction } from "./candidate.js";
import { type BorrowedCall, isBorrowedCall, sharesThis } from "./inheritance.js";
import type { ClassPlan, Method } from "./plan.js";
import { ownerOfPrototype } from "./statements.js";

/** A statement or a property with the comments that belong to it. */
interface Chunk {
  readonly range: Range;
  readonly comments: Token[];
}

function chunkOf(source: SourceCode, node: Node): Chunk {
  const isFileHeader = (comment: Token): boolean => source.getTokenBefore(comment) === null;
  const above = source
    .getCommentsBefore(node)
    .filter(comment => startsLine(source, comment.range[0]) && !isFileHeader(comment));
  const next = source.getTokenAfter(node);
  const last = node.type === "Property" && next?.value === "," ? next : node;
  const beside = source.getCommentsAfter(last).filter(comment => source.onSameLine(last, comment));
  const range: Range = [(above[0] ?? node).range[0], (beside.at(-1) ?? last).range[1]];
  return { range, comments: source.commentsIn(...range) };
}

/** A stretch of code, with edits inside it, for a place whose indent is `indent`. */
function movedText(source: SourceCode, range: Range, indent: string, edits: readonly Edit[] = []): string {
  const from = source.indentAt(range[0]);
  const inner = edits.filter(edit => contains({ range }, edit));
  const shifts = shiftableLines(source, range)
    .filter(at => !inner.some(edit => edit.range[0] < at && at <= edit.range[1]))
    .map((at): Edit => ({ range: [at, at + Math.min(from.length, source.indentAt(at).length)], text: indent }));
  return applyEdits(
    source.text,
    [...shifts, ...inner].sort((a, b) => a.range[0] - b.range[0]),
    ...range,
  );
}

function commentLines(source: SourceCode, comments: readonly Token[], indent: string): string {
  return comments.map(({ range }) => `${movedText(source, range, indent)}\n${indent}`).join("");
}

/** `Parent.call(this, a)` as `super(a)`, and `Parent.apply(this, list)` as `super(...list)`. */
function superCall(source: SourceCode, call: BorrowedCall, callee: string): Edit[] {
  const [receiver, first] = call.arguments;
  const end = first
    ? source.getTokenAfter(source.getTokenAfter(receiver)!, { includeComments: true })!.range[0]
    : call.range[1] - 1;
  const lineBreak = /\r?\n\s*$/u.exec(source.text.slice(call.range[0], end))?.[0] ?? "";
  return [
    {
      range: [call.range[0], end],
      text: `${callee}(${lineBreak}${first && staticName(call.callee) === "apply" ? "..." : ""}`,
    },
  ];
}

function superEdits({ script: { source }, inheritance, body, methods }: ClassPlan): Edit[] {
  if (!inheritance) return [];
  const bodies = [body, ...methods.filter(({ isStatic }) => !isStatic).map(method => method.body)];
  const methodCalls = source
    .nodesOfType("CallExpression")
    .filter(isBorrowedCall)
    .flatMap(call => {
      const method = call.callee.object;
      const owner = method.type === "MemberExpression" && !method.computed && ownerOfPrototype(method.object);
      const isParents =
        owner && source.getText(owner) === source.getText(inheritance.parent) && call !== inheritance.call;
      return isParents && bodies.some(each => sharesThis(call, each))
        ? superCall(source, call, `super.${staticName(method)}`)
        : [];
    });
  return [...superCall(source, inheritance.call, "super"), ...methodCalls];
}

/** From a function's parameters to its end. */
function signatureOf(source: SourceCode, body: PlainFunction): Range {
  return [source.getFirstToken(body, ({ value }) => value === "(")!.range[0], body.range[1]];
}

function methodText(
  source: SourceCode,
  { origin, head, body }: Method,
  indent: string,
  edits: readonly Edit[],
): string {
  const range = signatureOf(source, body);
  const { comments } = chunkOf(source, origin);
  const beside = comments
    .filter(comment => comment.range[0] >= range[1])
    .map(comment => ` ${source.getText(comment)}`)
    .join("");
  const above = commentLines(
    source,
    comments.filter(comment => comment.range[1] <= range[0]),
    indent,
  );
  return `${above}${head}${movedText(source, range, indent, edits)}${beside}`;
}

/** Whether the default constructor does the same. */
function isImplied({ script: { source }, body, inheritance }: ClassPlan): boolean {
  if (body.params.length > 0 || source.getCommentsInside(body).length > 0) return false;
  const { length } = body.body.body;
  return inheritance
    ? length === 1 && /\.apply\(\s*this,\s*arguments\s*\)$/u.test(source.getText(inheritance.call))
    : length === 0;
}

function classText(plan: ClassPlan, strays: readonly Token[]): string {
  const {
    script: { source },
    name,
    body,
    inheritance,
    statement,
  } = plan;
  const outer = source.indentAt(statement.range[0]);
  const indent = outer + indentUnit(source);
  const edits = superEdits(plan);
  const members = [
    ...(isImplied(plan) ? [] : [`constructor${movedText(source, signatureOf(source, body), indent, edits)}`]),
    ...plan.methods.map(method => methodText(source, method, indent, edits)),
  ];
  const exporting = /^export\s+(?:default\s+)?/u.exec(source.getText(statement))?.[0] ?? "";
  const head = `${commentLines(source, strays, outer)}${exporting}class ${name}`;
  const inside = members.length > 0 ? `\n${members.map(member => indent + member).join("\n\n")}\n${outer}` : "";
  return `${head}${inheritance ? ` extends ${source.getText(inheritance.parent)}` : ""} {${inside}}`;
}

/** Takes out a statement with its comments and the space above them. */
function removal(source: SourceCode, statement: Node, gone: readonly Node[]): Edit {
  const { range } = chunkOf(source, statement);
  const before = source.getTokenBefore({ range }, { includeComments: true });
  const siblings = source.childrenOf(statement.parent!);
  const next = siblings[siblings.indexOf(statement) + 1] as Node | undefined;
  const joins =
    next && !gone.includes(next) && needsSemicolonBefore(source, statement, source.getFirstToken(next)!.value);
  // Code that follows on the same line must not end up in a comment.
  const keepsSpace = joins || (next && source.onSameLine({ range }, next));
  if (!before) {
    return {
      range: [
        range[0],
        next && !gone.includes(next) ? source.getTokenAfter({ range }, { includeComments: true })!.range[0] : range[1],
      ],
      text: "",
    };
  }
  return { range: [keepsSpace ? range[0] : before.range[1], range[1]], text: joins ? ";" : "" };
}

/** The entries of `Foo.prototype = {...}` that are no methods become assignments, where the literal stood. */
function valuesText(
  { script: { source }, name }: ClassPlan,
  { statement, values }: NonNullable<ClassPlan["literal"]>,
): string {
  const indent = source.indentAt(statement.range[0]);
  return values
    .map(entry => {
      const range = outerRange(source, entry.value);
      const comments = chunkOf(source, entry).comments.filter(comment => !contains({ range }, comment));
      const key = entry.key.type === "Identifier" ? `.${entry.key.name}` : `[${source.getText(entry.key)}]`;
      const assignment = `${name}.prototype${key} = ${movedText(source, range, indent)}`;
      return commentLines(source, comments, indent) + assignment + semicolonOf(source);
    })
    .join(`\n${indent}`);
}

/** The edits that make one class. */
export function classEdits(plan: ClassPlan): Edit[] {
  const {
    script: { source },
    name,
    statement,
    body,
    literal,
    absorbed,
    postponed,
    methods,
    aliases,
  } = plan;
  const indent = source.indentAt(statement.range[0]);
  const gone = [...absorbed, ...postponed, ...(literal?.values.length === 0 ? [literal.statement] : [])];
  const carried = [...methods.map(({ origin }) => origin), ...(literal?.values ?? []), ...postponed].map(node =>
    chunkOf(source, node),
  );
  // Comments that have no method to go with end up above the class.
  const strays = [
    ...[statement, ...(literal?.values.length ? [literal.statement] : [])].flatMap(node =>
      source.getCommentsInside(node),
    ),
    ...gone.flatMap(node => chunkOf(source, node).comments),
  ].filter(comment => ![{ range: signatureOf(source, body) }, ...carried].some(chunk => contains(chunk, comment)));
  const below = [
    ...(aliases.length > 0
      ? [[...aliases.map(alias => source.getText(alias)), name].join(" = ") + semicolonOf(source)]
      : []),
    ...postponed.map(node => movedText(source, chunkOf(source, node).range, indent)),
  ]
    .map(text => `\n\n${indent}${text}`)
    .join("");
  const next = source.getTokenAfter(statement);
  const guard = below && !below.endsWith(";") && next && /^[([`]/u.test(next.value) ? ";" : "";
  return [
    { range: statement.range, text: classText(plan, strays) + below + guard },
    ...gone.map(node => removal(source, node, gone)),
    ...(literal?.values.length ? [{ range: literal.statement.range, text: valuesText(plan, literal) }] : []),
  ];
}
