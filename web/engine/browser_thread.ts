import workerSource from "built:worker";
import type { Reply } from "./module";
import type { Spawn } from "./pool";

let address: string | undefined;

/** A worker made from a Blob needs no request, so it also starts from disk and in a sandbox. */
export const spawnInBrowser: Spawn = (listener) => {
  address ??= URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" }));
  const worker = new Worker(address);
  worker.onmessage = (event: MessageEvent<Reply>) => listener.onReply(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    listener.onDeath(event.message || "the browser did not let a worker start");
  };
  return { post: (command) => worker.postMessage(command), terminate: () => worker.terminate() };
};

export function coreCount(): number {
  return navigator.hardwareConcurrency || 1;
}
