export const EXIT = {
  done: 0,
  /** Errors remain, a file could not be handled, or `--diff` has changes. */
  problems: 1,
  couldNotRun: 2,
} as const;
