import { choice, fields, flag } from "../../engine/config/option-schema.js";
import { defineRule } from "../../engine/lint/rule.js";
import type { Node } from "../../engine/source/ast.js";
import { expectPadding } from "../helpers/padding.js";
import { SPACE_MESSAGES } from "../helpers/spaces.js";
import { operatorAfter, operatorBefore } from "../helpers/tokens.js";

export default defineRule({
  meta: {
    type: "layout",
    fixable: "whitespace",
    docs: {
      description: "Keep the spaces inside the brackets of a computed property consistent.",
      options: {
        never: "No space stands inside the brackets.",
        always: "A space stands inside the brackets.",
        enforceForClassMembers: "Whether the keys of class members are checked too. By default they are.",
      },
      examples: [{ code: "const size = sizes[ index ];" }],
    },
    schema: [choice("always", "never"), fields({ enforceForClassMembers: flag })],
    defaultOptions: ["never", { enforceForClassMembers: true }],
    messages: SPACE_MESSAGES,
  },
  create(context) {
    const {
      sourceCode: source,
      options: [style, { enforceForClassMembers }],
    } = context;

    function check(key: Node): void {
      expectPadding(context, operatorBefore(source, key), operatorAfter(source, key), style === "always");
    }

    function checkMember({ computed, key }: { computed: boolean; key: Node }): void {
      if (computed) check(key);
    }

    return {
      MemberExpression(node) {
        if (node.computed) check(node.property);
      },
      Property: checkMember,
      ...(enforceForClassMembers && {
        MethodDefinition: checkMember,
        PropertyDefinition: checkMember,
        AccessorProperty: checkMember,
      }),
    };
  },
});
