import { Job, USEFUL_WORKERS, type Request } from "../engine/job";
import type { Pool } from "../engine/pool";
import type { PolledJob } from "./module";

/** A job as the app wants it: results wait until its next frame asks for the newest. */
export function startPolledJob(
  pool: Pool,
  request: Request,
  cores: number,
  onNews: (final: boolean) => void,
): PolledJob {
  let newest: string | undefined;
  let failure: string | undefined;
  const job = new Job(pool, request, Math.max(1, Math.min(cores, USEFUL_WORKERS)), {
    onResult(result, final) {
      newest = result;
      onNews(final);
    },
    onFailure({ message }) {
      failure = message;
      onNews(true);
    },
  });
  return {
    poll() {
      const result = newest;
      newest = undefined;
      return result;
    },
    failure: () => failure,
    stop: () => job.stop(),
    drop: () => job.drop(),
  };
}
