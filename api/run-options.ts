import type { Config } from "../engine/config/config.js";
import type { SuggestionChoice } from "../engine/review/suggestions.js";

/** All that decides a file's result. It is plain data, so another thread can rebuild the run from it. */
export interface RunOptions {
  /** Absolute. */
  readonly cwd: string;
  /** The one config file to use; false for none. Otherwise it is looked up from each file's folder. */
  readonly configFile?: string | false;
  readonly presets?: readonly string[];
  /** Settings that override the config's. */
  readonly rules?: Config["rules"];
  readonly only?: readonly string[];
  readonly skip?: readonly string[];
  readonly ignorePatterns?: readonly string[];
  readonly allowInlineConfig?: boolean;
  /** A language tag, for rules' messages. */
  readonly locale?: string;
  readonly fix?: boolean;
  readonly unsafe?: boolean;
  /** Warnings are not fixed. */
  readonly errorsOnly?: boolean;
  /** Apply these instead of the fixes. */
  readonly suggestions?: readonly SuggestionChoice[];
  /** Add disable comments for the problems that remain. */
  readonly suppress?: boolean;
  /** Give each outcome its `fixes`. */
  readonly listsFixes?: boolean;
  /** The subject of the commit, in a run of one rule. */
  readonly stepTitle?: string;
  readonly concurrency?: number | "auto" | "off";
  /** Give each clean file's outcome a `cleanKey`. */
  readonly cache?: boolean;
  /** Give each outcome its `timings`. */
  readonly timing?: boolean;
}
