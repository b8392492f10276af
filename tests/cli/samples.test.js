// Other people's files, which are not part of the project.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import * as cli from "./support.js";

const { assertNear, needsSamples, output, result, samples } = cli;

const sample = (name) => [join(samples, name)];
const problemIn = (name, ...flags) =>
  JSON.parse(output("solve", sample(name), "--radius 20 --format problem", flags));

for (const [name, optimum] of Object.entries({
  "gtsplib/3burma14.gtsp": 1805,
  "gtsplib/4br17.gtsp": 31,
  "gtsplib/4gr17.gtsp": 1309,
  "gtsplib/7ftv33.gtsp": 476,
  "gtsplib/11eil51.gtsp": 174,
  "gtsplib/11berlin52.gtsp": 4040,
  "gtsplib/16eil76.gtsp": 209,
  "gtsplib/20kroA100.gtsp": 9711,
  "tsplib/burma14.tsp": 3323,
  "tsplib/ulysses16.tsp": 6859,
  "tsplib/berlin52.tsp": 7542,
})) {
  test(`gtsp proves the published optimum of ${name}`, needsSamples, () => {
    const { status, lower_bound, upper_bound } = result("gtsp", sample(name));
    assert.deepEqual([status, lower_bound, upper_bound], ["solved", optimum, optimum]);
  });
}

for (const [name, optimum] of Object.entries({ att48: 10628, eil51: 426, kroA100: 21282 })) {
  test(`gtsp brackets the published optimum of ${name}`, needsSamples, () => {
    const solved = result("gtsp", sample(`tsplib/${name}.tsp`), "--time-limit 0.5");
    assert.ok(solved.lower_bound <= optimum && optimum <= solved.upper_bound);
  });
}

for (const [name, count, latitude] of [
  ["waypoints/dronekit_mpmission.waypoints", 6, -35.361988],
  ["waypoints/gpxpy_route.gpx", 55, 45.2787641494],
  ["waypoints/linestring.kml", 4, 37.824664],
  ["waypoints/litchi.csv", 52, 21.2568756],
  ["waypoints/noc_waypoints.geojson", 33, 50.1306725611],
  ["waypoints/opencpn.gpx", 16, 48.701544636],
  ["waypoints/qgroundcontrol_sample.plan", 4, 47.3977507],
  ["waypoints/qgroundcontrol_sample_with_survey.plan", 8, 47.3977059606],
  ["tsplib/burma14.tsp", 14, 16 + 47 / 60],
]) {
  test(`${name} is read`, needsSamples, () => {
    const { targets } = problemIn(name);
    assert.equal(targets.length, count);
    assertNear(targets[0].latitude, latitude, 1e-9);
  });
}

test("a table of label, x and y is read", needsSamples, () => {
  const { targets } = problemIn("waypoints/gdip-n10.txt");
  assert.equal(targets.length, 10);
  assert.deepEqual(targets[0], { name: "1", x: 6.71627, y: 8.3767 });
});

test("a mission's home is offered as the start", needsSamples, () => {
  const { targets, start } = problemIn("waypoints/dronekit_mpmission.waypoints", "--home");
  assert.equal(targets[start].latitude, -35.363262);
});
