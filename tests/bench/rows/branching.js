// 30 to 100 targets: the branching search's gap after a minute, and what a second core adds.
import { figure, median, most, peakMemory, ranged } from "../figures.js";
import { fresh, reference } from "../instances.js";
import { gapOf, secondsToFinish, solveEach, some } from "../solves.js";
import { middleCurve, onThreads } from "./speed.js";

export const MINUTE = 60;
const DEFAULT_MEMORY = { must: 1024 };

export const fourOf = (size, { seed }) => [...reference(size).slice(0, 2), ...fresh(size, 2, seed)];

/** `figuresOf` turns the answers into figures, given the words that say what was solved. */
const forAMinute = (size, radius, figuresOf) => ({
  plotted: true,
  async measure(settings) {
    const common = { radius, seconds: MINUTE, long: true };
    const answers = await solveEach(settings, fourOf(size, settings), common);
    const work = `${size} targets, radius ${radius}`;
    return {
      figures: [
        ...figuresOf(`${work}, ${onThreads(settings)}`, answers),
        peakMemory(answers, DEFAULT_MEMORY),
      ],
      curves: [middleCurve(work, answers, (answer) => gapOf(answer) * answer.seconds)],
    };
  },
});

const timeToClose = (medianGoals, slowestGoals) => (work, answers) => {
  const times = answers.map(secondsToFinish);
  return [
    figure(`${work}, to 0.1%: median of ${times.length}`, median(times), "s", medianGoals),
    figure("slowest", most(times), "s", slowestGoals),
  ];
};

const gapLeft = (goals) => (work, answers) => {
  const label = `${work}, gap within ${answers[0].limit} s: mean of ${answers.length}`;
  return [ranged(label, answers.map(gapOf), "%", goals)];
};

/** Times the bound alone, since the end of a solve also waits for a lucky tour. */
async function secondCore(settings) {
  const common = { options: { gap: 0.5 }, seconds: MINUTE };
  const totals = [0, 0];
  for (const instance of some(settings, fourOf(50, settings))) {
    const answers = [];
    for (const threads of [1, 2]) {
      answers.push(...(await solveEach(settings, [instance], { ...common, threads })));
    }
    const level = Math.min(...answers.map(({ lower }) => lower));
    answers.forEach((answer, at) => {
      totals[at] += [...answer.trace, answer].find(({ lower }) => lower >= level).seconds;
    });
  }
  const label = "50 targets, radius 100, to the same bound: one thread's time over that of two";
  return { figures: [figure(label, totals[0] / totals[1], "×", { must: 1.7, more: true })] };
}

export const branchingRows = {
  "targets-30": forAMinute(30, 100, timeToClose({ must: 5, aim: 1 }, { must: MINUTE })),
  "targets-40": forAMinute(40, 100, gapLeft({ must: 0.5, aim: 0.1 })),
  "targets-50-wide": forAMinute(50, 50, timeToClose({}, { must: MINUTE, aim: 5 })),
  "targets-50": forAMinute(50, 100, gapLeft({ must: 1, aim: 0.1 })),
  "targets-100": forAMinute(100, 50, gapLeft({ must: 3.5, aim: 1 })),
  "targets-100-dense": forAMinute(100, 100, gapLeft({ must: 9, aim: 5 })),
  "second-core": { measure: secondCore },
};
