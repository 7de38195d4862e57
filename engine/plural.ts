/** "8,412", without the cost of starting `Intl`. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/gu, ",");
}

/** "1 file", "8,412 files". */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

const MOST_NAMES_SHOWN = 5;

/** The first few names, and a count of the rest. */
export function someOf(names: string[]): string {
  const rest = names.length - MOST_NAMES_SHOWN;
  return names.slice(0, MOST_NAMES_SHOWN).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
