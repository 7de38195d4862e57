// Builds dist/: all the code as one script, bundle.js, and the small modules of launch/ that run it.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { build, transform } from "esbuild";

// A dev dependency that the source imports goes into the bundle. That is for those that most runs need, which the
// code cache then covers, and for eslint-utils, whose peer range would have npm install ESLint.
const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const common = { platform: "node", target: "node20.19", logLevel: "warning" };

/** Those that the source loads on first use, through `bundledPackage`. */
const BUNDLED_PACKAGES = [
  "acorn",
  "espree",
  "eslint-scope",
  "eslint-visitor-keys",
  "@eslint/plugin-kit",
  "@typescript-eslint/scope-manager",
  "@typescript-eslint/visitor-keys",
];
const loaders = BUNDLED_PACKAGES.map(name => `"${name}": () => require("${name}")`);

const STAND_INS = [
  [/engine[\\/]import-file\.ts$/, "export const importFile = launcherImport;"],
  [/engine[\\/]bundled-packages\.ts$/, `export const BUNDLED_PACKAGES = { ${loaders} };`],
  [/scope-manager[\\/]dist[\\/]lib[\\/]index\.js$/, "exports.lib = new Map();"],
];
const standIns = {
  name: "stand-ins",
  setup: ({ onLoad }) => STAND_INS.forEach(([filter, contents]) => onLoad({ filter }, () => ({ contents }))),
};

// Node 20 defines a field slowly in a class with many subclasses. Read as old-style TypeScript, fields are assigned.
const assignedFields = {
  name: "assigned-fields",
  setup: ({ onLoad }) =>
    onLoad({ filter: /scope-manager[\\/]dist[\\/].*\.js$/ }, async ({ path }) => {
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };
      return { contents: (await transform(fs.readFileSync(path, "utf8"), { loader: "ts", tsconfigRaw })).code };
    }),
};

function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap(file => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  return [...folders]
    .map(folder => {
      const licence = fs.readdirSync(folder).find(name => /^licen[cs]e/i.test(name));
      return `bundle.js includes ${folder.split("node_modules/").at(-1)}:\n\n${fs.readFileSync(`${folder}/${licence}`, "utf8")}`;
    })
    .join("\n\n");
}

const {
  outputFiles: [{ text }],
  metafile,
} = await build({
  ...common,
  entryPoints: ["launch/entries.ts"],
  bundle: true,
  write: false,
  format: "cjs",
  external: Object.keys(dependencies).filter(name => !name.startsWith("@typescript-eslint/")),
  metafile: true,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "launcherUrl" },
  plugins: [standIns, assignedFields],
  banner: { js: `(function (require, launcherUrl, launcherImport) { "use strict"; const module = {};` },
  footer: { js: "return module.exports; })" },
});
// esbuild leaves other characters in patterns and comments. An ASCII script takes half the memory and needs no decoding.
const ascii = text.replace(
  /[\u0080-\uffff]/g,
  character => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
);

fs.rmSync("dist", { recursive: true, force: true });
await build({
  ...common,
  entryPoints: ["cli", "index", "load", "worker"].map(name => `launch/${name}.ts`),
  outdir: "dist",
  format: "esm",
  define: { BUNDLE_HASH: JSON.stringify(createHash("sha256").update(ascii).digest("hex").slice(0, 16)) },
});
fs.writeFileSync("dist/bundle.js", ascii);
fs.writeFileSync("dist/LICENSES.txt", licencesOf(Object.keys(metafile.inputs)));
fs.chmodSync("dist/cli.js", 0o755);

// The first run decides what V8's code cache holds, so let it be a typical one.
const training = spawnSync(
  process.execPath,
  ["dist/cli.js", "fix", "--diff", "-c", "fixtures/warm-up/eslint.config.js", "fixtures/demo", "fixtures/warm-up"],
  { encoding: "utf8" },
);
if (!training.stdout.includes("+++ ")) throw new Error(`The bundle does not run:\n${training.stderr}`);
