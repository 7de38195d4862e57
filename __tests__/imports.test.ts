import fs from "node:fs";
import { builtinModules } from "node:module";
import path from "node:path";
import ts from "typescript";
import manifest from "../package.json";

const ROOT = path.resolve(import.meta.dirname, "..");
const MAY_IMPORT = {
  launch: ["cli", "api"],
  cli: ["api", "migrations", "rules", "engine"],
  api: ["migrations", "rules", "engine"],
  migrations: ["engine"],
  rules: ["engine"],
  engine: [],
};

const textOf = file => fs.readFileSync(path.join(ROOT, file), "utf8");
const filesIn = folder =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter(name => /\.[jt]s$/.test(name))
    .map(name => path.join(folder, name));
const sources = Object.keys(MAY_IMPORT).flatMap(filesIn);
const specifiersIn = file => ts.preProcessFile(textOf(file)).importedFiles.map(({ fileName }) => fileName);
const localImports = new Map(
  sources.map(file => [
    file,
    specifiersIn(file)
      .filter(name => name.startsWith(".") && name.endsWith(".js"))
      .map(name => path.join(path.dirname(file), name.replace(/\.js$/, ".ts"))),
  ]),
);
const layerOf = file => file.split(path.sep)[0];

it("imports in one direction between layers", () => {
  const against = [...localImports].flatMap(([file, imports]) =>
    imports
      .filter(other => layerOf(other) !== layerOf(file) && !MAY_IMPORT[layerOf(file)].includes(layerOf(other)))
      .map(other => `${file} -> ${other}`),
  );
  expect(against).toEqual([]);
});

it("has no import cycle, not even of types", () => {
  const [done, cycles] = [new Set(), []];
  const visit = (file, trail) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
    else if (!done.has(file)) localImports.get(file).forEach(next => visit(next, [...trail, file]));
    done.add(file);
  };
  for (const file of sources) visit(file, []);
  expect(cycles).toEqual([]);
});

it("declares every package that the source imports", () => {
  const declared = [...Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }), ...builtinModules];
  const packages = sources
    .flatMap(specifiersIn)
    .filter(name => !/^(?:\.|node:)/.test(name))
    .map(name => /^(?:@[^/]+\/)?[^/]+/.exec(name)[0]);
  expect([...new Set(packages)].filter(name => !declared.includes(name))).toEqual([]);
});

it("uses every package that it depends on", () => {
  const code = sources.map(textOf).join("\n");
  expect(
    Object.keys(manifest.dependencies).filter(name => !code.includes(`"${name}"`) && !code.includes(`"${name}/`)),
  ).toEqual([]);
});
