// The package's entry for Node.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import workerSource from "built:worker";
import type { Reply } from "../engine/module";
import { Pool, type Spawn } from "../engine/pool";
import { solveOn } from "./solve";
import type * as api from "./types";

const PRELUDE = 'const nodePort = require("node:worker_threads").parentPort;';

const spawnInNode: Spawn = (listener) => {
  // The program's own flags, such as --input-type, are not meant for this script.
  const worker = new Worker(PRELUDE + workerSource, { eval: true, execArgv: [] });
  worker.on("message", (reply: Reply) => listener.onReply(reply));
  worker.on("error", (error) => listener.onDeath(error.message));
  worker.on("exit", (code) => listener.onDeath(`it exited with code ${code}`));
  return {
    post: (command) => worker.postMessage(command),
    terminate: () => void worker.terminate(),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
  };
};

const pool = new Pool(spawnInNode);

export const solve: typeof api.solve = (input) => solveOn(pool, availableParallelism(), input);
export { InputError } from "./input";
export { dubinsPath, intervalPath } from "./paths";
