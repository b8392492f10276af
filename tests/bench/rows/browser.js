// The engine in a Chromium worker, and the page around it.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { openPage, openTab } from "../../browser/harness.js";
import { figure, mean, median, milliseconds, most, quantile } from "../figures.js";
import { reference } from "../instances.js";
import { checkAnswer, secondsToFinish, solveEach, some, timeLimit } from "../solves.js";
import { MINUTE, fourOf } from "./branching.js";
import { SEEDS } from "./dense.js";
import { UNREACHABLE_GAP, cancelMoment } from "./limits.js";

const RADIUS = 100;
const SECONDS = 20;
const IDLE_MS = 3000;
const BUSY_MS = 20_000;

/** Runs in the page. Times `solve` from the call to its result, aborting it at `cancelAt`. */
async function timedSolve({ cancelAt, ...input }) {
  const signal = cancelAt && AbortSignal.timeout(Math.round(1000 * cancelAt));
  const start = performance.now();
  const result = await window.library.solve({ workers: 1, ...input, signal });
  const seconds = (performance.now() - start) / 1000;
  return { seconds, status: result.status, lower: result.lower_bound, upper: result.upper_bound };
}

/** Loads the library into a blank tab, and gives `work` a function that solves with it. */
async function withLibrary(settings, work) {
  const { page, close } = await openTab();
  try {
    const load = async (code) => {
      const address = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
      window.library = await import(address);
    };
    await page.evaluate(load, readFileSync("dist/library/browser.js", "utf8"));
    const solve = async ({ name, targets }, options, radius = RADIUS) => {
      const input = { targets, radius, timeLimit: timeLimit(settings, SECONDS), ...options };
      const answer = await page.evaluate(timedSolve, input);
      checkAnswer({ name, radius, options }, answer);
      return answer;
    };
    return await work(solve, page.context().browser().version());
  } finally {
    await close();
  }
}

/** Each instance natively and then in the browser, so that the machine's moods touch both alike. */
async function sideBySide(settings, instances, common, inBrowser, seeds = [1]) {
  const pairs = [];
  for (const instance of some(settings, instances)) {
    for (const seed of some(settings, seeds)) {
      const options = { ...common.options, seed };
      const [natively] = await solveEach(settings, [instance], { ...common, options });
      const seconds = secondsToFinish(await inBrowser(instance, seed));
      pairs.push({ seconds, ratio: seconds / natively.seconds });
    }
  }
  if (settings.verbose) console.log("    ratios:", ...pairs.map(({ ratio }) => ratio.toFixed(2)));
  const middle = (name) => median(pairs.map((pair) => pair[name]));
  return { count: pairs.length, seconds: middle("seconds"), ratio: middle("ratio") };
}

async function againstNative(settings, solve, work, options, goals) {
  const common = { options, seconds: SECONDS };
  const inBrowser = (instance) => solve(instance, options);
  const { count, seconds, ratio } = await sideBySide(settings, reference(20), common, inBrowser);
  const label = `20 targets, radius 100, ${work}: median of ${count}`;
  return [
    figure(label, seconds, "s", goals),
    figure("over the native time: median", ratio, "×", { must: 2, aim: 1.3 }),
  ];
}

async function cancelDelays(settings, solve) {
  const delays = [];
  for (const [index, instance] of some(settings, reference(20)).entries()) {
    const cancelAt = cancelMoment(index);
    const { status, seconds } = await solve(instance, { gap: UNREACHABLE_GAP, cancelAt }, 200);
    if (status === "cancelled") delays.push(seconds - cancelAt);
  }
  return delays;
}

function worker(settings) {
  return withLibrary(settings, async (solve, version) => {
    // The first solve starts the worker and compiles the engine.
    const first = await solve(reference(20)[0], {});
    const figures = [
      figure(`Chromium ${parseInt(version)}: the first solve, with start-up`, first.seconds, "s"),
      ...(await againstNative(settings, solve, "to 0.1%", { gap: 0.1 }, { must: 2 })),
      ...(await againstNative(settings, solve, "32 intervals", { intervals: 32 }, { must: 1 })),
    ];
    const delays = await cancelDelays(settings, solve);
    const label = `from a cancel to the result: slowest of ${delays.length}`;
    return { figures: [...figures, milliseconds(label, most(delays), { must: 50 })] };
  });
}

/** Each case is `[size, radius, gap]`: a gap that takes some seconds natively. */
const BRANCHING_CASES = [
  [30, 100, 0.1],
  [40, 100, 0.5],
  [50, 50, 0.1],
  [50, 100, 2],
  [100, 50, 5],
  [100, 100, 9],
];

