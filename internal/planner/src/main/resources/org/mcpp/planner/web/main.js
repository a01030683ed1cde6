// Starts the planner with the job that this tab had before it was reloaded, or else with the command line's.

import { notify } from "./activity.js";
import { Job } from "./job.js";
import { Planner } from "./planner.js";
import { ask } from "./server.js";
import { startOnFoot } from "./sources.js";

/** @import { Setup } from "./types.js" */

/** @param {Setup} setup */
function start(setup) {
  /** @type {{job: Setup["job"], last?: Planner["results"]["last"]}} */
  const { job: stored, last } = JSON.parse(sessionStorage.getItem(location.pathname) ?? "null") ?? { job: setup.job };
  const planner = new Planner(setup);
  if (!stored) return;
  const job = new Job(setup.form, stored);
  if (!stored.options) startOnFoot(job);
  planner.activity.run("Reading the streets", async () => {
    await planner.begin(job);
    if (!last) return;
    planner.results.last = { ...last, outcome: await ask(`${job.id}/result`) };
    planner.goTo("routes");
  });
}

/** @type {Promise<Setup>} */
const setup = ask("setup");
setup.then(start, (/** @type {Error} */ fault) => notify(fault.message));
