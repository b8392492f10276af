import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, PHONE } from "./harness.js";
import { linkedTargets, solved } from "./solve_steps.js";

const EMPTY = "radius=50&targets=&gap=1";
const [LINE, AREA, DISC] = ["shape.1", "shape.2", "shape.3"];

test("lines are drawn by a drag or two clicks, and their ends are dragged", async (t) => {
  const app = await openApp(t, EMPTY);
  await app.click(LINE);
  await app.drag(["map", 0.2, 0.3], ["map", 0.8, 0.3]);
  await app.click(["map", 0.2, 0.6]);
  await app.click(["map", 0.8, 0.6]);
  const { targets, tour, line_length: lines } = await solved(app);
  assert.equal(targets.length, 2);
  assert(Math.abs(lines - 2 * (targets[0].to.x - targets[0].x)) < 2);
  assert.equal(tour[0].from_position.x, tour[0].to_position.x);
  await app.page.getByText(/^Gap on the turns: [\d.]+%/).waitFor({ state: "attached" });

  await app.drag("line-end.1", { dx: -100, dy: 0 });
  assert((await solved(app)).line_length < lines - 50);
  await app.click("line-end.0");
  await app.click("selected.one-way");
  await app.link();
  await app.page.reload();
  assert.equal((await solved(app)).targets[0].one_way, true);

  await app.click("view.2");
  assert.match((await app.waitForStatus("error")).sentence, /for points/);
});

test("an area is filled with lines, at any spacing and angle", async (t) => {
  const app = await openApp(t, EMPTY);
  await app.click(AREA);
  for (const [x, y] of [
    [0.2, 0.3],
    [0.8, 0.3],
    [0.8, 0.6],
    [0.2, 0.6],
    [0.2, 0.3],
  ])
    await app.click(["map", x, y]);
  await app.fill("area.spacing", "100");
  await app.fill("area.angle", "90");
  const lines = await linkedTargets(app);
  assert(lines.length > 4 && lines.every(([x1, , x2]) => Math.abs(x1 - x2) < 1e-6));
  assert(Math.abs(Math.abs(lines[1][0] - lines[0][0]) - 100) < 1e-6);

  await app.fill("area.spacing", "0.001");
  assert.match((await app.waitForStatus("error")).sentence, /5000/);
  assert.deepEqual(await linkedTargets(app), lines);
});

test("a finger draws a disc and drags its rim, and the tour gets shorter", async (t) => {
  const app = await openApp(t, "radius=50&targets=0,0;0,900&gap=1&camera=500,450,1500", PHONE);
  await app.tap(DISC);
  const centre = await app.locate(["map", 0.7, 0.5]);
  await app.swipe([centre, { x: centre.x + 30, y: centre.y }]);
  const small = await solved(app);
  const rim = await app.locate("rim.2");
  await app.swipe([rim, { x: rim.x + 30, y: rim.y }]);
  const large = await solved(app);
  assert(Math.abs(large.targets[2].reach / small.targets[2].reach - 2) < 0.1);
  assert(large.upper_bound < small.upper_bound - 100);
});

test("a map's polygon is filled, and its two-point lines open as lines", async (t) => {
  const app = await openApp(t, EMPTY);
  const feature = (type, coordinates) => ({
    type: "Feature",
    properties: {},
    geometry: { type, coordinates },
  });
  const drop = (...features) =>
    app.dropFile("map.geojson", JSON.stringify({ type: "FeatureCollection", features }));
  const corners = [
    [8.54, 47.39],
    [8.55, 47.39],
    [8.55, 47.393],
    [8.54, 47.393],
  ];
  await drop(feature("Polygon", [[...corners, corners[0]]]));
  await app.click("offer.fill");
  await app.fill("area.spacing", "112");
  assert.deepEqual(
    (await solved(app)).targets.map((target) => "to" in target),
    [true, true, true],
  );

  await drop(feature("LineString", corners.slice(0, 2)), feature("LineString", corners.slice(2)));
  await app.click("offer.lines");
  const { targets, given_length: given } = await solved(app);
  assert(targets.length === 2 && given > 1500);
});
