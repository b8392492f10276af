import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp } from "./harness.js";
import { enter, FIVE, orderOf, solved, use } from "./solve_steps.js";

const DEGREE = Math.PI / 180;

test("clicking the targets in order gets a grade, and the order can be kept", async (t) => {
  const app = await openApp(t, FIVE);
  await use(app, "own-tour", "pick-order");
  // The second click on target 3 takes back the step after it.
  for (const target of [0, 3, 2, 3, 1, 2, 4]) await app.click(`target.${target}`);
  const graded = await solved(app);
  assert(graded.given_length > 1.1 * graded.upper_bound);
  assert.match((await app.announced()).sentence, /Your tour is .* longer than the best/);

  await use(app, "keep-order");
  assert.deepEqual(orderOf(await solved(app)), [0, 3, 1, 2, 4, 0]);
  await enter(app, "order", "0 1 2 4 3");
  assert.deepEqual(orderOf(await solved(app)), [0, 1, 2, 4, 3, 0]);
});

test("a start, an end and a precedence are set on the map", async (t) => {
  const app = await openApp(t, FIVE);
  const steps = ["target.0", "selected.start", "target.1", "selected.end"];
  for (const step of [...steps, "target.3", "selected.before", "target.2"]) await app.click(step);
  const order = orderOf(await solved(app));
  assert.deepEqual([order[0], order.at(-1)], [0, 1]);
  assert(order.indexOf(3) < order.indexOf(2));
});

test("a heading window is turned by its handle, and typed exactly", async (t) => {
  const app = await openApp(t, FIVE);
  await solved(app);
  const headingAt = ({ tour }, target) => tour.find(({ from }) => from === target).departure;
  await app.click("target.2");
  await app.click("selected.window");
  const { x, y } = await app.locate("target.2");
  await app.drag("window.middle", { x: x + 80, y });
  assert(Math.cos(headingAt(await solved(app), 2)) > Math.cos(31 * DEGREE));

  await use(app, "rules");
  await enter(app, "window-from", "135");
  await enter(app, "window-width", "0");
  assert(Math.abs(headingAt(await solved(app), 2) - 135 * DEGREE) < 1e-9);
});

test("a cycle of rules is named, and removing a rule mends it", async (t) => {
  const app = await openApp(t, FIVE);
  await use(app, "rules", "has-start");
  for (const [before, after] of ["12", "23", "31"]) {
    await enter(app, "rule-before", before);
    await enter(app, "rule-after", after);
    await use(app, "rule-add");
  }
  assert.match((await app.waitForStatus("infeasible")).sentence, /1.*2.*3/);
  await use(app, "rule-remove.2");
  const order = orderOf(await solved(app)).filter((target) => target !== 4);
  assert.deepEqual(order, [0, 1, 2, 3]);
});
