import assert from "node:assert/strict";
import { test } from "node:test";
import { assertBrackets, assertProves, racetrack } from "../helpers/reference.js";
import { App, instanceLink, openApp, PAGE_URL, testTab, waitUntil } from "./harness.js";
import { assertDrawn } from "./pixels.js";

const DEATHS = {
  "an exception": () => void setTimeout(() => self.noSuchFunction()),
  "falling silent": () => void setTimeout(() => self.close()),
};

for (const [cause, die] of Object.entries(DEATHS)) {
  test(`workers that die by ${cause} are replaced, and the solve goes on`, async (t) => {
    const app = await openApp(t, `${instanceLink("uniform-50-01")}&time=600&gap=0`);
    const before = await app.waitFor(({ upper }) => upper > 0);
    const doomed = app.page.workers();
    for (const worker of doomed) await worker.evaluate(die).catch(() => "gone with the first");
    await waitUntil(() => app.page.workers().some((worker) => !doomed.includes(worker)));
    await app.click("stop");
    const after = await app.waitForStatus("cancelled");
    assert(after.lower >= before.lower && after.upper <= before.upper + 1e-6);
    assertBrackets(after.lower, after.upper, "uniform-50-01");
  });
}

test("a lost WebGL context is replaced, with the problem intact", async (t) => {
  const app = await openApp(t, "radius=100&targets=0,0;500,0");
  await app.waitForStatus();
  for (let loss = 0; loss < 2; loss++) {
    const canvas = await app.page.locator("canvas").elementHandle();
    await canvas.evaluate((lost) => {
      lost.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext();
    });
    await waitUntil(() => canvas.evaluate((lost) => !lost.isConnected), "a new canvas");
    assertDrawn(await app.screenshot());
  }
  const { lower, upper } = await app.announced();
  assertProves(lower, upper, racetrack(500, 100));
  await app.drag("target.1", { dx: -50, dy: 0 });
  assert((await app.waitForStatus()).upper < upper);
});

const LACKS = [
  [/WebGL 2/, () => (HTMLCanvasElement.prototype.getContext = () => null)],
  [/WebAssembly SIMD/, () => (WebAssembly.validate = (bytes) => !bytes.includes(0x7b))],
  [/needs WebAssembly,/, () => delete globalThis.WebAssembly],
];

for (const [words, remove] of LACKS) {
  test(`a browser that lacks something is told so: ${words.source}`, async (t) => {
    const { page } = await testTab(t);
    await page.addInitScript(remove);
    await page.goto(PAGE_URL);
    const app = new App(page);
    assert.match((await app.waitForStatus("error")).sentence, words);
    assert((await app.resultElement.boundingBox()).width > 200);
  });
}

test("where workers are forbidden, the page says so", async (t) => {
  const { page } = await testTab(t);
  await page.addInitScript(() => {
    globalThis.Worker = function () {
      throw new Error("workers are forbidden here");
    };
  });
  await page.goto(PAGE_URL);
  assert.match((await new App(page).waitForStatus("error")).sentence, /forbidden here/);
});

test("without JavaScript, the page says that it needs it", async (t) => {
  const { page } = await testTab(t, { javaScriptEnabled: false });
  await page.goto(PAGE_URL);
  assert.match(await page.locator("body").innerText(), /needs JavaScript/);
});
