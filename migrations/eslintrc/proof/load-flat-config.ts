import { randomUUID } from "node:crypto";
import { isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { validateBlockKeys } from "../../../engine/config/config-schema.js";
import { type Edit, applyEdits } from "../../../engine/fix/fix.js";
import { importFile } from "../../../engine/import-file.js";
import { UserError } from "../../../engine/user-error.js";
import { resolveImport } from "../project/import-resolver.js";
import { semver } from "../project/manifest.js";
import { TOOL_PACKAGES, installedVersion, ownCopyOf } from "../project/tool-packages.js";
import { parseScript } from "../read/syntax-tree.js";

/** `"as installed"` takes any copy of a tool package that the project has; `"after install"` only one that the install command leaves. */
export type Tools = "as installed" | "after install";

function locate(request: string, folder: string, tools: Tools): string {
  if (request === "eslint/config") return ownCopyOf("@eslint/config-helpers").file;
  if (TOOL_PACKAGES.includes(request)) {
    const [own, installed] = [ownCopyOf(request), installedVersion(folder, request)];
    if (!installed || (tools === "after install" && semver().lte(installed, own.version))) return own.file;
  }
  const file = resolveImport(folder, request);
  if (!file) throw new UserError(`it imports "${request}", which cannot be found`);
  return file;
}

/** Runs the text of an ES module as if it stood at `file`, which need not exist, in a project that need not have ESLint. */
export async function loadFlatConfig(file: string, text: string, tools: Tools): Promise<unknown[]> {
  const source = parseScript(text, "module");
  const folder = path.dirname(file);
  const requests = (["ImportDeclaration", "ExportNamedDeclaration", "ImportExpression"] as const)
    .flatMap(type => source.nodesOfType(type))
    .flatMap(({ source: request }) =>
      request?.type === "Literal" && !isBuiltin(String(request.value)) ? [request] : [],
    );
  const meta = `(${JSON.stringify({ url: pathToFileURL(file).href, dirname: folder, filename: file })})`;
  const edits: Edit[] = [
    ...requests.map(({ range, value }) => ({
      range,
      text: JSON.stringify(pathToFileURL(locate(String(value), folder, tools)).href),
    })),
    ...source
      .nodesOfType("MetaProperty")
      .filter(node => node.meta.name === "import")
      .map(({ range }) => ({ range, text: meta })),
  ];
  // Node runs a URL once, and the same text is tried under several environments.
  const code = `${applyEdits(
    source.text,
    edits.sort((a, b) => a.range[0] - b.range[0]),
  )}\n// ${randomUUID()}`;
  const module = await importFile(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`);
  const blocks = [await module.default].flat(Infinity);
  for (const block of blocks) validateBlockKeys(block);
  return blocks;
}
