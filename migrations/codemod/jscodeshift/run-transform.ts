import path from "node:path";
import jscodeshift, { type API, type JSCodeshift } from "jscodeshift";
import { ParseError } from "../../../engine/source/parse-error.js";
import { messageOf } from "../../../engine/user-error.js";
import type { Codemod, CodemodResult, Note } from "../codemod.js";
import { type Finding, checkResult } from "../guard.js";
import { parseScript } from "../project/script.js";
import { editsBetween } from "../../../engine/fix/text-edits.js";
import { FileStyle } from "./file-style.js";
import type { Transform } from "./load-transform.js";

export interface TransformSettings {
  /** For a transform that names none. Without it, the file's extension decides. */
  readonly parser?: string;
  /** The transform's third argument. */
  readonly options: Readonly<Record<string, unknown>>;
}

const parserFor = (file: string): string => (file.endsWith(".tsx") ? "tsx" : /\.[cm]?ts$/u.test(file) ? "ts" : "babel");

/** Node would end without a word once nothing is left to wait for. */
async function settled<Result>(result: Result): Promise<Awaited<Result>> {
  let giveUp = (): void => {};
  const stalled = new Promise<never>(
    (_, reject) => (giveUp = () => void setImmediate(reject, new Error("its promise never settled"))),
  );
  process.once("beforeExit", giveUp);
  try {
    return await Promise.race([result, stalled]);
  } finally {
    process.off("beforeExit", giveUp);
  }
}

/** For syntax that only the transform's parser knows, such as Flow's. */
function checkForeignResult(j: JSCodeshift, output: string, error: ParseError): Finding[] {
  try {
    j(output);
    return [
      {
        reason: `comments and names are not checked, since fixpoint cannot parse the file: ${error.message}`,
        isBroken: false,
      },
    ];
  } catch (failure) {
    return [{ reason: `the result does not parse: ${messageOf(failure)}`, isBroken: true }];
  }
}

async function transformFile(
  transform: Transform,
  settings: TransformSettings,
  file: string,
  before: string,
  cwd: string,
): Promise<CodemodResult> {
  const notes: Note[] = [];
  const failure = (text: string, line?: number): CodemodResult => ({
    groups: [],
    notes: [...notes, { kind: "failed", path: file, line, text }],
  });
  const text = before.replace(/^\uFEFF/u, "");
  const source = parseScript(file, text);
  const style = new FileStyle(file, text, source instanceof ParseError ? undefined : source);
  const parser = settings.parser ?? parserFor(file);
  const j = jscodeshift.withParser(transform.parser ?? parser);
  const counts = new Map<string, number>();
  const api: API = {
    j,
    jscodeshift: j,
    report: message => void notes.push({ kind: "info", path: file, text: String(message) }),
    stats: (name, quantity) =>
      void counts.set(String(name), (counts.get(String(name)) ?? 0) + (typeof quantity === "number" ? quantity : 1)),
  };
  let output;
  try {
    output = await style.during(() =>
      settled(transform.apply({ path: path.relative(cwd, file), source: text }, api, { parser, ...settings.options })),
    );
  } catch (error) {
    return failure(`the transform threw: ${messageOf(error)}`);
  }
  if (!output || output === text) return { groups: [], notes };
  if (typeof output !== "string") {
    return failure("the transform returned something other than text. Does it call toSource()?");
  }

  const after = style.finish(output.replace(/^\uFEFF/u, ""));
  const findings =
    source instanceof ParseError
      ? checkForeignResult(j, after, source)
      : checkResult(source, file, editsBetween(text, after));
  const broken = findings.find(({ isBroken }) => isBroken);
  if (broken) return failure(broken.reason, broken.line);
  const warnings = findings.map(({ reason, line }): Note => ({ kind: "warning", path: file, line, text: reason }));
  const changes = [{ path: file, before, after: before.slice(0, before.length - text.length) + after }];
  return { groups: after === text ? [] : [{ changes, notes: warnings, counts }], notes };
}

/** A jscodeshift transform as a codemod. Files take turns, since the printer is set to one file's style at a time. */
export function asCodemod(name: string, transform: Transform, settings: TransformSettings): Codemod {
  return {
    name,
    async run(files, tree) {
      const results: CodemodResult[] = [];
      for (const file of files) {
        results.push(await transformFile(transform, settings, file, tree.read(file) ?? "", tree.cwd));
      }
      return { groups: results.flatMap(({ groups }) => groups), notes: results.flatMap(({ notes }) => notes) };
    },
  };
}
