// Draws docs/images from real solves by the built command line and page: ./run pictures
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { openPage } from "../../tests/browser/harness.js";
import { dot, line, MapView, svg, text } from "./drawing.js";

const PROGRAM = "build/native/dubins-bounds";
const image = (name) => `docs/images/${name}`;
const solve = (input, ...flags) =>
  execFileSync(PROGRAM, ["solve", "-", "--threads", "1", ...flags], { input, encoding: "utf8" });

const FEW = "#radius=100&targets=0,0;420,30;330,260;120,190;-40,330";
const withIntervals = (count) => JSON.parse(solve(FEW, "--intervals", count, "--json"));

function kink() {
  const { relaxed_tour: legs, radius, targets } = withIntervals(4);
  const visits = legs.map((leg, index) => ({ leg, next: legs[(index + 1) % legs.length] }));
  const bend = ({ leg, next }) => -Math.cos(leg.arrival - next.departure);
  const { leg, next } = visits.reduce((one, other) => (bend(other) > bend(one) ? other : one));
  const at = leg.to_position;
  const map = new MapView(at, { x: 280, y: 170 }, 1.1);
  return svg(560, 340, [
    map.sector(at, leg.arrival_interval, 80),
    map.relaxedTour([leg, next], radius),
    map.arrow(at, leg.arrival, 100, "arrives heading"),
    map.arrow(at, next.departure, 100, "leaves heading"),
    map.targets([targets[leg.to]]),
  ]);
}

function splitting() {
  const best = JSON.parse(solve(FEW, "--json"));
  const panels = [4, 8, 32].map((count, index) => {
    const { relaxed_tour: legs, radius, targets, lower_bound: bound } = withIntervals(count);
    const x = 150 + 300 * index;
    const map = new MapView({ x: 190, y: 165 }, { x, y: 135 }, 0.42);
    return [
      legs.map((leg) => map.sector(leg.to_position, leg.arrival_interval, 70)),
      map.tour(best.tour, radius),
      map.relaxedTour(legs, radius),
      map.targets(targets),
      text({ x, y: 280 }, `${count} intervals: a bound of ${Math.floor(bound)}`),
    ];
  });
  const tour = `The best tour, in blue, is ${Math.ceil(best.upper_bound)} long.`;
  return svg(900, 320, [panels, text({ x: 450, y: 306 }, tour)]);
}

function searchTree() {
  const file = "build/picture-certificate.json";
  const targets = readFileSync("tests/data/instances/uniform-20-01.csv");
  solve(targets, "--radius", "100", "--certificate", file);
  const childrenOf = (node) =>
    [node.without ?? node.outside, node.with ?? node.inside].filter(Boolean);
  const leavesOf = (node) => childrenOf(node).reduce((sum, child) => sum + leavesOf(child), 0) || 1;
  const draw = (node, x, depth) => {
    const at = { x, y: 45 + 85 * depth };
    const below = { x, y: at.y + 24 };
    if (childrenOf(node).length === 0) return [dot(at, 6, "#009e73"), text(below, "closed")];
    if (depth === 3) return [dot(at, 6), text(below, `${leavesOf(node)} leaves`)];
    const choices = node.edge ? ["banned", "forced"] : ["outside", "inside"];
    const branches = childrenOf(node).map((child, side) => {
      const end = { x: x + (side - 0.5) * (440 / 2 ** depth), y: at.y + 85 };
      const middle = { x: (x + end.x) / 2 + (side - 0.5) * 16, y: at.y + 40 };
      return [line([at, end], "#999"), text(middle, choices[side]), draw(child, end.x, depth + 1)];
    });
    const subject = node.edge ? `pair ${node.edge.join("–")}` : `headings at ${node.vertex}`;
    return [branches, dot(at, 6), text({ x, y: at.y - 12 }, subject)].flat(Infinity);
  };
  return svg(900, 340, draw(JSON.parse(readFileSync(file, "utf8")).proof.tree, 450, 0));
}

function parityCut() {
  const RADIUS = 75;
  const stop = { x: 0, y: 0 };
  const map = new MapView(stop, { x: 300, y: 135 }, 1);
  const turn = (type, sixths) => ({ type, length: (RADIUS * sixths * Math.PI) / 3 });
  const segments = [turn("R", 1), turn("L", 5), turn("R", 1)];
  const loop = (departure) => [{ from_position: stop, departure, segments }];
  return svg(600, 270, [
    map.relaxedTour(loop(Math.PI), RADIUS),
    map.tour(loop(0), RADIUS),
    line([map.place({ x: 0, y: 100 }), map.place({ x: 0, y: -100 })], "#999"),
    dot(map.place(stop), 6),
    text({ x: 170, y: 130 }, "flow ½"),
    text({ x: 170, y: 150 }, "colour 1"),
    text({ x: 430, y: 130 }, "flow ½"),
    text({ x: 430, y: 150 }, "colour 0"),
    text({ x: 300, y: 24 }, "a halved stop"),
    text({ x: 300, y: 258 }, "A tour leaves it by one colour, and must come back by the other."),
  ]);
}

function shapes() {
  const rows = Array.from({ length: 14 }, (_, row) => `0,${25 * row},400,${25 * row}`);
  const field = `#radius=60&targets=${rows.join(";")}`;
  solve(field, "--keep-order", "-o", image("lines-in-turn.svg"));
  solve(field, "-o", image("lines-best.svg"));
  const ponds = readFileSync("examples/ponds.csv");
  solve(ponds, "--radius", "70", "--reach", "60", "-o", image("discs.svg"));
}

async function screenshot(name, link, prepare) {
  const app = await openPage(link, { viewport: { width: 1280, height: 760 } });
  await prepare?.(app);
  await app.waitForStatus("gap_reached", "solved");
  await app.page.mouse.move(0, 0);
  await app.screenshot(image(name));
  await app.close();
}

writeFileSync(image("kink.svg"), kink());
writeFileSync(image("splitting.svg"), splitting());
writeFileSync(image("search-tree.svg"), searchTree());
writeFileSync(image("parity-cut.svg"), parityCut());
shapes();
execFileSync("node", ["tests/cli/tutorial.test.js"], {
  env: { ...process.env, TUTORIAL_PICTURES: "1", DUBINS_BOUNDS: PROGRAM },
});
await screenshot("solve.png", "");
await screenshot("survey.png", "theme=light&radius=71&speed=18", async (app) => {
  await app.dropFile("survey.plan", readFileSync("examples/survey.plan"));
  await app.click("offer.lines");
  await app.link();
  await app.page.reload();
});
