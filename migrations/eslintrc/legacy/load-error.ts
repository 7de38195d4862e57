import path from "node:path";
import { UserError, messageOf } from "../../../engine/user-error.js";
import { readText } from "../../../engine/workspace/read-file.js";
import { withDecodedReads } from "./decoded-reads.js";
import { isPathRequest } from "./resolver.js";

interface LoadError extends Error {
  messageTemplate?: string;
  messageData?: { configName?: string; pluginName?: string; importerName?: string };
}

/** A parser's complaint in one line. `JSON.parse` gives an offset, or else an excerpt that may span lines. */
function summaryOf(cause: string, file: string): string {
  if (cause.endsWith("is not valid JSON")) return cause.replace(/\s+/gu, " ");
  const [firstLine] = cause.split("\n");
  // In a script, the JSON is some other text than the file's.
  if (/\.c?js$/u.test(file)) return firstLine;
  return firstLine.replace(/at position (\d+).*/u, (_, offset: string) => {
    const before = readText(file)
      .replace(/^\uFEFF/u, "")
      .slice(0, Number(offset));
    return `on line ${before.split("\n").length}`;
  });
}

function explain(error: LoadError, root: string): string {
  const message = messageOf(error);
  const { configName = "", pluginName, importerName = "" } = error.messageData ?? {};
  const importer = /^Referenced from: (.+)$/mu.exec(message)?.[1] ?? importerName;
  if (/^Maximum call stack/u.test(message)) {
    return `${importer}: its configs extend each other in a circle. Update that package, or take it out of "extends".`;
  }
  if (error.messageTemplate === "plugin-missing") {
    return (
      `${importer}: the plugin ${pluginName} is not installed. `
      + "Install the project's dependencies, or take the plugin out of the config."
    );
  }
  if (error.messageTemplate === "extend-config-missing") {
    const remedy = isPathRequest(configName)
      ? "Correct the path"
      : "Install the project's dependencies, correct the name";
    return `${importer}: it extends "${configName}", which cannot be found. ${remedy}, or take it out of "extends".`;
  }
  const unreadable = /^(?:Cannot read config file: (.+)\nError: )+/u.exec(message);
  const cause = message
    .slice(unreadable?.[0].length)
    .replace(/\n(?:Require stack:|Referenced from:)[^]*/u, "")
    .trim();
  if (!unreadable) return cause.replace(/\s*\n\s*/gu, " ");
  const file = path.resolve(root, unreadable[1]);
  return `${file} cannot be read: ${summaryOf(cause, file)}. Correct the file and run this again.`;
}

/** Runs a step of @eslint/eslintrc, whose errors span many lines, and turns them into one that names the file and the cause. */
export function loading<Result>(root: string, step: () => Result): Result {
  try {
    return withDecodedReads(step);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const message = explain(error instanceof Error ? error : new Error(String(error)), root);
    throw new UserError(message.replaceAll(root + path.sep, ""));
  }
}
