import * as espree from "espree";
import { SourceCode as JudgeSourceCode } from "eslint";
import fc from "fast-check";
import { SourceCode } from "../../api/index.js";

const code = "#!/bin/node\n/* a */ var b = f(c, /* d */ [1, 2]) /* e */; // g\r\nif (b) { h`i${j}` }\u2028/* k */";
const parse = () => espree.parse(code, { ecmaVersion: "latest", range: true, loc: true, comment: true, tokens: true });
const judge = new JudgeSourceCode(code, parse());
const ours = new SourceCode(code, { ...parse(), tokens: undefined });

const brief = result =>
  Array.isArray(result) ? result.map(brief) : result?.range ? `${result.type} ${result.range}` : result;
const place = fc
  .constantFrom(...ours.tree.nodes.slice(1), ...ours.tokensAndComments)
  .map(({ type, range }) => ({ type, range }));
const filter = fc.constantFrom(
  ({ type }) => type === "Punctuator",
  ({ type }) => type !== "Identifier",
);
const optionsWith = key =>
  fc.oneof(
    fc.constant(undefined),
    fc.nat(3),
    filter,
    fc.record({ [key]: fc.nat(3), filter, includeComments: fc.boolean() }, { requiredKeys: [] }),
  );
const pair = fc.tuple(place, place).filter(([left, right]) => left.range[1] <= right.range[0]);

function expectAgreement(method, argumentLists) {
  fc.assert(
    fc.property(
      argumentLists,
      args => void expect(brief(ours[method](...args))).toEqual(brief(judge[method](...args))),
    ),
    { seed: 7, numRuns: 200 },
  );
}

describe("the token store agrees with ESLint's", () => {
  it.each(["getFirstToken", "getLastToken", "getTokenBefore", "getTokenAfter"])("%s", method =>
    expectAgreement(method, fc.tuple(place, optionsWith("skip"))),
  );
  it.each(["getFirstTokens", "getLastTokens", "getTokensBefore", "getTokensAfter", "getTokens"])("%s", method => {
    expectAgreement(method, fc.tuple(place, optionsWith("count")));
  });
  it.each([
    ["getFirstTokenBetween", "skip"],
    ["getLastTokenBetween", "skip"],
    ["getFirstTokensBetween", "count"],
    ["getLastTokensBetween", "count"],
    ["getTokensBetween", "count"],
  ])("%s", (method, key) =>
    expectAgreement(
      method,
      fc.tuple(pair, optionsWith(key)).map(args => args.flat()),
    ),
  );
  it.each(["getCommentsBefore", "getCommentsAfter", "getCommentsInside", "getText"])("%s", method =>
    expectAgreement(method, fc.tuple(place)),
  );
  it.each(["commentsExistBetween", "isSpaceBetween"])("%s", method => expectAgreement(method, pair));
  it.each(["getLocFromIndex", "getTokenByRangeStart", "getNodeByRangeIndex"])("%s", method =>
    expectAgreement(method, fc.tuple(fc.nat(code.length))),
  );
});

it("has the shebang as a comment, and every kind of line end", () => {
  expect(ours.getAllComments()[0]).toMatchObject({ type: "Shebang", value: "/bin/node" });
  expect(ours.lines).toEqual(judge.lines);
});

it("names a position that is not in the text", () => {
  expect(() => ours.getIndexFromLoc({ line: 9, column: 0 })).toThrow("no line 9");
  expect(() => ours.getLocFromIndex(-1)).toThrow("Index -1");
});
