// Runs solves in child processes, and checks each answer before its time counts.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { range, readTable } from "./instances.js";

/** How long past its own time limit a child may run before it is ended. */
const GRACE_SECONDS = 30;
/** The reference values have two decimals, and the exact ones are good to this much. */
const REFERENCE_ROUNDING = 0.02;
/** A bound may lie below the exact optimum by this share of it. */
const BOUND_MARGIN = 1e-5;
const QUICK_INSTANCES = 2;
const QUICK_SECONDS = 2;

const BRACKETS = readTable("optimum-brackets.csv");
const EXACT_BOUNDS = readTable("exact-bounds.csv");

/** Hands `job` to a program as JSON, and returns its JSON answer. */
export async function ask([program, ...args], job, seconds = 0) {
  const timeout = 1000 * (seconds + GRACE_SECONDS);
  const running = promisify(execFile)(program, args, { timeout, maxBuffer: Infinity });
  running.child.stdin.on("error", () => {}); // A child that dies early is reported below.
  running.child.stdin.end(JSON.stringify(job));
  const { stdout } = await running.catch(({ killed, signal, stderr, message }) => {
    throw new Error(`${program}: ${killed ? "ran too long" : stderr || signal || message}`);
  });
  return JSON.parse(stdout);
}

export const native = (name) => [`build/native/tests/bench/bench_${name}`];

export const gapOf = ({ lower, upper }) => (100 * (upper - lower)) / lower;

export const isFinished = ({ status }) => status === "gap_reached" || status === "solved";

/** The time to the wanted gap: infinite where it was not reached. */
export const secondsToFinish = (answer) => (isFinished(answer) ? answer.seconds : Infinity);

/** Throws if an answer, or any progress before it, contradicts itself or the reference values. */
export function checkAnswer({ name, radius, rules, options, constrained }, answer) {
  const where = `${name} at radius ${radius}`;
  assert(!answer.fault, `${where}: ${answer.fault}`);
  const isThis = (row) => row.file === name && row.radius === radius;
  const bracket = BRACKETS.find(isThis) ?? { lower: 0, upper: Infinity };
  // Rules on the tour move the optimum, and so out of its bracket.
  const known = constrained || rules ? { lower: 0, upper: Infinity } : bracket;
  for (const { lower, upper } of [...(answer.trace ?? []), answer]) {
    assert(lower <= answer.upper * (1 + 1e-12), `${where}: the bound ${lower} is above a tour`);
    assert(lower <= known.upper + REFERENCE_ROUNDING, `${where}: the bound ${lower} is too high`);
    assert(upper >= known.lower - REFERENCE_ROUNDING, `${where}: the tour ${upper} is too short`);
  }
  const exact = EXACT_BOUNDS.find((row) => isThis(row) && row.k === options.intervals);
  if (exact && answer.status === "solved") {
    const allowed = REFERENCE_ROUNDING + BOUND_MARGIN * answer.lower;
    const miss = Math.abs(answer.lower - exact.interval_optimum);
    assert(miss <= allowed, `${where}: the exact bound ${answer.lower} is ${miss} off`);
  }
}

/** Under --quick, only the first few. */
export const some = (settings, list) => (settings.quick ? list.slice(0, QUICK_INSTANCES) : list);

export const timeLimit = (settings, seconds) =>
  settings.quick ? Math.min(seconds, QUICK_SECONDS) : seconds;

async function solve(settings, task) {
  const { name, targets, radius, rules, threads, cancelAt } = task;
  const options = { ...task.options, time_limit: timeLimit(settings, task.seconds) };
  const job = {
    problem: { targets, radius, ...rules },
    options,
    threads,
    cancelAt,
    without: settings.without,
  };
  const solver = settings.solver ? [settings.solver] : native("solve");
  const answer = await ask(solver, job, options.time_limit).catch((error) => {
    throw new Error(`${name} at radius ${radius}: ${error.message}`);
  });
  if (settings.verbose) {
    const { status, seconds, megabytes, lower, upper } = answer;
    console.log(
      `    ${name} at radius ${radius}: ${status}, ${lower.toFixed(2)} to ${upper.toFixed(2)},`,
      `${gapOf(answer).toFixed(3)}%, ${seconds.toFixed(3)} s, ${megabytes.toFixed(0)} MB`,
    );
  }
  checkAnswer(task, answer);
  return { name, radius, limit: options.time_limit, ...answer };
}

/**
 * Solves each instance, one after another on one thread. `common` and the instances give `radius`,
 * `seconds`, `options` and `rules`. With `long`, solves share out the cores as --jobs says.
 */
export async function solveEach(settings, instances, common) {
  const { jobs, threads } = common.long ? settings : { jobs: 1, threads: 1 };
  const tasks = some(settings, instances).map((instance) => ({
    radius: 100,
    options: {},
    threads,
    ...common,
    ...instance,
  }));
  const answers = [];
  let next = 0;
  const work = async () => {
    for (let index = next++; index < tasks.length; index = next++) {
      answers[index] = await solve(settings, tasks[index]);
    }
  };
  // Wait for every child, so that none runs on into the next row after a failure.
  const failure = (await Promise.allSettled(range(jobs).map(work))).find(({ reason }) => reason);
  if (failure) throw failure.reason;
  return answers;
}
