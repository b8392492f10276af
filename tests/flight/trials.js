// Plans missions with the command line, and flies them in the model.

import { load, result, save } from "../cli/support.js";
import { fly, lengthOf, missOf } from "./arduplane.js";

const [LATITUDE, LONGITUDE] = [50, 10];
const [METRES_NORTH, METRES_EAST] = [111_229, 71_696]; // In a degree, at that latitude.
const [SIDE, TARGETS, SPEED, BANK_LIMIT] = [1000, 15, 18, 30];

function randomTargets(seed) {
  let state = 1 + seed * 7919;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  next();
  return Array.from({ length: TARGETS }, () => [SIDE * next(), SIDE * next()]);
}

function missionText(targets, hasPhotos) {
  const rows = targets.flatMap(([east, north]) => [
    `3 16 0 0 0 0 ${LATITUDE + north / METRES_NORTH} ${LONGITUDE + east / METRES_EAST} 80`,
    ...(hasPhotos ? ["2 203 0 0 0 0 1 0 0"] : []),
  ]);
  rows.unshift(`0 16 0 0 0 0 ${LATITUDE} ${LONGITUDE} 0`);
  return `QGC WPL 110\n${rows.map((row, number) => `${number} 0 ${row} 1\n`).join("")}`;
}

const waypointsIn = (text) =>
  text
    .trim()
    .split("\n")
    .slice(2)
    .map((line) => line.split("\t").map(Number))
    .filter((fields) => fields[3] === 16)
    .map((fields) => ({
      place: [(fields[9] - LONGITUDE) * METRES_EAST, (fields[8] - LATITUDE) * METRES_NORTH],
      radius: fields[5],
    }));

/** The misses in metres, and by what share the flight is longer than the tour. */
export function trial(seed, { plannedBank, isShaped = true, hasPhotos, speed = SPEED, wind }) {
  const targets = randomTargets(seed);
  const { upper_bound } = result(
    "solve",
    save("trial.waypoints", missionText(targets, hasPhotos)),
    `--speed ${SPEED} --bank-angle ${plannedBank} --threads 1 -o flown.waypoints`,
    isShaped ? "--autopilot ardupilot" : [],
  );
  const path = fly(waypointsIn(load("flown.waypoints")), { speed, bankDegrees: BANK_LIMIT, wind });
  const misses = targets.map((target) => missOf(path, target));
  return {
    largest: Math.max(...misses),
    mean: misses.reduce((sum, miss) => sum + miss) / misses.length,
    excess: lengthOf(path) / upper_bound - 1,
  };
}
