// The package's entry for browsers.
import { coreCount, spawnInBrowser } from "../engine/browser_thread";
import { Pool } from "../engine/pool";
import { solveOn } from "./solve";
import type * as api from "./types";

const pool = new Pool(spawnInBrowser);

export const solve: typeof api.solve = (input) => solveOn(pool, coreCount(), input);
export { InputError } from "./input";
export { dubinsPath, intervalPath } from "./paths";
