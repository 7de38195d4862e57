import { choice, fields, flag, listOf } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { NodeOf } from "../../engine/source/ast.js";
import { punctuatorAfter, punctuatorBefore } from "../helpers/tokens.js";

type Import = NodeOf<"ImportDeclaration">;

function syntaxOf({ specifiers }: Import): "none" | "all" | "single" | "multiple" {
  if (specifiers.length === 0) return "none";
  if (specifiers[0].type === "ImportNamespaceSpecifier") return "all";
  return specifiers.length === 1 ? "single" : "multiple";
}

export default defineRule({
  meta: {
    type: "suggestion",
    fixable: "code",
    schema: [
      fields({
        ignoreCase: flag,
        ignoreDeclarationSort: flag,
        ignoreMemberSort: flag,
        allowSeparatedGroups: flag,
        memberSyntaxSortOrder: {
          ...listOf(choice("none", "all", "multiple", "single")),
          uniqueItems: true,
          minItems: 4,
        },
      }),
    ],
    defaultOptions: [
      {
        ignoreCase: false,
        ignoreDeclarationSort: false,
        ignoreMemberSort: false,
        allowSeparatedGroups: false,
        memberSyntaxSortOrder: ["none", "all", "multiple", "single"],
      },
    ],
    docs: {
      description: "Sort imports, and the names within each.",
      options: {
        ignoreCase: "Compare names without regard to case.",
        ignoreDeclarationSort: "Do not check the order of the `import` statements.",
        ignoreMemberSort: "Do not check the order of the names in braces.",
        allowSeparatedGroups: "Start afresh after a blank line, a comment line or another statement.",
        memberSyntaxSortOrder: "The order of the four forms: `none`, `all` (a namespace), `multiple` and `single`.",
      },
      safety:
        "Names in braces are sorted safely, unless comments stand among them. Statements are never moved, since their order "
        + "is the order in which modules run.",
      examples: [{ code: 'import { writeFile, readFile } from "node:fs";' }],
    },
    messages: {
      syntaxOrder: "An import of the form `{{syntax}}` goes before one of the form `{{other}}`.",
      declarationOrder: "This import goes before that of `{{other}}`.",
      memberOrder: "`{{name}}` is out of order.",
    },
  },
  create(context) {
    const source = context.sourceCode;
    const [options] = context.options;
    const keyOf = ({ local }: Import["specifiers"][number]): string =>
      options.ignoreCase ? local.name.toLowerCase() : local.name;
    let previous: Import | undefined;

    function checkOrder(node: Import, above: Import): void {
      if (options.allowSeparatedGroups && source.lineOf(node.range[0]) - source.lineOf(above.range[1]) > 1) return;
      const [syntax, other] = [syntaxOf(node), syntaxOf(above)];
      if (options.memberSyntaxSortOrder.indexOf(syntax) < options.memberSyntaxSortOrder.indexOf(other)) {
        context.report({ node, messageId: "syntaxOrder", data: { syntax, other } });
      } else if (syntax === other && syntax !== "none" && keyOf(node.specifiers[0]) < keyOf(above.specifiers[0])) {
        context.report({ node, messageId: "declarationOrder", data: { other: above.specifiers[0].local.name } });
      }
    }

    function checkMembers(node: Import): void {
      const members = node.specifiers.filter(({ type }) => type === "ImportSpecifier");
      const misplaced = members.find((member, index) => index > 0 && keyOf(member) < keyOf(members[index - 1]));
      if (!misplaced) return;
      context.report({
        node: misplaced,
        messageId: "memberOrder",
        data: { name: misplaced.local.name },
        fix(fixer) {
          const [open, close] = [punctuatorBefore(source, misplaced, "{"), punctuatorAfter(source, misplaced, "}")];
          if (source.commentsExistBetween(open, close)) {
            return fixer.refuse("the comments would end up beside other names");
          }
          const sorted = members.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
          return members.map(
            (member, index) => member !== sorted[index] && fixer.replaceText(member, source.getText(sorted[index])),
          );
        },
      });
    }

    return {
      ImportDeclaration(node) {
        if (previous && !options.ignoreDeclarationSort) checkOrder(node, previous);
        if (!options.ignoreMemberSort) checkMembers(node);
        previous = node;
      },
    };
  },
});
