import assert from "node:assert/strict";
import { applyEdits } from "../fix/fix.js";
import type { LintMessage } from "../lint/lint-message.js";
import { interpolate } from "../lint/report.js";
import type { Rule } from "../lint/rule.js";
import { didYouMean } from "../nearest-name.js";
import type { ExpectedError, InvalidCase } from "./test-case.js";

const FIELDS = ["messageId", "line", "column", "endLine", "endColumn"] as const;
// Older tests give the reported node's `type`, which messages no longer carry.
const KEYS = [...FIELDS, "message", "data", "suggestions", "type"];

/** A message's fix, applied to the code that it was made for. Offsets count from after the byte-order mark, which lies at -1. */
export function withFixes(code: string, fixes: readonly NonNullable<LintMessage["fix"]>[]): string {
  const dropsBOM = fixes.some(({ range, text }) => range[0] < 0 || (range[0] === 0 && text.startsWith("\uFEFF")));
  const mark = code.startsWith("\uFEFF") ? "\uFEFF" : "";
  const edits = fixes.map(({ range: [start, end], text }) => ({ range: [Math.max(start, 0), end] as const, text }));
  return (dropsBOM ? "" : mark) + applyEdits(code.slice(mark.length), edits);
}

function assertData(text: string, { messageId, data }: ExpectedError, { meta }: Rule): void {
  if (!data) return;
  assert.ok(messageId !== undefined, "`data` can only be checked together with `messageId`");
  assert.equal(text, interpolate(meta?.messages?.[messageId] ?? "", data));
}

function assertError(message: LintMessage, expected: ExpectedError, code: string, rule: Rule): void {
  const unknown = Object.keys(expected).find(key => !KEYS.includes(key));
  if (unknown !== undefined) assert.fail(`An expected error has no key "${unknown}".${didYouMean(unknown, KEYS)}`);
  if (expected.message instanceof RegExp) assert.match(message.message, expected.message);
  else if (expected.message !== undefined) assert.equal(message.message, expected.message);
  for (const key of FIELDS) {
    if (key in expected) {
      assert.equal(
        message[key],
        expected[key],
        `${key} of "${message.message}" is ${message[key]}, not ${expected[key]}`,
      );
    }
  }
  assertData(message.message, expected, rule);
  if (expected.suggestions === undefined) return;
  const [offered, suggestions] = [message.suggestions ?? [], expected.suggestions ?? []];
  assert.equal(
    offered.length,
    typeof suggestions === "number" ? suggestions : suggestions.length,
    `"${message.message}" has ${offered.length} suggestions`,
  );
  for (const [index, suggestion] of (typeof suggestions === "number" ? [] : suggestions).entries()) {
    if (suggestion.messageId !== undefined) assert.equal(offered[index].messageId, suggestion.messageId);
    if (suggestion.desc !== undefined) assert.equal(offered[index].desc, suggestion.desc);
    assertData(offered[index].desc, suggestion, rule);
    assert.equal(withFixes(code, [offered[index].fix]), suggestion.output);
  }
}

export function assertErrors(messages: LintMessage[], { code, errors }: InvalidCase, rule: Rule): void {
  const count = typeof errors === "number" ? errors : errors?.length;
  assert.ok(count > 0, "An invalid case must expect at least one error");
  assert.equal(
    messages.length,
    count,
    `Expected ${count} errors, got ${messages.length}: ${messages.map(({ message }) => message).join(" | ")}`,
  );
  for (const [index, expected] of (typeof errors === "number" ? [] : errors).entries()) {
    assertError(
      messages[index],
      typeof expected === "string" || expected instanceof RegExp ? { message: expected } : expected,
      code,
      rule,
    );
  }
}
