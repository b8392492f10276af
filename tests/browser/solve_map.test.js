import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, PHONE, waitUntil } from "./harness.js";
import { FIVE, linkedTargets, solved } from "./solve_steps.js";

async function pixelsBetween(app, one, other) {
  const [from, to] = [await app.locate(one), await app.locate(other)];
  return Math.hypot(to.x - from.x, to.y - from.y);
}

test("the mouse adds, drags and deletes targets, and each is one step to undo", async (t) => {
  const app = await openApp(t, FIVE);
  const before = await linkedTargets(app);
  await app.click(["map", 0.5, 0.6]);
  assert.equal((await solved(app)).tour.length, 6);

  await app.drag("target.2", { dx: 60, dy: 0 }, async () => {
    assert.deepEqual((await linkedTargets(app))[2], [0, 400], "the link waits for the drag's end");
  });
  const { targets } = await solved(app);
  assert(targets[2].x > 30 && Math.abs(targets[2].y - 400) < 2);

  await app.click("target.0", { button: "right" });
  await app.click("target.0");
  await app.click("selected.delete");
  assert.equal((await solved(app)).tour.length, 4);

  await app.press("Control+z", "Control+z", "Control+z");
  await app.click("undo");
  assert.deepEqual(await linkedTargets(app), before);
  await app.press("Control+y");
  assert.equal((await linkedTargets(app)).length, 6);
});

test("no bound of the old problem stands while a target is dragged", async (t) => {
  const app = await openApp(t, FIVE);
  const { upper_bound: oldLength } = await solved(app);
  await app.drag("target.4", { dx: 0, dy: 150 }, async () => {
    await app.settle();
    assert.notEqual((await app.announced()).upper, oldLength);
    await app.waitFor(({ upper }) => upper < oldLength);
  });
});

test("the keyboard alone adds, selects, moves and deletes", async (t) => {
  const app = await openApp(t, FIVE);
  await app.press("n", "ArrowUp", "Shift+ArrowRight");
  const [x, y] = (await linkedTargets(app))[5];
  assert(x > 310 && y > 300, `the new target is at ${x}, ${y}`);
  await app.press(".", "Delete");
  assert.deepEqual((await linkedTargets(app))[0], [600, 0]);
});

test("the map pans, zooms and fits, and the link keeps where it looks", async (t) => {
  const app = await openApp(t, FIVE);
  await solved(app);
  const fitted = await pixelsBetween(app, "target.0", "target.1");
  await app.wheel("map", 200);
  await app.drag(["map", 0.5, 0.6], { dx: 50, dy: 20 });
  assert((await pixelsBetween(app, "target.0", "target.1")) < 0.9 * fitted);
  await app.idle();
  const place = await app.locate("target.0");
  await app.page.reload();
  assert((await pixelsBetween(app, "target.0", place)) < 1);
  assert.equal((await linkedTargets(app)).length, 5);

  await app.click("fit");
  await waitUntil(async () => !(await app.link()).has("camera"));
});

test("a leg explains itself, and only a flying vehicle needs frames", async (t) => {
  const app = await openApp(t, "radius=0&targets=0,0;600,0;0,400");
  await solved(app);
  const [from, to] = [await app.locate("target.0"), await app.locate("target.1")];
  await app.hover({ x: (from.x + to.x) / 2, y: from.y - 60 });
  assert(!("tooltip" in (await app.landmarks())));
  await app.hover({ x: (from.x + to.x) / 2, y: from.y });
  assert("tooltip" in (await app.landmarks()));

  await app.click("fly");
  const { frames } = await app.stats();
  await waitUntil(async () => (await app.stats()).frames > frames + 20);
  await app.click("fly");
  await app.idle();
});

test("an empty map asks for a target, and takes one", async (t) => {
  const app = await openApp(t, "radius=10&targets=");
  assert.match((await app.waitForStatus("error")).sentence, /no targets/);
  await app.click("map");
  assert(Math.abs((await solved(app)).upper_bound - 20 * Math.PI) < 1e-6);
});

test("a figure without editing or zooming stays as it is", async (t) => {
  const app = await openApp(t, `${FIVE}&controls=none`);
  await solved(app);
  const before = await app.landmarks();
  await app.click(["map", 0.5, 0.6]);
  await app.drag("target.0", { dx: 50, dy: 0 });
  await app.hover(["map", 0.01, 0.01]);
  assert.deepEqual(await app.landmarks(), before);
});

test("on a phone, fingers add, drag, pinch and scroll", async (t) => {
  const app = await openApp(t, FIVE, PHONE);
  await solved(app);
  await app.tap(["map", 0.5, 0.6]);
  const start = await app.locate("target.0");
  await app.swipe([start, { x: start.x + 40, y: start.y }]);
  assert((await linkedTargets(app))[0][0] > 40);

  const width = await pixelsBetween(app, "target.2", "target.3");
  await app.pinch(["map", 0.5, 0.4], 2);
  assert((await pixelsBetween(app, "target.2", "target.3")) > 1.5 * width);
  assert.equal((await linkedTargets(app)).length, 6, "a pinch adds nothing");

  const low = await app.locate(["panel", 0.5, 0.9]);
  const bottom = (await app.locate(["panel", 0.5, 1])).y;
  while ((await app.locate("radius-slider")).y > bottom - 20) {
    await app.swipe([low, { x: low.x, y: low.y - 120 }]);
  }
  const slider = await app.locate("radius-slider");
  await app.swipe([slider, { x: slider.x, y: slider.y - 60 }]);
  assert(Math.abs((await app.locate("radius-slider")).y - (slider.y - 60)) < 2);
  assert.equal((await app.link()).get("radius"), "40", "scrolling leaves the slider alone");
  await app.tap("radius-slider");
  assert.notEqual((await app.link()).get("radius"), "40");
});
