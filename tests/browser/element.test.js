import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { assertProves, racetrack } from "../helpers/reference.js";
import { App, instanceLink, PHONE, ROOT, testTab, waitUntil } from "./harness.js";
import { assertDrawn, brightness } from "./pixels.js";
import { serveSite } from "./site.js";

const TALL = '<div style="height: 3000px"></div>';

function figure(id, attributes = 'targets="0,0; 500,0" radius="100"') {
  return `<dubins-bounds id="${id}" style="height: 360px" ${attributes}></dubins-bounds>`;
}

async function openCourse(t, body, options) {
  const html = `<meta name="viewport" content="width=device-width">
    <script src="dubins-bounds.js"></script>${body}`;
  const { address } = await serveSite(t, { html });
  const { page } = await testTab(t, options);
  await page.goto(`${address}/host.html`);
  return { page, appOf: (id) => new App(page, page.locator(`#${id}`)) };
}

async function assertRacetrack(app, distance, radius) {
  const { lower, upper } = await app.waitForStatus();
  assertProves(lower, upper, racetrack(distance, radius));
}

test("two figures keep to themselves, and leave the page's address alone", async (t) => {
  const second = figure("b", 'link="targets=0,0;900,0&radius=10" radius="50"');
  const { page, appOf } = await openCourse(t, figure("a") + second);
  await assertRacetrack(appOf("a"), 500, 100);
  await appOf("a").drag("target.1", { dx: -40, dy: 0 });
  assert((await appOf("a").waitForStatus()).upper < racetrack(490, 100));
  await assertRacetrack(appOf("b"), 900, 50);
  assert(page.url().endsWith("/host.html"));
});

test("a changed attribute brings a new result, and a bad one an error", async (t) => {
  const { page, appOf } = await openCourse(t, figure("a"));
  await appOf("a").waitForStatus();
  const eventAfter = (type, radius) =>
    page.locator("#a").evaluate(
      (element, [name, value]) =>
        new Promise((resolve) => {
          element.addEventListener(name, ({ detail }) => {
            if (detail.status !== "running") resolve(detail);
          });
          element.setAttribute("radius", value);
        }),
      [type, radius],
    );
  const result = await eventAfter("result", "50");
  assertProves(result.lower_bound, result.upper_bound, racetrack(500, 50));
  assert.deepEqual(await page.locator("#a").evaluate((element) => element.result), result);
  assert.match(await eventAfter("error", "-1"), /radius/);
  assert.equal(await page.locator("#a").evaluate((element) => element.result), null);
});

test("a figure's result says that its tour crosses the fence", async (t) => {
  const { page, appOf } = await openCourse(t, figure("a", 'radius="600" gap="5"'));
  await appOf("a").dropFile("ponds.plan", readFileSync(join(ROOT, "examples/ponds.plan")));
  await appOf("a").waitForStatus();
  const { notice_codes: codes } = await page.locator("#a").evaluate((element) => element.result);
  assert.equal(codes.filter((code) => code === "fence").length, 1);
});

