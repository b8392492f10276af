import assert from "node:assert/strict";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "../helpers/reference.js";
import { assertRacetrack, repositoryUrl, run, scratchFolder } from "./outside.js";

function buildAndSolve(t, setting) {
  const folder = scratchFolder(t, "cmake_user");
  run(folder, "cmake", "-B", "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=", setting);
  run(folder, "cmake", "--build", "build");
  assertRacetrack(run(folder, "build/racetrack"));
  assert.equal(run(folder, "build/released"), "all as released\n");
  assert.equal(run(folder, "build/released_shapes"), "all as released\n");
  return folder;
}

test("cmake --install gives the command line and a package to find", (t) => {
  const prefix = scratchFolder(t);
  run(ROOT, "cmake", "--install", "build/native", "--prefix", prefix);
  writeFileSync(join(prefix, "two.csv"), "x,y\n0,0\n500,0\n");
  assertRacetrack(
    run(prefix, "bin/dubins-bounds", "solve", "two.csv", "--radius", "100", "--json"),
  );
  const user = buildAndSolve(t, `-DCMAKE_PREFIX_PATH=${prefix}`);

  const headers = (folder) =>
    readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".hpp"));
  const installed = join(prefix, "include/dubins_bounds");
  const publicHeaders = headers(join(ROOT, "engine/include/dubins_bounds"));
  const forwarders = headers(join(ROOT, "engine/compat"));
  assert.deepEqual(
    headers(installed).sort(),
    [...publicHeaders, ...forwarders, ...forwarders.map((name) => `compat/${name}`)].sort(),
  );
  const compile = (...args) => run(user, "c++", "-std=c++20", "-fsyntax-only", ...args);
  compile(`-I${installed}`, "released.cpp");
  const includes = publicHeaders.map((name) => `#include <dubins_bounds/${name}>\n`);
  writeFileSync(join(user, "all.cpp"), includes.join(""));
  compile(`-I${prefix}/include`, "all.cpp");
});

test("FetchContent builds the engine from a git URL, and none of our tests", (t) => {
  const folder = buildAndSolve(t, `-DREPOSITORY=${repositoryUrl(t)}`);
  assert(existsSync(join(folder, "build/_deps/dubinsbounds-build/engine")));
  assert(!existsSync(join(folder, "build/_deps/dubinsbounds-build/tests")));
});
