import assert from "node:assert/strict";
import { test } from "node:test";
import { importTypeScript } from "./typescript.js";

const { InputQueue } = await importTypeScript("page/input_queue.ts");

function framesAfter(events) {
  const queue = new InputQueue();
  events(queue);
  const frames = [];
  while (!queue.empty) frames.push(queue.take());
  return frames;
}

test("a click between two frames is a hover, a press and a release", () => {
  const frames = framesAfter((queue) => {
    queue.move({ x: 1, y: 1 });
    queue.move({ x: 5, y: 1 });
    queue.setButtons(1);
    queue.setButtons(0);
    queue.move({ x: 9, y: 1 });
  });
  const seen = frames.map(({ pointer, buttons }) => `${buttons} at ${pointer.x}`);
  assert.deepEqual(seen, ["0 at 5", "1 at 5", "0 at 5", "0 at 9"]);
});

test("the same key twice is two presses", () => {
  const frames = framesAfter((queue) => ["z", "z"].forEach((key) => queue.press(key)));
  assert.deepEqual(
    frames.map(({ key }) => key),
    ["z", "", "z", ""],
  );
});

test("wheel turns add up and pinches multiply, for one frame only", () => {
  const queue = new InputQueue();
  queue.wheel(0, 1);
  queue.wheel(1, 2);
  queue.pinch({ x: 0, y: 0, factor: 2, dx: 1, dy: 0 });
  queue.pinch({ x: 4, y: 0, factor: 3, dx: 3, dy: 0 });
  const { wheelX, wheelY, pinch } = queue.take();
  assert.deepEqual([wheelX, wheelY, pinch], [1, 3, { x: 4, y: 0, factor: 6, dx: 4, dy: 0 }]);
  const next = queue.take();
  assert.deepEqual([next.wheelY, next.pinch], [0, undefined]);
});

test("an interrupted press is let go over nothing", () => {
  const frames = framesAfter((queue) => {
    queue.move({ x: 1, y: 1 });
    queue.setButtons(1);
    queue.interrupt();
  });
  assert(frames.at(-2).interrupted);
  assert.deepEqual([frames.at(-1).buttons, frames.at(-1).pointer], [0, undefined]);
});
