import type { Request } from "../engine/job";

export class InputError extends Error {
  override readonly name = "InputError";
}

const UNLIMITED_FIELDS = new Set(["timeLimit", "memoryLimit"]);
/** The engine's own ceiling is lower still. */
const MOST_MEMORY_MB = 4096;

/**
 * `value` in the JSON format: with snake_case names, so that a saved problem passes unchanged, and
 * without NaN, which JSON would turn into an absent field.
 */
function inJsonFormat(value: unknown, path: string): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) {
    if (value === Infinity && UNLIMITED_FIELDS.has(path)) return value;
    throw new InputError(`${path} is ${value}, not a finite number`);
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    return Array.from(value as unknown[], (item, index) => inJsonFormat(item, `${path}[${index}]`));
  }
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, field]) => [
      name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
      inJsonFormat(field, path ? `${path}.${name}` : name),
    ]),
  );
}

export function toRequest(fields: object): Request {
  const request = inJsonFormat(fields, "") as Request;
  if (request.memory_limit === Infinity) request.memory_limit = MOST_MEMORY_MB;
  return request;
}

export function checkNumber(value: unknown, name: string, least = -Infinity, most = Infinity) {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    throw new InputError(`${name} is ${String(value)}, not a finite number`);
  }
  if (value < least) throw new InputError(`${name} is ${value}, but must be at least ${least}`);
  if (value > most) throw new InputError(`${name} is ${value}, but must be at most ${most}`);
}
