import assert from "node:assert/strict";
import { test } from "node:test";
import { certify, check, scatter, seeded } from "./support.js";

const STEPS = 2 ** 24;
const childrenOf = (node) => [node.without, node.with, node.outside, node.inside].filter(Boolean);
const nodesOf = (node) => [node, ...childrenOf(node).flatMap(nodesOf)];
const dualsOf = ({ proof }) => nodesOf(proof.tree).flatMap((node) => node.dual ?? []);
const find = ({ proof }, wanted) => nodesOf(proof.tree).find(wanted);
const lastDual = (certificate) => dualsOf(certificate).at(-1);
const moatOf = (certificate) => dualsOf(certificate).flatMap((dual) => dual.moats)[0];
const paritiesOf = (certificate) => dualsOf(certificate).flatMap((dual) => dual.parities ?? []);
const coloursOf = (certificate) => paritiesOf(certificate)[0].colours;

/** The first seeded problem whose proof has every kind of part. */
function richCertificate() {
  for (let seed = 1; seed <= 100; ++seed) {
    const { solved, certificate } = certify(
      { radius: 150, targets: scatter(seeded(seed), 9) },
      { gap: 0.3 },
    );
    const has = (name) =>
      find(certificate, (node) => name in node && childrenOf(node).every((child) => child.dual));
    const hasCuts = moatOf(certificate) && paritiesOf(certificate).length > 0;
    if (has("edge") && has("span") && hasCuts) return { solved, certificate };
  }
  throw new Error("no proof branched both ways");
}

const { solved, certificate: sound } = richCertificate();
const forkOf = (certificate, name) =>
  find(certificate, (node) => name in node && childrenOf(node).every((child) => child.dual));
const SHORT = /its dual shows only/;

const SPOILS = {
  "a bound raised above a real tour": [
    (c) => (c.lower_bound = solved.upper_bound * 1.000001),
    SHORT,
  ],
  "a bound raised by a tenth": [(c) => (c.lower_bound *= 1.1), SHORT],
  "a bound that is text": [(c) => (c.lower_bound = "1"), /lower_bound is not a finite/],
  "no bound": [(c) => (c.lower_bound = null), /lower_bound is missing/],
  "a later format": [(c) => (c.format = 3), /format 1 or 2/],
  "no proof": [(c) => delete c.proof, /proof is missing/],
  "no tree": [(c) => delete c.proof.tree, /needs a tree/],
  "an empty tree": [(c) => (c.proof.tree = {}), /at tree: it may hold tours/],
  "a larger radius": [(c) => (c.problem.radius *= 1.01), /another radius/],
  "a smaller radius, said twice": [(c) => (c.radius = c.problem.radius *= 0.9), SHORT],
  "a negative radius": [(c) => (c.radius = c.problem.radius = -150), /negative/],
  "targets closer together": [
    (c) => c.problem.targets.forEach((target) => (target.x *= 0.8)),
    SHORT,
  ],
  "a target fewer": [(c) => c.problem.targets.pop(), /a stop is out of range/],
  "a target without x": [(c) => delete c.problem.targets[2].x, /x is missing/],
  "a target that is a disc": [(c) => (c.problem.targets[2].reach = 50), /not a point/],
  "a target that is a line": [(c) => (c.problem.targets[2].to = { x: 0, y: 0 }), /not a point/],
  "an open path in place of the loop": [(c) => (c.problem.start = 0), /wrong length/],
  "a start that is no stop": [(c) => (c.problem.start = c.proof.stops.pop()), /start is not among/],
  "a stop twice": [(c) => (c.proof.stops[1] = c.proof.stops[0]), /listed twice/],
  "stops in another order": [(c) => c.proof.stops.reverse(), SHORT],
  "a direction that it was not made for": [(c) => (c.proof.directed = true), SHORT],
  "a missing leaf under an edge": [(c) => delete forkOf(c, "edge").with, /with is missing/],
  "a missing leaf under a span": [(c) => delete forkOf(c, "span").outside, /outside is missing/],
  "a leaf without its dual": [(c) => delete forkOf(c, "edge").without.dual, /may hold tours/],
  "one leaf in place of the tree": [
    (c) => (c.proof.tree = { dual: lastDual(c) }),
    /gap|shows only/,
  ],
  "the sides of a span swapped": [
    (c) => {
      const fork = forkOf(c, "span");
      [fork.inside, fork.outside] = [fork.outside, fork.inside];
    },
    /gap between/,
  ],
  "an edge from a vertex to itself": [(c) => (forkOf(c, "edge").edge = [1, 1]), /itself/],
  "an edge to no vertex": [(c) => (forkOf(c, "edge").edge[1] = 9), /out of range/],
  "a span backwards": [(c) => (forkOf(c, "span").span = [5, 2]), /span is empty/],
  "a span beyond the range": [(c) => (forkOf(c, "span").span[1] = STEPS + 1), /out of range/],
  "a gap between intervals": [
    (c) => {
      const { potentials } = lastDual(c).headings[3];
      potentials[potentials.findIndex((potential) => potential !== null)] = null;
    },
    /gap between/,
  ],
  "intervals that stop short": [
    (c) => Object.values(lastDual(c).headings[3]).forEach((list) => list.pop()),
    /both ends/,
  ],
  "intervals that begin late": [(c) => (lastDual(c).headings[3].cuts[0] = 1), /both ends/],
  "cuts out of order": [(c) => (lastDual(c).headings[3].cuts[1] = 0), /do not ascend/],
  "a cut that is a fraction": [(c) => (lastDual(c).headings[3].cuts[1] += 0.5), /out of range/],
  "a potential fewer": [(c) => lastDual(c).headings[3].potentials.pop(), /wrong length/],
  "a vertex without headings": [(c) => lastDual(c).headings.pop(), /wrong length/],
  "no potentials": [
    (c) =>
      lastDual(c).headings.forEach(
        (one) => (one.potentials = one.potentials.map((value) => value && 0)),
      ),
    SHORT,
  ],
  "raised multipliers": [
    (c) => (lastDual(c).multipliers = lastDual(c).multipliers.map((y) => y + 500)),
    SHORT,
  ],
  "a multiplier that swamps the sums": [(c) => (lastDual(c).multipliers[0] = 1e30), SHORT],
  "multipliers that overflow": [(c) => lastDual(c).multipliers.fill(1e308), SHORT],
  "a multiplier that is null": [(c) => (lastDual(c).multipliers[0] = null), /not a finite/],
  "a negative moat": [(c) => (moatOf(c).width = -1e-9), /negative/],
  "a moat around nothing": [(c) => (moatOf(c).vertices = []), /no vertex, or all/],
  "a moat around everything": [(c) => (moatOf(c).vertices = c.proof.stops), /no vertex, or all/],
  "a moat around no vertex of the problem": [(c) => moatOf(c).vertices.push(-1), /out of range/],
  "a much wider moat": [(c) => (moatOf(c).width += 1e4), SHORT],
  "a negative parity cut": [(c) => (paritiesOf(c)[0].width = -1e-9), /negative/],
  "a much wider parity cut": [(c) => (paritiesOf(c)[0].width += 1e4), SHORT],
  "no parity cuts": [(c) => dualsOf(c).forEach((dual) => delete dual.parities), SHORT],
  "an even number of halved vertices": [(c) => (coloursOf(c)[0][2] ^= 1), /even number/],
  "a vertex that is halved twice": [(c) => (coloursOf(c)[0][2] = 2), /out of range/],
  "a vertex that is coloured twice": [
    (c) => coloursOf(c).push([coloursOf(c)[0][0], 1, 0]),
    /twice/,
  ],
  "colours for no vertex of the problem": [(c) => coloursOf(c).push([9, 1, 0]), /out of range/],
  "colours for 33 slices": [(c) => (coloursOf(c)[0][1] = 2 ** 32), /32 bits/],
  "colours without their halving": [(c) => coloursOf(c)[0].pop(), /three numbers/],
};

