// Holds the job and the step at hand, and keeps the panel and the map true to them.

import { $, $control, element } from "../page/dom.js";
import { Activity, notify } from "./activity.js";
import { radioRow, showForm } from "./controls.js";
import { JobMap } from "./job-map.js";
import { Results, warningBoxes } from "./results.js";
import { ask, download } from "./server.js";
import { Sources } from "./sources.js";
import { MapTools } from "./tools.js";

/** @import { Job } from "./job.js" */
/** @import { Depot, Entry, Setup } from "./types.js" */

/** @typedef {"streets" | "job" | "routes"} Step */
/** @typedef {{outline?: GeoJSON.GeoJsonObject, depots?: Depot[]}} Drawn what a file that this page made holds */

/** @type {Step[]} */
const STEPS = ["streets", "job", "routes"];

export class Planner {
  /** @type {Job | undefined} */
  job;
  /** @type {Step} */
  step = "streets";
  /** Undoes the opening of a file that could not be read. @type {{job: Job, last: Results["last"]} | undefined} */
  before;
  /** The options with which the job's streets were last read. */
  readWith = "";

  /** @param {Setup} setup */
  constructor(setup) {
    this.form = setup.form;
    this.map = new JobMap(setup.tiles);
    this.activity = new Activity(setup.form.options, () => this.showPanel());
    this.tools = new MapTools(this.map, () => this.showPanel());
    this.results = new Results(this);
    this.sources = new Sources(this, setup.maxBytes);
    STEPS.forEach((step) => ($(`to-${step}`).onclick = () => this.goTo(step)));
    $("go").onclick = () => (this.step === "streets" ? this.goTo("job") : this.plan());
    $("save").onclick = () => this.withJob("Saving", (job) => download(`${job.id}/save`, job));
    $("go-back").onclick = () => {
      const { before } = this;
      if (before) this.activity.run("Reading the streets", () => this.begin(before.job, before.last));
    };
    this.goTo("streets");
  }

  /** @param {string} status @param {(job: Job) => Promise<void>} work */
  withJob(status, work) {
    this.activity.run(status, async () => this.job && work(this.job));
  }

  /** Makes a job the one at hand, and reads its streets. @param {Job} job @param {Results["last"]} [last] its plan */
  async begin(job, last) {
    if (this.job?.streets) this.before = { job: this.job, last: this.results.last };
    this.tools.end();
    this.job = job;
    this.results.last = last;
    this.readWith = "";
    $("stop").hidden = true;
    $("understood").toggleAttribute("open", false);
    try {
      await this.read(job);
    } catch (fault) {
      // The engine names an option where one would settle the matter.
      $("understood").toggleAttribute("open", String(fault).includes(" --"));
      throw fault;
    } finally {
      this.map.load(job.streets);
      this.map.fitWork();
      this.goTo(job.streets ? "job" : "streets");
      performance.mark("streets");
    }
  }

  /** @param {Job} job */
  async read(job) {
    const wanted = job.fingerprint("READ");
    if (wanted === this.readWith) return;
    this.activity.report("Reading the streets");
    this.readWith = "";
    job.streets = await ask(`${job.id}/streets`, job);
    this.readWith = wanted;
    this.before = undefined;
    const lost = job.dropLostMarks();
    if (lost > 0) notify(`Marks were taken off ${lost === 1 ? "one segment" : `${lost} segments`} that these settings no longer have`, true);
  }

  /** @param {Entry} entry @param {string[]} values @param {Drawn} [drawn] */
  change(entry, values, drawn = {}) {
    const { job } = this;
    if (!job) return;
    job.choose(entry, values);
    if (entry.control === "area") job.outline = drawn.outline;
    if (entry.control === "depots") job.depots = drawn.depots ?? [];
    if (entry.stage === "READ") {
      this.withJob("Reading the streets", async () => {
        const old = job.streets;
        if (!old) return this.begin(job);
        this.tools.end();
        await this.read(job);
        this.map.load(job.streets);
        if (String(old.links[0]) !== String(job.streets?.links[0]) && old.format !== "osm") this.map.fitWork();
        if (this.step === "routes") this.goTo("job");
        else this.showMap();
      });
    }
    if (entry.stage === "WRITE") this.results.showCommand();
    else if (["place", "mark", "depots"].includes(entry.control)) this.showMap();
    // After the browser has moved the focus, if leaving a field caused the change.
    setTimeout(() => this.showPanel());
  }

  plan() {
    this.tools.end();
    this.withJob("Reading the streets", async (job) => {
      await this.read(job);
      await this.results.plan(job);
    });
  }

