const VALUES = ["a", "b", "c", "d"];
const CALLABLES = ["f", "g"];

/** A small program that is heavy in hoisting, loops, closures, `switch` and early calls. It calls `log`, `keep`, `run`, `flip` and `tired`. */
export function variableProgram(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const below = limit => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) | 0;
    return (state >>> 8) % limit;
  };
  const pick = items => items[below(items.length)];
  const oneOf = makers => pick(makers)();
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make);
  const name = () => pick(VALUES);
  const call = callee => `(typeof ${callee} === "function" ? ${callee}() : 0)`;
  const end = below(4) === 0 ? "" : ";";
  let count = 0;

  const body = depth => `{\nif (tired()) return 0${end}\n${statements(depth + 1, {})}\nreturn ${name()}${end}\n}`;
  const closure = depth =>
    oneOf([
      () => `() => ${name()}`,
      () => `function () { return ${name()}; }`,
      () => `() => ${name()} = ${++count}`,
      () => `function () ${body(depth + 1)}`,
    ]);
  const value = depth =>
    oneOf([
      () => ++count,
      () => ++count,
      () => ++count,
      () => "undefined",
      name,
      () => `${name()} + 1`,
      () => `flip() && (${name()} = ${++count})`,
      () => call(pick([...CALLABLES, "early", "box.m"])),
      () => (depth < 3 ? `run(${closure(depth)})` : 0),
    ]);
  const declarator = depth =>
    oneOf([
      name,
      () => `${name()} = ${value(depth)}`,
      () => `${name()} = ${value(depth)}`,
      () => `${name()} = ${value(depth)}`,
      () => `${pick(CALLABLES)} = ${closure(depth)}`,
      () => `[${name()}, ${name()} = ${value(depth)}] = [${value(depth)}]`,
      () => `{ ${name()} } = { a: 1, b: ${name()} }`,
    ]);
  const declaration = depth =>
    `var ${some(pick([1, 1, 3]), () => declarator(depth)).join(pick([", ", ",\n", "\n, ", ", // note\n"]))}`;
  const block = (depth, jumps) => (below(6) === 0 ? `${declaration(depth)};` : `{\n${statements(depth + 1, jumps)}\n}`);

  function simple(depth, jumps) {
    return (
      oneOf([
        () => declaration(depth),
        () => declaration(depth),
        () => declaration(depth),
        () => declaration(depth),
        () => `log(${name()})`,
        () => `log(${value(depth)})`,
        () => `${name()} = ${value(depth)}`,
        () => `${pick(["keep", "setTimeout"])}(${pick([closure(depth), "early"])})`,
        () => `${pick(["box.m", "f"])} = ${closure(depth)}`,
        () => `if (flip()) ${pick([...Object.keys(jumps), `return ${closure(depth)}`])}`,
      ]) + end
    );
  }

  /** A name of its own that is declared, and assigned once further down. */
  function lateValue(depth, jumps) {
    const late = `late${++count}`;
    const use = () => pick([`log(${late})`, `keep(() => ${late})`, `f = () => ${late}`, `log(${call("f")})`]) + end;
    const aside = () => oneOf([() => "", () => "", use, () => simple(depth, jumps)]);
    const names = pick([late, late, `${late}, ${declarator(depth)}`, `${name()}, // note\n${late}`]);
    return [`var ${names}${end}${pick(["", " // note"])}`, aside(), `${late} = ${value(depth)}${end}`, use()].join(
      "\n",
    );
  }

  function compound(depth, jumps) {
    const loop = () => block(depth, { ...jumps, break: true, continue: true });
    const counter = name();
    return oneOf([
      () => `if (flip()) ${block(depth, jumps)}`,
      () => `if (flip()) ${block(depth, jumps)} else ${block(depth, jumps)}`,
      () =>
        `for (var ${counter} = 0${pick(["", `, ${declarator(depth)}`])}; ${counter} < 2 && !tired(); ${counter}++) ${loop()}`,
      () => `for (var ${counter} ${pick(["in", "of"])} [${value(depth)}, 1]) ${loop()}`,
      () => `while (flip() && !tired()) ${loop()}`,
      () => `do ${loop()} while (flip() && !tired());`,
      () =>
        `switch (flip()) {\n${["case true", "case false"].map(label => `${label}:\n${statements(depth + 1, { ...jumps, break: true })}`).join("\n")}\n}`,
      () =>
        `try {\n${statements(depth + 1, { ...jumps, "throw 1": true })}\n} catch (${pick(["error", name()])}) {\n${statements(depth + 1, jumps)}\n}`,
    ]);
  }

  function statements(depth, jumps) {
    return some(depth === 0 ? 5 : 2, () =>
      (depth < 3 && below(3) === 0 ? compound : below(5) === 0 ? lateValue : simple)(depth, jumps),
    ).join("\n");
  }

  const hoisted = `function early() ${body(2)}`;
  return `function main(${pick(["", "", "a"])}) {\nvar box = {}${end}\n${statements(0, {})}\n${hoisted}\n}\n`;
}
