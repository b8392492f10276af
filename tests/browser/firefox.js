// Playwright drives only its own build of Firefox, so this gives the harness a page from Puppeteer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { App, findProgram, waitUntil } from "./harness.js";

/** Firefox has no WebGL without a display. */
async function startDisplay() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24", "-noreset"]);
  const [number] = await once(server.stdout, "data");
  return { name: `:${String(number).trim()}`, stop: () => server.kill() };
}

/** As much of a Playwright scope as `App` uses. `prefix` leads to an element's inside. */
function scopeOf(page, prefix) {
  const locator = (selector) => {
    const find = () => page.waitForSelector(prefix + selector);
    return {
      evaluate: async (work, argument) => (await find()).evaluate(work, argument),
      boundingBox: async () => (await find()).boundingBox(),
      screenshot: (options) => page.screenshot(options),
    };
  };
  return { locator };
}

class FirefoxApp extends App {
  constructor(page, downloads, element) {
    super(page, scopeOf(page, element ? `${element} >>> ` : ""));
    this.downloads = downloads;
  }

  /** Firefox takes only whole pixels. */
  async locate(place) {
    const { x, y } = await super.locate(place);
    return { x: Math.round(x), y: Math.round(y) };
  }

  async turnWheel(pixels) {
    await this.page.mouse.wheel({ deltaY: Math.round(pixels) });
  }

  async press(...chords) {
    for (const keys of chords.map((chord) => chord.split("+"))) {
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
    await this.settle();
  }

  async download(action) {
    await action();
    const read = (name) => ({ name, bytes: readFileSync(join(this.downloads, name)) });
    const file = await waitUntil(() => {
      const names = readdirSync(this.downloads);
      const isWhole = names.length === 1 && !names[0].endsWith(".part");
      return isWhole && [read(names[0])].find(({ bytes }) => bytes.length > 0);
    }, "a download");
    rmSync(join(this.downloads, file.name));
    return file;
  }
}

/** Starts Firefox for the length of the test `t`. Returns a function that opens a tab in it. */
export async function launchFirefox(t) {
  const display = await startDisplay();
  const downloads = mkdtempSync(join(tmpdir(), "downloads-"));
  const launching = puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]),
    headless: false,
    env: { ...process.env, DISPLAY: display.name },
    timeout: 120_000,
    extraPrefsFirefox: {
      "browser.download.dir": downloads,
      "browser.download.folderList": 2,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  t.after(async () => {
    await launching.then((browser) => browser.close()).finally(display.stop);
    rmSync(downloads, { recursive: true });
  });
  const browser = await launching;
  return async (test, viewport) => {
    const page = await browser.newPage();
    test.after(() => page.close());
    if (viewport) await page.setViewport(viewport);
    return { page, appIn: (element) => new FirefoxApp(page, downloads, element) };
  };
}
