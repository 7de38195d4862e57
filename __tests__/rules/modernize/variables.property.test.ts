import vm from "node:vm";
import { Linter } from "../../../api/index.js";
import { variableProgram } from "../../support/variable-programs.js";

const SEEDS = Number(process.env.FIXPOINT_SEEDS ?? 150);
const RULE_SETS = [
  { "no-var": 2 },
  { "no-var": 2, "prefer-const": 2, "no-undef-init": 2, "one-var": [2, "never"] },
  { "no-var": 2, "prefer-const": 2, "no-undef-init": 2, "one-var": [2, "consecutive"] },
];

/** Everything that the program logs, along several paths, and what its leftover functions give afterwards. */
function behaviourOf(code) {
  const make = vm.runInThisContext(
    `(log, keep, setTimeout, run, flip, tired, a, b, c, d, f, g) => {\n${code}\nreturn main; }`,
  );
  return [0b0, 0xffff, 0b0110_1001_1011, 0b1101_0010_0101].map(path => {
    const [lines, kept] = [[], []];
    let fuel = 40;
    const log = value => lines.push(typeof value === "function" ? "function" : String(value).replace(/\(\)[^]*/u, ""));
    const keep = callback => void kept.push(callback);
    const flip = () => Boolean((path >>= 1) & 1);
    keep(
      make(
        log,
        keep,
        keep,
        callback => callback(),
        flip,
        () => --fuel < 0,
      ),
    );
    for (const callback of kept) {
      try {
        const result = callback();
        log(result);
        if (typeof result === "function" && --fuel > 0) keep(result);
      } catch (error) {
        log(error.name);
      }
    }
    return lines.join();
  });
}

it.each(RULE_SETS)(
  "safe fixes keep the behaviour of generated programs under %j",
  rules => {
    let changed = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const code = variableProgram(seed);
      const { output, withheld, messages } = new Linter().verifyAndFix(code, [{ rules }]);
      const context = `seed ${seed}\n${code}\n${output}`;
      expect
        .soft(
          messages.filter(({ fatal }) => fatal),
          context,
        )
        .toEqual([]);
      expect
        .soft(
          withheld.filter(({ kind }) => kind === "broken" || kind === "unstable"),
          context,
        )
        .toEqual([]);
      expect.soft(behaviourOf(output), context).toEqual(behaviourOf(code));
      if (!/\bvar\b/u.test(output)) changed++;
    }
    expect(changed / SEEDS).toBeGreaterThan(0.8);
  },
  600_000,
);
