import { createHash } from "node:crypto";
import fs from "node:fs";
import type { ResolvedConfig } from "../engine/config/config.js";
import { ownFile } from "../engine/lazy-package.js";
import { calculatedConfigOf } from "./calculated-config.js";

const fingerprints = new WeakMap<ResolvedConfig, string>();

/** Settings may hold functions, patterns and cycles, all of which plain JSON drops or refuses. */
function serialized(value: unknown): string {
  const seen = new Map<unknown, number>();
  return JSON.stringify(value, (_key, item: unknown) => {
    if (typeof item === "function" || typeof item === "bigint" || item instanceof RegExp) return String(item);
    if (typeof item !== "object" || item === null) return item;
    if (seen.has(item)) return `seen ${seen.get(item)}`;
    seen.set(item, seen.size);
    return item instanceof Set || item instanceof Map ? [...item] : item;
  });
}

function fingerprintOf(config: ResolvedConfig, configFile: string | undefined): string {
  let fingerprint = fingerprints.get(config);
  if (fingerprint === undefined) {
    const { enabledRules, skippedRules, allowInlineConfig, ruleFilter } = config;
    const parts = [
      fs.readFileSync(ownFile("package.json"), "utf8"),
      process.version,
      configFile && fs.readFileSync(configFile, "latin1"),
      calculatedConfigOf(config),
      skippedRules,
      allowInlineConfig,
      ruleFilter !== undefined,
      // A local plugin has no version, and a core rule's is that of the project's ESLint.
      enabledRules.map(({ id, rule }) => [id, rule.native || rule.create]),
    ];
    fingerprints.set(config, (fingerprint = createHash("sha256").update(serialized(parts)).digest("hex")));
  }
  return fingerprint;
}

/** Names one text under one config, set of plugins and version of fixpoint. */
export function cleanKeyOf(text: string, config: ResolvedConfig, configFile: string | undefined): string {
  return createHash("sha256").update(fingerprintOf(config, configFile)).update(text).digest("base64url");
}
