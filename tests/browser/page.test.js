import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { assertBrackets, assertProves, racetrack } from "../helpers/reference.js";
import { App, instanceLink, openApp, PAGE_URL, testTab, waitUntil } from "./harness.js";
import { assertDrawn } from "./pixels.js";

const TWO_TARGETS = "radius=100&targets=0,0;500,0";

test("the page opens from disk on an example, and asks for nothing else", async (t) => {
  const { page } = await testTab(t);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(PAGE_URL);
  const app = new App(page);
  const { sentence } = await app.waitForStatus("gap_reached");
  assert.match(sentence, /^This tour is [\d,.]+ long\. No tour is shorter than/);
  assert.equal(await app.resultElement.getAttribute("aria-live"), "polite");
  assertDrawn(await app.screenshot());
  assert.deepEqual(
    requests.filter((url) => !url.startsWith("blob:")),
    [PAGE_URL],
  );
});

test("20 targets are solved to a proven 0.1% in a worker", async (t) => {
  const app = await openApp(t, `${instanceLink("uniform-20-01")}&time=600`);
  const { status, lower, upper } = await app.waitForStatus();
  assert.equal(status, "gap_reached");
  assert(upper <= lower * 1.001 + 1e-9);
  assertBrackets(lower, upper, "uniform-20-01");
  assert(app.page.workers().length > 0);
  assert.equal((await app.orderElement.textContent()).split("→").length, 21);
});

test("the canvas answers while a long solve runs, and screen readers are spared", async (t) => {
  const app = await openApp(t, `${instanceLink("uniform-50-01")}&time=600&gap=0`);
  await app.waitFor(({ upper }) => upper > 0);
  const before = (await app.landmarks())["target.0"];
  await app.wheel(["map", 0.9, 0.5], -100);
  assert.notDeepEqual((await app.landmarks())["target.0"], before);
  const { status, sentence } = await app.announced();
  assert.equal(status, "running");
  assert.match(sentence, /This tour/);
  assert.match(await app.resultElement.locator('[aria-live="off"]').textContent(), /This tour/);
});

test("an idle page draws no frames", async (t) => {
  const app = await openApp(t, TWO_TARGETS);
  await app.waitForStatus();
  await app.hover("map");
  await app.idle();
  const { frames } = await app.stats();
  await sleep(1000);
  assert.equal((await app.stats()).frames, frames);
});

test("a new address never shows the old problem's result", async (t) => {
  const app = await openApp(t, TWO_TARGETS);
  await app.waitForStatus();
  const justAfter = await app.page.evaluate(async () => {
    location.hash = "radius=100&targets=0,0;900,0";
    await new Promise((resolve) => addEventListener("hashchange", resolve));
    return { ...document.getElementById("result").dataset };
  });
  assert.deepEqual(justAfter, { status: "running" });
  const { lower, upper } = await app.waitForStatus();
  assertProves(lower, upper, racetrack(900, 100));
});

test("a reload straight after an edit loses nothing", async (t) => {
  const app = await openApp(t, TWO_TARGETS);
  await app.drag("target.1", { dx: -40, dy: 60 });
  await app.waitForStatus();
  const { targets } = await app.result();
  await app.drag("target.0", { dx: 40, dy: 60 });
  await app.page.reload();
  await app.waitForStatus();
  const reloaded = (await app.result()).targets;
  assert.deepEqual(reloaded[1], targets[1]);
  assert.notDeepEqual(reloaded[0], targets[0]);
});

test("edits reuse the workers", async (t) => {
  const app = await openApp(t, instanceLink("uniform-10-01"));
  await app.waitForStatus();
  const workers = app.page.workers();
  await app.drag("target.3", { dx: 50, dy: 30 });
  await app.waitForStatus();
  assert.deepEqual(app.page.workers(), workers);
});

test("a bad link gets a message that names the cause, over a working canvas", async (t) => {
  const cases = [
    ["radius=-5&targets=0,0;1,1", /radius/i],
    ["radius=NaN&targets=0,0;1,1", /radius/i],
    ["radius=100&targets=0,0;1,Infinity", /Infinity/],
    ["radius=100&targets=0,0;7", /targets/],
    ["targets=0,0;1,1&view=nonsense", /view/],
    ["targets=%ZZ%00%FF", /targets/],
  ];
  const app = await openApp(t, cases[0][0]);
  assertDrawn(await app.screenshot());
  for (const [link, cause] of cases) {
    await app.page.goto(`${PAGE_URL}#${link}`);
    await app.waitFor(({ status, sentence }) => status === "error" && cause.test(sentence), link);
    assert(Number.isNaN((await app.announced()).lower));
    await app.page.goto(`${PAGE_URL}#${TWO_TARGETS}`);
    await app.waitForStatus();
  }
});

test("the canvas has one pixel for each of the device's, whatever changes", async (t) => {
  const app = await openApp(t, TWO_TARGETS);
  const session = await app.page.context().newCDPSession(app.page);
  const size = () =>
    app.page.locator("canvas").evaluate(({ width, height }) => `${width} ${height}`);
  for (const [width, height, deviceScaleFactor] of [
    [800, 600, 2],
    [640, 480, 1.25],
  ]) {
    const metrics = { width, height, deviceScaleFactor, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    const wanted = `${width * deviceScaleFactor} ${height * deviceScaleFactor}`;
    await waitUntil(async () => (await size()) === wanted, `a canvas of ${wanted}`);
  }
});

test("the page is at most 1,000 kB gzipped, with its licences", () => {
  const page = readFileSync(new URL(PAGE_URL));
  assert(gzipSync(page).length <= 1_000_000, `it is ${gzipSync(page).length} bytes`);
  for (const holder of ["Dubins Bounds authors", "Omar Cornut", "Bitstream"]) {
    assert(page.includes(holder));
  }
});
