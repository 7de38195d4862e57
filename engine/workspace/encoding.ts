import { isUtf8 } from "node:buffer";
import { UserError } from "../user-error.js";

/** `latin1` stands for any legacy code page: it maps each byte to one character and back. */
export type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

export interface DecodedText {
  /** With its byte-order mark, if it has one. */
  readonly text: string;
  readonly encoding: Encoding;
}

function utf16Of(bytes: Buffer): Encoding | undefined {
  if (bytes.length === 0 || bytes.length % 2 !== 0) return undefined;
  const mark = bytes.readUInt16BE(0);
  if (mark === 0xfffe) return "utf16le";
  if (mark === 0xfeff) return "utf16be";
  // Code is largely ASCII, so without a mark the zero bytes give the order away.
  const sample = bytes.subarray(0, 4096);
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) < sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf16le" : "utf16be";
}

/** `encode` gives the same bytes back, whatever they are. */
export function decode(bytes: Buffer): DecodedText {
  const encoding = utf16Of(bytes) ?? (isUtf8(bytes) ? "utf8" : "latin1");
  return { encoding, text: encoding === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(encoding) };
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf16be") return Buffer.from(text, "utf16le").swap16();
  const misfit = encoding === "utf16le" ? null : (encoding === "utf8" ? /\p{Surrogate}/u : /[\u0100-\u{10FFFF}]/u).exec(text);
  if (misfit) {
    const code = misfit[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    const remedy = encoding === "utf8" ? "" : " Save the file as UTF-8 first.";
    throw new UserError(`The new text holds U+${code}, which the file's encoding cannot store.${remedy}`);
  }
  return Buffer.from(text, encoding);
}
