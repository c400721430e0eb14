import FinderWorker from "../worker/finder.worker.ts?worker";
import type { FinderService } from "../worker/finder-service.ts";
import { type Supervisor, supervise } from "../worker/supervisor.ts";

/** Does one piece of long work in a worker of its own, which ends with it or when it is cancelled. */
export const askFinder: Supervisor<FinderService>["call"] = (ask, options) => {
  const finder = supervise<FinderService>(() => new FinderWorker());
  return finder.call(ask, options).finally(finder.terminate);
};
