import path from "node:path";
import { ParseError } from "../../../engine/source/parse-error.js";
import { readText } from "../../../engine/workspace/read-file.js";
import type { Header } from "../generate/header.js";
import { type Table, legacy, listOf } from "../legacy/library.js";
import { pinnedRules } from "../model/rule-changes.js";
import { pinRuleSettings } from "./pin-rules.js";
import { readScriptConfig } from "./script-config.js";
import type { ConfigSource } from "./source.js";
import { TreeReader, commentLines, commentsBetween, parseJson, propertyOf } from "./syntax-tree.js";
import { type Collection, fromData } from "./tree.js";
import { attachYamlComments } from "./yaml-comments.js";

function pinnedData(data: Table): Table {
  const { rules, overrides } = data as { rules?: Table; overrides?: Table[] };
  return {
    ...data,
    ...(rules && { rules: pinnedRules(rules) }),
    ...(overrides && { overrides: listOf<Table>(overrides).map(pinnedData) }),
  };
}

const hasOnlyData = (text: string): boolean => parseJson(text).source.nodesOfType("Identifier").length === 0;

/** Undefined for a file without an extension that turns out to be YAML. */
function readJson(file: string, text: string, data: Table): ConfigSource | undefined {
  try {
    if (!/^\s*[{/]/u.test(text) || !hasOnlyData(text)) return undefined;
    const { source, value } = parseJson(pinRuleSettings(parseJson(text).source, JSON.stringify).slice(1, -2));
    const node = path.basename(file) === "package.json" ? propertyOf(value, "eslintConfig")!.value : value;
    const outside = [
      ...commentsBetween(source, 0, value.range[0]),
      ...commentsBetween(source, value.range[1], source.text.length),
    ];
    return { config: new TreeReader(source).read(node, data) as Collection, comments: commentLines(outside) };
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** An eslintrc in any format, as it is written. */
export function readConfigSource(file: string, header: Header): ConfigSource {
  const text = readText(file)
    .replace(/^\uFEFF/u, "")
    .replace(/\r\n?/gu, "\n");
  if (/\.c?js$/u.test(file)) return readScriptConfig(file, text, header);
  const data = pinnedData(legacy().loadConfigFile(file));
  const json = /\.ya?ml$/u.test(file) ? undefined : readJson(file, text, data);
  if (json) return json;
  const config = fromData(data) as Collection;
  return { config, comments: attachYamlComments(text, config) };
}
