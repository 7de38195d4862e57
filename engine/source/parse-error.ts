/** Text that could not be read as a program. `offset` counts from after any byte-order mark. */
export class ParseError extends Error {
  override name = "ParseError";

  constructor(
    message: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

/** The text is valid in a later version of the language than the config allows. */
export class VersionError extends ParseError {}

export class TooDeepError extends ParseError {
  constructor() {
    super("The code is nested too deeply to analyze");
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|stack space/iu.test(error.message);
}

/** Runs work that recurses over a tree. */
export function unlessTooDeep<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw isStackOverflow(error) ? new TooDeepError() : error;
  }
}
