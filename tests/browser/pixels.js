import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";

/** Smooth text and curves make hundreds of shades. A blank or a black canvas has a handful. */
const LEAST_COLOURS = 100;

function measure(png, format) {
  return Number(execFileSync("identify", ["-format", format, "png:-"], { input: png }));
}

export function assertDrawn(png) {
  const colours = measure(png, "%k");
  assert(colours >= LEAST_COLOURS, `the picture has only ${colours} colours`);
}

/** From 0 for black to 1 for white. */
export function brightness(png) {
  return measure(png, "%[fx:mean]");
}
