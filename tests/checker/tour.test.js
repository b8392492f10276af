// Tours that are written by hand, beside a proof that needs no tree.
import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "./support.js";

const HALF_TURN = 100 * Math.PI;
const visit = (target, heading, ...segments) => ({
  target,
  heading,
  segments: segments.map(([type, length]) => ({ type, length })),
});

/** A racetrack: half a turn at each end of two straights of 500. */
const racetrack = () => ({
  format: 1,
  radius: 100,
  lower_bound: 0,
  problem: {
    format: 1,
    radius: 100,
    targets: [
      { x: 0, y: 0 },
      { x: 500, y: 200 },
    ],
  },
  tour: [
    visit(0, 0, ["S", 500], ["L", HALF_TURN]),
    visit(1, Math.PI, ["S", 500], ["L", HALF_TURN]),
  ],
  proof: { stops: [0, 1], directed: false },
});

function checkChanged(change) {
  const certificate = racetrack();
  change(certificate);
  return check(certificate);
}

const openUp = (certificate, ends) => {
  Object.assign(certificate.problem, ends);
  certificate.tour[1].segments = [];
};

const SOUND = {
  "a loop": [() => {}, 1000 + 2 * HALF_TURN],
  "a path": [(c) => openUp(c, { start: 0, end: 1 }), 500 + HALF_TURN],
  "a window that wraps": [
    (c) => (c.problem.targets[0].window = { start: 6, width: 1 }),
    1000 + 2 * HALF_TURN,
  ],
  "two targets in one visit": [(c) => c.problem.targets.push({ x: 0, y: 0 }), 1000 + 2 * HALF_TURN],
};

for (const [name, [change, length]] of Object.entries(SOUND)) {
  test(`driven: ${name}`, () => {
    const { status, stdout, stderr } = checkChanged(change);
    assert.equal(status, 0, stderr);
    assert(Math.abs(stdout.match(/^Tour: (\S+) long\.$/m)[1] - length) < 1e-9);
  });
}

const UNSOUND = {
  "a straight that ends short": [
    (c) => (c.tour[0].segments[0].length -= 1e-5),
    /tour\[0\].*next target/,
  ],
  "a turn the other way": [(c) => (c.tour[1].segments[1].type = "R"), /tour\[1\].*next target/],
  "a kink at a target": [(c) => (c.tour[1].heading += 1e-8), /next heading/],
  "a tighter turn than the radius": [(c) => (c.radius = c.problem.radius = 101), /next target/],
  "a loop that does not close": [(c) => (c.tour[1].segments = []), /next target/],
  reversing: [(c) => c.tour[0].segments.push({ type: "S", length: -1e-12 }), /out of range/],
  "a turn of many circles": [(c) => (c.tour[0].segments[1].length *= 3), /out of range/],
  "four segments": [(c) => c.tour[0].segments.push({}, {}), /more than three/],
  "an unknown type": [(c) => (c.tour[0].segments[0].type = "J"), /not L, S or R/],
  "a target left out": [(c) => c.problem.targets.push({ x: 9, y: 9 }), /not serve target 2/],
  "a target that is a line": [
    (c) => c.problem.targets.push({ x: 0, y: 0, to: [9, 9] }),
    /not a point/,
  ],
  "no visits": [(c) => (c.tour = []), /not serve target 0/],
  "too many visits": [(c) => c.tour.push(...c.tour), /more visits than targets/],
  "a visit to no target": [(c) => (c.tour[0].target = 2), /out of range/],
  "a heading outside its window": [
    (c) => (c.problem.targets[1].window = { start: 0, width: 3.14 }),
    /not serve target 1/,
  ],
  "another start": [(c) => openUp(c, { start: 1 }), /not serve target 1/],
  "another end": [(c) => openUp(c, { end: 0 }), /not serve target 0/],
  "a leg after the end": [(c) => (c.problem.start = 0), /goes on after its end/],
  "a precedence": [(c) => (c.problem.precedences = [[1, 0]]), /precedences/],
  "a kept order": [(c) => (c.problem.keep_order = true), /kept order/],
  "a loop that stands still": [
    (c) => {
      c.problem.targets[1] = { x: 0, y: 0 };
      c.tour = [visit(0, 0)];
    },
    /shorter than a full circle/,
  ],
};

for (const [name, [change, cause]] of Object.entries(UNSOUND)) {
  test(`refused: ${name}`, () => {
    const { status, stdout, stderr } = checkChanged(change);
    assert.equal(status, 1, stdout + stderr);
    assert.match(stderr, cause);
  });
}
