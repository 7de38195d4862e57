import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import ts from "typescript";
import * as api from "../api/index.js";
import manifest from "../package.json";
import { NEW, OLD, POW_CONFIG, REPOSITORY, tempProject } from "./support/temp-project.js";

it("the built package exports what api/index.ts does", () => {
  const script =
    'const api = await import("fixpoint"); console.log(Object.keys(api).filter(name => api[name]).join());';
  const built = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: REPOSITORY,
    encoding: "utf8",
  });
  expect(built.trim().split(",")).toEqual(Object.keys(api).sort());
});

it("the published types import only packages that are installed with them", () => {
  const folder = path.join(REPOSITORY, "dist/types");
  const files = fs.readdirSync(folder, { recursive: true }).filter(name => name.endsWith(".d.ts"));
  const packages = files
    .map(name => ts.preProcessFile(fs.readFileSync(path.join(folder, name), "utf8")))
    .flatMap(({ importedFiles, typeReferenceDirectives }) => [...importedFiles, ...typeReferenceDirectives])
    .filter(({ fileName }) => !/^(?:\.|node:)/.test(fileName))
    .map(({ fileName }) => /^(?:@[^/]+\/)?[^/]+/.exec(fileName)[0]);
  expect(files).toContain(path.join("api", "index.d.ts"));
  expect(packages.filter(name => !(name in manifest.dependencies))).toEqual([]);
});

it("the bundle loads only packages that it holds or that are installed with it", () => {
  const bundle = fs.readFileSync(path.join(REPOSITORY, "dist/bundle.js"), "utf8");
  const loadedBy = loader => bundle.match(new RegExp(`(?<=\\b${loader}\\(\\s*")[@\\w][^"]*`, "g"));
  const installed = [...loadedBy("require"), ...loadedBy("lazyPackage")].filter(name => !isBuiltin(name));
  expect(installed.filter(name => !(name in manifest.dependencies))).toEqual([]);
  expect(loadedBy("bundledPackage").filter(name => !bundle.includes(`"${name}": () =>`))).toEqual([]);
});

it("keeps a code cache beside the bundle, and replaces a damaged one", () => {
  const copy = tempProject({ "package.json": fs.readFileSync(path.join(REPOSITORY, "package.json")) });
  fs.cpSync(path.join(REPOSITORY, "dist"), copy.path("dist"), {
    recursive: true,
    filter: file => !/\.cache$|types$/.test(file),
  });
  fs.symlinkSync(path.join(REPOSITORY, "node_modules"), copy.path("node_modules"));
  const caches = () => fs.readdirSync(copy.path("dist")).filter(name => name.endsWith(".cache"));
  const fixed = () => {
    const project = tempProject({ ...POW_CONFIG, "a.js": OLD });
    execFileSync(process.execPath, [copy.path("dist/cli.js"), "fix", "a.js"], { cwd: project.root, stdio: "ignore" });
    return project.read("a.js");
  };

  expect([fixed(), fixed()]).toEqual([NEW, NEW]);
  expect(caches()).toHaveLength(1);
  copy.write({ [`dist/${caches()[0]}`]: "damaged" });
  expect(fixed()).toBe(NEW);
  expect(copy.bytes(`dist/${caches()[0]}`).length).toBeGreaterThan(100_000);
});