test("the sound certificate passes, also for a lower bound", () => {
  assert.equal(sound.format, 2);
  assert.equal(check(sound).status, 0);
  assert.equal(check({ ...sound, lower_bound: sound.lower_bound / 2 }).status, 0);
});

for (const [name, [spoil, cause]] of Object.entries(SPOILS)) {
  test(`refused: ${name}`, () => {
    const certificate = structuredClone(sound);
    spoil(certificate);
    const { status, stdout, stderr } = check(certificate);
    assert.equal(status, 1, stdout + stderr);
    assert.match(stderr, cause);
  });
}

test("refused: NaN, infinity and a file that ends early", () => {
  const text = JSON.stringify(sound);
  for (const word of ["NaN", "Infinity", "1e999", '"NaN"']) {
    for (const place of [/("lower_bound":)[^,]+/, /("multipliers":\[)[^,]+/, /("x":)[^,]+/]) {
      assert([1, 2].includes(check(text.replace(place, `$1${word}`)).status), `${place} ${word}`);
    }
  }
  assert.equal(check(text.slice(0, -10)).status, 2);
  for (const other of ["[]", "null", "{}"]) assert.equal(check(other).status, 1);
});

test("no random change of its numbers proves more than a real tour's length", () => {
  const random = seeded(1);
  for (let trial = 0; trial < 30; ++trial) {
    const size = 10 ** (-3 + 5 * random());
    const shake = (value) => (value === null ? null : value + size * (random() - 0.3));
    const certificate = { ...structuredClone(sound), lower_bound: solved.upper_bound * 1.000001 };
    for (const dual of dualsOf(certificate)) {
      dual.multipliers = dual.multipliers.map(shake);
      for (const one of dual.parities ?? []) one.width = Math.abs(shake(one.width));
      for (const one of dual.headings) one.potentials = one.potentials.map(shake);
    }
    assert.match(check(certificate).stderr, SHORT);
  }
});
