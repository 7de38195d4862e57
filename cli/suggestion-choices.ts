import type { LintMessage } from "../engine/lint/lint-message.js";
import { grouped } from "../engine/plural.js";
import { printable } from "../engine/printable.js";
import { kindsOf } from "../engine/review/suggestions.js";

/** The suggestions that are still on offer after `fix --suggestion`, by the argument that would apply them. */
export class SuggestionChoices {
  private readonly byName = new Map<string, { count: number; example: string }>();

  add(messages: readonly LintMessage[]): void {
    for (const { ruleId, suggestions = [] } of messages) {
      kindsOf(suggestions).forEach((kind, index) => {
        const { count = 0, example = suggestions[index].desc } = this.byName.get(`${ruleId}:${kind}`) ?? {};
        this.byName.set(`${ruleId}:${kind}`, { count: count + 1, example });
      });
    }
  }

  lines(): string[] {
    if (this.byName.size === 0) return [];
    const digits = Math.max(...[...this.byName.values()].map(({ count }) => grouped(count).length));
    return [
      "Choose among the remaining suggestions with fixpoint review, or with:",
      ...[...this.byName].flatMap(([name, { count, example }]) => [
        `  ${grouped(count).padStart(digits)}  fixpoint fix --suggestion ${printable(name)}`,
        `  ${" ".repeat(digits)}    ${printable(example)}`,
      ]),
    ];
  }
}
