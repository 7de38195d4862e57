import * as eslintrc from "../migrations/eslintrc/migrate.js";
import type { Proof } from "../migrations/eslintrc/proof/prove.js";
import { coreRules } from "./core-rules.js";

export type { Migration } from "../migrations/eslintrc/migrate.js";
export { quoteWord } from "../migrations/eslintrc/project/shell-words.js";
export type { Difference, Proof } from "../migrations/eslintrc/proof/prove.js";

export function planMigration(folder: string, options: eslintrc.MigrationOptions = {}): Promise<eslintrc.Migration> {
  return eslintrc.planMigration(folder, coreRules, options);
}

export function verifyMigration(folder: string): Promise<Proof> {
  return eslintrc.verifyMigration(folder, coreRules);
}
