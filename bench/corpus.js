// Published packages as projects to fix. They are installed once, at pinned versions, into node_modules/.cache.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** For each `name@version`, the paths that hold its own source. */
const CORPORA = {
  legacy: {
    "async@1.5.2": ["lib"],
    "backbone@1.3.3": ["backbone.js"],
    "bluebird@2.11.0": ["js/main"],
    "esprima@2.7.3": ["esprima.js"],
    "express@3.21.2": ["lib"],
    "js-yaml@3.14.1": ["lib"],
    "jshint@2.9.7": ["src"],
    "less@2.7.3": ["lib/less", "lib/less-node"],
    "marked@0.3.19": ["lib"],
    "mocha@2.5.3": ["lib"],
    "mongoose@4.13.21": ["lib"],
    "q@1.5.1": ["q.js"],
    "qs@6.5.3": ["lib"],
    "request@2.88.2": ["lib", "request.js"],
    "semver@5.7.2": ["semver.js"],
    "underscore@1.8.3": ["underscore.js"],
  },
  typescript: { "mobx@6.13.5": ["src"], "redux@5.0.1": ["src"], "rxjs@7.8.1": ["src"] },
};
const PEERS = ["eslint@10.17.0", "oxlint@1.98.0", "@typescript-eslint/parser@8.76.0", "typescript@5.9.3"];

export const RULES = {
  ...Object.fromEntries(
    [
      "arrow-body-style",
      "curly",
      "dot-notation",
      "no-else-return",
      "no-extra-boolean-cast",
      "no-lonely-if",
      "no-undef-init",
      "no-unneeded-ternary",
      "no-useless-return",
      "no-var",
      "object-shorthand",
      "operator-assignment",
      "prefer-arrow-callback",
      "prefer-const",
      "prefer-exponentiation-operator",
      "prefer-object-has-own",
      "prefer-object-spread",
      "prefer-template",
      "yoda",
      "brace-style",
      "comma-spacing",
      "eol-last",
      "key-spacing",
      "keyword-spacing",
      "no-multiple-empty-lines",
      "no-trailing-spaces",
      "semi",
      "space-before-blocks",
      "space-before-function-paren",
      "space-infix-ops",
    ].map(name => [name, "error"]),
  ),
  "one-var": ["error", "never"],
  "comma-dangle": ["error", "always-multiline"],
  indent: ["error", 2],
  "object-curly-spacing": ["error", "always"],
  quotes: ["error", "double"],
};

const CACHE = fileURLToPath(new URL("../node_modules/.cache/fixpoint-bench/", import.meta.url));

function installed(name, packages) {
  const folder = path.join(CACHE, name);
  const stamp = path.join(folder, "installed.txt");
  if (!fs.existsSync(stamp) || fs.readFileSync(stamp, "utf8") !== packages.join()) {
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    execFileSync("npm", ["install", "--ignore-scripts", "--legacy-peer-deps", "--loglevel=error", ...packages], {
      cwd: folder,
      stdio: ["ignore", 2, 2],
    });
    fs.writeFileSync(stamp, packages.join());
  }
  return path.join(folder, "node_modules");
}

export const peerFile = file => path.join(installed("peers", PEERS), file);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fixpoint-bench-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

/** A new project whose src/ is filled by `fill`. ESLint's config differs from fixpoint's only in naming a TypeScript parser. */
export function newProject(fill) {
  const folder = fs.mkdtempSync(path.join(scratch, "project-"));
  const config = parser => `module.exports = [
    { ignores: ["**/*.d.ts"] },
    { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
    { files: ["**/*.ts"], languageOptions: { ${parser} } },
    { linterOptions: { noInlineConfig: true }, rules: ${JSON.stringify(RULES)} },
  ];`;
  fs.mkdirSync(path.join(folder, "src"));
  fill(path.join(folder, "src"));
  const hasTypeScript = sourceFiles(folder).some(file => file.endsWith(".ts"));
  const parser = `parser: require(${JSON.stringify(peerFile("@typescript-eslint/parser/dist/index.js"))})`;
  fs.writeFileSync(path.join(folder, "fixpoint.config.cjs"), config(""));
  fs.writeFileSync(path.join(folder, "eslint.config.cjs"), config(hasTypeScript ? parser : ""));
  return folder;
}

export function sourceFiles(project) {
  const entries = fs.readdirSync(path.join(project, "src"), { recursive: true, withFileTypes: true });
  return entries.filter(entry => entry.isFile()).map(entry => path.join(entry.parentPath, entry.name));
}

export function copyCorpus(corpus, target) {
  const modules = installed(corpus, Object.keys(CORPORA[corpus]));
  for (const [spec, parts] of Object.entries(CORPORA[corpus])) {
    for (const part of parts.map(each => path.join(spec.split("@")[0], each))) {
      fs.cpSync(path.join(modules, part), path.join(target, part), { recursive: true });
    }
  }
}