test("theme and controls change what is drawn, and names stay text", async (t) => {
  const attributes =
    'targets="0,0;500,0" names="R&amp;D #1;<b>50%</b>" controls="none" theme="dark"';
  const { appOf } = await openCourse(t, figure("a") + figure("b", attributes));
  await appOf("b").waitForStatus();
  assert.match(await appOf("b").orderElement.textContent(), /R&D #1 → <b>50%<\/b>/);
  assert((await appOf("b").landmarks()).map[2] > (await appOf("a").landmarks()).map[2]);
  assert(brightness(await appOf("b").screenshot()) < 0.3);
  assert(brightness(await appOf("a").screenshot()) > 0.7);
});

test("a figure starts only in view, frees its workers when removed, and can return", async (t) => {
  const { page, appOf } = await openCourse(
    t,
    TALL + figure("a", `link="${instanceLink("uniform-50-01")}"`),
  );
  await sleep(500);
  assert.deepEqual([page.workers().length, await page.locator("canvas").count()], [0, 0]);
  const element = await page.locator("#a").elementHandle();
  await element.scrollIntoViewIfNeeded();
  await appOf("a").waitFor(({ upper }) => upper > 0);
  assert(page.workers().length > 0);

  await element.evaluate((removed) => removed.remove());
  await waitUntil(() => page.workers().length === 0, "the workers to end");
  await element.evaluate((removed) => document.body.prepend(removed));
  await element.scrollIntoViewIfNeeded();
  await appOf("a").waitFor(({ upper }) => upper > 0);
  assert.equal((await appOf("a").result()).targets.length, 50);
});

test("the wheel scrolls the page, and zooms the figure only with Ctrl", async (t) => {
  const { page, appOf } = await openCourse(t, figure("a") + TALL);
  const app = appOf("a");
  await app.click("target.0");
  const before = (await app.landmarks())["target.1"];
  await page.mouse.wheel(0, 40);
  await waitUntil(() => page.evaluate(() => scrollY === 40), "the page to scroll");
  assert.deepEqual((await app.landmarks())["target.1"], before);
  await page.keyboard.down("Control");
  await app.wheel("map", -100);
  assert.notDeepEqual((await app.landmarks())["target.1"], before);
});

test("a finger drags a target, and elsewhere scrolls the page", async (t) => {
  const attributes = 'targets="0,0;500,0" controls="edit,zoom"';
  const { page, appOf } = await openCourse(t, figure("a", attributes) + TALL, PHONE);
  const app = appOf("a");
  const swipeUp = async (place) => {
    const from = await app.locate(place);
    await app.swipe([from, { x: from.x, y: from.y - 80 }]);
    await app.waitForStatus();
    return (await app.result()).targets;
  };
  const targets = await swipeUp("target.1");
  assert(targets[1].y > 50);
  assert.equal(await page.evaluate(() => scrollY), 0);
  assert.deepEqual(await swipeUp(["map", 0.5, 0.85]), targets);
  assert((await page.evaluate(() => scrollY)) > 0);
});

test("the page's own fields keep their keys", async (t) => {
  const { page, appOf } = await openCourse(t, `<input id="x"><input id="y">${figure("a")}`);
  await appOf("a").waitForStatus();
  await page.locator("#x").pressSequentially("abc");
  await appOf("a").press("Backspace", "Tab", "z");
  assert.deepEqual([await page.inputValue("#x"), await page.inputValue("#y")], ["ab", "z"]);
});

test("every figure of the lesson works, and agrees with the answers", async (t) => {
  const { page } = await testTab(t);
  await page.goto(pathToFileURL(join(ROOT, "examples/lesson.html")).href);
  assert.equal(await page.locator(".exercise").count(), 3);
  const outcomes = [];
  for (const element of await page.locator("dubins-bounds").all()) {
    await element.scrollIntoViewIfNeeded();
    const app = new App(page, element);
    outcomes.push(await app.waitForStatus());
    assertDrawn(await app.screenshot());
  }
  assert.match(outcomes[0].sentence, /514\.[12]/);
  assertProves(outcomes[3].lower, outcomes[3].upper, racetrack(500, 100));
  assert.match(await page.locator("#bounds").textContent(), /d = 500.0 .* 2 targets above is 122/);

  await page.locator("#cheat").scrollIntoViewIfNeeded();
  await page.getByLabel("K =").selectOption("8");
  await page.locator("#ladder", { hasText: /\d at K = 4, [\d.]+ at K = 8/ }).waitFor();
  const first = new App(page, page.locator("dubins-bounds").first());
  await first.surface.scrollIntoViewIfNeeded();
  await first.drag("pair.to", { dx: -60, dy: 0 });
  assert.doesNotMatch((await first.announced()).sentence, /514\.[12]/);
  await page.getByRole("button", { name: "Reset" }).first().click();
  await first.waitFor(({ sentence }) => /514\.[12]/.test(sentence));
});

test("the app and the lesson lead to each other", async (t) => {
  const { address } = await serveSite(t);
  const { page } = await testTab(t);
  await page.goto(`${address}/lesson.html`);
  await page.getByRole("link", { name: "open the full app" }).click();
  await page.waitForURL(`${address}/index.html`);
  const [lesson] = await Promise.all([
    page.context().waitForEvent("page"),
    new App(page).click("lesson"),
  ]);
  await lesson.waitForURL(`${address}/lesson.html`);
});

test("a link that was set before the element was defined counts, and can be set again", async (t) => {
  const html = `${figure("a", "")}<script>a.link = "radius=50&targets=0,0;700,0"</script>
    <script src="dubins-bounds.js"></script>`;
  const { address } = await serveSite(t, { html });
  const { page } = await testTab(t);
  await page.goto(`${address}/host.html`);
  const app = new App(page);
  await assertRacetrack(app, 700, 50);
  await page.locator("#a").evaluate((element) => (element.link = "radius=20&targets=0,0;300,0"));
  await assertRacetrack(app, 300, 20);
});

test("removing an attribute brings back the link's own value", async (t) => {
  const { page, appOf } = await openCourse(
    t,
    figure("a", 'link="targets=0,0;900,0&radius=10" radius="50"'),
  );
  await assertRacetrack(appOf("a"), 900, 50);
  await page.locator("#a").evaluate((element) => element.removeAttribute("radius"));
  await assertRacetrack(appOf("a"), 900, 10);
});

test("a figure can be moved into another document", async (t) => {
  const { page, appOf } = await openCourse(
    t,
    `${figure("a")}<iframe width="800" height="400"></iframe>`,
  );
  await assertRacetrack(appOf("a"), 500, 100);
  await page.locator("#a").evaluate((element) => {
    document.implementation.createHTMLDocument().body.append(element);
    document.querySelector("iframe").contentDocument.body.append(element);
  });
  const moved = new App(page, page.frameLocator("iframe"));
  await assertRacetrack(moved, 500, 100);
  await moved.drag("target.1", { dx: -40, dy: 0 });
  assert((await moved.waitForStatus()).upper < racetrack(490, 100));
  assertDrawn(await moved.screenshot());
});
