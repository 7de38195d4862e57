import fs from "node:fs";
import { decode } from "../../../engine/workspace/encoding.js";

const CONFIG_NAME = /\.(?:eslintrc|c?js|json|ya?ml)$/u;
/** A UTF-16 byte-order mark, read as UTF-8. */
const MISREAD_MARK = "\uFFFD\uFFFD";

const { readFileSync } = fs;

function readDecoded(...args: Parameters<typeof readFileSync>): string | Buffer {
  const [content, [file]] = [readFileSync(...args), args];
  const isMisread = typeof content === "string" && content.startsWith(MISREAD_MARK) && CONFIG_NAME.test(String(file));
  return isMisread ? decode(readFileSync(file)).text : content;
}

/** Runs a step of @eslint/eslintrc, which reads every config as UTF-8 and takes no reader, so that it gets UTF-16 decoded. */
export function withDecodedReads<Result>(step: () => Result): Result {
  const outer = fs.readFileSync;
  fs.readFileSync = readDecoded as typeof readFileSync;
  try {
    return step();
  } finally {
    fs.readFileSync = outer;
  }
}
