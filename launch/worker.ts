import { entries } from "./load.js";

export const { ping, runTask } = entries.worker();
