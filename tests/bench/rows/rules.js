// Tours with rules: a fixed order, heading windows, open paths and precedences.
import { figure, median } from "../figures.js";
import { inNearestOrder, range, reference, seededNumbers, spread } from "../instances.js";
import { secondsToFinish, solveEach } from "../solves.js";

async function keepOrder(settings) {
  const common = { rules: { keep_order: true }, options: { gap: 0.01 }, seconds: 20 };
  const figures = [];
  for (const size of [100, 300, 1000]) {
    const instances = spread(size, 5, settings.seed, 100).map(inNearestOrder);
    const answers = await solveEach(settings, instances, common);
    const work = `${size.toLocaleString("en")} targets in a given order, radius 100, to 0.01%`;
    const seconds = median(answers.map(secondsToFinish));
    const goals = size === 100 ? { must: 0.25 } : {};
    figures.push(figure(`${work}: median of ${answers.length}`, seconds, "s", goals));
  }
  const growth = figures.at(-1).value / figures[0].value;
  return { figures: [...figures, figure("1,000 targets over 100 (10 is linear)", growth, "×")] };
}

// Each of these adds one kind of rule to an instance. Its targets are in random order already.

function withWindows({ name, targets, ...rest }) {
  const random = seededNumbers(name);
  const widths = [0, Math.PI / 6, Math.PI / 2, 0, Math.PI / 6];
  const windowed = targets.map((target, index) =>
    index < widths.length
      ? { ...target, window: { start: 2 * Math.PI * random(), width: widths[index] } }
      : target,
  );
  return { ...rest, name, targets: windowed, constrained: true };
}

const withRules = (rules) => (instance) => ({
  ...instance,
  rules: { ...instance.rules, ...rules },
});
const withEnds = withRules({ start: 0, end: 19 });
const withPrecedences = withRules({
  precedences: range(4).map((rule) => ({ before: 3 + 2 * rule, after: 4 + 2 * rule })),
});

function constrained(description, constrain) {
  return {
    async measure(settings) {
      const instances = reference(20).map(constrain);
      const answers = await solveEach(settings, instances, { seconds: 10 });
      const times = answers.map(secondsToFinish);
      const label = `20 targets, ${description}, to 0.1%: median of ${times.length}`;
      return {
        figures: [
          figure(label, median(times), "s", { must: 2 }),
          figure("slowest", Math.max(...times), "s"),
        ],
      };
    },
  };
}

export const ruleRows = {
  "keep-order": { measure: keepOrder },
  grade: constrained("grading their order", (instance) =>
    withRules({ grade: true })(inNearestOrder(instance)),
  ),
  windows: constrained("5 heading windows", withWindows),
  start: constrained("a given start", withRules({ start: 0 })),
  "start-end": constrained("a given start and end", withEnds),
  precedence: constrained("4 precedences", withPrecedences),
  mixture: constrained("windows, ends and precedences", (instance) =>
    withWindows(withEnds(withPrecedences(instance))),
  ),
};
