// A program written against releases 53a493f and eb4ed71. Add to it, and never change what it has.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { dubinsPath, InputError, intervalPath, solve } from "../../dist/library/node.js";
import { assertContains } from "../promises/contains.js";
import { ROOT } from "../helpers/reference.js";

test("released: every field of the input", async () => {
  const result = await solve({
    targets: [
      { name: "A", x: 0, y: 0, window: 0, altitude: 50, altitudeFrame: "home" },
      { name: "B", x: 600, y: 600, window: { start: 1, width: 2 }, givenHeading: 2 },
      [600, 0],
      [0, 600],
    ],
    origin: { latitude: 47, longitude: 8 },
    radius: 100,
    gap: 0.5,
    timeLimit: 30,
    memoryLimit: 512,
    seed: 3,
    workers: 2,
    start: "A",
    end: 3,
    precedences: [{ before: 2, after: "B" }],
    grade: true,
    givenOrder: [0, 2, 1, 3],
    signal: new AbortController().signal,
    onProgress: ({ lower_bound, upper_bound }) => assert(lower_bound <= upper_bound),
  });
  assertContains(result, { format: 1, status: "gap_reached", order: [0, 2, 1, 3] });
  assert(result.given_length >= result.lower_bound && result.gap_percent <= 0.5);
  const square = result.targets.map(({ x, y }) => [x, y]);
  const kept = await solve({ targets: square, radius: 100, keepOrder: true, intervals: 4 });
  assertContains(kept, { status: "solved", order: [0, 1, 2, 3] });
  await assert.rejects(solve({ targets: square, radius: -1 }), InputError);
});

test("released: a saved result is input, and gives the same fields and bounds", async () => {
  for (const name of ["rules", "places", "kept"]) {
    const saved = JSON.parse(readFileSync(join(ROOT, `tests/data/format-1/${name}.json`), "utf8"));
    const result = await solve(saved);
    for (const field of Object.keys(saved)) assert(field in result, field);
    assertContains(result.targets, saved.targets);
    assert(result.lower_bound <= saved.upper_bound && saved.lower_bound <= result.upper_bound);
  }
});

test("released: single paths", async () => {
  const up = { x: 0, y: 0, heading: Math.PI / 2 };
  const path = await dubinsPath(up, { x: 1, y: 0, heading: -Math.PI / 2 }, 1);
  assert.equal(`${path.word} ${path.length.toFixed(4)}`, "LRL 6.0325");
  const ahead = { y: 0, start: 0, width: 1 };
  assertContains(await intervalPath({ x: 0, ...ahead }, { x: 4, ...ahead }, 1), {
    length: 4,
    segments: [{ type: "S", length: 4 }],
  });
});

test("released: discs, lines, and the ends of their legs", async () => {
  const lines = await solve({
    targets: [
      { x: 0, y: 0, to: { x: 0, y: 400 }, oneWay: true },
      { x: 120, y: 0, to: { x: 120, y: 400 } },
    ],
    radius: 60,
  });
  assertContains(lines, { format: 2, line_length: 800, targets: [{ one_way: true }, {}] });
  assertContains(lines.tour[0], { from_position: { y: 400 }, to_position: { y: 400 } });
  assert(Math.abs(lines.turn_length - 120 * Math.PI) < 1e-6 && lines.turn_gap_percent < 1);
  const disc = { x: 500, y: 0, reach: 100 };
  const path = await solve({ targets: [[0, 0], disc], radius: 60, start: 0, gap: 1 });
  assert(path.lower_bound <= 400 && path.upper_bound <= 404);
});

test("released: a certificate, and the notices' codes", async () => {
  const targets = [0, 500, 500].map((x) => [x, 0]);
  const result = await solve({ targets, radius: 100, gap: 1, certify: true });
  assertContains(result.certificate, { format: 1, radius: 100, lower_bound: result.lower_bound });
  assert(result.certificate.proof.tree && result.certificate.problem.targets.length === 3);
  assert.equal(result.notice_codes[0], "merged");
});

test("released: saved shapes and missions are input, and come back whole", async () => {
  for (const name of ["discs", "lines", "ponds", "survey.problem"]) {
    const saved = JSON.parse(readFileSync(join(ROOT, `tests/data/format-2/${name}.json`), "utf8"));
    const result = await solve({ ...saved, gap: 2 });
    for (const field of Object.keys(saved)) assert(field in result, field);
    // These two are worked out from x and y, and their last digit depends on the machine.
    const inPlane = (key, value) => (["latitude", "longitude"].includes(key) ? undefined : value);
    assertContains(result.targets, JSON.parse(JSON.stringify(saved.targets, inPlane)));
    assert.equal(result.mission, saved.mission);
  }
});
