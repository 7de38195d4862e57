import fs from "node:fs";
import path from "node:path";
import { rulePages } from "../scripts/rule-pages.js";
import { REPOSITORY, tempProject } from "./support/temp-project.js";

const DOCS = path.join(REPOSITORY, "docs");
const read = file => fs.readFileSync(file, "utf8");

it("has a page for each rule that shows what its examples give today; npm run docs rewrites them", () => {
  const names = ["rules.md", ...fs.readdirSync(path.join(DOCS, "rules")).map(name => `rules/${name}`)];
  expect(Object.fromEntries(names.map(name => [name, read(path.join(DOCS, name))]))).toEqual(
    Object.fromEntries(rulePages()),
  );
});

it("links only to files and headings that exist", () => {
  const pages = [
    path.join(REPOSITORY, "README.md"),
    ...fs
      .readdirSync(DOCS)
      .filter(name => name.endsWith(".md"))
      .map(name => path.join(DOCS, name)),
  ];
  const anchorsIn = file =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const dead = pages.flatMap(page =>
    [
      ...read(page)
        .replace(/```[^]*?```|`[^`]*`/g, "")
        .matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? path.resolve(path.dirname(page), file) : page;
        return !fs.existsSync(target) || (anchor && !anchorsIn(target).includes(anchor));
      })
      .map(([link]) => `${path.basename(page)}: ${link}`),
  );
  expect(dead).toEqual([]);
});

it("shows in the README what a fix really does", () => {
  const diff = /```diff\n([^]*?)```/.exec(read(path.join(REPOSITORY, "README.md")))[1];
  const side = sign =>
    diff
      .split("\n")
      .filter(line => line[0] === sign)
      .map(line => `${line.slice(1)}\n`)
      .join("");
  expect(tempProject().run(["fix", "--stdin", "--stdin-filename", "a.cjs"], { input: side("-") }).stdout).toBe(
    side("+"),
  );
});
