import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = path.join(REPOSITORY, "dist/cli.js");

type Files = Record<string, string | Buffer>;

interface RunOptions {
  input?: string | Buffer;
  /** Relative to the project. */
  cwd?: string;
  env?: Record<string, string>;
  nodeArgs?: string[];
}

/** What the terminal, the CI service or a git hook that runs the tests may have set. */
const OUTSIDE_SETTINGS = /^(?:NO_COLOR|FORCE_COLOR|DEBUG|GIT_(?!EXEC_PATH).*)$/u;

export const envWith = (env = {}) => ({
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTSIDE_SETTINGS.test(name))),
  FORCE_HYPERLINK: "0",
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  // After a commit, git's maintenance would go on in the background, in a folder that is being read or removed.
  GIT_CONFIG_COUNT: "1",
  GIT_CONFIG_KEY_0: "maintenance.auto",
  GIT_CONFIG_VALUE_0: "false",
  ...env,
});

/** A folder of files in which to run the built command. It is removed when the test ends. */
export function tempProject(files: Files = {}) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "fixpoint-test-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const project = {
    root,
    path: (name: string) => path.join(root, name),
    exists: (name: string) => fs.existsSync(project.path(name)),
    bytes: (name: string) => fs.readFileSync(project.path(name)),
    read: (name: string) => project.bytes(name).toString(),
    write(more: Files) {
      for (const [name, content] of Object.entries(more)) {
        fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
        fs.writeFileSync(project.path(name), content);
      }
    },
    /** Every regular file outside .git and .fixpoint, with one character for each byte. */
    snapshot: (): Record<string, string> =>
      Object.fromEntries(
        fs
          .readdirSync(root, { recursive: true, encoding: "utf8" })
          .filter(name => !/^\.(?:git|fixpoint)\//u.test(name) && fs.lstatSync(project.path(name)).isFile())
          .map(name => [name, project.bytes(name).toString("latin1")]),
      ),
    run(args: string[], { input, cwd = ".", env, nodeArgs = [] }: RunOptions = {}) {
      const options = { cwd: project.path(cwd), input, env: envWith(env), maxBuffer: 1e8 };
      const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, CLI, ...args], options);
      return { status, signal, stdout: stdout.toString(), stderr: stderr.toString(), stdoutBytes: stdout };
    },
    /** Like `run`, without waiting. */
    start(args: string[]) {
      const child = spawn(process.execPath, [CLI, ...args], { cwd: root, env: envWith() });
      onTestFinished(() => void child.kill("SIGKILL"));
      return child;
    },
    git(args: string[], { input, cwd = "." }: RunOptions = {}) {
      const { status, stdout, stderr } = spawnSync("git", args, { cwd: project.path(cwd), input, env: envWith() });
      if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}`);
      return stdout.toString();
    },
  };
  project.write(files);
  return project;
}

/** A project whose files are the first commit of a git repository, on the branch `main`. */
export function gitProject(files: Files) {
  const project = tempProject(files);
  const setUp = [
    ["init"],
    ["checkout", "-b", "main"],
    ["config", "user.name", "Test"],
    ["config", "user.email", "test@example.com"],
    ["add", "."],
    ["commit", "-m", "Start"],
  ];

  for (const args of setUp) project.git(args);
  return project;
}

export type TempProject = ReturnType<typeof tempProject>;

/** The text of a config with these rules, and with the rules of a plugin `local` given as source text. */
export function configWith(rules: Record<string, unknown>, localRules = "{}") {
  return `export default [{ plugins: { local: { rules: ${localRules} } }, rules: ${JSON.stringify(rules)} }];`;
}

/** A one-rule project: `OLD` is reported, and is fixed to `NEW`. */
export const POW = "prefer-exponentiation-operator";
export const POW_CONFIG = { "eslint.config.mjs": configWith({ [POW]: "error" }) };
export const OLD = "f(Math.pow(2, 3));\n";
export const NEW = "f(2 ** 3);\n";

/** Two local rules, of which the second has work only after the first: `one` becomes `two`, and `two` becomes `three`. */
export const CHAINED = { "local/to-two": "error", "local/to-three": "error" };
export const CHAINED_RULES = `Object.fromEntries([["one", "two"], ["two", "three"]].map(([from, to]) => ["to-" + to, {
  meta: { fixable: "code" },
  create: context => ({ Identifier: node => node.name === from && context.report({ node, message: to, fix: fixer => fixer.replaceText(node, to) }) }),
}]))`;
