// Each kind of user's job from start to end, in both browsers, on a laptop and on a phone.
// With JOB_PICTURES=FOLDER it leaves a screenshot of each step there.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertProves, racetrack } from "../helpers/reference.js";
import { launchFirefox } from "./firefox.js";
import { App, instanceLink, PAGE_URL, PHONE, ROOT, testTab, waitUntil } from "./harness.js";
import { assertDrawn } from "./pixels.js";
import { enter, solved, use } from "./solve_steps.js";

const example = (name) => readFileSync(join(ROOT, "examples", name));

async function student({ open, look }) {
  let app = await open(PAGE_URL);
  const first = await solved(app);
  await look(app, "first screen");
  await app.locate("lesson");
  await app.click(["map", 0.15, 0.85]);
  assert.equal((await solved(app)).targets.length, first.targets.length + 1);
  await app.click("undo");
  await enter(app, "radius", "60");
  assert((await solved(app)).upper_bound < first.lower_bound);
  await look(app, "smaller radius");

  app = await open(`${PAGE_URL}#radius=100&targets=0,0;500,0`);
  const { lower_bound: lower, upper_bound: upper } = await solved(app);
  assertProves(lower, upper, racetrack(500, 100));
  await app.drag("target.1", { dx: -40, dy: 0 });
  await app.waitFor((now) => now.upper < lower);
  await app.click("view.1");
  await look(app, "intervals");
  await app.click("view.2");
  await app.waitForStatus("solved");
  await look(app, "ladder");
}

async function teacher({ page, open, look }) {
  const lesson = PAGE_URL.replace("index", "lesson");
  const figure = await open(lesson, "#cheat");
  const coarse = await figure.waitForStatus("solved");
  await page.$eval("#k", (choice) => {
    choice.value = "16";
    choice.dispatchEvent(new Event("change"));
  });
  await figure.waitFor(({ status, lower }) => status === "solved" && lower > coarse.lower);
  assert.match(await page.$eval("#ladder", ({ value }) => value), /at K = 4, .* at K = 16/);
  await look(figure, "lesson");
  await page.$eval("#cheat + figcaption button", (reset) => reset.click());
  await figure.waitFor(({ lower }) => lower === coarse.lower);

  const app = await open(`${PAGE_URL}#view=experiments&study-targets=6&study-instances=2`);
  await use(app, "study.run");
  await app.waitForStatus("solved");
  await look(app, "study");
  const { bytes } = await app.download(() => use(app, "study.means"));
  assert.match(String(bytes), /^targets,radius/);
  await app.click("view.0");
  await app.click("bar.share");
  await use(app, "share-kind.2");
  await look(app, "share");
  assert.equal((await app.link()).get("study-instances"), "2");
}

async function planner({ open, look }) {
  const app = await open(`${PAGE_URL}#radius=71&gap=1`);
  await app.dropFile(
    "wells.csv",
    "id,Tiefe,Hoch,Quer,Wer\nA,12,47.39,8.54,x\nB,3,47.395,8.548,y\n",
  );
  await look(app, "columns");
  const { "columns.cancel": button, stage } = await app.landmarks();
  assert(button[1] + button[3] <= stage[1] + stage[3], "the buttons show without a scroll");
  await app.click("columns.cancel");

  await app.dropFile("ponds.plan", example("ponds.plan"));
  await solved(app);
  await look(app, "plan");
  await app.click("bar.save");
  await use(app, "autopilot.1");
  const plan = JSON.parse((await app.download(() => use(app, "save.plan"))).bytes);
  assert.deepEqual(plan.geoFence, JSON.parse(example("ponds.plan")).geoFence);
  await look(app, "saved");

  await app.dropFile("survey.plan", example("survey.plan"));
  await app.click("offer.lines");
  await solved(app);
  assert.match((await app.announced()).sentence, /turns \d+% shorter/);
  const { sentence, panel } = await app.landmarks();
  assert(sentence[1] >= panel[1], "the new file's result shows without a scroll");
  await look(app, "survey");
}

async function researcher({ open, look }) {
  const app = await open(`${PAGE_URL}#${instanceLink("uniform-30-01")}&gap=3&time=600`);
  const result = await solved(app);
  assert(result.gap_percent <= 3);
  await look(app, "branching");
  await app.click("bar.save");
  await use(app, "certificate.make");
  await waitUntil(async () => (await app.landmarks())["certificate.save"], "the certificate");
  const certificate = JSON.parse((await app.download(() => use(app, "certificate.save"))).bytes);
  assert(certificate.proof.tree && certificate.lower_bound <= result.upper_bound);
  await look(app, "certificate");
}

const SIZES = { laptop: { viewport: { width: 1280, height: 720 } }, phone: PHONE };

async function doJobs(t, browser, openTab) {
  for (const [size, options] of Object.entries(SIZES)) {
    for (const job of [student, teacher, planner, researcher]) {
      await t.test(`a ${job.name} on a ${size}`, async (inner) => {
        const { page, appIn } = await openTab(inner, options);
        const open = async (address, element) => {
          await page.goto("about:blank");
          await page.goto(address);
          if (element) await page.$eval(element, (figure) => figure.scrollIntoView());
          const app = appIn(element);
          await app.settle();
          return app;
        };
        const look = async (app, step) => {
          const folder = process.env.JOB_PICTURES;
          const path = folder && join(folder, `${browser}-${size}-${job.name}-${step}.png`);
          assertDrawn(await app.screenshot(path));
        };
        await job({ page, open, look });
      });
    }
  }
}

test("in Chromium", (t) =>
  doJobs(t, "chromium", async (inner, options) => {
    const { page } = await testTab(inner, options);
    return { page, appIn: (element) => new App(page, element ? page.locator(element) : page) };
  }));

test("in Firefox", async (t) => {
  const openTab = await launchFirefox(t);
  await doJobs(t, "firefox", (inner, { viewport }) => openTab(inner, viewport));
});
