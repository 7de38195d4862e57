import path from "node:path";
import { checkSuggestions } from "../api/check-suggestions.js";
import type { Project } from "../api/project.js";
import { type FileOutcome, runText } from "../api/run-file.js";
import { printableLines } from "../engine/printable.js";
import { UserError } from "../engine/user-error.js";
import { decode, encode } from "../engine/workspace/encoding.js";
import { realPathOf } from "../engine/workspace/locate.js";
import { patchOfBytes, patchRootOf } from "../engine/workspace/patch.js";
import { MAX_FILE_BYTES, TOO_LARGE } from "../engine/workspace/read-file.js";
import { patchPrinter } from "./destination.js";
import { announceConfigs } from "./open-project.js";
import type { LintFlags } from "./options.js";
import { stdout } from "./terminal.js";

async function readInput(): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MAX_FILE_BYTES) throw new UserError(`Standard input was not read. ${TOO_LARGE}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Lints or fixes standard input. With `printsText`, the text goes to stdout whether or not it changed, so a pipe loses nothing. */
export async function runStdin(
  project: Project,
  { stdinFilename, diff }: LintFlags,
  printsText: boolean,
): Promise<FileOutcome> {
  const file = path.resolve(stdinFilename ?? "stdin.js");
  await project.validate([file]);
  announceConfigs(project);
  checkSuggestions(project);
  const bytes = await readInput();
  const input = decode(bytes);
  const outcome = await runText(project, file, input.text);
  const output = outcome.change?.after ?? input.text;
  if (diff && outcome.change) {
    const [before, after] = [bytes, encode(output, input)].map(side => ({ bytes: side, mode: 0 }));
    await patchPrinter(() => patchOfBytes({ path: realPathOf(file), before, after }, patchRootOf(process.cwd()))).write(
      [outcome.change],
    );
  }
  if (printsText) stdout.write(stdout.isTerminal ? printableLines(output) : encode(output, input));
  return stdinFilename === undefined && outcome.result
    ? { ...outcome, result: { ...outcome.result, filePath: "<text>" } }
    : outcome;
}
