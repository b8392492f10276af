import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import * as cli from "./support.js";

const { assertNear, assertRefused, output, result, rowsOf, run, runWith, save, square } = cli;
const instance = (name) => [join(cli.data, "instances", name)];
const reference = (name) => rowsOf(readFileSync(join(cli.data, name), "utf8"));

test("solve brackets the known optimum, and is quiet off a terminal", () => {
  const [known] = reference("optimum-brackets.csv");
  const { stdout, stderr } = run("solve", instance(known.file), `--radius ${known.radius} --json`);
  const solved = JSON.parse(stdout);
  assert.equal(stderr, "");
  assert.equal(solved.format, 1);
  assert.ok(solved.gap_percent <= 0.1);
  assert.ok(solved.lower_bound <= known.upper && solved.upper_bound >= known.lower);
  const segments = solved.tour.flatMap((leg) => leg.segments);
  assertNear(
    segments.reduce((sum, { length }) => sum + length, 0),
    solved.upper_bound,
    1e-6,
  );
});

test("--intervals gives the paper's three numbers", () => {
  const [exact, euclidean] = reference("exact-bounds.csv");
  const solved = result(
    "solve",
    instance(exact.file),
    `--radius ${exact.radius} --intervals ${exact.k}`,
  );
  assert.equal(solved.status, "solved");
  assertNear(solved.lower_bound, exact.interval_optimum, 0.06);
  assertNear(solved.upper_bound, exact.sampled_optimum, 0.06);
  assertNear(solved.euclidean_bound, euclidean.interval_optimum, 0.06);
});

test("the report for people leads with the sentence, and - is standard input", () => {
  const { stdout } = runWith({ input: "P,0,0\nQ,500,0\n" }, "solve - --radius 100");
  assert.match(stdout, /^This tour is 1,228\.\d+ long\. No tour is shorter than 1,22\d\.\d+: /);
  assert.match(stdout, /\nOrder: (P → Q → P|Q → P → Q)\n/);
});

/** Near a time limit, the clock decides what is searched. */
const PATIENT = "--time-limit=1e9";

test("one thread with one seed repeats exactly", () => {
  const solve = () =>
    result("solve", instance("uniform-10-02.csv"), "--radius 100 --threads 1 --seed 5", PATIENT);
  assert.deepEqual({ ...solve(), seconds: 0 }, { ...solve(), seconds: 0 });
});

test("speed and bank angle give the radius", () => {
  const solved = result("solve", square, "--speed 20 --bank-angle 45");
  assertNear(solved.radius, 40.789, 0.001);
  assert.match(solved.notices.join(), /x and y must be metres/);
  assert.match(run("solve square.csv --speed 20 --bank-angle 45").stdout, /at radius 40\.79\n/);
});

test("the rules combine, by name or by index", () => {
  const solved = result(
    "solve --start A --end 2 --before B,D --window A:90 --window D:350:10",
    square,
    "--radius 50",
  );
  assert.deepEqual(solved.order, [0, 1, 3, 2]);
  assertNear(solved.tour[0].departure, Math.PI / 2, 1e-9);
  assert.ok(Math.cos(solved.tour[2].departure) >= Math.cos(Math.PI / 18) - 1e-9);
});

