// How soon the solver answers and stops, how it keeps its limits, and how it grows.
import { figure, milliseconds, most } from "../figures.js";
import { fresh, reference, spread } from "../instances.js";
import { gapOf, solveEach } from "../solves.js";

/** So small that a solve is still at work when it is stopped. */
export const UNREACHABLE_GAP = 1e-6;

/** When to cancel each of ten solves: from the first tables to deep in the search. */
export const cancelMoment = (index) => Math.round(13 * 1.6 ** index) / 1000;

async function response(settings) {
  const tasks = reference(20).map((instance, index) => ({
    ...instance,
    cancelAt: cancelMoment(index),
  }));
  const common = { radius: 200, seconds: 10, options: { gap: UNREACHABLE_GAP } };
  const answers = await solveEach(settings, tasks, common);
  const delays = answers.flatMap(({ status, seconds }, index) =>
    status === "cancelled" ? [seconds - tasks[index].cancelAt] : [],
  );
  const first = most(answers.map(({ trace }) => trace[0].seconds));
  return {
    figures: [
      milliseconds(`20 targets, first tour and bound: slowest of ${answers.length}`, first, {
        must: 100,
      }),
      milliseconds(`from a cancel to the result: slowest of ${delays.length}`, most(delays), {
        must: 50,
      }),
    ],
  };
}

async function timeLimits(settings) {
  const figures = [];
  for (const size of [20, 100, 1000, 5000]) {
    const [instance] = fresh(size, 1, settings.seed);
    const tasks = [0.2, 2].map((seconds) => ({ ...instance, seconds }));
    const common = { radius: size === 20 ? 200 : 50, options: { gap: UNREACHABLE_GAP } };
    const answers = await solveEach(settings, tasks, common);
    const overshoot = most([0, ...answers.map(({ seconds, limit }) => seconds - limit)]);
    const label = `${size.toLocaleString("en")} targets, limits of 0.2 and 2 s: largest overshoot`;
    figures.push(milliseconds(label, overshoot, { must: 100 }));
  }
  return { figures };
}

async function memoryLimits(settings) {
  const limit = 100;
  const instances = [30, 1000].flatMap((size) => fresh(size, 1, settings.seed));
  const common = { radius: 150, seconds: 10, options: { memory_limit: limit }, long: true };
  const answers = await solveEach(settings, instances, common);
  const figures = answers.map(({ megabytes }, index) => {
    const size = instances[index].targets.length.toLocaleString("en");
    const label = `${size} targets, radius 150, a limit of ${limit} MB: peak memory`;
    return figure(label, megabytes, "MB", { must: limit });
  });
  return { figures };
}

async function growth(settings) {
  const figures = [];
  for (const size of [10, 100, 1000]) {
    const instances = spread(size, 1, settings.seed, 20);
    const [answer] = await solveEach(settings, instances, { seconds: 5 });
    const { trace, limit, megabytes } = answer;
    const within = trace.find((point) => gapOf(point) <= 25)?.seconds ?? Infinity;
    const work = `${size.toLocaleString("en")} targets, 20 per 1,000², radius 100`;
    figures.push(
      milliseconds(`${work}: first tour and bound`, trace[0].seconds),
      milliseconds("to a gap of 25%", within),
      figure(`gap within ${limit} s`, gapOf(answer), "%"),
      figure("peak memory", megabytes, "MB"),
    );
  }
  return { figures };
}

export const limitRows = {
  response: { measure: response },
  "time-limit": { measure: timeLimits },
  "memory-limit": { measure: memoryLimits },
  growth: { measure: growth },
};
