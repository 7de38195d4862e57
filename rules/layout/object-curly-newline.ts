import { type ValueOf, choice, either, fields, flag, integer } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import {
  BRACKET_MESSAGES,
  type Brackets,
  breaksAfter,
  breaksBefore,
  expectBracketBreaks,
  holdsSeveralLines,
} from "../helpers/line-breaks.js";
import { literalBrackets, specifierBraces } from "../helpers/list-brackets.js";

const braceStyle = either(
  choice("always", "never"),
  fields({ multiline: flag, minProperties: integer(), consistent: flag }),
);
const stylesByKind = fields({
  ObjectExpression: braceStyle,
  ObjectPattern: braceStyle,
  ImportDeclaration: braceStyle,
  ExportDeclaration: braceStyle,
});
type Style = ValueOf<typeof braceStyle>;
type Kind = keyof ValueOf<typeof stylesByKind>;

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Decide when objects, imports and exports break the line after `{` and before `}`.",
      options: {
        always: "All do.",
        never: "None does.",
        multiline: "Those do whose members take several lines.",
        minProperties: "Those do that have at least so many members.",
        consistent: "The others may, at both braces or at neither. This is the default.",
        "ObjectExpression, ObjectPattern, ImportDeclaration, ExportDeclaration": "The above, for one kind.",
      },
      examples: [{ code: "const size = {\n  width: 1 };" }],
    },
    schema: [either(braceStyle, stylesByKind)],
    messages: BRACKET_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option],
    } = context;
    const isByKind =
      typeof option === "object"
      && Object.values(option).some(value => typeof value === "object" || typeof value === "string");

    function wantsBreaks(style: Style, count: number, braces: Brackets): boolean {
      if (typeof style === "string") return style === "always";
      return (
        count >= (style.minProperties || Infinity)
        || (Boolean(style.multiline) && count > 0 && holdsSeveralLines(source, braces))
        || (Boolean(style.consistent) && breaksAfter(source, braces[0]) && breaksBefore(source, braces[1]))
      );
    }

    function check(kind: Kind, count: number, braces: Brackets): void {
      const style = isByKind ? (option as Record<Kind, Style | undefined>)[kind] : (option as Style | undefined);
      expectBracketBreaks(context, braces, wantsBreaks(style ?? { consistent: true }, count, braces));
    }

    return {
      ObjectExpression: node => check("ObjectExpression", node.properties.length, literalBrackets(source, node)),
      ObjectPattern: node => check("ObjectPattern", node.properties.length, literalBrackets(source, node)),
      ImportDeclaration(node) {
        const count = node.specifiers.filter(({ type }) => type === "ImportSpecifier").length;
        if (count > 0) check("ImportDeclaration", count, specifierBraces(source, node));
      },
      ExportNamedDeclaration(node) {
        if (node.specifiers.length > 0) {
          check("ExportDeclaration", node.specifiers.length, specifierBraces(source, node));
        }
      },
    };
  },
});
