// Each tool fixes a project's src/ as a whole process, and gives its time and peak memory.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { RULES, peerFile, sourceFiles } from "./corpus.js";

const own = file => fileURLToPath(new URL(file, import.meta.url));

function run(script, args, cwd) {
  const start = performance.now();
  const options = { cwd, encoding: "utf8", maxBuffer: 1e9, stdio: ["ignore", "pipe", "pipe", "pipe"] };
  const { status, stdout, stderr, output } = spawnSync(
    process.execPath,
    ["--require", own("peak-memory.cjs"), script, ...args],
    options,
  );
  if (status !== 0 && status !== 1) throw new Error(`${script} ${args.join(" ")} exited with ${status}:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1024, stdout };
}

export const fixpoint =
  (...flags) =>
  project =>
    run(own("../dist/cli.js"), ["fix", ...flags, "src"], project);
export const eslint =
  (...flags) =>
  project =>
    run(peerFile("eslint/bin/eslint.js"), [...flags, "src"], project);

/** oxlint makes one pass a run, so it runs until the files stop changing. It gets the rules that it has. */
export function oxlint(project) {
  const script = peerFile("oxlint/bin/oxlint");
  const known = new Set(
    JSON.parse(run(script, ["--rules", "--format", "json"], project).stdout)
      .filter(({ scope }) => scope === "eslint")
      .map(({ value }) => value),
  );
  const rules = Object.fromEntries(Object.entries(RULES).filter(([name]) => known.has(name)));
  fs.writeFileSync(
    path.join(project, ".oxlintrc.json"),
    JSON.stringify({ plugins: [], categories: { correctness: "off" }, rules }),
  );

  const contents = () =>
    sourceFiles(project)
      .map(file => fs.readFileSync(file, "utf8"))
      .join("\0");
  const total = { seconds: 0, megabytes: 0 };
  for (const seen = new Set(); !seen.has(contents());) {
    seen.add(contents());
    const { seconds, megabytes } = run(script, ["--fix", "--silent", "src"], project);
    total.seconds += seconds;
    total.megabytes = Math.max(total.megabytes, megabytes);
  }
  return total;
}

/** ESLint's count, so that one judge scores every tool. */
export function problemsIn(project) {
  return JSON.parse(eslint("--format", "json")(project).stdout).reduce((sum, { errorCount }) => sum + errorCount, 0);
}
