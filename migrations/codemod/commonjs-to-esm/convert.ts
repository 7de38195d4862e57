import type { Edit } from "../../../engine/fix/fix.js";
import type { Node } from "../../../engine/source/ast.js";
import { isPathSpecifier } from "../project/loads.js";
import { exportEdits } from "./export-edits.js";
import { importEdits } from "./import-edits.js";
import { type ParsedFile, mainTestAround, memberOn, wrapperUses } from "./module-file.js";
import type { Plan } from "./plan.js";
import { importSpecifier, relativeSpecifier } from "./specifiers.js";
import { Writer } from "./writer.js";

/** Follows renamed files in the loads that stay as they are. */
function renameEdits(plan: Plan, writer: Writer): Edit[] {
  const { file } = writer;
  return file.loads.flatMap(load => {
    const { kind, target = "", specifier = "", argument } = load;
    const becomesImport = kind === "require" && plan.isConverted(file) && !plan.kept.has(load);
    const moved = plan.newPathOf(target);
    if (becomesImport || moved === target || !isPathSpecifier(specifier)) return [];
    const name =
      kind === "import" ? importSpecifier(plan.tree, file.path, load, moved) : relativeSpecifier(file.path, moved);
    return [{ range: argument.range, text: writer.string(name) }];
  });
}

/** Stands in for `require`, `require.main === module`, `__dirname` and `__filename`. */
function wrapperEdits(plan: Plan, writer: Writer): Edit[] {
  const { file, names } = writer;
  const uses = wrapperUses(file, "require");
  const mainTests = uses.flatMap(use => mainTestAround(use) ?? []);
  if (
    mainTests.length > 0
    || uses.some(use => memberOn(use, "resolve"))
    || file.loads.some(load => plan.kept.has(load))
  ) {
    const local = names.fresh("createRequire", "Function");
    writer.declare(
      `import { createRequire${local === "createRequire" ? "" : ` as ${local}`} } from ${writer.string("node:module")}`,
    );
    writer.declare(`const require = ${local}(import.meta.url)`);
  }
  const isMain = mainTests.length > 0 ? names.fresh("isMain") : "";
  // `require.resolve` adds the extension and follows links, as Node did for the command's argument.
  if (isMain) {
    writer.declare(
      `const ${isMain} = process.argv[1] !== undefined && require.resolve(process.argv[1]) === import.meta.filename`,
    );
  }
  return [
    ...mainTests.map(({ range, operator }) => writer.replace(range, operator.startsWith("!") ? `!${isMain}` : isMain)),
    ...["dirname", "filename"].flatMap(name =>
      wrapperUses(file, `__${name}`).map(use => writer.replaceName(use, `import.meta.${name}`)),
    ),
  ];
}

const isUseStrict = (node: Node): boolean => node.type === "ExpressionStatement" && node.directive === "use strict";

/** Removes `"use strict"`, and adds the writer's opening and closing statements. */
function frameEdits(writer: Writer, importsOnly: ReadonlySet<Node>): Edit[] {
  const {
    file: { source },
    opening,
    closing,
  } = writer;
  const {
    text,
    ast: { body },
  } = source;
  const nextAfter = (node: Node): number =>
    source.getTokenAfter(node, { includeComments: true })?.range[0] ?? text.length;
  const edits = body.filter(isUseStrict).map((node): Edit => ({ range: [node.range[0], nextAfter(node)], text: "" }));
  const first = body.findIndex(node => !importsOnly.has(node) && !isUseStrict(node));
  const previous = (first < 0 ? body : body.slice(0, first)).at(-1);
  if (opening.length > 0 && previous && !isUseStrict(previous)) {
    edits.push(writer.after(previous, `\n${opening[0].startsWith("import") ? "" : "\n"}${opening.join("\n")}`));
  } else if (opening.length > 0) {
    const comment = body[0] && source.getCommentsBefore(body[0]).at(-1);
    const isAttached =
      comment
      && comment.type !== "Shebang"
      && /^\r?\n$/u.test(text.slice(comment.range[1], body[0].range[0]))
      && comment.value.startsWith("*");
    const at = previous ? nextAfter(previous) : ((isAttached ? comment : body[0])?.range[0] ?? text.length);
    edits.push({ range: [at, at], text: `${opening.join("\n")}\n\n` });
  }
  return closing.length > 0
    ? [
        ...edits,
        { range: [text.length, text.length], text: `${text.endsWith("\n") ? "" : "\n"}\n${closing.join("\n")}\n` },
      ]
    : edits;
}

/** The edits that make a file an ES module or, where it stays as it is, follow the renamed files. */
export function editsFor(plan: Plan, file: ParsedFile): Edit[] {
  const writer = new Writer(file);
  if (!plan.isConverted(file)) return renameEdits(plan, writer);
  const { edits: imports, importsOnly } = importEdits(plan, writer);
  const [wrappers, exports] = [wrapperEdits(plan, writer), exportEdits(writer, plan.shapeOf(file), plan.isNamed(file))];
  return [...frameEdits(writer, importsOnly), ...imports, ...wrappers, ...exports, ...renameEdits(plan, writer)];
}
