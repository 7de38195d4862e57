export { type ChooseUnits, type CodemodUnit, type MakerNote, runChain, stacked } from "../migrations/codemod/chain.js";
export type { Codemod } from "../migrations/codemod/codemod.js";
export { loadCodemod } from "../migrations/codemod/load-codemod.js";
export { ReviewableUnit } from "../migrations/codemod/reviewable-unit.js";
