import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../helpers/reference.js";

const units = JSON.parse(readFileSync(join(ROOT, "build/native/compile_commands.json"), "utf8"));

/** Whether the build's own include folders for a layer let it find a header. */
function sees(layer, header) {
  const { command } = units.find(({ command }) => command.includes(`_layer_${layer}.dir`));
  const args = ["-std=c++20", "-E", "-xc++", "-o", "/dev/null", ...command.match(/-I\S+/g), "-"];
  return spawnSync("c++", args, { input: `#include "${header}"\n` }).status === 0;
}

for (const [layer, below, above] of [
  ["geometry", "support/task.hpp", "dubins_bounds/problem.hpp"],
  ["gtsp_relaxation", "gtsp/graph/graph.hpp", "gtsp/labelling/labelling.hpp"],
  ["gtsp_prover", "gtsp/graph/graph.hpp", "dubins_bounds/pose.hpp"],
  ["dtsp_tours", "dubins_bounds/problem.hpp", "dtsp/methods/method.hpp"],
  ["dtsp_solve", "dtsp/methods/method.hpp", "formats/text/text.hpp"],
  ["formats_text", "dubins_bounds/problem.hpp", "dtsp/solver.hpp"],
]) {
  test(`${layer} can include ${below}, and not ${above}`, () => {
    assert(sees(layer, below));
    assert(!sees(layer, above));
  });
}

test("no search or bound calls the geometry but through the leg model", () => {
  const folder = join(ROOT, "engine/src/dtsp");
  const call = /\b(shortest_\w+_path|fill_interval_bounds|fill_heading_lengths|PairFrame)\(/;
  const callers = readdirSync(folder, { recursive: true })
    .filter((file) => /\.[ch]pp$/.test(file) && call.test(readFileSync(join(folder, file), "utf8")))
    .sort();
  assert.deepEqual(callers, ["model/leg_model.cpp", "model/leg_model.hpp"]);
});
