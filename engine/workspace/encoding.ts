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
  return {
    encoding,
    text: encoding === "utf16be" ? Buffer.from(bytes).swap16().toString("utf16le") : bytes.toString(encoding),
  };
}

/** In Shift JIS and Big5, a character's second byte may look like a backslash or a backtick. */
const NON_ASCII_RUN = /[^\p{ASCII}]+(?:\\`?)?/gu;

/**
 * A legacy file does not say which code page it is in, so its characters may move or go, but none may be new. That also
 * catches a fix that took a byte for a space or a letter: 0xA0 ends the Shift JIS for hiragana A.
 */
function assertSameCharacters(text: string, original: string): void {
  const known = new Set(original.match(NON_ASCII_RUN));
  const fresh = [...text.matchAll(NON_ASCII_RUN)].find(([run]) => !known.has(run));
  if (!fresh) return;
  const line = text.slice(0, fresh.index).split("\n").length;
  throw new UserError(
    `The change alters non-ASCII text near line ${line}, and the file is in a legacy code page. Save it as UTF-8 first.`,
  );
}

/** The bytes of `text` in the encoding of the file that it replaces; UTF-8 for a new file. */
export function encode(
  text: string,
  { encoding, text: original }: DecodedText = { encoding: "utf8", text: "" },
): Buffer {
  if (encoding === "latin1") assertSameCharacters(text, original);
  if (encoding === "utf8" && /\p{Surrogate}/u.test(text)) {
    throw new UserError("The new text holds half a surrogate pair, which UTF-8 cannot store.");
  }
  return encoding === "utf16be" ? Buffer.from(text, "utf16le").swap16() : Buffer.from(text, encoding);
}
