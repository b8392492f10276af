// Solves a one-in-a-set TSP with HiGHS: `{ costs, sets, seconds }` on standard input.
//
// A binary variable stands for each arc between two sets. Each set is left once, and each node is
// left as often as it is entered. Subtours are cut off at the root by exact minimum cuts, from a
// warm basis, and after that whenever a whole-number optimum still has one.
import assert from "node:assert/strict";
import { json } from "node:stream/consumers";
import loadHighs from "highs";

/** A cut that is violated by less is not worth another round. */
const LEAST_VIOLATION = 1e-4;

function arcsOf({ costs, sets }) {
  const nodes = sets.flatMap((members, set) => members.map((node) => ({ node, set })));
  return nodes.flatMap((from) =>
    nodes
      .filter((to) => to.set !== from.set)
      .map((to) => ({ from, to, cost: costs[from.node * nodes.length + to.node] })),
  );
}

/** Adds the row `lower` ≤ Σ coefficient(arc) · arc ≤ `upper`. */
function addRow(model, arcs, lower, upper, coefficient) {
  const indices = [...arcs.keys()].filter((index) => coefficient(arcs[index]) !== 0);
  model.addRow(lower, upper, { indices, values: indices.map((index) => coefficient(arcs[index])) });
}

function flowModel(highs, arcs, sets) {
  const model = highs.createModel();
  // Presolve only slows HiGHS down on these models.
  model.options.set({ output_flag: false, mip_rel_gap: 0, presolve: "off" });
  for (const [index, { cost }] of arcs.entries()) {
    model.addVar(0, 1);
    model.changeColCost(index, cost);
  }
  for (const [set, nodes] of sets.entries()) {
    addRow(model, arcs, 1, 1, ({ from }) => Number(from.set === set));
    for (const node of nodes) {
      addRow(model, arcs, 0, 0, ({ from, to }) => (from.node === node) - (to.node === node));
    }
  }
  return model;
}

/** Groups of sets that `flows` leaves less than once: the phases of Stoer and Wagner's method. */
function subtours(arcs, flows, setCount) {
  const between = Array.from({ length: setCount }, () => new Array(setCount).fill(0));
  for (const [index, { from, to }] of arcs.entries()) {
    between[from.set][to.set] += flows[index];
    between[to.set][from.set] += flows[index];
  }
  const link = (first, second) =>
    first.flatMap((a) => second.map((b) => between[a][b])).reduce((sum, flow) => sum + flow, 0);
  const found = [];
  for (let groups = between.map((_, set) => [set]); groups.length > 1;) {
    const ordered = groups.splice(0, 1);
    while (groups.length > 0) {
      const links = groups.map((group) => link(group, ordered.flat()));
      ordered.push(...groups.splice(links.indexOf(Math.max(...links)), 1));
    }
    const last = ordered.pop();
    if (link(last, ordered.flat()) < 2 - LEAST_VIOLATION) found.push(new Set(last));
    ordered.push([...ordered.pop(), ...last]);
    groups = ordered;
  }
  return found;
}

const problem = await json(process.stdin);
const highs = await loadHighs();
const arcs = arcsOf(problem);
const model = flowModel(highs, arcs, problem.sets);
/** Only HiGHS's own time counts: not building the model, and not finding the cuts. */
let seconds = 0;

/** Solves and cuts until no subtour is left, and returns whether that was in time. */
function solveWithCuts() {
  while (seconds < problem.seconds) {
    model.zeroAllClocks();
    model.options.set("time_limit", problem.seconds - seconds);
    const start = performance.now();
    model.run();
    seconds += (performance.now() - start) / 1000;
    const { optimal, timeLimit } = highs.constants.modelStatus;
    if (model.getModelStatus() === timeLimit) break;
    assert.equal(model.getModelStatus(), optimal);
    const cuts = subtours(arcs, model.getSolution().colValue, problem.sets.length);
    if (cuts.length === 0) return true;
    for (const inside of cuts) {
      const leaves = ({ from, to }) => Number(inside.has(from.set) && !inside.has(to.set));
      addRow(model, arcs, 1, highs.infinity, leaves);
    }
  }
  return false;
}

let solved = solveWithCuts();
if (solved && model.getSolution().colValue.some((flow) => flow > 1e-6 && flow < 1 - 1e-6)) {
  for (const index of arcs.keys()) {
    model.changeColIntegrality(index, highs.constants.variableType.integer);
  }
  solved = solveWithCuts();
}
console.log(JSON.stringify({ solved, seconds, optimum: Math.round(model.getObjectiveValue()) }));
