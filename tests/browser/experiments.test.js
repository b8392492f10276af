import assert from "node:assert/strict";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { openApp, PHONE } from "./harness.js";

const VIEW = "view=experiments";
const SMALL = `${VIEW}&study-targets=6&study-radii=100&study-k=4,8&study-instances=3`;

async function exported(app, button) {
  const { bytes } = await app.download(() => app.click(button));
  const [header, ...rows] = String(bytes)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((name, index) => [name, row[index]])));
}

test("a study waits to be run, and exports bounds that nest", async (t) => {
  const app = await openApp(t, SMALL);
  await app.waitForStatus("idle");
  await app.click("study.run");
  assert.match((await app.waitForStatus("solved")).sentence, /lower bound is [\d.]+% above/);

  const solves = await exported(app, "study.solves");
  assert.equal(solves.length, 9);
  for (let first = 0; first < solves.length; first += 3) {
    const [four, eight, refined] = solves.slice(first);
    const chain = [four.euclidean_bound, four.lower_bound, eight.lower_bound, refined.upper_bound];
    chain.slice(1).forEach((value, index) => assert(Number(chain[index]) <= Number(value) + 0.1));
    assert(Number(refined.gap_percent) <= 0.1);
  }
  const [means] = await exported(app, "study.means");
  const eights = solves.filter(({ intervals }) => intervals === "8");
  const sum = eights.reduce((total, solve) => total + Number(solve.lower_bound), 0);
  assert(Math.abs(means.lower_bound - sum / 3) < 1e-6);
});

test("settings are typed into the link, and bad ones are refused", async (t) => {
  const app = await openApp(t, VIEW);
  await app.fill("study.targets", "12 8");
  await app.fill("study.instances", "4");
  await app.fill("study.k", "0");
  assert.match((await app.waitForStatus("error")).sentence, /interval counts/);
  const link = await app.link();
  assert.equal(link.get("study-targets"), "8,12");
  assert.equal(link.get("study-instances"), "4");
  assert(!link.has("study-k"));
});

test("a long study is stopped by key, and the page then rests", async (t) => {
  const app = await openApp(t, `${VIEW}&study-instances=500`);
  await app.click("study.run");
  await app.locate("study.solves");
  await app.press("ArrowDown", "ArrowUp", "Space");
  await app.waitForStatus("cancelled");
  await app.idle();
  const solves = await exported(app, "study.solves");
  assert(solves.length > 0 && solves.every(({ status }) => status !== "cancelled"));
});

test("a reload keeps a study's results, and a running study goes on", async (t) => {
  const app = await openApp(t, `${SMALL}0`);
  await app.click("study.run");
  await app.locate("study.solves");
  const early = await exported(app, "study.solves");
  await app.page.reload();
  await app.waitForStatus("solved");
  const all = await exported(app, "study.solves");
  assert.equal(all.length, 90);
  // Their times too, so they were not solved again.
  for (const solve of early) assert(all.some((each) => isDeepStrictEqual(each, solve)));

  await app.fill("study.instances", "2");
  await app.page.reload();
  await app.waitForStatus("solved");
  assert.deepEqual(await exported(app, "study.solves"), all);
  assert.equal((await app.link()).get("study-instances"), "2");
});

test("a study needs neither animation frames nor timers, which a hidden tab holds back", async (t) => {
  const app = await openApp(t, SMALL);
  const { x, y } = await app.locate("study.run");
  await app.resultElement.evaluate((result) => {
    const holdBack = () => (window.requestAnimationFrame = window.setTimeout = () => 0);
    new MutationObserver(holdBack).observe(result, { attributeFilter: ["data-status"] });
  });
  await app.page.mouse.click(x, y);
  await app.waitForStatus("solved");
});

test("an instance picked on a plot opens as the problem", async (t) => {
  const app = await openApp(t, SMALL, { viewport: { width: 1400, height: 1100 } });
  await app.click("study.run");
  await app.waitForStatus("solved");
  await app.click(["study.lengths", 0.9, 0.5]);
  await app.click("study.open");
  const link = await app.link();
  assert.equal(link.get("study-plot-instance"), "2");
  assert.equal(link.get("targets").split(";").length, 6);
});

test("a finger runs a study and scrolls to its tables", async (t) => {
  const app = await openApp(t, SMALL, PHONE);
  await app.tap("study.run");
  await app.waitForStatus("solved");
  const before = await app.locate("study.table1");
  await app.swipe([
    await app.locate(["study.sheet", 0.5, 0.9]),
    await app.locate(["study.sheet", 0.5, 0.1]),
  ]);
  assert((await app.locate("study.table1")).y < before.y - 100);
});
