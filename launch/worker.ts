import { entries } from "./load.js";

export default entries.worker().default;
