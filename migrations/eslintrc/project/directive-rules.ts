import { severityOf } from "../../../engine/config/config-schema.js";
import type { Severity } from "../../../engine/config/config.js";
import { type Directive, commentParser } from "../../../engine/source/directives.js";

/** The settings of an `eslint` comment; undefined for any other comment, and for one that ESLint rejects. */
export function inlineSettings({
  label,
  value,
}: Directive): [id: string, severity: Severity, given: unknown][] | undefined {
  const parsed = label === "eslint" ? commentParser().parseJSONLikeConfig(value) : undefined;
  try {
    return parsed?.ok
      ? Object.entries(parsed.config).map(([id, given]) => [id, severityOf([given].flat()[0], id), given])
      : undefined;
  } catch {
    return undefined;
  }
}

export function switchedRules({ label, value }: Directive): string[] {
  return /^eslint-(?:disable|enable)/u.test(label) ? Object.keys(commentParser().parseListConfig(value)) : [];
}
