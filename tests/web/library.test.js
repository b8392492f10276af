import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { dubinsPath, InputError, intervalPath, solve } from "../../dist/library/node.js";
import { assertBrackets, assertProves, instance, racetrack, table } from "../helpers/reference.js";

const SQUARE = [
  { name: "A", x: 0, y: 0 },
  { name: "B", x: 600, y: 600 },
  { name: "C", x: 600, y: 0 },
  { name: "D", x: 0, y: 600 },
];
const ENDLESS = { targets: instance("uniform-50-01"), radius: 100, gap: 0, timeLimit: Infinity };

const orderOf = ({ tour, targets }) =>
  [tour[0].from, ...tour.map(({ to }) => to)].map((index) => targets[index].name).join("");

for (const workers of [1, 3]) {
  test(`20 targets reach 0.1% on ${workers} worker(s), and the bounds only improve`, async () => {
    const results = [];
    const onProgress = (result) => results.push(result);
    const targets = instance("uniform-20-01");
    const last = await solve({ targets, radius: 100, timeLimit: Infinity, workers, onProgress });
    assert.equal(last.status, "gap_reached");
    assert(last.gap_percent <= 0.1);
    assert(results.length > 0);
    [...results, last].reduce((before, after) => {
      assertBrackets(after.lower_bound, after.upper_bound, "uniform-20-01");
      assert(after.lower_bound >= before.lower_bound && after.upper_bound <= before.upper_bound);
      return after;
    }, results[0]);
  });
}

test("one worker with one seed repeats exactly", async () => {
  const input = { targets: instance("uniform-15-01"), radius: 100, workers: 1, seed: 5 };
  // The clock steers a solve that has a time limit.
  input.timeLimit = Infinity;
  const [first, second] = await Promise.all([solve(input), solve(input)]);
  assert.deepEqual({ ...first, seconds: 0 }, { ...second, seconds: 0 });
});

test("solves at the same time keep to their own problems", async () => {
  const distances = [300, 400, 500, 600];
  const pair = (distance) => [
    [0, 0],
    [distance, 0],
  ];
  const results = await Promise.all(distances.map((d) => solve({ targets: pair(d), radius: 100 })));
  results.forEach(({ lower_bound, upper_bound }, i) => {
    assertProves(lower_bound, upper_bound, racetrack(distances[i], 100));
  });
});

test("intervals gives the paper's exact numbers", async () => {
  const row = table("exact-bounds.csv").find(({ k }) => k === 16);
  const targets = instance(row.file.replace(".csv", ""));
  const result = await solve({ targets, radius: row.radius, intervals: 16, timeLimit: Infinity });
  assert.equal(result.status, "solved");
  assert(Math.abs(result.lower_bound - row.interval_optimum) < 0.05);
  assert(Math.abs(result.upper_bound - row.sampled_optimum) < 0.05);
});

test("an abort, during the solve or before it, gives the best so far", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const during = await solve({ ...ENDLESS, signal, onProgress: () => controller.abort() });
  for (const result of [during, await solve({ ...ENDLESS, signal })]) {
    assert.equal(result.status, "cancelled");
    assert.equal(result.tour.length, 50);
    assertBrackets(result.lower_bound, result.upper_bound, "uniform-50-01");
  }
});

test("the time limit ends a solve", async () => {
  assert.equal((await solve({ ...ENDLESS, timeLimit: 0.2 })).status, "time_limit");
});

test("an exception in onProgress ends the solve", async () => {
  await assert.rejects(solve({ ...ENDLESS, onProgress: () => assert.fail("mine") }), /mine/);
});

test("a start, an end, a window and a precedence hold together", async () => {
  const targets = [{ ...SQUARE[0], window: Math.PI }, ...SQUARE.slice(1)];
  const rules = { start: "A", end: "B", precedences: [{ before: "C", after: "D" }] };
  const result = await solve({ targets, radius: 50, ...rules });
  assert.equal(orderOf(result), "ACDB");
  assert(Math.abs(result.tour[0].departure - Math.PI) < 1e-9);
});

test("a cycle of precedences is infeasible", async () => {
  const precedences = [
    { before: "B", after: "C" },
    { before: "C", after: "B" },
  ];
  const result = await solve({ targets: SQUARE, radius: 50, start: "A", precedences });
  assert.deepEqual([result.status, result.lower_bound, result.tour], ["infeasible", null, []]);
  assert.match(result.notices.join(), /B.*C|C.*B/);
});

