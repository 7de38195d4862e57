import { Linter, builtinRules } from "../../api/index.js";
import { withRules } from "../support/places.js";
import { OLD, POW, tempProject } from "../support/temp-project.js";

const rule = {
  meta: {
    hasSuggestions: true,
    messages: { found: "Found {{name}}.", drop: "Drop it." },
    messageTranslations: {
      "zh-Hans": { found: "找到 {{name}}。", drop: "删除。" },
      "zh-Hans-CN": { drop: "删掉。" },
      de: { found: "{{name}} gefunden." },
    },
  },
  create: context => ({
    Identifier: node =>
      context.report({
        node,
        messageId: "found",
        data: node,
        suggest: [{ messageId: "drop", fix: fixer => fixer.remove(node) }],
      }),
  }),
};

function texts(locale, messageTranslations = undefined) {
  const [{ message, suggestions }] = new Linter().verify(
    "a",
    withRules({ rule }, { settings: { messageTranslations } }),
    { locale },
  );
  return [message, suggestions[0].desc];
}

it.each([
  [undefined, "Found a.", "Drop it."],
  ["zh-Hans", "找到 a。", "删除。"],
  ["zh-Hans-CN", "找到 a。", "删掉。"],
  ["ZH_hans_SG", "找到 a。", "删除。"],
  ["de-AT", "a gefunden.", "Drop it."],
  ["zh", "Found a.", "Drop it."],
])("each message falls back on its own from %s", (locale, ...expected) => {
  expect(texts(locale)).toEqual(expected);
});

it("a config's pack goes before the rule's own translation", () => {
  expect(texts("de", { de: { "local/rule": { found: "Da ist {{name}}." } } })).toEqual(["Da ist a.", "Drop it."]);
});

it("--locale picks a pack for a built-in rule", () => {
  const [messageId] = Object.keys(builtinRules.get(POW).meta.messages);
  const config = {
    rules: { [POW]: 2 },
    settings: { messageTranslations: { fr: { [POW]: { [messageId]: "Écrivez `**`." } } } },
  };
  const project = tempProject({ "eslint.config.mjs": `export default [${JSON.stringify(config)}];`, "a.js": OLD });
  expect(project.run(["check", "--locale", "fr-CA", "a.js"]).stdout).toContain("Écrivez `**`.");
});

it("a malformed tag or pack is refused", () => {
  expect(() => texts("de DE")).toThrow('"de DE" is not a language tag');
  expect(() => texts("de", { de: "Hallo" })).toThrow(
    "settings.messageTranslations must hold one object for each language tag.",
  );
});
