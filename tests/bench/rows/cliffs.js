// A problem, and the same after one small change: neither may be solved much worse than the other.
import { figure, mean, ranged } from "../figures.js";
import { fresh, range, seededNumbers, spread } from "../instances.js";
import { gapOf, solveEach } from "../solves.js";
import { seededFields } from "./lines.js";

const INSTANCES = 3;
const SECONDS = 10;
const ONE_PRECEDENCE = { precedences: [[1, 2]] };

const solveAll = (settings, instances, change = () => ({}), seconds = SECONDS) =>
  solveEach(
    settings,
    instances.map((instance) => ({ ...instance, ...change(instance) })),
    { seconds, long: true },
  );

const gapFigure = (label, answers, goals) =>
  ranged(`${label}: mean gap of ${answers.length}`, answers.map(gapOf), "%", goals);

/** Points or discs between the first ends of lines and their other ends. */
const withScattered =
  (count, reach) =>
  ({ name, targets }) => {
    const random = seededNumbers(`${name} ${count}`);
    const scattered = range(count).map(() => {
      const { x, y, to } = targets[Math.floor(random() * targets.length)];
      const [along, aside] = [random(), 25 * random()];
      return { x: x + along * (to.x - x) + aside, y: y + along * (to.y - y) + aside, reach };
    });
    return { targets: [...targets, ...scattered] };
  };

async function changedLines(settings) {
  const fields = seededFields(settings, INSTANCES, 300);
  const slight = { must: 2, aim: 0.5 };
  const figures = [];
  for (const [label, change, goals] of [
    ["300 lines", undefined, {}],
    ["with one precedence", () => ({ rules: ONE_PRECEDENCE }), slight],
    ["with 7 points", withScattered(7, 0), slight],
    ["with one disc", withScattered(1, 20), slight],
    ["with 30 points", withScattered(30, 0), { must: 5, aim: 1 }],
  ]) {
    figures.push(gapFigure(label, await solveAll(settings, fields, change), goals));
  }
  return { figures };
}

/** The plain gap, and by how many percentage points one precedence widens it. */
async function precedenceFigures(settings, label, instances, must) {
  const plain = await solveAll(settings, instances);
  const ruled = await solveAll(settings, instances, () => ({ rules: ONE_PRECEDENCE }));
  const thousandths = (value) => Math.round(1000 * value) / 1000;
  const widening = ruled.map((answer, at) => thousandths(gapOf(answer) - gapOf(plain[at])));
  const figures = [
    gapFigure(label, plain),
    ranged("with one precedence: points more", widening, "", { must }),
  ];
  return { plain, figures };
}

async function fortyPoints(settings) {
  const instances = fresh(40, INSTANCES, settings.seed);
  return { figures: (await precedenceFigures(settings, "40 points", instances, 1)).figures };
}

async function thousandPoints(settings) {
  const instances = fresh(1000, INSTANCES, settings.seed);
  const { plain, figures } = await precedenceFigures(settings, "1,000 points", instances, 3);
  const discs = await solveAll(settings, instances, ({ targets }) => ({
    targets: targets.map((target) => ({ ...target, reach: 10 })),
  }));
  const ratios = discs.map(({ upper }, at) => upper / plain[at].upper);
  const label = "each a disc of reach 10: its tour over that of the centres";
  return { figures: [...figures, ranged(label, ratios, "×", { must: 1, aim: 0.8 })] };
}

function inThreeGroups({ targets }) {
  const later = range(targets.length).slice(1);
  const precedences = later.flatMap((before) =>
    later.filter((after) => after % 3 === (before % 3) + 1).map((after) => [before, after]),
  );
  return { rules: { precedences } };
}

async function threeGroups(settings) {
  const figures = [];
  for (const size of [100, 1000]) {
    const answers = await solveAll(
      settings,
      spread(size, INSTANCES, settings.seed, 100),
      inThreeGroups,
    );
    const label = `${size.toLocaleString("en")} points in three groups that come in turn`;
    figures.push(
      gapFigure(label, answers),
      figure("mean tour", mean(answers.map(({ upper }) => upper)), ""),
    );
  }
  return { figures };
}

async function firstSecond(settings) {
  const figures = [];
  for (const size of [60, 100, 150, 200, 250, 300]) {
    const answers = await solveAll(settings, fresh(size, INSTANCES, settings.seed), undefined, 1);
    figures.push(gapFigure(`${size} points after 1 s`, answers, { must: 25, aim: 12 }));
  }
  return { figures };
}

export const cliffRows = {
  "cliffs-lines": { measure: changedLines },
  "cliffs-40": { measure: fortyPoints },
  "cliffs-1000": { measure: thousandPoints },
  "cliffs-groups": { measure: threeGroups },
  "cliffs-1-s": { measure: firstSecond },
};
