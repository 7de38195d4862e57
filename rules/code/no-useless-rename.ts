import { fields, flag } from "../../engine/config/option-schema.js";
import { cut } from "../../engine/fix/cuts.js";
import { type FixFunction, defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { staticString } from "../../engine/source/names.js";
import { outerRange } from "../../engine/source/parentheses.js";
import { takesNameFrom } from "../helpers/anonymous-values.js";

const nameOf = (node: Node): string | undefined => (node.type === "Identifier" ? node.name : staticString(node));

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    schema: [fields({ ignoreDestructuring: flag, ignoreImport: flag, ignoreExport: flag })],
    defaultOptions: [{ ignoreDestructuring: false, ignoreImport: false, ignoreExport: false }],
    docs: {
      description: "Do not rename an import, an export or a destructured property to the name that it has.",
      options: {
        ignoreDestructuring: "Accept `const { a: a } = b`.",
        ignoreImport: "Accept `import { a as a }`.",
        ignoreExport: "Accept `export { a as a }`.",
      },
      safety:
        "Safe, and comments stay. Unsafe only where a default function would gain a `name`, "
        + "as in `({ a: (a) = () => {} } = b)`.",
      examples: [{ code: "const { port: port } = settings;" }],
    },
    messages: { sameName: "`{{name}}` is renamed to itself." },
  },
  create(context) {
    const source = context.sourceCode;
    const [{ ignoreDestructuring, ignoreImport, ignoreExport }] = context.options;

    function check(node: Node, from: Node, to: Node, fix: FixFunction): void {
      const name = nameOf(from);
      if (from.range[0] !== to.range[0] && name === nameOf(to)) {
        context.report({ node, messageId: "sameName", data: { name }, fix });
      }
    }

    return {
      ObjectPattern({ properties }) {
        for (const property of ignoreDestructuring ? [] : properties) {
          if (property.type !== "Property" || property.computed || property.shorthand) continue;
          const { key, value } = property;
          const target = value.type === "AssignmentPattern" ? value.left : value;
          check(property, key, target, fixer => {
            const end = outerRange(source, target)[1];
            const gainsName =
              end > target.range[1] && value.type === "AssignmentPattern" && takesNameFrom(target, value.right);
            return [
              cut(source, [key.range[0], target.range[0]]),
              end > target.range[1] && cut(source, [target.range[1], end]),
              fixer.claim(target),
              fixer.unsafe(gainsName && "the default function would gain a `name`"),
            ];
          });
        }
      },
      ImportSpecifier(node) {
        if (!ignoreImport) {
          check(node, node.imported, node.local, () => cut(source, [node.imported.range[0], node.local.range[0]]));
        }
      },
      ExportSpecifier(node) {
        if (!ignoreExport) {
          check(node, node.local, node.exported, () => cut(source, [node.local.range[1], node.exported.range[1]]));
        }
      },
    };
  },
});
