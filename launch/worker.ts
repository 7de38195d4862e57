import { entries } from "./load.js";

export const { runTask, confirmAll } = entries.worker();
