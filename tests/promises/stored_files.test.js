// What users stored with a release opens whole in every later one.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runChecker } from "../checker/support.js";
import { data, output, result } from "../cli/support.js";
import { assertContains } from "./contains.js";

const stored = (name) => readFileSync(join(data, name), "utf8");
const solveStored = (name, flags) => output("solve", [join(data, name)], flags);

for (const folder of ["format-1", "format-2"]) {
  for (const [name, problem] of Object.entries(JSON.parse(stored(`${folder}/opened.json`)))) {
    test(`${folder}/${name} opens as it did`, () => {
      const isOurs = /\.(link|json|svg)$/.test(name);
      const flags = isOurs ? "" : name === "survey.plan" ? " --radius 60 --lines" : " --radius 60";
      const text = solveStored(`${folder}/${name}`, `--format problem${flags}`);
      // A file of another program's format may show more of itself than it did.
      const { format, ...fields } = problem;
      assertContains(JSON.parse(text), isOurs ? { format, ...fields } : fields, name);
    });
  }
}

const PROBLEM_FIELDS = "format radius origin targets start end precedences grade mission";

for (const [saved, ...others] of [
  ["discs.json", "discs.link"],
  ["lines.json", "lines.link"],
  ["mixed.problem.json", "mixed.link"],
  ["ponds.problem.json", "ponds.json", "ponds.link"],
  ["survey.problem.json", "survey.link"],
  ["loop.problem.json"],
  ["home.problem.json"],
]) {
  const fields = Object.entries(JSON.parse(stored(`format-2/${saved}`)));
  const problem = fields.filter(([key]) => PROBLEM_FIELDS.split(" ").includes(key));
  for (const name of [saved, ...others]) {
    test(`format-2/${name} opens with its shapes, rules and mission`, () => {
      const text = solveStored(`format-2/${name}`, "--format problem");
      assertContains(JSON.parse(text), Object.fromEntries(problem), name);
    });
  }
}

for (const name of ["discs.json", "lines.json", "ponds.json"]) {
  test(`format-2/${name} is solved within the bounds that it had`, () => {
    const saved = JSON.parse(stored(`format-2/${name}`));
    const again = result("solve", [join(data, "format-2", name)], "--gap 2");
    assert(again.lower_bound <= saved.upper_bound && saved.lower_bound <= again.upper_bound);
  });
}

/** Later releases may add items, so a jump's target and an item's own number may change. */
function assertItemsKept(items, released) {
  let next = 0;
  for (const item of released) {
    next = items.indexOf(item, next) + 1;
    assert(next > 0, `${item} is missing, or out of its order, in\n${items.join("\n")}`);
  }
}

/** Seven decimals of a degree are what an autopilot stores. */
const rounded = (value) => (typeof value === "number" ? Number(value.toFixed(7)) : value);

for (const name of ["ponds", "survey"]) {
  test(`the mission in format-2/${name}.problem.json is written with all that it had`, () => {
    const [plan, released] = [
      solveStored(`format-2/${name}.problem.json`, "--keep-order --format plan"),
      stored(`format-2/${name}.plan`),
    ].map((text) => JSON.parse(text, (key, value) => (key === "doJumpId" ? 0 : rounded(value))));
    const itemsOf = ({ mission }) => mission.items.map((item) => JSON.stringify(item));
    assertItemsKept(itemsOf(plan), itemsOf(released));
    delete released.mission.items;
    assertContains(plan, released);
  });
}

for (const name of ["loop", "home"]) {
  test(`the mission in format-2/${name}.problem.json is written with all that it had`, () => {
    const JUMP = 177;
    const itemsOf = (text) =>
      text
        .trim()
        .split("\n")
        .slice(1)
        .map((line) => line.split("\t").map(Number).map(rounded))
        .map(([, , frame, command, first, ...rest]) =>
          [frame, command, command === JUMP ? "" : first, ...rest].join(),
        );
    assertItemsKept(
      itemsOf(solveStored(`format-2/${name}.problem.json`, "--keep-order --format waypoints")),
      itemsOf(stored(`format-2/${name}.waypoints`)),
    );
  });
}

for (const name of ["loop", "path", "circle"]) {
  test(`format-2/${name}.certificate.json still proves its bound`, () => {
    const file = `format-2/${name}.certificate.json`;
    const { status, stdout, stderr } = runChecker([join(data, file)]);
    assert.equal(status, 0, stderr);
    const [, bound] = stdout.match(
      /^Proven: no tour is shorter than (\S+)\. Leaves checked: \d+\./,
    );
    assert.equal(Number(bound), JSON.parse(stored(file)).lower_bound);
  });
}