test("--home flies from home to the landing, or to another end without the landing", () => {
  const item = (index, command, place) => `${index} 0 3 ${command} 0 0 0 0 ${place} 50 1\n`;
  const items = [item(0, 16, "52 4"), item(1, 16, "52.01 4"), item(2, 16, "52.01 4.02")];
  save("field.waypoints", `QGC WPL 110\n${items.join("")}${item(3, 21, "52 4.02")}`);
  const solve = (...flags) => result("solve field.waypoints --radius 50", ...flags);
  const route = ({ order, targets }) => order.map((index) => targets[index].name || index);
  assert.deepEqual(route(solve("--home")), ["Home", 0, 1, "Landing"]);
  assert.deepEqual(route(solve("--home --end Landing")), ["Home", 0, 1, "Landing"]);
  assert.deepEqual(route(solve("--home --end 0")), ["Home", 1, 0]);
  assert.match(solve().notices.join(), /--home starts there/);
  assert.doesNotMatch(solve("--home").notices.join(), /mission's home/);
});

test("a cycle of rules is infeasible, and is named", () => {
  const solved = result("solve", square, "--radius 50 --start A --before B,C,B");
  assert.equal(solved.status, "infeasible");
  assert.equal(solved.upper_bound, null);
  assert.match(solved.notices.join(), /B.*C|C.*B/);
});

test("--keep-order and --grade take the file's order", () => {
  const crossed = 1200 + 1200 * Math.SQRT2;
  assertNear(result("solve", square, "--radius 0 --keep-order").upper_bound, crossed, 1e-6);
  const graded = result("solve", square, "--radius 0 --grade");
  assertNear(graded.given_length, crossed, 1e-6);
  assertNear(graded.upper_bound, 2400, 1e-6);
  assertNear(graded.least_excess_percent, 100 * (crossed / 2400 - 1), 1e-6);
  assert.ok(graded.most_excess_percent >= graded.least_excess_percent);
});

test("a batch has a row for each file, and goes on past a bad one", () => {
  const files = [square, save("bad.csv", "x,y\n1,oops\n"), save("pair.csv", "0,0\n500,0\n")];
  const { status, stdout, stderr } = run("solve", files, "--radius 0");
  assert.equal(status, 2);
  assert.match(stderr, /bad\.csv: line 2/);
  const rows = rowsOf(stdout);
  assert.deepEqual(
    rows.map((row) => [row.file, row.upper_bound]),
    [
      [square, "2400"],
      ["bad.csv", ""],
      ["pair.csv", "1000"],
    ],
  );
  assert.equal(rows[1].status, "error");

  const lines = run("solve", files, "--radius 0 --json").stdout.trimEnd().split("\n");
  assert.deepEqual(
    lines.map((line) => JSON.parse(line).file),
    files,
  );
  assert.match(output("solve pair.csv --radius 0 --rows --no-header"), /^pair\.csv,.*\n$/);
});

/** Returns once the process has computed for a further tenth of a second, however busy the machine. */
async function awaitWork({ pid }) {
  const ticks = () => Number(readFileSync(`/proc/${pid}/stat`, "utf8").split(" ")[13]);
  for (const start = ticks(); ticks() < start + 10;) await setTimeout(10);
}

test("Ctrl-C prints the best result so far", async () => {
  // The first file's row shows that the program is past its start-up. The second never ends.
  const files = [join(cli.scratch, square), ...instance("uniform-100-01.csv")];
  const child = spawn(cli.program, ["solve", ...files, "--radius=100", "--json", PATIENT]);
  const closed = once(child, "close");
  const rows = [];
  for await (const line of createInterface(child.stdout)) {
    if (rows.push(JSON.parse(line)) === 1) {
      await awaitWork(child);
      child.kill("SIGINT");
    }
  }
  assert.deepEqual(await closed, [130, null]);
  assert.equal(rows[1].status, "cancelled");
  assert.equal(rows[1].tour.length, 100);
  assert.ok(0 < rows[1].lower_bound && rows[1].lower_bound < rows[1].upper_bound);
});

test("bad input exits with 2 and one line", () => {
  save("typo.csv", "x,y\n1,2\n3,4o\n");
  for (const [words, cause] of [
    ["solve typo.csv --radius 1", /typo\.csv: line 3: y is "4o"/],
    ["solve missing.csv --radius 1", /missing\.csv: cannot read: no such file/],
    ["solve . --radius 1", /is a directory/],
    ["solve /dev/zero --radius 1", /limit of 20 MB/],
    ["solve square.csv", /add --radius/],
    ["solve square.csv --radius -1", /radius is negative/],
    ["solve square.csv --radius", /--radius needs a value/],
    ["solve square.csv --radius 1 --radius 2", /--radius is given more than once/],
    ["solve square.csv --radius nan", /--radius: "nan" is not a finite number/],
    ["solve square.csv --radius 1 --gap -1", /gap/],
    ["solve square.csv --radius 1 --threads 0", /--threads: must be from 1/],
    ["solve square.csv --radius 1 --seed -1", /--seed/],
    ["solve square.csv --radius 1 --start Z", /--start: no target is named "Z"/],
    ["solve square.csv --radius 1 --home", /no home or landing/],
    ["solve square.csv --radius 1 --window B:0 --window 1:90", /\(B\) can have only one window/],
    ["solve square.csv --speed 20", /--bank-angle/],
    ["solve square.csv --radius 1 --colour", /--colour/],
    ["frobnicate", /frobnicate/],
    [[], /give a command/],
  ]) {
    assertRefused(run(words), cause);
  }
});

test("--help lists the flags and formats", () => {
  assert.match(output("--help"), /solve[^]*interval[^]*gtsp[^]*experiment/);
  assert.match(output("solve --help"), /--time-limit SECONDS[^]*\.path\.csv/);
});

test("--verbose gives each part's work and gains, and leaves the result alone", () => {
  const flags = "--radius 100 --threads 1 --verbose --json";
  const { stdout, stderr } = run("solve", instance("uniform-10-02.csv"), flags, PATIENT);
  assert.match(stderr, /^Part +Work +Shortened tour +Raised bound$/m);
  const shares = [...stderr.matchAll(/^[a-z-]+ +([\d.]+)%/gm)].map((row) => Number(row[1]));
  assertNear(
    shares.reduce((sum, share) => sum + share),
    100,
    1,
  );
  assert.match(stderr, /^prover +[\d.]+% +[\d.]+ +[1-9]/m);
  assert.equal(JSON.parse(stdout).status, "gap_reached");
});
