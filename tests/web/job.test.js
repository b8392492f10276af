import assert from "node:assert/strict";
import { test } from "node:test";
import { importTypeScript } from "./typescript.js";

const { Job, shareOut } = await importTypeScript("engine/job.ts");

/** A job on workers that only record what they are told. */
function startJob(t, workerCount) {
  t.mock.timers.enable({ apis: ["setInterval"] });
  const workers = [];
  const heard = [];
  const pool = {
    start({ request, jsonFor }, { onReply, onDeath }) {
      const worker = {
        request: JSON.parse(request),
        jsonFor,
        commands: [],
        state: "working",
        die: onDeath,
      };
      worker.report = (packed, more) => onReply({ type: "result", packed, upperBound: 9, ...more });
      workers.push(worker);
      const end = (state) => () => worker.state === "working" && (worker.state = state);
      return {
        post: (command) => worker.commands.push(command),
        release: end("released"),
        kill: end("killed"),
      };
    },
  };
  const job = new Job(pool, { radius: 1 }, workerCount, {
    jsonFor: "all",
    onResult: ({ packed }) => heard.push(packed),
    onFailure: ({ message }) => heard.push(message),
  });
  return { job, workers, heard };
}

test("workers get different seeds, and together no more memory than the limit", () => {
  const shares = shareOut({ memory_limit: 400, seed: 7 }, 4);
  assert.equal(shares.map(({ role }) => role).join(), "bound,tour,tour,tour");
  assert.equal(new Set(shares.map(({ seed }) => seed)).size, 4);
  assert(shares.reduce((sum, share) => sum + share.memory_limit, 0) <= 400 + 1e-9);
});

test("one worker gets the request as it is", () => {
  assert.deepEqual(shareOut({ seed: 7 }, 1), [{ seed: 7 }]);
  assert.deepEqual(shareOut({ intervals: 8 }, 4), [{ intervals: 8 }]);
});

test("results cross between the workers, and only the leader's come out", (t) => {
  const { workers, heard } = startJob(t, 2);
  const [leader, helper] = workers;
  assert.deepEqual([leader.jsonFor, helper.jsonFor], ["all", "none"]);
  helper.report("a tour");
  helper.report("no better a tour");
  leader.report("a bound");
  assert.deepEqual(leader.commands, [{ type: "absorb", packed: "a tour" }]);
  assert.deepEqual(helper.commands, [{ type: "absorb", packed: "a bound" }]);
  leader.report("the end", { final: true });
  assert.deepEqual(heard, ["a bound", "the end"]);
  assert.deepEqual([leader.state, helper.state], ["released", "released"]);
});

test("a dead leader's successor carries on from its last result, and still stops", (t) => {
  const { job, workers } = startJob(t, 1);
  workers[0].report("so far");
  job.stop();
  workers[0].die("a trap");
  assert.deepEqual(workers[1].commands, [{ type: "absorb", packed: "so far" }, { type: "stop" }]);
});

test("a leader that falls silent is replaced, and one that reports is not", (t) => {
  const { workers } = startJob(t, 1);
  for (let second = 0; second < 10; second++) {
    t.mock.timers.tick(1000);
    workers[0].report("alive");
  }
  assert.equal(workers.length, 1);
  t.mock.timers.tick(3000);
  assert.equal(workers.map(({ state }) => state).join(), "killed,working");
});

test("workers that keep dying end the job with the cause", (t) => {
  const { workers, heard } = startJob(t, 1);
  for (let deaths = 0; deaths < 10 && heard.length === 0; deaths++) workers.at(-1).die("no memory");
  assert.equal(workers.length, 4);
  assert.match(heard[0], /no memory/);
});
