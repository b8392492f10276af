import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, PHONE } from "./harness.js";

const VIEW = "view=intervals";
const sector = async (app, name) => (await app.link()).get(name).split(",").map(Number);

test("a link's interval problem is solved", async (t) => {
  const app = await openApp(t, `${VIEW}&pair-from=0,0,90,0&pair-to=1,0,270,0&pair-radius=1`);
  const { lower, sentence } = await app.waitForStatus("solved");
  assert(Math.abs(lower - 6.032529645) < 1e-8);
  assert.match(sentence, /\(LRL\)/);
});

test("dragging a point and a sector's end changes the path, and a reload keeps it", async (t) => {
  const app = await openApp(t, VIEW);
  const before = await app.waitForStatus("solved");
  await app.drag("pair.to", { dx: 30, dy: 0 });
  const moved = await app.announced();
  assert(moved.lower > before.lower);

  const centre = await app.locate("pair.from");
  await app.drag("pair.from.start", { x: centre.x + 100, y: centre.y });
  assert.deepEqual(await sector(app, "pair-from"), [0, 0, 0, 140]);
  const widened = await app.announced();
  assert(widened.lower < moved.lower);

  await app.page.reload();
  assert.deepEqual(await app.waitForStatus("solved"), widened);
});

test("the map frames far sectors, and follows a path that swings out of it", async (t) => {
  const far = await openApp(t, `${VIEW}&pair-from=0,0,150,60&pair-to=9000,0,330,60`);
  const places = await far.landmarks();
  const [left, , width] = places["pair.map"];
  assert(places["pair.from.start"][0] > left && places["pair.to.end"][0] < left + width - 32);

  // Within two radii the path is a loop to the north, so the points move south to make room.
  const app = await openApp(t, `${VIEW}&controls=edit&pair-from=0,0,90,0&pair-to=400,0,270,0`);
  const from = await app.locate("pair.from");
  await app.drag("pair.to", { x: from.x + 80, y: from.y });
  await app.idle();
  assert((await app.locate("pair.from")).y > from.y + 50);
});

test("the map gives the answer only where no panel does", async (t) => {
  const hasAnswer = async (link) => "pair.answer" in (await (await openApp(t, link)).landmarks());
  assert(await hasAnswer(`${VIEW}&controls=edit`));
  assert(!(await hasAnswer(VIEW)));
});

test("a click on the heat map moves both sectors", async (t) => {
  const app = await openApp(t, VIEW);
  await app.click(["pair.field", 0.6, 0.6]);
  const [, , departure, width] = await sector(app, "pair-from");
  assert(departure > 150 && departure < 270 && width === 60);
  assert((await sector(app, "pair-to"))[2] < 180);
});

test("a candidate explains itself and can be pinned, and the word can be chosen", async (t) => {
  const app = await openApp(t, VIEW);
  await app.hover("pair.candidates.1");
  assert("tooltip" in (await app.landmarks()));
  await app.click("pair.candidates.1");
  await app.click("pair.word.1");
  const link = await app.link();
  assert(link.has("pair-pin"));
  assert.equal(link.get("pair-word"), "RL");
});

test("exact values can be typed, and a bad one changes nothing", async (t) => {
  const app = await openApp(t, VIEW);
  await app.click("pair.exact");
  await app.fill("pair.from.width", "360");
  await app.fill("pair.to.width", "360");
  await app.fill("pair.to.y", "0");
  assert.equal((await app.announced()).lower, 280);
  await app.fill("pair.radius", "-5");
  assert.match((await app.waitForStatus("error")).sentence, /Turning radius/);
  assert.equal((await app.link()).get("pair-radius"), "100");
});

test("a finger drags a point on a phone", async (t) => {
  const app = await openApp(t, VIEW, PHONE);
  const from = await app.locate("pair.to");
  await app.swipe([from, { x: from.x, y: from.y + 60 }]);
  assert((await sector(app, "pair-to"))[1] < -50);
});

test("the view rests while the pointer rests on a plot", async (t) => {
  const app = await openApp(t, VIEW);
  await app.hover("pair.lengths");
  await app.idle();
  const { frames } = await app.stats();
  await app.page.waitForTimeout(300);
  assert.equal((await app.stats()).frames, frames);
});
