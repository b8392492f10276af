// How the checker takes its files, whatever they prove.
import assert from "node:assert/strict";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { data, save, scratch } from "../cli/support.js";
import { check, runChecker } from "./support.js";

const STEPS = 2 ** 24;
const [loop, path] = ["loop", "path"].map((name) =>
  join(data, `format-2/${name}.certificate.json`),
);
const forged = join(data, "forged-certificate.json");

function assertFails({ status, stdout, stderr }, expected, cause) {
  assert.equal(status, expected, stderr);
  assert.equal(stdout, "");
  assert.match(stderr, cause);
}

/** Proves a bound of 1 for targets in a row, by the tree that `grow` makes of one leaf. */
function rowCertificate(count, grow) {
  const stops = [...Array(count).keys()];
  const dual = {
    headings: stops.map(() => ({ cuts: [0, STEPS], potentials: [0] })),
    multipliers: stops.map(() => 1),
    moats: [],
  };
  const problem = { format: 1, radius: 0, targets: stops.map((at) => ({ x: 10 * at, y: 0 })) };
  const proof = { stops, directed: false, tree: grow({ dual }) };
  return { format: 1, radius: 0, lower_bound: 1, problem, proof };
}

const nested = (depth) => (leaf) =>
  depth === 0
    ? leaf
    : { vertex: 0, span: [0, STEPS], outside: {}, inside: nested(depth - 1)(leaf) };

test("the checker says how it is used, and names a file that it cannot read", () => {
  assert.match(runChecker(["--help"]).stdout, /^Usage/);
  assert.equal(runChecker([]).status, 2);
  assert.match(runChecker([join(scratch, "absent.json")]).stderr, /absent\.json: cannot be opened/);
  assert.match(runChecker([join(scratch, save("a.txt", "x,y"))]).stderr, /cannot be read as JSON/);
  assert.equal(runChecker([scratch]).status, 2);
});

test("several files are each checked, and the worst gives the exit status", () => {
  const named = ({ stdout }) => [...stdout.matchAll(/^(.*):\nProven/gm)].map((match) => match[1]);
  for (const [files, status] of [
    [[loop, path], 0],
    [[loop, forged, path], 1],
    [[loop, "absent.json", forged, path], 2],
    [["--help", loop, path], 2],
  ]) {
    const checked = runChecker(files);
    assert.equal(checked.status, status);
    assert.deepEqual(named(checked), [loop, path]);
  }
});

test("a lone stop does not earn its potential twice", () => {
  assertFails(runChecker([forged]), 1, /a tree needs two stops/);
});

test("text that could be read in two ways is refused", () => {
  const text = readFileSync(loop, "utf8");
  for (const key of ["lower_bound", "radius", "x", "cuts", "stops"]) {
    const twice = text.replace(`"${key}":`, `"${key}":1,"${key}":`);
    assertFails(check(twice), 2, new RegExp(`this key twice: "${key}"`));
  }
  assertFails(check(text.replace('"x":', '"\\u0078":1,"x":')), 2, /this key twice: "x"/);
  assertFails(check(`${text}\0{}`), 2, /zero byte/);
  assertFails(check(text + text), 2, /cannot be read as JSON/);
});

test("the limits of depth, size and targets are named", () => {
  assert.equal(check(rowCertificate(3, nested(990))).status, 0);
  assertFails(check(rowCertificate(3, nested(1000))), 2, /deeper than the limit of 1000/);
  assertFails(check("[".repeat(1e6)), 2, /deeper than the limit of 1000/);
  assertFails(check(rowCertificate(1001, nested(0))), 1, /more targets than the limit of 1000/);
  const large = join(scratch, save("large.json", "{"));
  truncateSync(large, 500_000_001);
  assertFails(runChecker([large]), 2, /larger than the limit of 500 MB/);
});

test("cuts that are all odd do not make the checker recurse once for each", () => {
  const certificate = rowCertificate(3, nested(0));
  const odd = Array.from({ length: 200_000 }, (_, at) => 2 * at + 1);
  const cuts = [0, ...odd, STEPS];
  certificate.proof.tree.dual.headings[0] = { cuts, potentials: cuts.slice(1).fill(0) };
  assert.equal(check(certificate).status, 0);
});

test("the rounding of the smallest doubles proves nothing", () => {
  // Each leg is 3.6 of the smallest double long, and rounds to 4.
  const unit = Number.MIN_VALUE;
  const certificate = { ...rowCertificate(2, nested(0)), lower_bound: 8 * unit };
  certificate.problem.targets[1] = { x: 2 * unit, y: 3 * unit };
  certificate.proof.tree.dual.multipliers = [0, 0];
  assertFails(check(certificate), 1, /its dual shows only/);
});
