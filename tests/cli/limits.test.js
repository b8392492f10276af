import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, constants, openSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as cli from "./support.js";

const { assertRefused, load, run, save, square } = cli;

/** The pipe's reader leaves before the program starts, so that it cannot finish first. */
function statusWithoutReader(line) {
  const pipe = join(cli.scratch, "pipe");
  execFileSync("mkfifo", [pipe]);
  const reader = openSync(pipe, constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(pipe, "w");
  closeSync(reader);
  rmSync(pipe);
  return cli.runWith({ stdio: ["ignore", writer, "pipe"] }, line).status;
}

test("a reader that has left loses no file", () => {
  const other = save("other.csv", "x,y\n0,0\n500,0\n");
  assert.equal(statusWithoutReader(`solve ${square} ${other} --radius 9 -o {}.json`), 2);
  assert.equal(JSON.parse(load("square.json")).targets.length, 4);
  assert.equal(JSON.parse(load("other.json")).targets.length, 2);

  const study = "experiment --targets 4 --radius 9 --intervals 4 --instances 1 --output study.json";
  assert.equal(statusWithoutReader(study), 2);
  assert.equal(JSON.parse(load("study.json")).instances.length, 1);
});

test("a full standard output is reported, and loses no file", () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const words = "--radius 9 --format problem -o - -o full.txt";
  const { status, stderr } = cli.runWith({ stdio }, "solve", square, words);
  assert.equal(status, 2);
  assert.match(stderr, /standard output: cannot write: no space/);
  assert.equal(JSON.parse(load("full.txt")).radius, 9);
});

test("a job that cannot fit the memory limit says at once how much it needs", () => {
  const points = (count) => Array.from({ length: count }, (_, at) => [at % 71, at / 71]);
  const table = (count) => save(`${count}.csv`, points(count).join("\n"));
  const nodes = points(5000).map((point, at) => `${at + 1} ${point.join(" ")}\n`);
  const header = "TYPE: TSP\nDIMENSION: 5000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
  for (const [line, cause] of [
    [`solve ${table(5000)} --radius 9`, /needs about \d\d MB, and --memory-limit is 16/],
    [`gtsp ${save("big.tsp", header + nodes.join(""))}`, /needs about 2\d\d MB/],
    [`solve ${table(1000)} --radius 9 --intervals 4 -o big.gtsp`, /big\.gtsp: .* 4\d\d MB/],
  ]) {
    assertRefused(run(line, "--memory-limit 16"), cause);
  }
});

test("experiment says which combinations it leaves out", () => {
  const line = "experiment --targets 4 --radius 50,80 --intervals 4,8 --instances 1 --json";
  const { stdout, stderr } = run(line);
  assert.equal(JSON.parse(stdout).instances.length, 3);
  assert.match(stderr, /at K = 8, and the Ks at radius 50\. This leaves out 1 combination/);
});

test("a solve goes on with the threads that could start", (t) => {
  // A thread's stack is as large as the limit on stacks, so none fits beside the program.
  const limits = 'ulimit -s 400000 && ulimit -v 300000 && exec "$@"';
  const limited = (line) =>
    spawnSync("sh", ["-c", limits, "sh", cli.program, ...line.split(" ")], {
      cwd: cli.scratch,
      encoding: "utf8",
    });
  if (limited("--help").status !== 0) return t.skip("a sanitized program needs more addresses");
  const { status, stdout, stderr } = limited(`solve ${square} --radius 9 --threads 8 --json`);
  assert.equal(status, 0, stderr);
  assert.equal(JSON.parse(stdout).status, "gap_reached");
});
