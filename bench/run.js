// usage: npm run bench -- [--runs N] [legacy] [typescript] [small] [scale] [large]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { copyCorpus, newProject } from "./corpus.js";
import { eslint, fixpoint, oxlint, problemsIn } from "./tools.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" } },
});

/** Runs the entries in turns on fresh projects, so that noise hits all alike, and prints each one's median beside the first's. */
function compare(title, entries, { judged = false, runs = Number(values.runs) } = {}) {
  const rounds = Array.from({ length: runs }, () =>
    entries.map(({ tool, make }) => {
      const project = make();
      return { project, ...tool(project) };
    }),
  );
  const medians = entries.map((_, i) => rounds.map(round => round[i]).sort((a, b) => a.seconds - b.seconds)[runs >> 1]);
  const problems = judged && problemsIn(entries[0].make());
  console.log(
    `\n| ${title} | Time | Against the first | Peak memory |${judged ? " Problems fixed |" : ""}\n|---|--:|--:|--:|${judged ? "--:|" : ""}`,
  );
  for (const [i, { seconds, megabytes, project }] of medians.entries()) {
    const cells = [
      entries[i].name,
      `${seconds.toFixed(2)} s`,
      (seconds / medians[0].seconds).toFixed(2),
      `${Math.round(megabytes)} MB`,
    ];
    if (judged) cells.push(`${(100 - (100 * problemsIn(project)) / problems).toFixed(1)}%`);
    console.log(`| ${cells.join(" | ")} |`);
  }
}

const copies = (corpus, count) => () =>
  newProject(src => {
    for (let copy = 0; copy < count; copy++) copyCorpus(corpus, path.join(src, String(copy)));
  });
const oneFile = text => () => newProject(src => fs.writeFileSync(path.join(src, "file.js"), text));

function againstPeers(corpus) {
  const tools = {
    "`eslint --fix`": eslint("--fix"),
    [`\`eslint --fix --concurrency ${os.availableParallelism()}\``]: eslint(
      "--fix",
      "--concurrency",
      String(os.availableParallelism()),
    ),
    "`oxlint --fix`, until nothing changes": oxlint,
    "`fixpoint fix`": fixpoint(),
    "`fixpoint fix --unsafe`": fixpoint("--unsafe"),
    "`fixpoint fix --unsafe --concurrency off`": fixpoint("--unsafe", "--concurrency", "off"),
  };
  compare(
    `The ${corpus} corpus`,
    Object.entries(tools).map(([name, tool]) => ({ name, tool, make: copies(corpus, 1) })),
    { judged: true },
  );
}

/** About 100 bytes and one fix a line. One fix, in the middle, is rejected: `let exports` is not valid in CommonJS. */
function largeFile(lines) {
  const rule = `{ meta: { fixable: "code" }, create: context => ({ "VariableDeclaration[kind='var']": node =>
    context.report({ node, message: "Use let.", fix: fixer => fixer.replaceText(context.sourceCode.getFirstToken(node), "let") }) }) }`;
  const line = i => `var ${i === lines / 2 ? "exports" : `value${i}`} = compute(${i}, "${"text ".repeat(13)}");\n`;
  return () => {
    const project = oneFile(Array.from({ length: lines }, (_, i) => line(i)).join(""))();
    fs.writeFileSync(
      path.join(project, "fixpoint.config.cjs"),
      `module.exports = [{
      languageOptions: { sourceType: "commonjs" }, plugins: { local: { rules: { rule: ${rule} } } }, rules: { "local/rule": "error" } }];`,
    );
    return project;
  };
}

const SMALL =
  "var path = require('path')\n\nmodule.exports = function (names) {\n    return names.map(function (name) { return path.resolve(name) })\n}\n";

const SCENARIOS = {
  legacy: () => againstPeers("legacy"),
  typescript: () => againstPeers("typescript"),
  small: () =>
    compare(
      "One small file",
      [
        { name: "`eslint --fix`", tool: eslint("--fix"), make: oneFile(SMALL) },
        { name: "`fixpoint fix`", tool: fixpoint(), make: oneFile(SMALL) },
      ],
      { runs: 5 * Number(values.runs) },
    ),
  scale: () =>
    compare(
      "`fixpoint fix --unsafe`",
      [1, 10].map(count => ({
        name: `${count} × the legacy corpus`,
        tool: fixpoint("--unsafe"),
        make: copies("legacy", count),
      })),
    ),
  large: () =>
    compare(
      "One file, one fix rejected",
      [5_000, 50_000].map(lines => ({
        name: `${lines.toLocaleString("en")} fixes, ${lines / 10_000} MB`,
        tool: fixpoint(),
        make: largeFile(lines),
      })),
    ),
};

const unknown = positionals.find(name => !Object.hasOwn(SCENARIOS, name));
if (unknown || !(Number(values.runs) >= 1)) {
  console.error(`usage: npm run bench -- [--runs N] [${Object.keys(SCENARIOS).join("] [")}]`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SCENARIOS)) SCENARIOS[name]();
