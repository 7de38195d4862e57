/** The words that ES3 did not allow as names, even of properties. */
export const ES3_RESERVED_WORDS: ReadonlySet<string> = new Set(
  [
    "abstract boolean break byte case catch char class const continue debugger default delete do double else enum export extends false",
    "final finally float for function goto if implements import in instanceof int interface long native new null package private",
    "protected public return short static super switch synchronized this throw throws transient true try typeof var void volatile while with",
  ]
    .join(" ")
    .split(" "),
);
