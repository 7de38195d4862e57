export { type Migration, planMigration, verifyMigration } from "../migrations/eslintrc/migrate.js";
export { quoteWord } from "../migrations/eslintrc/project/shell-words.js";
export type { Difference, Proof } from "../migrations/eslintrc/proof/prove.js";
