// Prints the table of misses in docs/autopilots.md: node tests/flight/table.js

import { trial } from "./trials.js";

const MISSIONS = 20;
const ROWS = {
  "one waypoint for each target": { plannedBank: 30, isShaped: false },
  "`ardupilot`, planned for 30°": { plannedBank: 30 },
  "`ardupilot`, planned for 25°": { plannedBank: 25 },
  "the same, with a photo at each target": { plannedBank: 25, hasPhotos: true },
  "the same without photos, in a wind of 5 m/s": { plannedBank: 25, wind: 5 },
  "the same in still air, but flown at 22 m/s": { plannedBank: 25, speed: 22 },
  "`ardupilot`, planned for 40°": { plannedBank: 40 },
};

console.log("| Mission | Largest miss | Mean miss | Flown length, against the tour's |");
console.log("|---|--:|--:|--:|");
for (const [name, settings] of Object.entries(ROWS)) {
  const trials = Array.from({ length: MISSIONS }, (_, seed) => trial(seed, settings));
  const worst = (figure) =>
    trials.map((each) => each[figure]).reduce((a, b) => (Math.abs(a) > Math.abs(b) ? a : b));
  const excess = `${worst("excess") < 0 ? "−" : "+"}${Math.abs(100 * worst("excess")).toFixed(1)}%`;
  const metres = (figure) => `${worst(figure).toFixed(1)} m`;
  console.log(`| ${name} | ${metres("largest")} | ${metres("mean")} | ${excess} |`);
}
