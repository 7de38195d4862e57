import { fixWith, replacingCall, rewriting } from "../support/local-rules.js";

/** A rule that rewrites the whole text in one fix. */
const retyping = (search, replacement) =>
  rewriting("Program", (fixer, node, { text }) => {
    const output = text.replace(search, replacement);
    return output !== text && fixer.replaceTextRange([0, text.length], output);
  });
const unwrapping = replacingCall("same");

it.each([
  ["same(o.m)();", unwrapping, /another `this`/],
  ["same(o[key])`text`;", unwrapping, /another `this`/],
  ["same(o?.m)(1);", unwrapping, /another `this`/],
  ["same(eval)(code);", unwrapping, /direct `eval`/],
  ["use(same(o.m)());", retyping("same(o.m)", "o.m"), /another `this`/],
  ["(0, o.m)();", retyping("(0, o.m)", "o.m"), /another `this`/],
  ["window.eval(code);", retyping("window.", ""), /direct `eval`/],
  ["if (a) b(); else foo();", retyping("else ", "else"), /`else` would run into/],
  ["if (a) b(); else { foo(); }", retyping("else { foo(); }", "elsefoo();"), /`else` would run into/],
  ["function f(a) {\n  return (a);\n}", retyping(" (a)", "a"), /`return` would run into/],
  ["use(typeof item);", retyping("typeof ", "typeof"), /`typeof` would run into/],
  ["class A { static run() {} }", retyping("static ", "static"), /`static` would run into/],
])("withholds the fix of %s", (code, rule, reason) => {
  const { output, withheld } = fixWith({ rule }, code);
  expect(output).toBe(code);
  expect(withheld[0].reason).toMatch(reason);
});

it.each([
  ["same(f)();", unwrapping, "f();"],
  ["same(o).m();", unwrapping, "o.m();"],
  ["parseInt(a);", retyping(/^parseInt/u, "Number.parseInt"), "Number.parseInt(a);"],
  ["o.m.bind(o)();", retyping(".bind(o)", ""), "o.m();"],
  ["o.m();", retyping(/^o\.m/u, "(0, o.m)"), "(0, o.m)();"],
  ["throw error;", retyping("throw error", "throwLater(error)"), "throwLater(error);"],
  ["function newMap() {} new Map();", retyping("new Map", "newMap"), "function newMap() {} newMap();"],
])("applies the fix of %s", (code, rule, output) => {
  expect(fixWith({ rule }, code).output).toBe(output);
});
