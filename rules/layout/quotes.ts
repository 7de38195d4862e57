import { choice, either, fields, flag } from "../../engine/config/option-schema.js";
import { needsSemicolonBefore } from "../../engine/fix/adjacency.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import { type Node, closest } from "../../engine/source/ast.js";
import { LINE_BREAK } from "../../engine/source/line-table.js";
import { outerRange } from "../../engine/source/parentheses.js";
import { isInPrologue } from "../../engine/source/prologue.js";

const MARKS = { double: '"', single: "'", backtick: "`" };

/** Whether the grammar, or the meaning, depends on `node` being a quoted string. */
function mustBeQuoted(node: Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case "ExpressionStatement":
      return typeof parent.directive === "string";
    case "TSEnumMember":
      return parent.id === node;
    case "ImportDeclaration":
    case "ImportSpecifier":
    case "ImportAttribute":
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
    case "ExportSpecifier":
    case "TSModuleDeclaration":
    case "TSExternalModuleReference":
    case "TSImportType":
    case "TSLiteralType":
      return true;
    case "Property":
      // The `{ with: { "resolution-mode": "import" } }` of an import type.
      if (closest(parent, ({ type }) => type !== "Property" && type !== "ObjectExpression")?.type === "TSImportType") {
        return true;
      }
      break;
    default:
  }
  return "key" in parent && parent.key === node && !("computed" in parent && parent.computed);
}

/** The same string between other marks. */
function requoted(raw: string, mark: string): string {
  const old = raw[0];
  const inner = raw.slice(1, -1).replace(/\\(?:\$\{|[^])|["'`]|\$\{/gu, piece => {
    if (piece[0] === "\\") return piece[1] === old || (old === "`" && piece === "\\${") ? piece.slice(1) : piece;
    return piece === mark || (mark === "`" && piece === "${") ? `\\${piece}` : piece;
  });
  return mark + inner + mark;
}

const hasOctalEscape = (raw: string): boolean => /\\(?:[1-9]|0\d)/u.test(raw.replaceAll("\\\\", " "));
const hasLineBreak = (raw: string): boolean => LINE_BREAK.test(raw.replace(/\\(?:\r\n|[^])/gu, ""));

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Write strings with one kind of quote.",
      options: {
        double: "Strings are in double quotes.",
        single: "Strings are in single quotes.",
        backtick: "Strings are template literals, wherever the language allows one.",
        avoidEscape: "Allows other quotes around a string that holds the preferred one.",
        allowTemplateLiterals: "Allows template literals that could be plain strings.",
        "avoid-escape": "An older way to write `{ avoidEscape: true }`.",
      },
      safety:
        "There is no fix where a template literal would become a directive, or a string has an octal escape that no template allows.",
      examples: [{ code: "const name = 'fixpoint';" }],
    },
    schema: [
      choice("single", "double", "backtick"),
      either(choice("avoid-escape"), fields({ avoidEscape: flag, allowTemplateLiterals: flag })),
    ],
    defaultOptions: ["double", {}],
    messages: { wrongMark: "Write this string with {{marks}}." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, extra],
    } = context;
    const { avoidEscape = false, allowTemplateLiterals = false } =
      extra === "avoid-escape" ? { avoidEscape: true } : extra;
    const mark = MARKS[style];
    const fallback = style === "double" ? "'" : '"';
    const data = { marks: style === "backtick" ? "backticks" : `${style} quotes` };

    function fixString(fixer: Fixer, node: Node, raw: string): FixResult {
      if (mark !== "`") return fixer.replaceText(node, requoted(raw, mark));
      if (context.languageOptions.ecmaVersion < 2015) return fixer.refuse("this ecmaVersion has no template literals");
      if (hasOctalEscape(raw)) return fixer.refuse("a template literal cannot hold an octal escape");
      // After a line with no semicolon, a template would be tagged by that line.
      const statement = closest(
        node,
        ({ type, range }) => type === "ExpressionStatement" || range[0] !== node.range[0],
      );
      const needsSemicolon = statement?.range[0] === node.range[0] && needsSemicolonBefore(source, statement, mark);
      if (!needsSemicolon) return fixer.replaceText(node, requoted(raw, mark));
      // `semi` may be adding one to that line.
      const lineEnd = source.getTokenBefore(node)!.range[1];
      return [fixer.replaceText(node, `;${requoted(raw, mark)}`), fixer.claim([lineEnd, lineEnd])];
    }

    function fixTemplate(fixer: Fixer, node: Node, raw: string): FixResult {
      const parent = node.parent!;
      const isStatement = parent.type === "ExpressionStatement" && isInPrologue(parent);
      if (isStatement && parent.range[0] === node.range[0]) return fixer.refuse("the string would become a directive");
      return [fixer.replaceText(node, requoted(raw, mark)), isStatement && fixer.claim(outerRange(source, node))];
    }

    return {
      Literal(node) {
        const { raw } = node;
        if (typeof node.value !== "string" || raw[0] === mark || node.parent.type === "JSXAttribute") return;
        if ((mark === "`" && mustBeQuoted(node)) || (avoidEscape && raw[0] === fallback && raw.includes(mark))) return;
        context.report({ node, messageId: "wrongMark", data, fix: fixer => fixString(fixer, node, raw) });
      },
      TemplateLiteral(node) {
        const { parent } = node;
        const isTagged = parent.type === "TaggedTemplateExpression" && parent.quasi === node;
        if (mark === "`" || allowTemplateLiterals || node.quasis.length > 1 || isTagged) return;
        const raw = source.getText(node);
        if (!hasLineBreak(raw)) {
          context.report({ node, messageId: "wrongMark", data, fix: fixer => fixTemplate(fixer, node, raw) });
        }
      },
    };
  },
});
