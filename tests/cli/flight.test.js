import assert from "node:assert/strict";
import { test } from "node:test";
import { fly, lengthOf, missOf } from "../flight/arduplane.js";
import { trial } from "../flight/trials.js";
import { assertNear } from "./support.js";

const through = (...places) => places.map((place) => ({ place, radius: 1 }));

test("the model holds a straight leg in a cross wind", () => {
  const path = fly(through([0, 0], [0, 1000]), { speed: 18, bankDegrees: 30, wind: 5 });
  assertNear(lengthOf(path), 1000, 4);
  assert.ok(missOf(path, [0, 500]) < 0.01);
});

test("the model turns no tighter than its bank allows", () => {
  const path = fly(through([0, 0], [500, 0], [-1000, 1]), { speed: 18, bankDegrees: 30 });
  const radius = 18 ** 2 / (9.80665 * Math.tan(Math.PI / 6));
  assertNear(Math.max(...path.map(([, north]) => Math.abs(north))), 2 * radius, 3);
});

test("shaping waypoints make the model pass its targets, which it otherwise misses", () => {
  for (const seed of [0, 1, 2]) {
    const shaped = trial(seed, { plannedBank: 25 });
    assert.ok(shaped.largest < 8 && Math.abs(shaped.excess) < 0.01, JSON.stringify(shaped));
    assert.ok(trial(seed, { plannedBank: 25, isShaped: false }).largest > 20);
  }
});
