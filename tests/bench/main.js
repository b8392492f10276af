// Chooses, builds and measures the benchmark's rows, and keeps each one's figures.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { describeMachine, printFigures, writePage } from "./report.js";
import { branchingRows } from "./rows/branching.js";
import { browserRows } from "./rows/browser.js";
import { certificateRows } from "./rows/certificates.js";
import { cliffRows } from "./rows/cliffs.js";
import { denseRows } from "./rows/dense.js";
import { discRows } from "./rows/discs.js";
import { limitRows } from "./rows/limits.js";
import { lineRows } from "./rows/lines.js";
import { peerRows } from "./rows/peers.js";
import { ruleRows } from "./rows/rules.js";
import { speedRows } from "./rows/speed.js";

const KEPT = "build/bench";
const SECTIONS = {
  speed: speedRows,
  branching: branchingRows,
  dense: denseRows,
  limits: limitRows,
  rules: ruleRows,
  certificates: certificateRows,
  discs: discRows,
  lines: lineRows,
  cliffs: cliffRows,
  browser: browserRows,
  peers: peerRows,
};
const ROWS = Object.assign({}, ...Object.values(SECTIONS));
const USAGE = `./run bench [ROW | SECTION]... [--quick] [--jobs N] [--seed N] [--verbose] [--write [--kept]]
            [--without PART]... [--solver FILE]

  --quick    a few instances and short time limits: a check, never written to the docs
  --jobs N   run N of the long solves at once, each on its share of the cores
  --seed N   for the freshly generated instances (default 1)
  --verbose  print each solve
  --without PART  leave out one part of the solver, as \`solve --verbose\` names them
  --solver FILE   measure another build's bench_solve, such as an earlier release's
  --write    put the figures of the chosen rows into docs/benchmark.md
  --kept     measure nothing: take each row's figures from its latest full run

${Object.entries(SECTIONS)
  .map(([section, rows]) => `${section}: ${Object.keys(rows).join(" ")}`)
  .join("\n")}`;

function wholeNumber(text, flag) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} needs a whole number from 1 up`);
  return Number(text);
}

function readArguments() {
  const flag = { type: "boolean", default: false };
  const number = { type: "string", default: "1" };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      quick: flag,
      verbose: flag,
      write: flag,
      kept: flag,
      help: flag,
      jobs: number,
      seed: number,
      without: { type: "string", multiple: true, default: [] },
      solver: { type: "string" },
    },
  });
  const isTrial = values.quick || values.without.length > 0 || values.solver !== undefined;
  if (isTrial && values.write)
    throw new Error("--quick, --without and --solver are not for --write");
  const names = (positionals.length > 0 ? positionals : Object.keys(SECTIONS)).flatMap((name) => {
    if (Object.hasOwn(SECTIONS, name)) return Object.keys(SECTIONS[name]);
    if (Object.hasOwn(ROWS, name)) return [name];
    throw new Error(`There is no row "${name}".\n\n${USAGE}`);
  });
  const jobs = wholeNumber(values.jobs, "jobs");
  const threads = Math.max(1, Math.floor(availableParallelism() / jobs));
  return { ...values, isTrial, names, jobs, threads, seed: wholeNumber(values.seed, "seed") };
}

/** A row `needs` native programs, "page", "library" or "highs". Most need the solver alone. */
function build(names) {
  const needs = new Set(names.flatMap((name) => ROWS[name].needs ?? ["bench_solve"]));
  const env = { ...process.env, CMAKE_BUILD_TYPE: "Release" };
  const run = (program, ...args) => execFileSync(program, args, { stdio: "inherit", env });
  if (needs.delete("highs") && !existsSync("tests/bench/peers/node_modules/highs")) {
    run("npm", "ci", "--prefix", "tests/bench/peers", "--ignore-scripts", "--no-audit");
  }
  for (const part of ["page", "library"]) if (needs.delete(part)) run("./run", "build", part);
  if (needs.size > 0) run("./run", "build", "native", ...needs);
}

// JSON has no Infinity, which here means that a gap was never reached.
function keep(name, outcome) {
  mkdirSync(KEPT, { recursive: true });
  const spell = (_, value) => (value === Infinity ? "Infinity" : value);
  writeFileSync(`${KEPT}/${name}.json`, JSON.stringify(outcome, spell));
}

function recall(name) {
  const file = `${KEPT}/${name}.json`;
  const revive = (_, value) => (value === "Infinity" ? Infinity : value);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8"), revive) : undefined;
}

async function measure(name, settings) {
  console.log(`\n${name}`);
  const outcome = { machine: describeMachine(), ...(await ROWS[name].measure(settings)) };
  printFigures(outcome.figures);
  if (!settings.isTrial) keep(name, outcome);
  return outcome;
}

async function main() {
  const settings = readArguments();
  if (settings.help) return console.log(USAGE);
  if (!settings.kept && !settings.solver) build(settings.names);
  const outcomes = {};
  for (const name of settings.names) {
    try {
      outcomes[name] = settings.kept ? recall(name) : await measure(name, settings);
      if (settings.kept) {
        console.log(`\n${name}${outcomes[name] ? "" : ": not measured yet"}`);
        printFigures(outcomes[name]?.figures ?? []);
      }
    } catch (error) {
      console.error(`  FAILED: ${error.message}`);
      process.exitCode = 1;
    }
  }
  if (settings.write) writePage(SECTIONS, outcomes, recall);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
