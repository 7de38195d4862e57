import fc from "fast-check";
import { MOST_GUILTY_PER_MAKER, bisect } from "../../engine/landing/bisect.js";

const unitsOf = count =>
  Array.from({ length: count }, (_, id) => ({
    id,
    maker: `rule${Math.floor(id / 256)}`,
    path: `file${Math.floor(id / 16)}`,
  }));

async function search(units, fails) {
  let runs = 0;
  const { kept, guilty, abandoned } = await bisect(
    units,
    async some => (runs++, !fails(new Set(some.map(({ id }) => id)))),
  );
  return { runs, kept: kept.length, guilty: guilty.map(({ id }) => id), abandoned: abandoned.length };
}

it("finds exactly the guilty units, in a logarithmic number of runs for each", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(2047), { maxLength: 5 }), async planted => {
      const { runs, kept, guilty } = await search(unitsOf(2048), ids => planted.some(id => ids.has(id)));
      expect([guilty, kept]).toEqual([planted.toSorted((a, b) => a - b), 2048 - planted.length]);
      expect(runs).toBeLessThanOrEqual(1 + planted.length * 12);
    }),
    { seed: 1, numRuns: 40 },
  );
});

it("leaves out one of two units that only fail together", async () => {
  expect(await search(unitsOf(100), ids => ids.has(7) && ids.has(70))).toMatchObject({ guilty: [70], kept: 99 });
});

it("does not part an innocent rule's changes, which may only work together", async () => {
  expect((await search(unitsOf(700), ids => ids.has(600) || ids.has(256) !== ids.has(511))).guilty).toEqual([600]);
});

it("gives up on a rule that is wrong everywhere, and keeps the others", async () => {
  const { runs, kept, guilty, abandoned } = await search(unitsOf(768), ids =>
    [...ids].some(id => id >= 256 && id < 512),
  );
  expect([kept, guilty.length, abandoned]).toEqual([512, MOST_GUILTY_PER_MAKER, 256 - MOST_GUILTY_PER_MAKER]);
  expect(runs).toBeLessThan(125);
});
