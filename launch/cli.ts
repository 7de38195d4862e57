#!/usr/bin/env node
import { entries, saveCacheOnExit } from "./load.js";

// The first run decides what the cache holds, so let it be one that does the main job.
if (process.argv.some(argument => /^(?:fix|--fix|check)$/u.test(argument))) saveCacheOnExit();
await entries.cli().main();
