import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as cli from "./support.js";

const { assertNear, assertRefused, load, output, result, rowsOf, run, save } = cli;

test("interval answers every reference row, length first", () => {
  const file = join(cli.data, "intervals.csv");
  const expected = rowsOf(readFileSync(file, "utf8"));
  const text = output("interval", [file]);
  assert.match(text, /^length,/);
  const answers = rowsOf(text);
  assert.equal(answers.length, expected.length);
  expected.forEach((row, index) =>
    assertNear(answers[index].length, row.length, 1e-6 * row.radius),
  );
});

test("gtsp solves an asymmetric file, and numbers the nodes as the file does", () => {
  save(
    "ring.gtsp",
    `TYPE: AGTSP\nDIMENSION: 4\nGTSP_SETS: 3\nEDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 9 9 1\n2 0 9 9\n9 9 0 9\n9 3 9 0
GTSP_SET_SECTION\n1 1 -1\n2 2 -1\n3 3 4 -1\nEOF\n`,
  );
  const solved = result("gtsp ring.gtsp");
  assert.deepEqual([solved.status, solved.lower_bound, solved.upper_bound], ["solved", 6, 6]);
  assert.match(solved.nodes.join("").repeat(2), /142/);
  assert.match(output("gtsp ring.gtsp"), /^This tour is 6 long.*it is the best/);
});

test("experiment prints a result for each instance, and writes its table", () => {
  const words = "experiment --targets 5 --radius 100 --intervals 4 --instances 3";
  const { instances } = result(words, "--output study.csv");
  assert.equal(instances.length, 3);
  for (const solved of instances) {
    assert.equal(solved.targets.length, 5);
    assert.ok(solved.euclidean_bound <= solved.lower_bound + 0.1);
    assert.ok(solved.lower_bound < solved.upper_bound);
  }
  assert.equal(rowsOf(load("study.csv")).length, 3);
  assert.match(output(words, "--no-refine"), /Table 1/);
});

test("the other commands refuse bad input in the same way", () => {
  assertRefused(run("interval", cli.square), /square\.csv: line 1: expected the header/);
  assertRefused(run("gtsp", cli.square), /square\.csv: this is not a TSPLIB file/);
  assertRefused(run("experiment --targets 5,x"), /--targets: "x"/);
});
