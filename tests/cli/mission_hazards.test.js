// Missions that a careless reordering spoils. The written files are judged here, not by our walk.

import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { extname, join } from "node:path";
import { test } from "node:test";
import { assertRefused, data, load, run, save, scratch } from "./support.js";

const FLAGS = "--speed 18 --bank-angle 25 --gap 5 --time-limit 1 --threads 1 --json";
const [WAYPOINT, LAND, TRIGGER, SHAPING_MARK] = [16, 21, 206, 0.125];
const path = (name) => join(data, "missions", name);

function itemsOf(name, text) {
  const items = name.endsWith(".plan")
    ? JSON.parse(text).mission.items.flatMap((item) => item.TransectStyleComplexItem?.Items ?? item)
    : text
        .trim()
        .split("\n")
        .slice(2)
        .map((line) => line.split("\t").map(Number))
        .map((fields) => ({ command: fields[3], params: fields.slice(4, 11) }));
  return items
    .filter((item) => item.params)
    .map(({ command, params }) => ({
      command,
      params,
      place: params[4] > 50 ? `${params[4].toFixed(6)} ${params[5].toFixed(6)}` : undefined,
    }));
}

const unshaped = (items) => items.filter(({ params }) => params[3] !== SHAPING_MARK);
const placesOf = (items) => items.flatMap(({ place }) => place ?? []);
const metres = ({ params: a }, { params: b }) =>
  111_200 * Math.hypot(a[4] - b[4], (a[5] - b[5]) * Math.cos((a[4] * Math.PI) / 180));

const sameBefore = (barrier) => (before, after) => {
  const sides = (items) =>
    items.flatMap(({ command }, index) =>
      command === barrier ? [placesOf(items.slice(0, index)).sort()] : [],
    );
  assert.deepEqual(sides(unshaped(after)), sides(before));
};

/** Each jump, and each change of the current item, names the same item as it did. */
function sameDestinations(before, after) {
  const named = (items) =>
    items
      .filter(({ command }) => command === 177 || command === 224)
      .map(({ params }) => items[params[0] - 1])
      .map(({ command, place }) => [command, place]);
  assert.deepEqual(named(after), named(before));
}

function sameCommands(before, after) {
  const commands = (items) => items.map(({ command }) => command).filter((c) => c !== WAYPOINT);
  assert.deepEqual(commands(after), commands(before));
}

function sameApproach(before, after) {
  const approach = (items) =>
    placesOf(
      items.slice(
        0,
        items.findIndex(({ command }) => command === LAND),
      ),
    ).at(-1);
  assert.equal(approach(after), approach(before));
}

const noneBelow = (least) => (_, after) => {
  for (const { command, params } of after) assert.ok(command !== WAYPOINT || params[6] >= least);
};

function cameraNeverStops(_, after) {
  const stops = after.filter(({ command, params }) => command === TRIGGER && params[0] === 0);
  const waypoints = unshaped(after).filter(({ command }) => command === WAYPOINT);
  assert.equal(after[after.indexOf(waypoints[0]) + 1].command, TRIGGER);
  assert.deepEqual(
    stops.map((stop) => after.indexOf(stop)),
    [after.indexOf(waypoints.at(-1)) + 1],
  );
}

function commandsHaveTime(_, after) {
  after.forEach((item, index) => {
    if (item.command !== 205) return;
    const next = after.slice(index).find(({ command }) => command === WAYPOINT);
    assert.ok(next.params[1] + 0.2 * 18 <= metres(after[index - 1], next) + 0.1);
  });
}

/** A file, its flags, what must hold, and why a problem that eb4ed71 saved of it is refused. */
const HAZARDS = [
  ["reverse-moved.waypoints", [], [sameBefore(194)]],
  ["vtol-transition-moved.plan", [], [sameBefore(3000), sameApproach]],
  ["endless-loiter-moved.waypoints", [], [sameBefore(17)]],
  ["failsafe-route-dropped.waypoints", [], [sameCommands, sameDestinations], /landing sequence/],
  ["stale-item-number.waypoints", [], [sameCommands, sameDestinations], /number was not saved/],
  ["loop-by-tag.waypoints", [], [sameCommands], /without a part of its mission \(jump\)/],
  ["loop-then-landing.waypoints", [], [sameApproach, sameCommands]],
  ["zero-altitude.waypoints", [], [noneBelow(80)]],
  ["two-commands.waypoints", [], [commandsHaveTime, sameCommands]],
  ["camera-gates.plan", "--lines", [noneBelow(40)]],
  ["corridor-camera-off.plan", "--lines", [cameraNeverStops]],
];

function write(file, written, ...flags) {
  rmSync(join(scratch, written), { force: true });
  return run("solve", [file], FLAGS, ...flags, "-o", written);
}

for (const [name, flags, checks, lost] of HAZARDS) {
  const before = itemsOf(name, readFileSync(path(name), "utf8"));
  const judge = ({ status, stderr }, written) => {
    assert.equal(status, 0, stderr);
    for (const check of checks) check(before, itemsOf(written, load(written)));
  };

  test(`${name} comes back right in both formats, however it is planned`, () => {
    for (const [written, more] of [
      ["out.waypoints", []],
      ["out.plan", "--autopilot ardupilot"],
      ["out.waypoints", "--autopilot ardupilot --keep-order"],
      ["out.plan", "--autopilot px4"],
    ]) {
      judge(write(path(name), written, flags, more), written);
    }
  });

  test(`${name}, as an earlier release saved it, opens and is ${lost ? "refused" : "mended"}`, () => {
    const saved = path(`saved/${name.replace(extname(name), "")}.problem.json`);
    assert.equal(run("solve", [saved], FLAGS).status, 0);
    const done = write(saved, "out.plan", "--autopilot ardupilot");
    if (!lost) return judge(done, "out.plan");
    assert.equal(done.status, 2);
    assert.match(done.stderr, lost);
    assert.ok(!existsSync(join(scratch, "out.plan")));
  });
}

test("barriers leave the other targets free, and are named", () => {
  const { stdout } = write(path("vtol-transition-moved.plan"), "out.plan", "--grade");
  const { notices, least_excess_percent } = JSON.parse(stdout);
  assert.ok(least_excess_percent > 10);
  assert.match(notices.join(" "), /barriers.*VTOL transition ×2/);
});

test("a rule of the user's that changes the approach is refused, and nothing is written", () => {
  const loop = readFileSync(path("loop-then-landing.waypoints"), "utf8");
  const glide = save("glide.waypoints", loop.replace(/^11\t.*\n/m, ""));
  const { status, stderr } = write(glide, "out.plan", "--end 3");
  assert.equal(status, 2);
  assert.match(stderr, /would change what the mission does: .*landing would be approached/);
  assert.ok(!existsSync(join(scratch, "out.plan")));
});

test("what an autopilot rejects is a warning", () => {
  const warnings = (name, autopilot) =>
    write(path(name), "out.plan", "--autopilot", autopilot).stderr;
  assert.match(warnings("px4-return-is-no-landing.waypoints", "px4"), /without a landing/);
  assert.match(warnings("spline-on-a-plane.waypoints", "ardupilot"), /rejects .*spline/);
});

test("a plan with only a fence says so", () => {
  assertRefused(run("solve", [path("fence-file-unnamed.plan")], FLAGS), /holds only a fence/);
});
