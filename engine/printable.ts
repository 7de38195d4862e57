/** Control characters, and the marks that reorder or break a line. */
const UNPRINTABLE = /(?!\t)[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** Users' text as one line that cannot drive the terminal. The escapes are valid in JSON too. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escape);
}

/** Like `printable`, keeping the line breaks. */
export function printableLines(text: string): string {
  return text.split(/\r?\n/u).map(printable).join("\n");
}
