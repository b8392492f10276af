// The page's input layer and its exchange of files, tried on the Solve view.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp, PHONE, waitUntil } from "./harness.js";
import { assertDrawn } from "./pixels.js";

const LINK = "radius=100&targets=0,0;500,0";
const TABLE = "name\tx\ty\nZürich\t0\t0\nBern\t300\t0\nGenève\t100\t400\n";

const solvedWith = (app, accepts) =>
  waitUntil(async () => {
    const result = await app.result();
    return result && result.status !== "running" && accepts(result) && result;
  }, `a result for which ${accepts}`);
const radiusBecomes = (app, wanted) => solvedWith(app, ({ radius }) => radius === wanted);
const focusedTag = (app) => app.page.evaluate(() => document.activeElement.tagName);

async function spread(app) {
  const landmarks = await app.landmarks();
  return landmarks["target.1"][0] - landmarks["target.0"][0];
}

test("a button let go outside the window does not stick", async (t) => {
  const app = await openApp(t, LINK);
  await app.drag(["map", 0.5, 0.1], { x: 1300, y: 100 });
  const before = await app.landmarks();
  await app.hover(["map", 0.3, 0.8]);
  assert.deepEqual((await app.landmarks())["target.0"], before["target.0"]);
});

test("a notch of the wheel away from you zooms in a little", async (t) => {
  const app = await openApp(t, LINK);
  await app.waitForStatus();
  await app.wheel("map", 200);
  const before = await spread(app);
  await app.wheel("map", -100);
  const zoom = (await spread(app)) / before;
  assert(1.05 < zoom && zoom < 1.5, `it zoomed by ${zoom}`);
});

test("a pinch zooms and adds no target, and a tap adds one", async (t) => {
  const app = await openApp(t, LINK, PHONE);
  await app.waitForStatus();
  const before = await spread(app);
  await app.pinch(["map", 0.5, 0.3], 0.5);
  assert(Math.abs((await spread(app)) / before - 0.5) < 0.05);
  assert.equal((await app.result()).targets.length, 2);
  await app.tap(["map", 0.5, 0.75]);
  await solvedWith(app, ({ targets }) => targets.length === 3);
});

test("text arrives from keys, from a composing keyboard and from the clipboard", async (t) => {
  const app = await openApp(t, LINK);
  await app.fill("radius", "75");
  await radiusBecomes(app, 75);

  await app.click("radius");
  assert.equal(await focusedTag(app), "INPUT");
  const keyboard = await app.page.context().newCDPSession(app.page);
  for (const text of ["1", "19", "12"]) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await keyboard.send("Input.imeSetComposition", { text, ...caret });
  }
  await keyboard.send("Input.insertText", { text: "125" });
  await app.press("Enter");
  await radiusBecomes(app, 125);
  assert.notEqual(await focusedTag(app), "INPUT");

  await app.click("radius");
  await app.press("Control+c");
  assert.equal(await app.clipboard(), "125");
  await app.paste("60");
  await app.press("Enter");
  await radiusBecomes(app, 60);
});

test("Tab leads out of the app to the result as text, even from a text field", async (t) => {
  const app = await openApp(t, LINK);
  await app.click("radius");
  await app.page.keyboard.type("80");
  for (let tabs = 0; (await focusedTag(app)) !== "SECTION"; tabs++) {
    assert(tabs < 10, "Tab is trapped");
    await app.press("Tab");
  }
  await radiusBecomes(app, 80);
  assert((await app.orderElement.boundingBox()).width > 200);
});

test("the browser keeps its shortcuts", async (t) => {
  const app = await openApp(t, LINK);
  await app.page.evaluate(() => {
    window.taken = [];
    addEventListener("keydown", (event) => event.defaultPrevented && window.taken.push(event.key));
  });
  await app.press("Control+f", "Control+l", "Control+=", "Meta+r", "Alt+ArrowUp", "F6", "Escape");
  assert.deepEqual(await app.page.evaluate(() => window.taken), ["Escape"]);
});

test("a table comes in by paste, drop and picker, and a bad one changes nothing", async (t) => {
  const app = await openApp(t, `${LINK}&controls=files`);
  const namesBecome = (first) => solvedWith(app, ({ targets }) => targets[0].name === first);
  await app.paste(TABLE);
  await namesBecome("Zürich");
  await app.dropFile("old.csv", Buffer.from(TABLE.replace("Zürich", "Köln"), "latin1"));
  await namesBecome("Köln");

  await app.click("files");
  const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.click("open")]);
  const buffer = Buffer.from(`\ufeff${TABLE.replace("Zürich", "Łódź")}`, "utf16le");
  await chooser.setFiles({ name: "wide.txt", mimeType: "text/plain", buffer });
  await namesBecome("Łódź");

  await app.dropFile("picture.png", [0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1]);
  assert.match((await app.waitForStatus("error")).sentence, /picture\.png/);
  await app.press("Escape");
  await namesBecome("Łódź");
});

test("the result goes out as text, as a file and as a picture", async (t) => {
  const app = await openApp(t, `${LINK}&names=Köln;Bonn&controls=files`);
  const { sentence, upper } = await app.waitForStatus();
  await app.press("Control+c");
  assert.equal(await app.clipboard(), `${sentence}\nKöln → Bonn → Köln`);
  await app.click("files");
  const saved = JSON.parse((await app.download(() => app.click("save.json"))).bytes);
  assert.deepEqual([saved.upper_bound, saved.targets[0].name], [upper, "Köln"]);
  const picture = await app.download(() => app.click("save.png"));
  assert.match(picture.name, /\.png$/);
  assertDrawn(picture.bytes);
});
