import { type ValueOf, choice, either, fields } from "../../engine/config/option-schema.js";
import type { FixResult } from "../../engine/fix/fix.js";
import type { Fixer } from "../../engine/fix/fixer.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node, NodeOf, Token } from "../../engine/source/ast.js";
import { isPunctuator, lastToken, punctuatorAfter, tokenAfter, tokenBefore } from "../helpers/tokens.js";

const STYLES = ["never", "always", "always-multiline", "only-multiline"] as const;
const style = choice(...STYLES, "ignore");
type Style = ValueOf<typeof style>;
type ListKind = "arrays" | "objects" | "imports" | "exports" | "functions";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "code",
    docs: {
      description: "Require or forbid a comma after the last item of a list.",
      options: {
        never: "No list has one.",
        always: "Every list has one.",
        "always-multiline":
          "A list has one if, and only if, its closing bracket is on a later line than its last item.",
        "only-multiline": "A list may have one if its closing bracket is on a later line than its last item.",
        "arrays, objects, imports, exports, functions":
          "One of the above, or `ignore`, for that kind of list. Enums count as objects.",
      },
      examples: [
        { code: "const sizes = [1, 2,];" },
        { code: "const sizes = [\n  1,\n  2\n];", options: ["always-multiline"] },
      ],
    },
    schema: [
      either(
        choice(...STYLES),
        fields({ arrays: style, objects: style, imports: style, exports: style, functions: style }),
      ),
    ],
    defaultOptions: ["never"],
    messages: { missing: "Put a comma after the last item.", unwanted: "Remove the comma after the last item." },
  },
  create(context) {
    const {
      sourceCode: source,
      options: [option],
      languageOptions: { ecmaVersion },
    } = context;
    const fitsParentheses = ecmaVersion >= 2017;
    const styleOf = (kind: ListKind): Style => {
      if (typeof option !== "string") return option[kind] ?? "never";
      return kind === "functions" && !fitsParentheses ? "ignore" : option;
    };
    const [arrays, objects, imports, exports, functions] = (
      ["arrays", "objects", "imports", "exports", "functions"] as const
    ).map(styleOf);

    function addComma(fixer: Fixer, last: Token, close: Token): FixResult {
      if (close.value === ")" && !fitsParentheses) return fixer.refuse("this ecmaVersion allows no comma here");
      // `(a) => a` may lose its parentheses in the same pass.
      return [fixer.insertTextAfter(last, ","), fixer.claim(close)];
    }

    function check(style: Style, item: Node, close: Token): void {
      const last = tokenBefore(source, close)!;
      const hasComma = isPunctuator(last, ",");
      const isAllowed =
        item.type !== "RestElement" && style !== "never" && (style === "always" || !source.onSameLine(last, close));
      if (hasComma && !isAllowed) {
        context.report({ node: last, messageId: "unwanted", fix: fixer => fixer.remove(last) });
      } else if (!hasComma && isAllowed && style !== "only-multiline") {
        context.report({
          range: [last.range[1], last.range[1]],
          messageId: "missing",
          fix: fixer => addComma(fixer, last, close),
        });
      }
    }

    /** For a list that ends where its node does. */
    function checkWhole(style: Style, node: Node, items: readonly (Node | null)[]): void {
      const item = items.length > 0 ? items[items.length - 1] : null;
      if (item && style !== "ignore") check(style, item, lastToken(source, node));
    }

    function checkPart(style: Style, item: Node | null | undefined, bracket: string): void {
      if (item && style !== "ignore") check(style, item, punctuatorAfter(source, item, bracket));
    }

    const checkCall = (node: NodeOf<"CallExpression" | "NewExpression">): void =>
      checkWhole(functions, node, node.arguments);
    const checkParameters = ({ params }: { params: Node[] }): void => checkPart(functions, params.at(-1), ")");

    return {
      ArrayExpression: node => checkWhole(arrays, node, node.elements),
      ObjectExpression: node => checkWhole(objects, node, node.properties),
      ArrayPattern: node => checkPart(arrays, node.elements.at(-1), "]"),
      ObjectPattern: node => checkPart(objects, node.properties.at(-1), "}"),
      TSEnumMember(node) {
        if ((node.parent as NodeOf<"TSEnumBody">).members.at(-1) === node) checkPart(objects, node, "}");
      },
      ImportDeclaration({ specifiers }) {
        if (specifiers.at(-1)?.type === "ImportSpecifier") checkPart(imports, specifiers.at(-1), "}");
      },
      ExportNamedDeclaration: node => checkPart(exports, node.specifiers.at(-1), "}"),
      CallExpression: checkCall,
      NewExpression: checkCall,
      FunctionDeclaration: checkParameters,
      FunctionExpression: checkParameters,
      ArrowFunctionExpression(node) {
        if (node.params.length > 0 && !isPunctuator(tokenAfter(source, node.params[0]), "=>")) checkParameters(node);
      },
    };
  },
});
