import { createRequire, isBuiltin } from "node:module";
import type { Edit } from "../../../engine/fix/fix.js";
import { type Node, type NodeOf, closest, contains } from "../../../engine/source/ast.js";
import type { Load } from "../project/loads.js";
import { type Binding, bindingOf } from "./bindings.js";
import { nameFor } from "./names.js";
import type { Plan } from "./plan.js";
import { importSpecifier } from "./specifiers.js";
import type { Writer } from "./writer.js";

/** The import for one `require`. */
interface Import {
  readonly load: Load;
  readonly text: string;
  /** The statement or declarator that goes away. Without one, `local` takes the place of the call. */
  readonly replaces?: Node;
  readonly local?: string;
}

function hasNames(plan: Plan, load: Load, { picks }: Binding): boolean {
  if (!picks) return false;
  if (!isBuiltin(load.specifier!)) return plan.isNamed(plan.files.get(load.target ?? ""));
  // A named import of Node's own modules does not see a patch to the module.
  return (
    !plan.order.isMutated(load)
    && picks.every(([name]) => Object.keys(createRequire(import.meta.url)(load.specifier!)).includes(name))
  );
}

function importFor(plan: Plan, writer: Writer, load: Load): Import {
  const { file, semicolon, names } = writer;
  const binding = bindingOf(file, load);
  const { holder, picks = [] } = binding;
  const specifier = importSpecifier(plan.tree, file.path, load, load.target && plan.newPathOf(load.target));
  const attributes = load.target?.endsWith(".json") ? ` with { type: ${writer.string("json")} }` : "";
  const from = writer.string(specifier) + attributes + semicolon;
  if (holder?.type === "ExpressionStatement") return { load, replaces: holder, text: `import ${from}` };
  if (hasNames(plan, load, binding)) {
    const list = picks.map(([exported, local]) => (exported === local ? local : `${exported} as ${local}`));
    const { id } = holder as NodeOf<"VariableDeclarator">;
    const asWritten =
      id.type === "ObjectPattern"
      && picks.every(([exported, local]) => exported === local)
      && !file.source.getText(id).includes(":");
    const isPlain = asWritten && file.source.getCommentsInside(id).length === 0;
    return {
      load,
      replaces: holder,
      text: `import ${isPlain ? file.source.getText(id) : `{ ${list.join(", ")} }`} from ${from}`,
    };
  }
  const local =
    binding.local ?? names.fresh(nameFor(load.specifier!.includes("/") && load.target ? load.target : load.specifier!));
  const text = `import ${plan.isNamed(plan.files.get(load.target ?? "")) ? "* as " : ""}${local} from ${from}`;
  return binding.local ? { load, text, replaces: holder } : { load, text, local };
}

/** Splits `var a = require("a"), b = 1, c = require("c")` around its imports. */
function declarationEdits(
  writer: Writer,
  statement: NodeOf<"VariableDeclaration">,
  imports: readonly Import[],
): Edit[] {
  const {
    file: { source },
    semicolon,
  } = writer;
  const indent = source.indentAt(statement.range[0]);
  const edits: Edit[] = [];
  let [at, isOpen] = [statement.range[0], false];
  for (const declarator of statement.declarations) {
    const own = imports.filter(({ load }) => contains(declarator, load.node));
    const isReplaced = own[0]?.replaces !== undefined;
    if (!isOpen || own.length > 0) {
      const comments = source
        .commentsIn(at, declarator.range[isReplaced ? 1 : 0])
        .map(comment => ({ comment, text: source.getText(comment) }));
      const isBeside = ({ comment }: (typeof comments)[0]): boolean =>
        at > statement.range[0] && source.isOneLine(at, comment.range[0]);
      const lines = [...comments.filter(each => !isBeside(each)), ...own].map(({ text }) => text);
      const ending =
        (isOpen ? semicolon : "")
        + comments
          .filter(isBeside)
          .map(({ text }) => ` ${text}`)
          .join("");
      const text = [
        ...(at > statement.range[0] ? [ending] : []),
        ...lines,
        ...(isReplaced ? [] : [`${statement.kind} `]),
      ].join(`\n${indent}`);
      edits.push({ range: [at, declarator.range[isReplaced ? 1 : 0]], text });
    }
    [at, isOpen] = [declarator.range[1], !isReplaced];
  }
  return isOpen ? edits : [...edits, writer.replace([at, statement.range[1]], "")];
}

/** Turns the calls of `require` that the plan does not keep into imports, each where its statement stands. */
export function importEdits(plan: Plan, writer: Writer): { edits: Edit[]; importsOnly: Set<Node> } {
  const { file } = writer;
  const imports = file.loads
    .filter(load => load.kind === "require" && !plan.kept.has(load))
    .map(load => importFor(plan, writer, load));
  const statementOf = ({ load }: Import): Node => closest(load.node, ({ parent }) => parent?.type === "Program")!;
  const edits = imports.flatMap(({ load, local }) => (local ? [writer.replace(load.node.range, local)] : []));
  const importsOnly = new Set<Node>();
  for (const statement of new Set(imports.map(statementOf))) {
    const own = imports.filter(each => statementOf(each) === statement);
    const parts = statement.type === "VariableDeclaration" ? statement.declarations : [statement];
    if (parts.every(part => own.some(({ replaces }) => replaces === part))) importsOnly.add(statement);
    if (statement.type === "VariableDeclaration") edits.push(...declarationEdits(writer, statement, own));
    else if (own[0].replaces) edits.push(writer.replace(statement.range, own[0].text));
    else {
      edits.push({
        range: [statement.range[0], statement.range[0]],
        text: own.map(({ text }) => `${text}\n`).join(""),
      });
    }
  }
  return { edits, importsOnly };
}
