export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `over` laid on `base`: objects merge by key, and anything else, an array too, replaces. */
export function deepMerge(base: unknown, over: unknown, merging = new Map<unknown, unknown>()): unknown {
  if (over === undefined) return base;
  if (!isRecord(base) || !isRecord(over)) return over;
  // Settings may refer to themselves.
  if (merging.has(over)) return merging.get(over);
  const merged = { ...base, ...over };
  merging.set(over, merged);
  for (const key of Object.keys(over)) {
    if (Object.hasOwn(base, key)) merged[key] = deepMerge(base[key], over[key], merging);
  }
  merging.delete(over);
  return merged;
}
