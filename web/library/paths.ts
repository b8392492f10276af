// Single paths take microseconds, so they are computed on the caller's thread.
import createEngine from "built:engine.js";
import type { EngineModule } from "../engine/module";
import { compileEngine } from "../engine/pool";
import { instantiate } from "../wasm";
import { checkNumber } from "./input";
import type * as api from "./types";

let loaded: Promise<EngineModule> | undefined;

function engine(): Promise<EngineModule> {
  return (loaded ??= compileEngine().then((code) => instantiate(createEngine, code)));
}

function checkEnds<End>(ends: { from?: End; to?: End }, fields: (keyof End & string)[]): void {
  for (const [name, end] of Object.entries<End | undefined>(ends)) {
    for (const field of fields) checkNumber(end?.[field], `${name}.${field}`);
  }
}

export const dubinsPath: typeof api.dubinsPath = async (from, to, radius) => {
  checkEnds({ from, to }, ["x", "y", "heading"]);
  checkNumber(radius, "radius", 0);
  return (await engine()).dubinsPath(from, to, radius);
};

export const intervalPath: typeof api.intervalPath = async (from, to, radius) => {
  checkEnds({ from, to }, ["x", "y", "start"]);
  checkNumber(from.width, "from.width", 0, 2 * Math.PI);
  checkNumber(to.width, "to.width", 0, 2 * Math.PI);
  checkNumber(radius, "radius", 0);
  return (await engine()).intervalPath(from, to, radius);
};
