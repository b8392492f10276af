// Steps that the Solve view's tests share.
import assert from "node:assert/strict";

/** Five targets whose own order crosses itself, and which are solved at once. */
export const FIVE = "radius=40&targets=0,0;600,0;0,400;600,400;300,600";

/** Scrolls the panel until a control shows, and returns its name. */
export async function reveal(app, name) {
  for (let attempt = 0; attempt < 20; attempt++) {
    const { [name]: place, panel } = await app.landmarks();
    assert(place, `there is no "${name}"`);
    const below = place[1] + place[3] - (panel[1] + panel[3]);
    const above = panel[1] - place[1];
    if (below <= 0 && above <= 0) return name;
    await app.wheel(["panel", 0.02, 0.5], below > 0 ? below + 100 : -above - 100);
  }
  assert.fail(`"${name}" does not scroll into view`);
}

/** Clicks controls of the panel, one after the other. */
export async function use(app, ...names) {
  for (const name of names) await app.click(await reveal(app, name));
}

export async function enter(app, name, text) {
  await app.fill(await reveal(app, name), text);
}

/** The link's targets, as `[x, y]`. */
export async function linkedTargets(app) {
  const pairs = (await app.link()).get("targets").split(";");
  return pairs.map((pair) => pair.split(",").map(Number));
}

/** The final result of the solve that the last input started. */
export async function solved(app) {
  await app.settle();
  await app.waitForStatus();
  return app.result();
}

export function orderOf({ tour }) {
  return [tour[0].from, ...tour.map(({ to }) => to)];
}
