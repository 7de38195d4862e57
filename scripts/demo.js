// Fixes a temporary copy of fixtures/demo, shows the changes, and runs the project before and after.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "fixpoint-demo-"));

const runProject = () => spawnSync(process.execPath, ["index.js"], { cwd, encoding: "utf8" }).stdout;

function fixpoint(args, stderr) {
  console.log(`\n$ fixpoint ${args.join(" ")}`);
  const { status } = spawnSync(process.execPath, [cli, ...args], { cwd, stdio: ["ignore", "inherit", stderr] });
  if (status !== 0 && status !== 1) throw new Error(`fixpoint ${args.join(" ")} could not run.`);
}

try {
  fs.cpSync(fileURLToPath(new URL("../fixtures/demo", import.meta.url)), cwd, { recursive: true });
  const before = runProject();
  fixpoint(["fix", "--diff"], "ignore");
  fixpoint(["fix", "--verbose"], "inherit");
  const isSame = before !== "" && runProject() === before;
  console.log(`\nThe project prints ${isSame ? "the same as" : "something other than"} before the fix.`);
  process.exitCode = isSame ? 0 : 1;
} finally {
  fs.rmSync(cwd, { recursive: true, force: true });
}
