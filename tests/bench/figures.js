// A figure is `{ label, value, unit }`, with any of `must` and `aim`. Those are upper limits,
// unless `more` says that more is better.

export const figure = (label, value, unit, goals = {}) => ({ label, value, unit, ...goals });

export const milliseconds = (label, seconds, goals) => figure(label, 1000 * seconds, "ms", goals);

export function quantile(values, share) {
  if (values.length === 0) throw new Error("nothing was measured");
  const sorted = [...values].sort((first, second) => (first > second) - (first < second));
  const place = share * (sorted.length - 1);
  return (sorted[Math.floor(place)] + sorted[Math.ceil(place)]) / 2;
}

export const median = (values) => quantile(values, 0.5);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const most = (values) => quantile(values, 1);

/** The mean of `values`, which is shown with their range. */
export const ranged = (label, values, unit, goals) =>
  figure(label, mean(values), unit, { ...goals, range: [Math.min(...values), most(values)] });

export function peakMemory(answers, goals) {
  return figure("peak memory", most(answers.map(({ megabytes }) => megabytes)), "MB", goals);
}

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function amount(value, unit) {
  if (value === Infinity) return "not reached";
  const precision = value < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  const digits = value.toLocaleString("en", precision);
  return ["", "%", "×"].includes(unit) ? digits + unit : `${digits} ${unit}`;
}

export const measured = ({ value, unit, range }) =>
  amount(value, unit) + (range ? ` (${range.map((end) => amount(end, "")).join(" to ")})` : "");

/** `goal` is "must" or "aim". It is in the figure's unit. */
export const goalText = (figure, goal) => `${figure.more ? "≥" : ""}${amount(figure[goal], "")}`;

export function meets(figure, goal) {
  return figure.more ? figure.value >= figure[goal] : figure.value <= figure[goal];
}
