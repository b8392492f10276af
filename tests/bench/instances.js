// The benchmark's instances, each `{ name, targets }`, and what is known about them.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";

/** The side of the square that holds the reference instances. */
const SIDE = 1000;

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** A plain table under tests/data, as an object for each row. */
export function readTable(name) {
  const [columns, ...rows] = readFileSync(`tests/data/${name}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const parsed = (text) => (/^[-\d]/.test(text) ? Number(text) : text);
  return rows.map((row) => Object.fromEntries(columns.map((key, at) => [key, parsed(row[at])])));
}

/** Numbers in [0, 1) that depend on `label` alone. */
export function seededNumbers(label) {
  let drawn = 0;
  return () => createHash("sha256").update(`${label} ${drawn++}`).digest().readUInt32BE() / 2 ** 32;
}

export function reference(size) {
  return readdirSync("tests/data/instances")
    .filter((file) => file.startsWith(`uniform-${size}-`))
    .sort()
    .map((name) => ({ name, targets: readTable(`instances/${name}`) }));
}

function generated(kind, size, count, seed, place) {
  return range(count).map((index) => {
    const name = `${kind}-${size}-seed-${seed}-${index + 1}`;
    return { name, targets: place(seededNumbers(name)) };
  });
}

export function fresh(size, count, seed, side = SIDE) {
  return generated("fresh", size, count, seed, (random) =>
    range(size).map(() => ({ x: side * random(), y: side * random() })),
  );
}

/** Fresh instances whose square grows with their size, to hold `density` targets per SIDE². */
export function spread(size, count, seed, density) {
  return fresh(size, count, seed, SIDE * Math.sqrt(size / density));
}

/** Groups of five targets, each group in a disc of radius 150. */
export function clustered(size, count, seed) {
  return generated("clustered", size, count, seed, (random) => {
    const centres = range(Math.ceil(size / 5)).map(() => [SIDE * random(), SIDE * random()]);
    return range(size).map((index) => {
      const [x, y] = centres[Math.floor(index / 5)];
      const [reach, angle] = [150 * Math.sqrt(random()), 2 * Math.PI * random()];
      return { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) };
    });
  });
}

export function lattice(columns, rows, spacing) {
  return {
    name: `lattice-${columns}x${rows}-${spacing}`,
    targets: range(columns * rows).map((index) => ({
      x: spacing * (index % columns),
      y: spacing * Math.floor(index / columns),
    })),
  };
}

/** The same targets in a plausible order: always on to the nearest that is left. */
export function inNearestOrder({ name, targets }) {
  const [first, ...left] = targets;
  const ordered = [first];
  while (left.length > 0) {
    const { x, y } = ordered.at(-1);
    const distances = left.map((target) => Math.hypot(target.x - x, target.y - y));
    ordered.push(...left.splice(distances.indexOf(Math.min(...distances)), 1));
  }
  return { name, targets: ordered };
}
