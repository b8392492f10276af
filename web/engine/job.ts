import type { Failure, JsonFor, Reply, Report } from "./module";
import type { Lease, Pool } from "./pool";

/** Bounding runs on one worker, and more than three searching for tours add little. */
export const USEFUL_WORKERS = 4;

const DEFAULT_MEMORY_MB = 1024;
/** Tour search keeps no tables, so the bounding worker gets most of the memory. */
const HELPERS_MEMORY_SHARE = 0.15;
const MOST_RESTARTS = 3;
/**
 * A worker can end without any event, so silence counts as death. It is counted in ticks, not by
 * the clock, so that a sleeping computer or a busy page is not mistaken for it.
 */
const TICK_MS = 500;
const SILENT_TICKS = 6;

/** A problem's and its options' fields, as in the JSON format. */
export type Request = Record<string, unknown>;

export interface JobListener {
  jsonFor: JsonFor;
  onResult(report: Report): void;
  onFailure(failure: Failure): void;
}

/** One request for each worker. The first bounds; the others search for tours with other seeds. */
export function shareOut(request: Request, workers: number): Request[] {
  // The paper's problems and a fixed order leave no tours to search for.
  if (workers === 1 || request.intervals || request.keep_order) return [request];
  const { memory_limit: memory = DEFAULT_MEMORY_MB, seed = 1 } = request;
  // The engine will say what is wrong with them.
  if (typeof memory !== "number" || typeof seed !== "number") return [request];
  const helpersMemory = Math.min(memory, DEFAULT_MEMORY_MB) * HELPERS_MEMORY_SHARE;
  const helpers = Array.from({ length: workers - 1 }, (_, index) => ({
    ...request,
    role: "tour",
    seed: (seed % 2 ** 32) + index + 1,
    memory_limit: helpersMemory / (workers - 1),
  }));
  return [{ ...request, role: "bound", memory_limit: memory - helpersMemory }, ...helpers];
}

/**
 * One solve on one or more workers. Only the first worker's results are reported: it takes in the
 * helpers' tours, and they take in its relaxed tours.
 */
export class Job {
  readonly #pool: Pool;
  readonly #requests: string[];
  readonly #listener: JobListener;
  readonly #startedAt = performance.now();
  readonly #watchdog = setInterval(() => this.#tick(), TICK_MS);
  #leases: Lease[] = [];
  #latest: Uint8Array | undefined;
  #shortest = Infinity;
  #stopping = false;
  #silentTicks = 0;
  #restarts = 0;
  #helperRestarts = 0;

  constructor(pool: Pool, request: Request, workers: number, listener: JobListener) {
    this.#pool = pool;
    this.#requests = shareOut(request, workers).map((share) => JSON.stringify(share));
    this.#listener = listener;
    this.#requests.forEach((_, index) => this.#start(index, 0));
  }

  /** Asks for a last result, with the status `cancelled`. */
  stop(): void {
    this.#stopping = true;
    this.#leases[0]?.post({ type: "stop" });
  }

  /** Ends the solve at once. The listener hears nothing more. */
  drop(): void {
    clearInterval(this.#watchdog);
    for (const lease of this.#leases.splice(0)) lease.release();
  }

  #start(index: number, secondsSpent: number): void {
    const request = this.#requests[index] ?? "";
    const jsonFor = index === 0 ? this.#listener.jsonFor : "none";
    const lease = this.#pool.start(
      { request, secondsSpent, jsonFor },
      {
        onReply: (reply) => (index === 0 ? this.#hearLeader(reply) : this.#hearHelper(reply)),
        onDeath: (cause) => this.#replace(index, cause),
      },
    );
    this.#leases[index] = lease;
    if (this.#latest) lease.post({ type: "absorb", packed: this.#latest });
    if (this.#stopping) lease.post({ type: "stop" });
  }

  #hearLeader(reply: Reply): void {
    this.#silentTicks = 0;
    if (reply.type === "failure") {
      this.#fail(reply.failure);
      return;
    }
    this.#latest = reply.packed;
    this.#shortest = Math.min(this.#shortest, reply.upperBound);
    if (reply.final) this.drop();
    for (const helper of this.#leases.slice(1)) {
      helper.post({ type: "absorb", packed: reply.packed });
    }
    this.#listener.onResult(reply);
  }

  /** A helper's failure costs only its help: the leader's bounds hold without it. */
  #hearHelper(reply: Reply): void {
    // Reading a large result takes the leader's time, so it gets only shorter tours.
    if (reply.type !== "result" || reply.upperBound >= this.#shortest) return;
    this.#shortest = reply.upperBound;
    this.#leases[0]?.post({ type: "absorb", packed: reply.packed });
  }

  #tick(): void {
    // Each restart waits twice as long, in case the problem is merely slow to set up.
    if (++this.#silentTicks < SILENT_TICKS * 2 ** this.#restarts) return;
    this.#replace(0, "it stopped answering");
  }

  #replace(index: number, cause: string): void {
    if (index === 0 && ++this.#restarts > MOST_RESTARTS) {
      this.#fail({ message: `The solver's worker keeps failing: ${cause}`, badInput: false });
    } else if (index === 0) {
      // What ended the leader may have ended its helpers too, so all start again.
      for (const lease of this.#leases) lease.kill();
      this.#silentTicks = 0;
      this.#requests.forEach((_, each) => this.#start(each, this.#secondsSpent()));
    } else if (this.#helperRestarts++ < MOST_RESTARTS) {
      this.#start(index, this.#secondsSpent());
    }
  }

  #secondsSpent(): number {
    return (performance.now() - this.#startedAt) / 1000;
  }

  #fail(failure: Failure): void {
    this.drop();
    this.#listener.onFailure(failure);
  }
}
