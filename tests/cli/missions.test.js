import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as cli from "./support.js";

const { assertRefused, load, output, result, run, save } = cli;
const VEHICLE = "--speed 18 --bank-angle 25 --threads 1";
const example = (name) => save(name, readFileSync(join(cli.root, "examples", name)));
const [table, plan] = ["ponds.csv", "ponds.plan"].map(example);

/** The frame and the altitude of each item of a written `.waypoints` file, after its home. */
const levelsIn = (name) =>
  new Set(
    load(name)
      .trim()
      .split("\n")
      .slice(2)
      .map((line) => line.split("\t"))
      .map((fields) => `${fields[2]} ${fields[10]}`),
  );

test("a plan comes back whole, in a shorter order, also by way of saved JSON", () => {
  const solved = result("solve", plan, VEHICLE, "--grade -o best.plan -o saved.problem.json");
  assert.ok(solved.least_excess_percent > 50);
  const [before, after] = [plan, "best.plan"].map((name) => JSON.parse(load(name)));
  const unordered = ({ mission: { items, ...settings }, ...rest }) => ({
    ...rest,
    settings,
    items: items.map((item) => JSON.stringify([item.command, item.params, item.name])).sort(),
    ends: [items[0], items[1], items.at(-1)],
  });
  assert.deepEqual(unordered(after), unordered(before));
  cli.assertNear(
    result("solve best.plan --keep-order", VEHICLE).upper_bound,
    solved.upper_bound,
    5,
  );

  output("solve saved.problem.json --threads 1 --speed 18 --bank-angle 25 -o again.plan");
  assert.equal(load("again.plan"), load("best.plan"));
});

test("a leg across the fence is named in the result, and when the mission is written", () => {
  const { stdout, stderr } = run("solve", plan, VEHICLE, "--json -o fenced.plan");
  assert.ok(JSON.parse(stdout).notice_codes.includes("fence"));
  assert.match(stderr, /fenced\.plan: warning: .* fence on the leg from .*Heronry.* to .*Island/);
});

test("--altitude states what would otherwise be invented with a warning", () => {
  const high = save("high.csv", "lat,lon,alt\n47,8,612\n47.004,8.006,612\n");
  for (const [file, flags, level, warning] of [
    [table, [], "3 50", /warning: No target has an altitude/],
    [table, "--altitude 80", "3 80", /^$/],
    [table, "--altitude 80@terrain", "10 80", /^$/],
    [high, [], "3 612", /warning: .*612 m is written as a height above home/],
    [high, "--altitude @sea", "0 612", /warning: 612 m above the sea .* often the ground's/],
    [high, "--altitude 90", "3 90", /^$/],
  ]) {
    assert.match(run("solve", file, VEHICLE, flags, "-o level.waypoints").stderr, warning);
    assert.deepEqual(levelsIn("level.waypoints"), new Set([level]));
  }
  assert.match(output("solve", high, VEHICLE, "--altitude 90"), /replaces 2 altitudes/);
});

test("--autopilot adds waypoints that read back as no targets", () => {
  for (const [name, firmware] of Object.entries({ ardupilot: 3, px4: 12 })) {
    output("solve", table, VEHICLE, "--altitude 80 -o shaped.plan --autopilot", name);
    const { mission } = JSON.parse(load("shaped.plan"));
    assert.equal(mission.firmwareType, firmware);
    assert.ok(mission.items.length > 30);
    assert.equal(result("solve shaped.plan", VEHICLE).targets.length, 10);
  }
});

test("a mission that does not fit is refused, and its result is still printed", () => {
  const words = "--autopilot px4 --item-limit 15 -o long.plan";
  const { status, stdout, stderr } = run("solve", table, VEHICLE, words);
  assert.equal(status, 2);
  assert.match(stdout, /^This tour is/);
  assert.match(stderr, /long\.plan: the mission needs \d+ items, and the limit is 15/);
  assert.throws(() => load("long.plan"));
});

test("faulty mission flags are refused before the solve", () => {
  const rows = Array.from({ length: 600 }, (_, index) => `47,${8 + index / 1000}\n`);
  const many = save("many.csv", `lat,lon\n${rows.join("")}`);
  for (const [words, cause] of [
    [`${table} --altitude high`, /--altitude: "high"/],
    [`${table} --altitude 80@`, /home, sea or terrain/],
    [`${table} --autopilot inav -o a.plan`, /neither ardupilot nor px4/],
    [`${table} --autopilot px4`, /needs a \.plan or a \.waypoints file/],
    [`${many} --autopilot px4 -o a.plan`, /at least 600 items, and PX4's limit is 500/],
  ]) {
    assertRefused(run("solve", words, VEHICLE), cause);
  }
});

test("a survey is written back in a better order, with its camera on for every line", () => {
  const survey = example("survey.plan");
  /** Each stretch between two waypoints on which the camera runs, whichever way it is flown. */
  function photographed(items) {
    const stretches = [];
    let [place, isOn] = [undefined, false];
    for (const { command, params } of items) {
      if (command === 206) isOn = params[0] > 0;
      if (command !== 16) continue;
      const next = `${params[4].toFixed(6)},${params[5].toFixed(5)}`;
      if (isOn) stretches.push([place, next].sort().join(" "));
      place = next;
    }
    return stretches;
  }
  const before = photographed(
    JSON.parse(load(survey)).mission.items[1].TransectStyleComplexItem.Items,
  );
  assert.equal(before.length, 16);
  for (const flags of [[], "--autopilot ardupilot"]) {
    const solved = result("solve", survey, VEHICLE, "--lines -o lines.plan", flags);
    const after = photographed(JSON.parse(load("lines.plan")).mission.items);
    assert.notDeepEqual(after, before);
    assert.deepEqual(after.sort(), [...before].sort());
    cli.assertNear(result("solve lines.plan --lines", VEHICLE).upper_bound, solved.upper_bound, 15);
  }
  assert.match(output("solve", survey, VEHICLE, "--gap 100"), /--lines reads/);
});
