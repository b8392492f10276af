import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertNear, assertRefused, result, run, save, scratch, square } from "../cli/support.js";
import { certify, check, scatter, seeded } from "./support.js";

function assertCertified(problem, settings) {
  const { solved, certificate } = certify(problem, settings);
  const { status, stdout, stderr } = check(certificate);
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^Proven: no tour is shorter than /);
  const driven = Number(stdout.match(/^Tour: (\S+) long/m)[1]);
  assertNear(driven, solved.upper_bound, 1e-12 * solved.upper_bound);
  assert.equal(certificate.lower_bound, solved.lower_bound);
  assert.deepEqual(certificate.problem.targets, solved.targets);
  assert(!("certificate" in solved));
  return solved;
}

const withWindows = (targets, random) =>
  targets.map((target, index) =>
    index % 2
      ? target
      : { ...target, window: { start: 6 * random(), width: (index % 3) * random() } },
  );

const KINDS = {
  "a loop": (targets) => ({ targets }),
  "a start": (targets) => ({ targets, start: 1 }),
  "an end": (targets) => ({ targets, end: 0 }),
  "a start and an end": (targets) => ({ targets, start: 1, end: 0 }),
  "a loop with windows": (targets, random) => ({ targets: withWindows(targets, random) }),
  "a path with windows": (targets, random) => ({
    targets: withWindows(targets, random),
    start: 0,
    end: 1,
  }),
  "a target given twice": (targets) => ({ targets: [targets[0], ...targets], start: 1 }),
};

Object.entries(KINDS).forEach(([kind, make], row) => {
  test(`seeded problems with ${kind} are proven, and agree with the usual solve`, () => {
    for (const count of [2, 3, 5, 8]) {
      const random = seeded(100 * row + count);
      const problem = { radius: 50 + 100 * random(), ...make(scatter(random, count), random) };
      const solved = assertCertified(problem, { gap: 0.5 });
      assert.equal(solved.status, "gap_reached");
      const usual = result("solve problem.json --gap 0.5");
      assert(solved.lower_bound <= usual.upper_bound && usual.lower_bound <= solved.upper_bound);
    }
  });
});

test("special cases are proven", () => {
  const points = scatter(seeded(7), 6);
  const lattice = [0, 1, 2, 3, 4, 5].map((index) => [
    200 * (index % 3),
    200 * Math.floor(index / 3),
  ]);
  for (const problem of [
    { radius: 100, targets: [[3, 4]] },
    { radius: 100, targets: [[3, 4]], start: 0 },
    { radius: 0, targets: [[3, 4]] },
    {
      radius: 100,
      targets: [0.5, 1].map((width) => ({ x: 3, y: 4, window: { start: 1, width } })),
    },
    { radius: 100, targets: [{ x: 3, y: 4, window: 2 }, [3, 4]], end: 0 },
    {
      radius: 100,
      targets: [
        [3, 4],
        [3, 4],
        [3, 4],
      ],
      start: 0,
      end: 2,
    },
    {
      radius: 100,
      targets: [
        [0, 0],
        [500, 0],
        [1000, 0],
      ],
      start: 0,
    },
    { radius: 100, targets: points, start: 2, end: 2, grade: true },
    { radius: 0, targets: points },
    { radius: 0, targets: points.map((point) => ({ ...point, window: 1 })), start: 0 },
    {
      radius: 100,
      targets: points.map((point, at) => ({
        ...point,
        window: { start: 2 + 1e4 * at, width: at ? 1 : 2 * Math.PI },
      })),
    },
    { radius: 1e-9, targets: points },
    { radius: 100, targets: points.map(({ x, y }) => [x + 5e11, y]) },
    { radius: 100, targets: lattice },
    { radius: 100, targets: points.map(({ x, y }) => [x + 5e6, y + 4e5]) },
    { radius: 1e-4, targets: points.map(({ x, y }) => [x / 1e6, y / 1e6]) },
    { radius: 1e8, targets: points.map(({ x, y }) => [x * 1e6, y * 1e6]) },
    {
      radius: 80,
      targets: points.map(({ x, y }) => ({ latitude: 47 + y / 1e5, longitude: 8 + x / 1e5 })),
    },
  ]) {
    assert.equal(assertCertified(problem, { gap: 1 }).status, "gap_reached");
  }
});

test("a solve that is cut short proves the bound that it reached", () => {
  // No machine proves so many targets to so small a gap in this time.
  const problem = { radius: 100, targets: scatter(seeded(3), 60) };
  for (const seconds of [0.001, 1]) {
    assert.equal(assertCertified(problem, { gap: 0.001, seconds }).status, "time_limit");
  }
});

test("the checker says what it has proven, and both ends of the gap", () => {
  const targets = [{ x: 0, y: 0, window: 0 }, [500, 0], [1000, 0]];
  const { certificate } = certify({ radius: 100, targets, start: 0, end: 2 });
  const lines = check({ ...certificate, lower_bound: 800 }).stdout.split("\n");
  assert.match(lines[0], /^Proven: no tour is shorter than 800\.0\. Leaves checked: \d+\.$/);
  assert.equal(
    lines[1],
    "Problem: a path from target 0 to target 2 through 3 targets in any order, at radius 100.0, " +
      "with 1 heading window.",
  );
  assert.match(lines[2], /^Only x and y were read/);
  assert.match(lines[3], /^Tour: 1000\.\d+ long, so at most 25(\.0\d+)?% longer than the best\.$/);
  assert.match(lines[4], /^Driven, it misses a target by at most (0|\S+e-1\d), and a heading by/);
  const withoutTour = check({ ...certificate, tour: undefined });
  assert.equal(withoutTour.status, 0);
  assert.doesNotMatch(withoutTour.stdout, /Tour|Driven/);
});

test("the memory that a refusal asks for is enough, and no less is", () => {
  const file = save("sixty.json", JSON.stringify({ radius: 100, targets: scatter(seeded(3), 60) }));
  const solve = (limit) =>
    run(`solve ${file} --certificate sixty.proof.json --time-limit 0.001 --memory-limit ${limit}`);
  const needed = Number(solve(10).stderr.match(/needs about (\d+) MB/)[1]);
  assertRefused(solve(needed - 1), new RegExp(`needs about ${needed} MB`));
  assert.equal(solve(needed).status, 0);
});

test("the flag is refused before the solve where there is no certificate", () => {
  for (const [flags, cause] of [
    ["--keep-order", /kept order/],
    ["--before B,C", /precedence/],
    ["--intervals 8", /intervals/],
    ["--reach 20", /discs/],
  ]) {
    assertRefused(run(`solve ${square} --radius 100 --certificate none.json ${flags}`), cause);
  }
  assert(!existsSync(join(scratch, "none.json")));
});