function branchingWorkers(settings) {
  return withLibrary(settings, async (solve) => {
    const { threads: workers } = settings;
    await solve(reference(30)[0], { workers, gap: 5 });
    const figures = [];
    for (const [size, radius, gap] of BRANCHING_CASES) {
      // The tour search plans its runs by the time limit, so both sides have the same.
      const common = { radius, options: { gap }, seconds: MINUTE, long: true };
      const options = { workers, gap, timeLimit: timeLimit(settings, MINUTE) };
      const inBrowser = (instance, seed) => solve(instance, { ...options, seed }, radius);
      const { ratio } = await sideBySide(
        settings,
        fourOf(size, settings),
        common,
        inBrowser,
        SEEDS,
      );
      const label = `${size} targets, radius ${radius}, to ${gap}%: over the native time`;
      figures.push(figure(label, ratio, "×", { must: 2, aim: 1.3 }));
    }
    return { figures };
  });
}

function denseWorkers(settings) {
  return withLibrary(settings, async (solve) => {
    const figures = [];
    const [instance] = reference(1000);
    for (const radius of [30, 100]) {
      const ratios = [];
      let label;
      for (const seed of some(settings, SEEDS)) {
        const common = { radius, options: { seed }, seconds: 4, long: true };
        const [natively] = await solveEach(settings, [instance], common);
        const options = { seed, workers: settings.threads, timeLimit: 2.5 * natively.limit };
        ratios.push((await solve(instance, options, radius)).upper / natively.upper);
        const work = `1,000 targets, radius ${radius}: tour after ${options.timeLimit} s`;
        label = `${work} over the native one after ${natively.limit} s`;
      }
      figures.push(figure(label, mean(ratios), "×", { must: 1 }));
    }
    return { figures };
  });
}

function linkTo({ targets }, radius = RADIUS) {
  return `radius=${radius}&targets=${targets.map(({ x, y }) => `${x},${y}`).join(";")}`;
}

/** Runs in the page. The seconds from following a link until `#result` has new bounds. */
function timedEdit(link) {
  const result = document.querySelector("#result");
  const before = result.dataset.upper;
  const start = performance.now();
  location.hash = link;
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("the page showed no new bounds")), 10_000);
    const observer = new MutationObserver(() => {
      const { lower, upper } = result.dataset;
      if (!lower || !upper || upper === before) return;
      observer.disconnect();
      resolve((performance.now() - start) / 1000);
    });
    observer.observe(result, { attributes: true });
  });
}

/** The app's own seconds for each frame that it draws in a while. */
async function watchFrames(app, duration) {
  const before = await app.stats();
  await sleep(duration);
  const { frames, frameMilliseconds } = await app.stats();
  const drawn = frames - before.frames;
  return drawn === 0 ? [] : frameMilliseconds.slice(-drawn).map((time) => time / 1000);
}

/**
 * What `watch` returns, and the processor's seconds for each animation frame meanwhile. Unlike the
 * clock, that leaves out the turns that workers and the painter take on the page's core. It
 * includes the WebGL calls, but not the filling of pixels, which another process does.
 */
async function withProcessorTimes(page, watch) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  const watched = await watch();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const frames = traceEvents.filter(({ name, tdur }) => name === "FireAnimationFrame" && tdur);
  return [watched, frames.map(({ tdur }) => tdur / 1e6)];
}

async function wholePage(settings) {
  const [opening, ...others] = reference(20);
  const app = await openPage(linkTo(opening));
  try {
    const edits = [];
    for (const instance of some(settings, others)) {
      await app.waitForStatus();
      edits.push(await app.page.evaluate(timedEdit, linkTo(instance)));
    }
    await app.waitForStatus();
    await app.idle();
    const idle = await watchFrames(app, IDLE_MS);
    const [busy, onProcessor] = await withProcessorTimes(app.page, async () => {
      await app.page.evaluate(timedEdit, linkTo(reference(100)[0], 50));
      return watchFrames(app, BUSY_MS);
    });
    const edited = `20 targets, from an edit to the first bounds: slowest of ${edits.length}`;
    const work = "the app's work per frame while solving 100 targets, in processor time";
    const size = gzipSync(readFileSync("dist/index.html"), { level: 9 }).length / 1000;
    return {
      figures: [
        milliseconds(edited, most(edits), { must: 100 }),
        milliseconds(`${work}: median of ${onProcessor.length}`, median(onProcessor), { must: 4 }),
        milliseconds("95th percentile", quantile(onProcessor, 0.95), { must: 4 }),
        milliseconds("slowest", most(onProcessor)),
        milliseconds("by the clock, without its WebGL calls: median", median(busy), { must: 4 }),
        milliseconds("95th percentile", quantile(busy, 0.95)),
        figure(`frames in ${IDLE_MS / 1000} s when idle`, idle.length, "", { must: 0 }),
        figure("the page, gzipped", size, "kB", { must: 1000 }),
      ],
    };
  } finally {
    await app.close();
  }
}

export const browserRows = {
  worker: { measure: worker, needs: ["bench_solve", "library"] },
  "workers-branching": { measure: branchingWorkers, needs: ["bench_solve", "library"] },
  "workers-dense": { measure: denseWorkers, needs: ["bench_solve", "library"] },
  page: { measure: wholePage, needs: ["page"] },
};
