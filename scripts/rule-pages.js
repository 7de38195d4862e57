// Writes docs/rules/ from the rules' metadata. Each example's result comes from running the rule.
import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { Linter, builtinRules, presets } from "../dist/index.js";

const DOCS = new URL("../docs/", import.meta.url);
const SETS = {
  modernize: "Modern syntax",
  code: "Code style",
  suggest: "Likely mistakes, with suggestions",
  layout: "Layout",
};

const presetsWith = name => Object.keys(presets).filter(preset => presets[preset].rules[name]);
const cell = text => text.replaceAll("|", "\\|");
const json = value =>
  `\`${JSON.stringify(value, null, 1)
    .replace(/\n\s*/gu, " ")
    .replace(/\[ | \]/gu, bracket => bracket.trim())}\``;
const visible = code =>
  code
    .replace(/\r/gu, "␍")
    .replace(/\uFEFF/gu, "<BOM>")
    .replace(/ +$/gmu, spaces => "·".repeat(spaces.length));
const block = (code, filename) => `\`\`\`${filename.split(".").at(-1)}\n${visible(code).replace(/\n$/u, "")}\n\`\`\``;

function example(name, { code, options = [], filename = "example.js" }) {
  const linter = new Linter();
  const configs = ["module", "commonjs", "script"].map(sourceType => ({
    languageOptions: { sourceType },
    rules: { [name]: ["error", ...options] },
  }));
  const isReported = messages =>
    messages.length > 0 && messages.every(({ ruleId, fatal }) => ruleId === name && !fatal);
  const config = configs.find(candidate => isReported(linter.verify(code, candidate, filename)));
  if (!config) throw new Error(`${name} does not report its example:\n${code}`);

  const [safe, unsafe] = [false, true].map(
    allowed => linter.verifyAndFix(code, config, { filename, unsafe: allowed }).output,
  );
  const parts = [options.length > 0 ? `With ${json(options)}:` : "Reported:", block(code, filename)];
  if (safe !== code) parts.push("Fixed:", block(safe, filename));
  if (unsafe !== safe) parts.push("Fixed with `--unsafe`:", block(unsafe, filename));
  for (const { messageId, desc, fix } of linter.verify(code, config, filename)[0].suggestions ?? []) {
    parts.push(
      `Suggestion \`${messageId}\`: ${desc}`,
      block(code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]), filename),
    );
  }
  return parts;
}

function rulePage(name, { meta: { docs, defaultOptions = [] } }) {
  if (!docs.examples?.length) throw new Error(`${name} has no example`);
  const options = Object.entries(docs.options ?? {}).map(
    ([option, meaning]) => `| \`${cell(option)}\` | ${cell(meaning)} |`,
  );
  return [
    `# ${name}`,
    docs.description,
    ...presetsWith(name).map(preset => `The \`${preset}\` preset sets it to ${json(presets[preset].rules[name])}.`),
    ...(options.length > 0 ? ["## Options", ["| Option | Meaning |", "|---|---|", ...options].join("\n")] : []),
    ...(options.length > 0 && defaultOptions.length > 0 ? [`Defaults: ${json(defaultOptions)}`] : []),
    ...(docs.safety ? ["## Fix safety", docs.safety] : []),
    "## Examples",
    ...docs.examples.flatMap(item => example(name, item)),
  ].join("\n\n");
}

function indexPage() {
  const row = name =>
    `| [${name}](rules/${name}.md) | ${cell(builtinRules.get(name).meta.docs.description)} | ${presetsWith(name).join(", ")} |`;
  const namesIn = set =>
    [...builtinRules.keys()].filter(name => fs.existsSync(new URL(`../rules/${set}/${name}.ts`, import.meta.url)));
  return [
    "# Rules",
    "Built-in rules have ESLint's names, options and report positions. `npm run docs` writes these pages from the rules' metadata.",
    ...Object.entries(SETS).flatMap(([set, heading]) => [
      `## ${heading}`,
      ["| Rule | Does | Preset |", "|---|---|---|", ...namesIn(set).map(row)].join("\n"),
    ]),
  ].join("\n\n");
}

/** Each page's text, by its path under docs/. */
export function rulePages() {
  const pages = [
    ["rules.md", indexPage()],
    ...[...builtinRules].map(([name, rule]) => [`rules/${name}.md`, rulePage(name, rule)]),
  ];
  return new Map(pages.map(([file, text]) => [file, `${text}\n`]));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const pages = rulePages();
  fs.rmSync(new URL("rules", DOCS), { recursive: true, force: true });
  fs.mkdirSync(new URL("rules", DOCS), { recursive: true });
  for (const [file, text] of pages) fs.writeFileSync(new URL(file, DOCS), text);
}
