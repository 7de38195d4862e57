// Keeps in dist/types only the declarations that the public entry reaches.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const TYPES = "dist/types";
const reached = new Map();

function reach(file) {
  if (reached.has(file)) return;
  reached.set(file, fs.readFileSync(file, "utf8"));
  for (const { fileName } of ts.preProcessFile(reached.get(file)).importedFiles) {
    if (fileName.startsWith(".")) reach(path.join(path.dirname(file), fileName.replace(/\.js$/, ".d.ts")));
  }
}

reach(path.join(TYPES, "api/index.d.ts"));
fs.rmSync(TYPES, { recursive: true });
for (const [file, text] of reached) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}