  /** @param {Entry} entry */
  useTool(entry) {
    const { job, tools } = this;
    const streets = job?.streets;
    if (!streets || tools.name === entry.name) {
      tools.end();
    } else if (entry.control === "place") {
      tools.pickPlace(entry.name, job.labelOf(entry), (place) =>
        this.change(entry, [...entry.many ? job.get(entry.name) : [], tools.placeText(streets, place)]));
    } else if (entry.control === "area") {
      tools.drawArea(entry.name, "Use this area", (area) => this.sources.attach(entry, [new File([JSON.stringify(area)], "area.geojson")], { outline: area }));
    } else if (entry.control === "depots") {
      tools.placeDepots(entry.name, streets, (depots) => {
        const rows = depots.map(({ place, count }, index) => `depot ${index + 1},${count},"${place.replaceAll('"', '""')}"\n`);
        // Whoever counts vehicles out means them all to drive.
        if (job.get("minimise").length === 0) job.set("minimise", ["longest"]);
        this.sources.attach(entry, [new File(["id,count,start\n", ...rows], "vehicles.csv")], { depots });
      });
    } else {
      tools.markStreets(entry.name, entry.hint ?? "", streets, (links) => {
        const ids = links.map((link) => streets.ids[link]);
        const marked = job.marked(entry);
        job.mark(entry, ids, !ids.every((id) => marked.has(id)));
        this.change(entry, job.get(entry.name));
      }, () => this.change(entry, []));
    }
  }

  /** @param {Step} step */
  goTo(step) {
    this.step = step;
    this.tools.end();
    this.showPanel();
    this.map.map.invalidateSize();
    $("panel").scrollTop = 0;
    this.results.view.hide();
    if (step === "routes" && !this.results.isLive) {
      this.results.show();
      return;
    }
    if (this.map.network !== this.job?.streets) {
      this.map.load(this.job?.streets);
      this.map.fitWork();
    }
    this.showMap();
    if (step === "streets" && !this.job) $("place").focus();
  }

  showMap() {
    const { job } = this;
    this.map.showJob(job, (entry, index, place) => {
      const streets = job?.streets;
      if (streets) this.change(entry, job.get(entry.name).map((text, i) => (i === index ? this.tools.placeText(streets, place) : text)));
    });
  }

  showPanel() {
    const { job, step, results } = this;
    const isResult = step === "routes" && !results.isLive;
    for (const each of STEPS) {
      $(`step-${each}`).hidden = each !== step;
      $(`to-${each}`).ariaCurrent = each === step ? "step" : null;
      const isReachable = { streets: true, job: Boolean(job?.streets), routes: Boolean(results.last) }[each];
      $control(`to-${each}`).disabled = each !== step && (results.isLive || !isReachable);
    }
    $("input").hidden = !job || step === "routes";
    $("save").hidden = !job?.streets;
    $("go-back").hidden = !this.before || Boolean(job?.streets);
    $("go-back").textContent = `Back to ${this.before?.job.input}`;
    $("live").hidden = !results.isLive;
    $("result").hidden = $("player").hidden = !isResult;
    $("stale").hidden = !results.isStale;
    $("go").hidden = this.activity.isBusy || !job?.streets || (isResult && !results.isStale);
    if (!job) return;
    $("go").textContent = { streets: `Go on with ${job.input}`, job: job.mode.action, routes: "Plan again" }[step];
    this.showJobForm(job);
    sessionStorage.setItem(location.pathname, JSON.stringify({ job, last: results.last && { ...results.last, outcome: undefined } }));
  }

  /** @param {Job} job */
  showJobForm(job) {
    $("input-name").textContent = job.input;
    $("input-facts").textContent = job.streets ? job.describe() : this.activity.isBusy ? "" : "It could not be read.";
    $("input-warnings").replaceChildren(...warningBoxes(job.streets?.warnings ?? []));
    $("understood").children[0].textContent = job.streets ? "How it was read" : "Say how to read it";
    const notes = job.streets ? [`Format: ${job.streets.format}.`, ...job.streets.notes] : [];
    $("input-notes").replaceChildren(...notes.map((note) => element("p", {}, note)));
    if ($("modes").dataset.mode !== job.mode.id) {
      const hadFocus = $("modes").contains(document.activeElement);
      const choices = this.form.modes.map(({ id, label }) => [id, label]);
      $("modes").dataset.mode = job.mode.id;
      $("modes").replaceChildren(radioRow("mode", "What to plan", choices, job.mode.id, (id) => this.chooseMode(id)),
        element("p", { className: "hint" }, job.mode.hint));
      if (hadFocus) $(`mode-${job.mode.id}`).focus();
    }
    showForm(job, {
      change: (entry, values) => this.change(entry, values),
      attach: (entry, files) => this.sources.attach(entry, files),
      useTool: (entry) => this.useTool(entry),
      tool: this.tools.name,
    });
  }

  /** @param {string} id */
  chooseMode(id) {
    const mode = this.form.modes.find((each) => each.id === id);
    const profile = this.form.options.find((entry) => entry.name === "profile");
    if (this.job && mode) this.job.mode = mode;
    if (profile && mode?.travel && this.job?.get(profile.name)[0] === "foot") this.change(profile, [mode.travel]);
    this.showPanel();
    this.showMap();
  }
}
