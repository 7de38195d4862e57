import type { Rule } from "../lint/rule.js";
import { UserError } from "../user-error.js";
import { isRecord } from "./deep-merge.js";

const normalized = (tag: string): string => tag.toLowerCase().replaceAll("_", "-");

export function checkLocale(locale: string): void {
  if (!/^[a-z]{2,8}(?:[-_][a-z\d]{1,8})*$/iu.test(locale)) {
    throw new UserError(`"${locale}" is not a language tag. Write it like de, pt-BR or zh-Hans.`);
  }
}

/** `zh-Hans-CN` gives `zh`, `zh-hans`, `zh-hans-cn`: the most specific last. */
function fallbacksOf(locale: string): string[] {
  const subtags = normalized(locale).split("-");
  return subtags.map((_, index) => subtags.slice(0, index + 1).join("-"));
}

function tableFor(tag: string, byLocale: unknown, subject: string): Record<string, unknown> {
  if (byLocale === undefined) return {};
  if (!isRecord(byLocale) || !Object.values(byLocale).every(isRecord)) {
    throw new UserError(`${subject} must hold one object for each language tag.`);
  }
  return Object.assign(
    {},
    ...Object.keys(byLocale)
      .filter(key => normalized(key) === tag)
      .map(key => byLocale[key]),
  );
}

/** A rule's messages in a locale. Each falls back on its own, and the config's pack goes before the rule's translation. */
export function translatedMessages(
  ruleId: string,
  { meta }: Rule,
  locale: string,
  settings: Record<string, unknown>,
): Record<string, string> {
  const layers = fallbacksOf(locale).flatMap(tag => [
    tableFor(tag, meta?.messageTranslations, `meta.messageTranslations of "${ruleId}"`),
    tableFor(tag, settings.messageTranslations, "settings.messageTranslations")[ruleId] ?? {},
  ]);
  const translations = layers
    .flatMap(layer => Object.entries(layer as object))
    .filter(([, text]) => typeof text === "string");
  return { ...meta?.messages, ...Object.fromEntries(translations) };
}
