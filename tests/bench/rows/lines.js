// Survey lines: seeded fields, and the reference fields where ../shared is present.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { figure, most, peakMemory } from "../figures.js";
import { range, seededNumbers } from "../instances.js";
import { secondsToFinish, solveEach } from "../solves.js";

const SPACING = 25;
const RADIUS = 60;
const REFERENCE = "../shared/reference/lines";
const REAL_FIELD = "../../samples/lines/field.csv";
/** Rounding allows no smaller gap on the whole tour, in percent: a tour within it is proven. */
const PROVEN = 0.001;
/** The reference lengths have two decimals. */
const REFERENCE_ROUNDING = 0.02;

const rowsOf = (file) =>
  readFileSync(`${REFERENCE}/${file}`, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));

/** A list of one instance, with what is `known` of its turns, or none without the folder. */
function referenceField(file) {
  if (!existsSync(`${REFERENCE}/${file}`)) return [];
  const [columns, ...values] = rowsOf("values.csv");
  const own = values.find(([name]) => name === file);
  const known = Object.fromEntries(columns.map((column, at) => [column, Number(own[at])]));
  const targets = rowsOf(file)
    .slice(1)
    .map((row) => row.map(Number))
    .map(([x, y, toX, toY]) => ({ x, y, to: { x: toX, y: toY } }));
  return [{ name: file, targets, radius: known.radius, known }];
}

/** Parallel lines at any angle, whose two sides change their slant every few lines. */
function raggedLines(random, count, [left, bottom]) {
  const angle = 2 * Math.PI * random();
  const at = (along, aside) => ({
    x: left + along * Math.cos(angle) - aside * Math.sin(angle),
    y: bottom + along * Math.sin(angle) + aside * Math.cos(angle),
  });
  const sides = [0, 800].map((usual) => ({ usual, along: usual, slant: 0 }));
  return range(count).map((line) => {
    for (const side of sides) {
      if (random() < 0.2) side.slant = 60 * (random() - 0.5) + (side.usual - side.along) / 20;
      side.along += side.slant;
    }
    const [low, high] = sides.map(({ along }) => along);
    return { ...at(low, SPACING * line), to: at(Math.max(high, low + 50), SPACING * line) };
  });
}

/** `count` surveys, each with a field of every size in `sizes`, spread around a circle. */
export function seededFields(settings, count, ...sizes) {
  return range(count).map((index) => {
    const name = `lines-${sizes.join("-")}-seed-${settings.seed}-${index + 1}`;
    const random = seededNumbers(name);
    const targets = sizes.flatMap((size, field) => {
      const bearing = (2 * Math.PI * field) / sizes.length;
      return raggedLines(random, size, [1200 * Math.cos(bearing), 1200 * Math.sin(bearing)]);
    });
    return { name, targets, radius: RADIUS };
  });
}

/** Adds each answer's `turns` and `turnGap`, and checks them against what is known. */
async function solveLines(settings, instances, gap, seconds = 10) {
  const answers = await solveEach(settings, instances, { options: { gap }, seconds, long: true });
  return answers.map((answer, index) => {
    const { name, targets, known } = instances[index];
    const lines = targets.reduce((sum, { x, y, to }) => sum + Math.hypot(to.x - x, to.y - y), 0);
    const [least, turns] = [answer.lower - lines, answer.upper - lines];
    if (known) {
      const shortest = Math.min(known.gtsp_upper, known.skip_turns);
      assert(least <= shortest + REFERENCE_ROUNDING, `${name}: the bound ${least} is too high`);
      assert(turns >= known.gtsp_lower - REFERENCE_ROUNDING, `${name}: ${turns} is too short`);
    }
    return { ...answer, turns, turnGap: (100 * (turns - least)) / least };
  });
}

const worstOf = (answers) => (answers.length > 1 ? `, worst of ${answers.length}` : "");

function turnGap(what, answers, goals) {
  const label = `${what}, 10 s: gap on the turns${worstOf(answers)}`;
  return figure(label, most(answers.map((answer) => answer.turnGap)), "%", goals);
}

function timeToProof(what, answers) {
  const label = `${what}: time to ${PROVEN}% of the tour${worstOf(answers)}`;
  return figure(label, most(answers.map(secondsToFinish)), "s", { aim: 10 });
}

async function fewLines(settings) {
  const figures = [];
  for (const size of [20, 40, 60]) {
    const fields = [...referenceField(`parallel-${size}.csv`), ...seededFields(settings, 4, size)];
    const answers = await solveLines(settings, fields, 0.01);
    const label = `${size} parallel lines, to 0.01% of the tour${worstOf(answers)}`;
    figures.push(figure(label, most(answers.map(secondsToFinish)), "s", { must: 2, aim: 0.1 }));
  }
  return { figures };
}

async function realField(settings) {
  const [real] = referenceField(REAL_FIELD);
  const what = real ? "a real field of 134 lines" : "a seeded field of 134 lines";
  const answers = await solveLines(settings, real ? [real] : seededFields(settings, 1, 134), 0);
  const goals = real ? { must: real.known.skip_turns } : {};
  return {
    figures: [
      figure(`${what}, 10 s: turns`, answers[0].turns, "m", goals),
      turnGap(what, answers, { must: 3 }),
      timeToProof(what, answers),
    ],
  };
}

async function manyLines(settings) {
  const fields = [...referenceField("parallel-400.csv"), ...seededFields(settings, 1, 400)];
  const answers = await solveLines(settings, fields, 0);
  const figures = [turnGap("400 parallel lines", answers, { must: 10, aim: 1 })];
  if (fields[0].known) {
    const goals = { must: fields[0].known.gtsp_upper };
    figures.push(figure("the reference's 400 lines, 10 s: turns", answers[0].turns, "m", goals));
  }
  return { figures };
}

function hardFields(what, fieldsFor) {
  return {
    async measure(settings) {
      const answers = await solveLines(settings, fieldsFor(settings), 0);
      return { figures: [turnGap(what, answers, { must: 5 }), timeToProof(what, answers)] };
    },
  };
}

const threeFields = (settings) => [
  ...referenceField("three-fields-45.csv"),
  ...seededFields(settings, 2, 15, 15, 15),
  ...seededFields(settings, 2, 21, 30, 17),
];

const oddFields = (settings) => [
  ...referenceField(REAL_FIELD).map(({ targets, radius }) => ({
    name: "the real field without its last line",
    targets: targets.slice(0, -1),
    radius,
  })),
  ...seededFields(settings, 2, 61),
  ...seededFields(settings, 2, 135),
];

async function mostLines(settings) {
  const answers = await solveLines(settings, seededFields(settings, 1, 5000), 0.1);
  return { figures: [turnGap("5,000 parallel lines", answers), peakMemory(answers)] };
}

export const lineRows = {
  "lines-few": { measure: fewLines },
  "lines-field": { measure: realField },
  "lines-400": { measure: manyLines },
  "lines-three-fields": hardFields("three fields", threeFields),
  "lines-odd": hardFields("an odd number of lines, 61 to 135", oddFields),
  "lines-5000": { measure: mostLines },
};