test("keepOrder keeps a crossed order, and grade says how much it wastes", async () => {
  const kept = await solve({ targets: SQUARE, radius: 50, keepOrder: true });
  assert.equal(orderOf(kept), "ABCDA");
  const graded = await solve({ targets: SQUARE, radius: 50, grade: true });
  assert(Math.abs(graded.given_length / kept.upper_bound - 1) < 0.002);
  assert(10 < graded.least_excess_percent);
  assert(graded.least_excess_percent <= graded.most_excess_percent);
});

test("a result is a problem too", async () => {
  const saved = await solve({
    targets: SQUARE,
    radius: 50,
    keepOrder: true,
    givenOrder: [0, 2, 3, 1],
  });
  assert.equal(orderOf(await solve(saved)), "ACDBA");
});

test("a tour across a mission's fence has a notice, and one inside it has none", async () => {
  const saved = JSON.parse(readFileSync(new URL("../data/format-2/ponds.json", import.meta.url)));
  const fenceNotices = async (radius) => {
    const { notices, notice_codes: codes } = await solve({ ...saved, radius, gap: 5 });
    return notices.filter((_, index) => codes[index] === "fence");
  };
  assert.match((await fenceNotices(600)).join("|"), /^The tour crosses the fence on [^|]*$/);
  assert.deepEqual(await fenceNotices(1), []);
});

test("the types declare every field of a result", async () => {
  const types = readFileSync(new URL("../../dist/library/index.d.ts", import.meta.url), "utf8");
  const declared = /interface ResultTarget .*export type Result /s.exec(types)[0];
  const details = { window: 1, givenHeading: 1, altitude: 50, altitudeFrame: "home" };
  const result = await solve({
    targets: SQUARE.map((target) => ({ ...target, ...details })),
    radius: 50,
    origin: { latitude: 47, longitude: 8 },
    start: 0,
    end: 1,
    precedences: [{ before: 2, after: 3 }],
    givenOrder: [0, 2, 3, 1],
    keepOrder: true,
    grade: true,
    intervals: 4,
  });
  const inherited = ["x", "y", "latitude", "longitude"];
  for (const field of Object.keys({ ...result, ...result.targets[0] })) {
    if (!inherited.includes(field)) assert.match(declared, new RegExp(`^  ${field}\\??:`, "m"));
  }
});

test("bad input is an InputError that names the cause", async () => {
  const good = { targets: SQUARE, radius: 50 };
  const cases = [
    [{ ...good, radius: -1 }, /radius/],
    [{ ...good, radius: NaN }, /radius is NaN/],
    [{ targets: SQUARE }, /radius/],
    [{ ...good, targets: [] }, /target/],
    [{ ...good, targets: [[0, Infinity]] }, /targets\[0\]\[1\]/],
    [{ ...good, targets: [{ x: "east", y: 2 }] }, /x/],
    [{ ...good, timeLimit: NaN }, /timeLimit/],
    [{ ...good, gap: -1 }, /gap/],
    [{ ...good, start: "Nowhere" }, /Nowhere/],
    [{ ...good, workers: 0 }, /workers/],
    [undefined, /targets/],
    [null, /targets/],
  ];
  for (const [input, cause] of cases) {
    await assert.rejects(solve(input), (error) => {
      assert(error instanceof InputError, String(error));
      assert.match(error.message, cause);
      return true;
    });
  }
});

test("a Dubins path", async () => {
  const from = { x: 0, y: 0, heading: Math.PI / 2 };
  const path = await dubinsPath(from, { x: 1, y: 0, heading: -Math.PI / 2 }, 1);
  assert.equal(path.segments.map(({ type }) => type).join(""), "LRL");
  assert(Math.abs(path.length - 6.032529645) < 1e-8);
  await assert.rejects(dubinsPath(from, { x: 1, y: 0 }, 1), /to\.heading/);
  await assert.rejects(dubinsPath(from, from, -1), /radius/);
});

test("the reference interval problems", async () => {
  for (const row of table("intervals.csv")) {
    const end = (n) => ({
      x: row[`x${n}`],
      y: row[`y${n}`],
      start: row[`start${n}`],
      width: row[`width${n}`],
    });
    const { length } = await intervalPath(end(1), end(2), row.radius);
    assert(Math.abs(length - row.length) < 1e-6 * row.radius, JSON.stringify(row));
  }
  const sector = { x: 0, y: 0, start: 0, width: 90 };
  await assert.rejects(intervalPath(sector, sector, 1), /from\.width/);
});

test("certify gives a certificate of the bound, and is refused where there is none", async () => {
  const input = { targets: SQUARE, radius: 100, certify: true };
  const { certificate, lower_bound } = await solve(input);
  assert.equal(certificate.lower_bound, lower_bound);
  assert.equal(certificate.problem.targets.length, SQUARE.length);
  assert(certificate.proof.tree);
  await assert.rejects(solve({ ...input, keepOrder: true }), /no certificate for a kept order/);
});
