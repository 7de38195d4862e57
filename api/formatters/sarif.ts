import path from "node:path";
import { pathToFileURL } from "node:url";
import type { LintMessage } from "../../engine/lint/lint-message.js";
import { printable } from "../../engine/printable.js";
import type { LintResult } from "../lint-result.js";
import { type FormatterContext, levelOf } from "./formatter.js";

const ROOT = "%SRCROOT%";

/** Code hosts match a result to a file by its path from the project's root. */
function artifactOf(filePath: string, cwd: string): object {
  const segments = path.relative(cwd, path.resolve(cwd, filePath)).split(path.sep);
  if (segments[0] === ".." || path.isAbsolute(segments.join(path.sep))) return { uri: pathToFileURL(filePath).href };
  return { uri: segments.map(encodeURIComponent).join("/"), uriBaseId: ROOT };
}

/** SARIF counts from 1, so a problem of the whole file has no region. */
function regionOf({ line, column, endLine, endColumn }: LintMessage): object | undefined {
  if (!(line >= 1)) return undefined;
  return {
    startLine: line,
    startColumn: Math.max(column || 1, 1),
    ...(endLine && endColumn && { endLine, endColumn }),
  };
}

/** SARIF 2.1.0. Problems that a comment silences are there too, marked as suppressed. */
export default function sarif(results: LintResult[], { cwd, rulesMeta }: FormatterContext): string {
  const ruleIndexes = new Map<string, number>();
  const indexOf = (ruleId: string): number =>
    ruleIndexes.get(ruleId) ?? ruleIndexes.set(ruleId, ruleIndexes.size).size - 1;
  const findings = results.flatMap(({ filePath, messages, suppressedMessages }) =>
    [...messages, ...suppressedMessages].map(problem => ({
      ...(problem.ruleId && { ruleId: problem.ruleId, ruleIndex: indexOf(problem.ruleId) }),
      level: levelOf(problem),
      message: { text: problem.message },
      locations: [{ physicalLocation: { artifactLocation: artifactOf(filePath, cwd), region: regionOf(problem) } }],
      suppressions: problem.suppressions?.map(({ justification }) => ({
        kind: "inSource",
        ...(justification && { justification }),
      })),
    })),
  );
  const rules = [...ruleIndexes.keys()].map(id => {
    const { description, url } = rulesMeta[id]?.docs ?? {};
    return { id, ...(description && { shortDescription: { text: description } }), ...(url && { helpUri: url }) };
  });
  const run = {
    tool: { driver: { name: "fixpoint", rules } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(path.join(cwd, path.sep)).href } },
    columnKind: "utf16CodeUnits",
    results: findings,
  };
  return printable(
    JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] }),
  );
}
