import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { instanceLink, openApp, PHONE, ROOT } from "./harness.js";

const INSTANCE = "uniform-10-01";
const LINK = `${instanceLink(INSTANCE)}&view=ladder`;

/** `{ lower, upper }` at K, by the separate implementation behind the reference data. */
function reference(k) {
  const rows = readFileSync(join(ROOT, "tests/data/exact-bounds.csv"), "utf8").split("\n");
  const row = rows.find((line) => line.startsWith(`${INSTANCE}.csv,100,${k},`));
  const [lower, upper] = row.split(",").slice(3).map(Number);
  return { lower, upper };
}

async function assertShows(app, k) {
  const shown = await app.waitFor(
    ({ status, sentence }) => status === "solved" && sentence.startsWith(`At K = ${k} `),
  );
  assert(Math.abs(shown.lower - reference(k).lower) < 0.1);
  assert(Math.abs(shown.upper - reference(k).upper) < 0.1);
  return shown;
}

const solvedWithCuts = (app) =>
  app.waitFor(({ status, sentence }) => status === "solved" && sentence.includes("your cuts"));

test("a step is chosen in the table, on the plot and by keys", async (t) => {
  const app = await openApp(t, LINK);
  await assertShows(app, 8);
  await app.click("ladder.steps.2");
  await assertShows(app, 4);
  await app.press("ArrowDown", "ArrowDown", "Space");
  await assertShows(app, 16);
  await app.click(["ladder.plot", 0.83, 0.5]);
  await assertShows(app, 32);
  assert.equal((await app.link()).get("ladder-k"), "32");
});

test("splits raise the bound, outlive a reload, and can be reset", async (t) => {
  const app = await openApp(t, `${LINK}&ladder-k=4`);
  const even = await assertShows(app, 4);
  await app.click("ladder.split");
  const split = await solvedWithCuts(app);
  assert(split.lower > even.lower + 1 && split.upper <= even.upper + 0.01);

  await app.link();
  await app.page.reload();
  assert.equal((await solvedWithCuts(app)).lower, split.lower);
  await app.click("ladder.reset");
  await assertShows(app, 4);
});

test("cuts are added, moved and removed on the dial, and typed", async (t) => {
  const app = await openApp(t, `${LINK}&ladder-k=2&ladder-target=3`);
  // A pixel is about a degree here, so the cuts are compared to the nearest five.
  const cuts = async () =>
    (await app.link())
      .get("ladder-cuts-2")
      .replace(/(?<=[:,])\d+/g, (degrees) => 5 * Math.round(degrees / 5));
  await app.click(["ladder.dial", 0.5, 0.2]);
  assert.equal(await cuts(), "3:0,90,180,270");
  await app.drag(["ladder.dial", 0.5, 0.07], ["ladder.dial", 0.2, 0.8]);
  assert.equal(await cuts(), "3:0,45,180,225");
  await app.click(["ladder.dial", 0.07, 0.5]);
  assert.equal(await cuts(), "3:45,225");
  await app.fill("ladder.cuts", "300 20");
  await app.fill("ladder.cuts", "north");
  assert.equal(await cuts(), "3:20,300");
  assert.match((await app.waitForStatus("error")).sentence, /north/);
});

test("a tap picks a target, and the two maps move together", async (t) => {
  const app = await openApp(t, LINK, PHONE);
  await assertShows(app, 8);
  await app.tap("ladder.relaxed.target");
  assert((await app.link()).has("ladder-target"));
  await app.pinch("ladder.relaxed", 1.5);
  const places = await app.landmarks();
  const offset = (map, axis) => places[`${map}.target`][axis] - places[map][axis];
  for (const axis of [0, 1]) {
    assert(Math.abs(offset("ladder.sampled", axis) - offset("ladder.relaxed", axis)) < 1);
  }
  assert((await app.link()).has("ladder-camera"));
});

test("the maps make room for a loop that lies far outside the targets", async (t) => {
  const app = await openApp(t, "view=ladder&radius=100&targets=0,0&ladder-k=1");
  await app.waitForStatus("solved");
  // The circle is to one side of its only target, which then cannot be in the middle.
  const [target, map] = [
    await app.locate("ladder.sampled.target"),
    await app.locate("ladder.sampled"),
  ];
  assert(Math.abs(target.y - map.y) > 50);
});

test("a large problem can be stopped, and both figures hold", async (t) => {
  const app = await openApp(t, `${instanceLink("uniform-50-01")}&view=ladder&ladder-time=3600`);
  await app.waitFor(({ lower }) => lower > 0);
  await app.click("ladder.stop");
  const { lower, upper, sentence } = await app.waitForStatus("cancelled");
  assert(lower > 0 && lower < upper);
  assert.match(sentence, /stopped/);
  await app.click("ladder.resume");
  await app.waitForStatus("running");
});
