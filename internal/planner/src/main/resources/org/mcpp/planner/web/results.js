// The last step: the routes as they improve, then the plan with its downloads.

import { $, element, factRows } from "../page/dom.js";
import { pictureOf } from "../page/picture.js";
import { PlanView } from "../page/plan-view.js";
import { asSentence } from "./activity.js";
import { ask, download } from "./server.js";

/** @import { Job } from "./job.js" */
/** @import { Planner } from "./planner.js" */
/** @import { News, Outcome } from "./types.js" */

const FORMATS_IN_VIEW = 4;

/** @param {string[]} warnings */
export function warningBoxes(warnings) {
  return warnings.map((warning) => element("p", { className: "warning" }, asSentence(warning)));
}

export class Results {
  /** The last plan, and the options that it was made with. @type {{outcome: Outcome, options: Job["options"], fingerprint: string} | undefined} */
  last;
  isLive = false;

  /** @param {Planner} planner */
  constructor(planner) {
    this.planner = planner;
    this.view = new PlanView(planner.map);
    this.view.onChoice = () => this.showDownloads();
    $("command-box").ontoggle = () => this.showCommand();
    $("copy").onclick = () => navigator.clipboard.writeText($("command").textContent).then(() => ($("copy").textContent = "Copied"));
    $("formats").before($("routes"));
  }

  get isStale() {
    return this.last?.fingerprint !== this.planner.job?.fingerprint("READ", "PLAN", "SOLVE");
  }

  /** @param {Job} job */
  async plan(job) {
    const { activity } = this.planner;
    const basis = { options: structuredClone(job.options), fingerprint: job.fingerprint("READ", "PLAN", "SOLVE") };
    const start = performance.now();
    this.isLive = true;
    $("verdict").textContent = "Planning…";
    $("live-facts").replaceChildren();
    this.planner.goTo("routes");
    activity.offerStop("Stop here", () => ask(`${job.id}/stop`));
    try {
      /** @type {Outcome} */
      const outcome = await ask(`${job.id}/plan`, job, (news) => this.showNews(news, performance.now() - start));
      this.last = { outcome, ...basis };
      this.isLive = false;
      this.planner.goTo("routes");
      $("verdict").focus();
    } catch (fault) {
      this.isLive = false;
      this.planner.goTo("job");
      throw fault;
    }
  }

  /** @param {News} news @param {number} millis */
  showNews(news, millis) {
    const { map, activity } = this.planner;
    activity.report(news.status);
    $("verdict").textContent = `Planning, ${Math.floor(millis / 1000)} s`;
    $("live-facts").replaceChildren(...factRows(news.facts ?? {}));
    if (news.routes) {
      map.draw(pictureOf({ routes: news.routes, uncovered: [] }, map.drawing.links, news.routes.length === 1 ? 0 : null));
      performance.mark("route");
    }
  }

  /** Shows the last plan. It brings its own network, since the job may have changed. */
  show() {
    if (!this.last || this.isLive) return;
    const { outcome } = this.last;
    const count = outcome.routes.length;
    const quality = outcome.optimal ? (count > 1 ? ", proven best" : ", proven shortest") : "";
    $("verdict").textContent = `${count > 1 ? `${count} routes` : "One route"}${quality}`;
    const known = this.planner.job?.streets?.warnings ?? [];
    $("plan-warnings").replaceChildren(...warningBoxes(outcome.warnings.filter((warning) => !known.includes(warning))));
    this.planner.map.load(outcome);
    this.view.show(outcome);
    this.showCommand();
    performance.mark("route");
  }

  /** Returns the job as it was planned, with the options for writing as they are now. @param {Job} job */
  request(job) {
    const options = Object.fromEntries(job.form.options.map(({ name, stage }) =>
      [name, stage === "WRITE" ? job.get(name) : this.last?.options[name] ?? []]));
    return { input: job.input, options };
  }

  /** The formats that this plan can be written in, those that we know first. */
  get formats() {
    const offered = Object.keys(this.last?.outcome.formats ?? {});
    return [...new Set([...Object.keys(this.planner.form.formats), ...offered])].filter((format) => offered.includes(format));
  }

  showDownloads() {
    const { job, form, activity } = this.planner;
    if (!job) return;
    const route = this.view.hasSeveral && this.view.chosen !== null ? this.view.chosen + 1 : 0;
    const cards = this.formats.map((format) => {
      const [label, hint] = form.formats[format] ?? [format.toUpperCase(), this.last?.outcome.formats[format]];
      const isForOne = route > 0 && (format === "gpx" || format === "tcx");
      const onclick = () => activity.run("Writing the file", () => download(`${job.id}/download`, { ...this.request(job), format, route }));
      return element("button", { id: `download-${format}`, className: "card", onclick },
        element("b", {}, label), element("small", {}, isForOne ? `Route ${route} only` : hint));
    });
    $("formats").replaceChildren(...cards.slice(0, FORMATS_IN_VIEW), element("p", {}, "Download"));
    $("more-formats").replaceChildren(...cards.slice(FORMATS_IN_VIEW));
  }

  showCommand() {
    const { job } = this.planner;
    if (!job || !this.last || !$("command-box").hasAttribute("open")) return;
    $("copy").textContent = "Copy";
    /** @type {Promise<{command: string}>} */
    const reply = ask(`${job.id}/command`, { ...this.request(job), formats: this.formats.slice(0, 1) });
    reply.then(({ command }) => command, (/** @type {Error} */ fault) => fault.message).then((text) => ($("command").textContent = text));
  }
}
