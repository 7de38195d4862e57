/** What fixes, suggestions, codemods and the migration all end as, so that diff, write and undo exist once. */
export interface PlannedChange {
  /** Absolute. */
  readonly path: string;
  /** The decoded text that the change was made from, with any byte-order mark; null for a new file. */
  readonly before: string | null;
  /** Null removes the file. */
  readonly after: string | null;
}
