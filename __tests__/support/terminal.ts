import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { stripVTControlCharacters } from "node:util";
import { onTestFailed, onTestFinished } from "vitest";
import { CLI, type TempProject, envWith } from "./temp-project.js";

const quoted = (word: string) => `'${word.replaceAll("'", "'\\''")}'`;

/** util-linux's `script` gives a command a pseudo-terminal. Where it is missing, or is BSD's, Python does. */
function inPseudoTerminal(command: string): [string, string[]] {
  if (spawnSync("script", ["--version"]).stdout?.includes("util-linux")) {
    return ["script", ["-qefc", command, "/dev/null"]];
  }
  return [
    "python3",
    ["-c", "import os, pty, sys; sys.exit(os.WEXITSTATUS(pty.spawn(['sh', '-c', sys.argv[1]])))", command],
  ];
}

const PROMPT = "? help > ";

/** Runs the built command in a terminal of 80 columns. `redirect` is shell text to put after it. */
export function inTerminal(project: TempProject, args: string[], { env = {}, rows = 40, redirect = "" } = {}) {
  const command = `stty cols 80 rows ${rows}; exec ${[process.execPath, CLI, ...args].map(quoted).join(" ")} ${redirect}`;
  const child = spawn(...inPseudoTerminal(command), {
    cwd: project.root,
    env: envWith({ TERM: "xterm", SHELL: "/bin/sh", NO_COLOR: "1", ...env }),
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const closed = once(child, "close");
  let [raw, seen, awaited] = ["", 0, ""];
  child.stdout.setEncoding("utf8").on("data", text => (raw += text));
  const plain = () => stripVTControlCharacters(raw).replaceAll("\r", "");
  onTestFailed(() => console.error(`The last wait was for "${awaited}". The terminal showed:\n${plain()}`));
  const terminal = {
    /** Everything so far, with its escape sequences. */
    raw: () => raw,
    /** What is printed from the last wait up to `text`. */
    async waitFor(text = PROMPT): Promise<string> {
      awaited = text;
      while (!plain().includes(text, seen)) {
        const hasMore = await Promise.race([once(child.stdout, "data"), closed.then(() => false)]);
        if (!hasMore) throw new Error("The command ended first.");
      }
      return plain().slice(seen, (seen = plain().indexOf(text, seen) + text.length));
    },
    press(keys: string, expected = PROMPT) {
      child.stdin.write(keys);
      return terminal.waitFor(expected);
    },
    /** Presses the last keys, and waits for the command to end. */
    async finish(keys = "") {
      if (keys) child.stdin.write(keys);
      const [status] = await closed;
      return { status, rest: plain().slice(seen) };
    },
  };
  return terminal;
}
