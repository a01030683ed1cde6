// The first step: makes a job of a place, a drawn area or dropped files.

import { $, $control, element } from "../page/dom.js";
import { notify } from "./activity.js";
import { Job } from "./job.js";
import { ask } from "./server.js";

/** @import { Drawn, Planner } from "./planner.js" */
/** @import { Entry, Match, Spec } from "./types.js" */

const RECORDING = /\.(gpx|tcx|fit)(\.gz)?$/i;
const BOUNDARY = /\.area\.geojson$/i;
const SHAPEFILE_PART = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qmd|shp\.xml)$/i;

export class Sources {
  /** @param {Planner} planner @param {number} maxBytes */
  constructor(planner, maxBytes) {
    this.planner = planner;
    this.maxBytes = maxBytes;
    $("search").onsubmit = (event) => {
      event.preventDefault();
      this.search($control("place").value);
    };
    $("draw").onclick = () => planner.tools.drawArea("draw", "Get the streets", (area) => this.fetch(area));
    $("browse").onclick = () => $("files").click();
    $("files").onchange = () => {
      this.take([...$control("files").files ?? []]);
      $control("files").value = "";
    };
    document.ondragover = (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.add("dragging");
    };
    document.ondragleave = () => document.body.classList.remove("dragging");
    document.ondrop = (event) => {
      document.body.classList.remove("dragging");
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.take([...event.dataTransfer.files]);
    };
  }

  /** @param {string} name */
  search(name) {
    this.planner.activity.run("Searching", async () => {
      $("matches").replaceChildren();
      /** @type {{places: Match[]}} */
      const { places } = await ask("places", { name });
      $("matches").replaceChildren(element("p", { className: "hint" }, "Choose a place to get its streets."), ...places.map((match) => {
        const preview = () => this.planner.activity.isBusy || this.planner.map.preview(match.area);
        const detail = match.isTooLarge ? `${match.detail}: too large to download. Draw a part of it.` : match.detail;
        const onclick = () => (match.isTooLarge ? $("draw").click() : this.fetch(match.area));
        return element("button", { className: "card", onclick, onfocus: preview, onmouseenter: preview },
          element("b", {}, match.name), element("small", {}, detail));
      }));
      this.planner.map.preview(places[0].area);
      $("matches").querySelector("button")?.focus();
    });
  }

  /** @param {GeoJSON.GeoJsonObject} area */
  fetch(area) {
    const { activity, form, map } = this.planner;
    if (activity.isBusy) return;
    map.preview(area);
    activity.run("Asking for the streets", async () => {
      const job = await Job.create(form);
      activity.offerStop("Cancel", () => ask(`${job.id}/stop`));
      /** @type {Spec} */
      const spec = await ask(`${job.id}/fetch`, area, (news) => activity.report(news.status));
      Object.assign(job, spec, { outline: area }).set("profile", ["foot"]);
      await this.planner.begin(job);
    });
  }

  /** Recordings that are dropped on a job are what is done. Anything else begins a new job. @param {File[]} files */
  take(files) {
    const { job, step, form, activity } = this.planner;
    const done = form.options.find((entry) => entry.name === "done");
    const areRecordings = files.every((file) => RECORDING.test(file.name) || /\.zip$/i.test(file.name));
    if (files.length === 0) return;
    if (job && done && areRecordings && step !== "streets") this.attach(done, files);
    else activity.run("Opening", () => this.open(files));
  }

  /** @param {File[]} files */
  async open(files) {
    const main = files.find((file) => /\.(mcpp|shp)$/i.test(file.name))
      ?? files.find((file) => ![RECORDING, BOUNDARY, SHAPEFILE_PART].some((kind) => kind.test(file.name))) ?? files[0];
    const job = await Job.create(this.planner.form);
    if (/\.mcpp$/i.test(main.name)) {
      Object.assign(job, await ask(`${job.id}/open`, this.checked(main)));
    } else {
      job.input = await this.upload(job, main);
      startOnFoot(job);
    }
    const unused = [];
    for (const file of files.filter((other) => other !== main)) {
      const option = RECORDING.test(file.name) ? "done" : BOUNDARY.test(file.name) && "area";
      if (option) job.set(option, [...job.get(option), await this.upload(job, file)]);
      else if (SHAPEFILE_PART.test(file.name)) await this.upload(job, file);
      else unused.push(file.name);
    }
    await this.planner.begin(job);
    if (unused.length > 0) notify(`A job has one file of streets, so these were not used: ${unused.join(", ")}`, true);
  }

  /** Gives an option files. A shapefile's other parts go along with it. @param {Entry} entry @param {File[]} files @param {Drawn} [drawn] */
  attach(entry, files, drawn) {
    const { job, activity } = this.planner;
    if (!job || files.length === 0) return;
    activity.run("Opening", async () => {
      const names = entry.many ? [...job.get(entry.name)] : [];
      for (const file of files) {
        const name = await this.upload(job, file);
        if (!SHAPEFILE_PART.test(file.name)) names.push(name);
      }
      this.planner.change(entry, names, drawn);
    });
  }

  /** @param {Job} job @param {File} file @returns {Promise<string>} its name in the job */
  async upload(job, file) {
    this.planner.activity.report(`Opening ${file.name}`);
    await file.slice(0, 1).arrayBuffer().catch(() => Promise.reject(new Error(`${file.name} cannot be read. If it is a folder, drop its files.`)));
    /** @type {{name: string}} */
    const { name } = await ask(`${job.id}/upload?${encodeURIComponent(file.name)}`, this.checked(file));
    return name;
  }

  /** @param {File} file */
  checked(file) {
    if (file.size > this.maxBytes) throw new Error(`${file.name} is over 1 GiB, which is too large for the planner. Use mcpp solve.`);
    return file;
  }
}

/** Most who plan on OpenStreetMap run or walk. @param {Job} job */
export function startOnFoot(job) {
  if (/\.(osm|pbf)\b/i.test(job.input)) job.set("profile", ["foot"]);
}
