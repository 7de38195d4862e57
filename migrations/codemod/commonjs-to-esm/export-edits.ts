import type { Edit } from "../../../engine/fix/fix.js";
import { type Node, type NodeOf, contains } from "../../../engine/source/ast.js";
import { staticName } from "../../../engine/source/names.js";
import { outerRange } from "../../../engine/source/parentheses.js";
import { findVariable } from "../../../engine/source/scopes.js";
import { type ExportShape, isSettledName } from "./export-shape.js";
import type { ParsedFile } from "./module-file.js";
import { nameFor } from "./names.js";
import type { Writer } from "./writer.js";

const specifierText = (local: string, exported: string): string =>
  local === exported ? local : `${local} as ${exported}`;

/** Whether `name` means the top-level variable at each of the places. */
function isVisible({ source }: ParsedFile, name: string, places: readonly Node[]): boolean {
  return places.every(place => findVariable(source.getScope(place), name)?.scope.block === source.ast);
}

/** Takes the semicolon off a statement that now ends in a declaration's brace. */
const withoutSemicolon = (statement: Node, value: Node): Edit => ({
  range: [value.range[1], statement.range[1]],
  text: "",
});

function namedExport(
  writer: Writer,
  name: string,
  { left, right, parent: statement }: NodeOf<"AssignmentExpression">,
  reads: Node[],
): Edit[] {
  const {
    file,
    file: { source },
    names,
    semicolon,
  } = writer;
  const head = (text: string, end = outerRange(source, right)[0]): Edit =>
    writer.replace([statement!.range[0], end], text);
  const readAs = (local: string): Edit[] => reads.map(({ range }) => ({ range, text: local }));
  if (isSettledName(file, right) && isVisible(file, right.name, reads)) {
    return [head(`export { ${specifierText(right.name, name)} }`, outerRange(source, right)[1]), ...readAs(right.name)];
  }
  const isBare = outerRange(source, right)[0] === right.range[0];
  const isDeclarable = isBare && (right.type === "FunctionExpression" || right.type === "ClassExpression");
  const holders = source.scopeManager.scopes.filter(
    ({ set, through }) => set.has(name) || through.some(({ identifier }) => identifier.name === name),
  );
  if (isDeclarable && right.id?.name === name && holders.every(({ block }) => contains(right, block))) {
    return [head("export "), withoutSemicolon(statement!, right), ...readAs(name)];
  }
  const local = names.fresh(name, "Export");
  if (local !== name) {
    const exported = `\nexport { ${local} as ${name} }${semicolon}`;
    return [{ range: left.range, text: `const ${local}` }, writer.after(statement!, exported), ...readAs(local)];
  }
  if (!isDeclarable || right.type !== "FunctionExpression" || right.id) {
    return [{ range: left.range, text: `export const ${name}` }, ...readAs(name)];
  }
  const opening = source.getFirstToken(right, ({ value }) => value === "(")!;
  const keyword = `${right.async ? "async " : ""}function${right.generator ? "*" : ""}`;
  return [head(`export ${keyword} ${name}`, opening.range[0]), withoutSemicolon(statement!, right), ...readAs(name)];
}

function namedExports(writer: Writer, { main, uses, named }: ExportShape): Edit[] {
  const { source } = writer.file;
  if (main) {
    const entries = [...(named! as ReadonlyMap<string, NodeOf<"Property">>)].filter(([, entry]) => !entry.shorthand);
    return [
      writer.replace([main.statement.range[0], main.value.range[0]], "export "),
      { range: [main.value.range[1], outerRange(source, main.value)[1]], text: "" },
      ...entries.map(([name, entry]) => writer.replace(entry.range, specifierText(source.getText(entry.value), name))),
    ];
  }
  return [...(named! as ReadonlyMap<string, NodeOf<"AssignmentExpression">>)].flatMap(([name, assignment]) =>
    namedExport(
      writer,
      name,
      assignment,
      uses.map(use => use.parent!).filter(member => member !== assignment.left && staticName(member) === name),
    ),
  );
}

function defaultExport(writer: Writer, { main, uses }: ExportShape): Edit[] {
  const {
    file,
    file: { source },
    names,
    semicolon,
  } = writer;
  const usedAs = (name: string): Edit[] => uses.map(use => writer.replaceName(use, name));
  if (!main) {
    const name = names.fresh(nameFor(file.path));
    writer.declare(`const ${name} = {}`);
    writer.append(`export default ${name}`);
    return usedAs(name);
  }
  const { statement, chain, value, variable } = main;
  const [valueStart] = outerRange(source, value);
  const head = (text: string): Edit => writer.replace([(variable ? chain : statement).range[0], valueStart], text);
  const exportBelow = (name: string): Edit => writer.after(statement, `\nexport default ${name}${semicolon}`);
  const known = variable ?? (isSettledName(file, value) ? value.name : undefined);
  if (known !== undefined && isVisible(file, known, uses)) {
    return [...(variable ? [head(""), exportBelow(known)] : [head("export default ")]), ...usedAs(known)];
  }
  // After `export default`, a function or a class is a declaration: its name would be in scope, and `()` would not call it.
  const startsDeclaration = /^(?:function|class|async\s+function)\b/u.test(
    source.text.slice(valueStart, valueStart + 20),
  );
  const { id } = value as { id?: NodeOf<"Identifier"> | null };
  const isOutside = (node: Node): boolean => !contains(value, node);
  const clashes =
    id
    && source.scopeManager.scopes.some(
      ({ references, set }) =>
        set.get(id.name)?.identifiers.some(isOutside)
        || references.some(({ identifier }) => identifier.name === id.name && isOutside(identifier)),
    );
  if (uses.length === 0 && (!startsDeclaration || (id !== undefined && !clashes))) {
    return [head("export default "), ...(startsDeclaration ? [withoutSemicolon(statement, value)] : [])];
  }
  const name = names.fresh(nameFor(file.path));
  if (!variable) return [head(`const ${name} = `), exportBelow(name), ...usedAs(name)];
  return [
    head(""),
    writer.after(statement, `\nconst ${name} = ${variable}${semicolon}\nexport default ${name}${semicolon}`),
    ...usedAs(name),
  ];
}

/** Turns a file's exports into named ones or, where its object must live on, into a default export. */
export function exportEdits(writer: Writer, shape: ExportShape, isNamed: boolean): Edit[] {
  return isNamed ? namedExports(writer, shape) : defaultExport(writer, shape);
}
