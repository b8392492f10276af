// A planner's files, from opening to a mission that is saved.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { openApp, ROOT } from "./harness.js";
import { enter, FIVE, linkedTargets, solved, use } from "./solve_steps.js";

const PLACES = "radius=60&places=47.39,8.54;47.395,8.548;47.392,8.55";
const example = (name) => readFileSync(join(ROOT, "examples", name));
const message = (app) => app.page.getByRole("status").textContent();
const commandsOf = ({ mission }) =>
  mission.items.map((item) => item.command ?? item.complexItemType);

async function savedPlan(app) {
  await app.click("bar.save");
  return JSON.parse((await app.download(() => use(app, "save.plan"))).bytes);
}

test("a plan that is opened, edited, reloaded and saved keeps all but its order", async (t) => {
  const app = await openApp(t, "radius=60&gap=1");
  const before = JSON.parse(example("ponds.plan"));
  await app.dropFile("ponds.plan", example("ponds.plan"));
  await solved(app);
  await app.click(["map", 0.6, 0.7]);
  await app.link();
  await app.page.reload();
  await solved(app);

  const after = await savedPlan(app);
  assert.deepEqual([after.geoFence, after.rallyPoints], [before.geoFence, before.rallyPoints]);
  for (const key of ["firmwareType", "vehicleType", "cruiseSpeed", "plannedHomePosition"]) {
    assert.deepEqual(after.mission[key], before.mission[key], key);
  }
  assert.deepEqual(commandsOf(after).sort(), [...commandsOf(before), 16].sort());
  assert.deepEqual(after.mission.items.at(-1).params, before.mission.items.at(-1).params);

  await use(app, "autopilot.1");
  assert((await savedPlan(app)).mission.items.length > 2 * after.mission.items.length);
});

test("a tour across the fence is named on the page, and again when it is saved", async (t) => {
  const app = await openApp(t, "radius=300&gap=1");
  await app.dropFile("ponds.plan", example("ponds.plan"));
  await solved(app);
  assert.match(await app.page.getByText("crosses the fence").textContent(), /leg.* from target/);
  await savedPlan(app);
  assert.match(await message(app), /crosses the fence/);
});

test("a height is never invented in silence, and a new target takes its frame", async (t) => {
  const app = await openApp(t, PLACES);
  await solved(app);
  await savedPlan(app);
  assert.match(await message(app), /altitude|height/);

  await enter(app, "altitude", "612");
  await use(app, "altitude-frame");
  await app.click("altitude-frame.1");
  await app.click(["map", 0.8, 0.8]);
  await solved(app);
  const { items } = (await savedPlan(app)).mission;
  assert.equal(
    items.filter(({ frame, params }) => frame === 0 && params[6] === 612).length,
    items.length,
  );
  assert(items.length >= 4);
});

test("a map has metres, a flight time and compass bearings", async (t) => {
  const app = await openApp(t, PLACES);
  await app.locate("north");
  await enter(app, "speed", "10");
  await app.click("target.0");
  await use(app, "rules", "has-window");
  await enter(app, "window-from", "90");
  const { tour, upper_bound: length } = await solved(app);
  assert(Math.cos(tour.find(({ from }) => from === 0).departure) > 0.9999, "90 flies east");
  const seconds = Math.round(length / 10);
  const time = `Flight time: ${Math.floor(seconds / 60)} min ${seconds % 60} s`;
  assert.equal(await app.page.getByText("Flight time").textContent(), time);
  assert.match(await app.page.getByText(/^Tour: /).textContent(), /\d m$/);
});

test("a survey opens as lines, and says what a better order saves", async (t) => {
  const app = await openApp(t, "radius=60&gap=1");
  await app.dropFile("survey.plan", example("survey.plan"));
  await app.click("offer.lines");
  await solved(app);
  assert.match((await app.announced()).sentence, /turns \d+% shorter, .* saved/);
});

test("only the formats that can hold the problem are offered", async (t) => {
  const offered = async (link) => {
    const app = await openApp(t, `${link}&intervals=4`);
    await app.click("bar.save");
    const places = await app.landmarks();
    return ["gtsp", "plan", "json"].filter((name) => `save.${name}` in places);
  };
  assert.deepEqual(await offered(FIVE), ["gtsp", "json"]);
  assert.deepEqual(await offered(`${PLACES}&start=0`), ["plan", "json"]);
});

test("a table with unknown titles asks which column is which", async (t) => {
  const app = await openApp(t, FIVE);
  await app.dropFile("wells.csv", "id,Tiefe,Hoch,Quer\nA,12,47.39,8.54\nB,30,47.395,8.548\n");
  assert.match((await app.waitForStatus("error")).sentence, /which column of wells\.csv/);
  await app.click("columns.open");
  assert.equal((await linkedTargets(app)).length, 5);
  await app.page.getByRole("combobox", { name: "Hoch" }).selectOption({ label: "Latitude" });
  await app.page.getByRole("combobox", { name: "Quer" }).selectOption({ label: "Longitude" });
  await app.click("columns.open");
  const { latitude, longitude } = (await solved(app)).targets[1];
  assert.deepEqual([latitude, longitude], [47.395, 8.548]);
});
