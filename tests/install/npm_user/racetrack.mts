import { solve, type Result } from "dubins-bounds";

const result: Result = await solve({
  targets: [[0, 0], { x: 500, y: 0, name: "Far" }],
  radius: 100,
});
console.log(JSON.stringify(result));

// @ts-expect-error The types must be real ones, which refuse a solve without a radius.
export const withoutRadius = () => solve({ targets: [] });
