// A saved mission has the height that the page shows, or is not saved.
// With JOB_PICTURES=FOLDER it leaves screenshots there.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openApp, PHONE, ROOT } from "./harness.js";
import { enter, reveal, solved, use } from "./solve_steps.js";

const ELEVATIONS = "lat,lon,elevation\n47.39,8.54,412\n47.395,8.548,431\n47.392,8.55,455\n";
/** The frames in the page's list, and in MAVLink. */
const HOME = { option: 2, frame: 3 };
const TERRAIN = { option: 3, frame: 10 };
const WAYPOINT = 16;
const SIZES = { laptop: { viewport: { width: 1280, height: 720 } }, phone: PHONE };

const file = (path) => readFileSync(join(ROOT, path));
const shown = (app, id) => app.page.locator(`[data-id="${id}"]`).inputValue();

/** Opens a file and the save menu. `app.downloads` counts what is saved. */
async function openToSave(t, content, options) {
  const app = await openApp(t, "radius=60&gap=1", options);
  app.downloads = 0;
  app.page.on("download", () => app.downloads++);
  await app.dropFile("flight", content);
  await solved(app);
  await app.click("bar.save");
  return app;
}

async function choose(app, { option }) {
  await use(app, "altitude-frame");
  await app.click(`altitude-frame.${option}`);
}

/** Leaves the field as it is while typing: the next click ends that. */
async function typeOnly(app, field, text) {
  await use(app, field);
  await app.press("Control+a");
  await app.page.keyboard.type(text);
}

/** Saves, and asserts that every waypoint has this height. Returns the plan's items. */
async function assertSaves(app, metres, { frame }) {
  const { items } = JSON.parse((await app.download(() => use(app, "save.plan"))).bytes).mission;
  const waypoints = items.filter(({ command }) => command === WAYPOINT);
  const heights = new Set(waypoints.map((item) => `${item.params[6]} in ${item.frame}`));
  assert.deepEqual([...heights], [`${metres} in ${frame}`]);
  return items;
}

async function assertRefuses(app, cause) {
  await use(app, "save.plan");
  assert.match((await app.waitForStatus("error")).sentence, cause);
}

async function look(app, name) {
  if (process.env.JOB_PICTURES) await app.screenshot(join(process.env.JOB_PICTURES, `${name}.png`));
}

for (const [size, options] of Object.entries(SIZES)) {
  test(`on a ${size}, "above home" and then 80 replace a table's elevations`, async (t) => {
    const app = await openToSave(t, ELEVATIONS, options);
    await choose(app, HOME);
    await assertRefuses(app, /Nothing was saved\. Type a height/);
    await look(app, `${size}-height-waits`);
    await enter(app, "altitude", "80");
    await assertSaves(app, 80, HOME);
    await look(app, `${size}-height-saved`);
    assert.equal(app.downloads, 1);
  });
}

test("80 for a table of elevations is not saved until it has a frame", async (t) => {
  const app = await openToSave(t, ELEVATIONS);
  await enter(app, "altitude", "80");
  await assertRefuses(app, /underground/);
  await choose(app, TERRAIN);
  await assertSaves(app, 80, TERRAIN);
  assert.equal(app.downloads, 1);
});

test("a plan shows its height, and takes another frame without its take-off", async (t) => {
  const app = await openToSave(t, file("examples/ponds.plan"));
  assert.deepEqual([await shown(app, "altitude"), await shown(app, "altitude-frame")], ["80", "2"]);
  await choose(app, TERRAIN);
  const [takeOff] = await assertSaves(app, 80, TERRAIN);
  assert.deepEqual([takeOff.frame, takeOff.params[6]], [HOME.frame, 40]);
});

test("one click ends the typing and saves that height, with the same tour", async (t) => {
  const app = await openToSave(t, file("examples/ponds.plan"));
  const before = await app.result();
  for (const [text, metres] of [
    ["120 m", 120],
    ["90,5", 90.5],
    ["70", 70],
  ]) {
    await typeOnly(app, "altitude", text);
    await assertSaves(app, metres, HOME);
  }
  const after = await solved(app);
  assert.deepEqual([after.tour, after.seconds], [before.tour, before.seconds]);
  assert.equal(after.targets[1].altitude, 70);
});

test("a click that ends a bad entry saves nothing, and leaves its error", async (t) => {
  const app = await openToSave(t, file("examples/ponds.plan"), {
    viewport: { width: 1200, height: 1500 },
  });
  await typeOnly(app, "altitude", "12o");
  await assertRefuses(app, /"12o" is no height/);
  await assertRefuses(app, /"12o" is no height/);
  await typeOnly(app, "altitude", "125");
  await assertSaves(app, 125, HOME);

  await reveal(app, "save.plan");
  await typeOnly(app, "path-step", "5x");
  await assertRefuses(app, /“5x” is not a number/);
  await assertSaves(app, 125, HOME);
  assert.equal(app.downloads, 2);
});

for (const [path, offer] of [
  ["examples/survey.plan", "offer.lines"],
  ["tests/data/maps/polygon-height-dropped.kml", "offer.fill"],
]) {
  test(`a typed height outlasts ${offer}, but does not pass to the next file`, async (t) => {
    const app = await openToSave(t, file(path));
    await enter(app, "altitude", "133");
    await choose(app, HOME);
    await app.click(offer);
    const lines = (await solved(app)).targets.filter((target) => "to" in target);
    assert(lines.length > 3);
    assert(lines.every((line) => line.altitude === 133 && line.altitude_frame === "home"));

    await app.dropFile("again", file(path));
    await app.click(offer);
    assert((await solved(app)).targets.every(({ altitude }) => altitude !== 133));
  });
}

test("a filled field keeps its pond dry and its polygon's height at any spacing", async (t) => {
  const map = String(file("tests/data/maps/overlapping-polygons.kml"))
    .replaceAll("<Polygon>", "<Polygon><altitudeMode>relativeToGround</altitudeMode>")
    .replace(/,0\b/g, ",80");
  const app = await openToSave(t, map);
  await app.click("offer.fill");
  assert.match(await app.page.getByRole("status").textContent(), /"Pond"\) lies inside/);
  await app.fill("area.spacing", "25");
  assert(Math.abs((await solved(app)).line_length - 4400) < 1);
  await look(app, "pond");
  await app.click("bar.save");
  await assertSaves(app, 80, TERRAIN);
});

test("a mission that the writer refuses is named, and the tour stays", async (t) => {
  // More waypoints than any ArduPilot holds.
  const rows = Array.from({ length: 800 }, (_, at) => `${47 + at / 1e3},${8 + (at % 2) / 100}`);
  const app = await openApp(t, "radius=60&time=0.1&autopilot=ardupilot");
  await app.dropFile("long.csv", `lat,lon\n${rows.join("\n")}`);
  const before = await solved(app);
  await app.click("bar.save");
  await assertRefuses(app, /limit/);
  await app.press("Escape");
  assert.deepEqual(await solved(app), before);
  const saved = JSON.parse((await app.download(() => use(app, "save.json"))).bytes);
  assert.deepEqual(saved.order, before.order);
});
