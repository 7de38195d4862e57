import { findRule } from "../engine/config/rule-lookup.js";
import { groupBy } from "../engine/group-by.js";
import type { ChangeSet, Unit } from "../engine/landing/change-set.js";
import { inspectorFor } from "../engine/lint-text.js";
import { parseErrorMessage } from "../engine/lint/outcome.js";
import { type Decision, FixReview } from "../engine/review/fix-review.js";
import type { FoundFile } from "../engine/workspace/find-files.js";
import { scopeOf } from "./fix-scope.js";
import { lintResultOf } from "./lint-result.js";
import type { Project } from "./project.js";
import { type FileOutcome, readFound } from "./run-file.js";
import { COMMENT_STEP, LAYOUT_STEP, ruleSteps } from "./steps.js";

export interface DecisionUnit extends Unit {
  readonly review: FixReview;
  readonly decision: Decision;
}

/** A file's review. The `result` holds only what went wrong with the file. */
export interface OpenedFile extends FileOutcome {
  readonly review?: FixReview;
}

export async function openReview(project: Project, file: FoundFile): Promise<OpenedFile> {
  const text = await readFound(project, file);
  if (typeof text !== "string") return text;
  const target = (await project.targetFor(file.path, text))!;
  const inspector = inspectorFor(target);
  const urlOf = (ruleId: string): string | undefined => {
    const rule = findRule(ruleId, target.config);
    return typeof rule === "object" ? rule.meta?.docs?.url : undefined;
  };
  try {
    const review = new FixReview(file.path, text, { inspector, urlOf, scope: scopeOf(text, file, project.options) });
    review.release();
    return {
      review,
      result: lintResultOf(file.path, inspector.crashes.messages),
      skippedRules: [...inspector.crashes.skipped],
    };
  } catch (error) {
    return { result: lintResultOf(file.path, [parseErrorMessage(error, text)]) };
  }
}

/** The decisions of a review, which can be made again in part. */
export function reviewSet(reviews: readonly FixReview[], stepTitle?: string): ChangeSet<DecisionUnit> {
  const stepOf = ruleSteps(ruleId => stepTitle ?? `Fix ${ruleId}`);
  const all = reviews.flatMap(review =>
    review.decisions.map((decision): DecisionUnit => {
      const {
        effect,
        offer: { maker, line },
      } = decision;
      const step = { code: stepOf(maker), comment: COMMENT_STEP, layout: LAYOUT_STEP }[effect];
      return { review, decision, maker, line, step, path: review.path };
    }),
  );
  return {
    units: ["code", "comment", "layout"].flatMap(effect =>
      [
        ...groupBy(
          all.filter(({ decision }) => decision.effect === effect),
          ({ maker }) => maker,
        ).values(),
      ].flat(),
    ),
    changesOf: kept =>
      [...groupBy(kept, ({ review }) => review)].map(([review, units]) => ({
        path: review.path,
        before: review.original,
        after: review.textWith(units.map(({ decision }) => decision)),
      })),
  };
}
