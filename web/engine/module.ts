// The types of what bindings.cpp exports, and of the messages to and from a worker.
import type { Path, Pose, Sector } from "../library/types";

export interface Failure {
  message: string;
  badInput: boolean;
}

export interface SlicedSolve {
  advance(seconds: number): boolean;
  absorb(result: string): void;
  cancel(): void;
  report(onlyNews: boolean): string;
  upperBound(): number;
  failure(): Failure | null;
  delete(): void;
}

export interface EngineModule {
  SlicedSolve: new (request: string, secondsSpent: number) => SlicedSolve;
  dubinsPath(from: Pose, to: Pose, radius: number): Path;
  intervalPath(from: Sector, to: Sector, radius: number): Path;
  heapBytes(): number;
}

export type Command =
  | { type: "load"; code: WebAssembly.Module }
  | { type: "start"; id: number; request: string; secondsSpent: number }
  | { type: "absorb"; result: string }
  | { type: "stop" }
  | { type: "drop" };

/** `id` is that of the "start" which it answers. */
export type Reply = { id: number; heapBytes: number } & (
  | { type: "result"; result: string; upperBound: number; final: boolean }
  | { type: "failure"; failure: Failure }
);
