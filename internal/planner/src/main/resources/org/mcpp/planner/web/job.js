// A job is its options, exactly as the command line takes them. Modes and marks are only ways to look at those.

import { ask } from "./server.js";

/** @import { Depot, Entry, Form, Mode, Spec, Streets } from "./types.js" */

const BY_LINK = "@link=";

export class Job {
  /** What the server made of the input, unless that failed. @type {Streets | undefined} */
  streets;
  /** The boundary, if this page has seen it. @type {GeoJSON.GeoJsonObject | undefined} */
  outline;
  /** The depots in the table of vehicles, if this page has made it. @type {Depot[]} */
  depots = [];

  /** @param {Form} form @param {Spec & {id: string}} stored */
  constructor(form, { id, input, options = {} }) {
    this.form = form;
    this.id = id;
    this.input = input;
    this.options = options;
  }

  /** @param {Form} form */
  static async create(form) {
    /** @type {{id: string}} */
    const { id } = await ask("new");
    return new Job(form, { id, input: "" });
  }

  toJSON() {
    return { id: this.id, input: this.input, options: this.options };
  }

  /** @param {string} name */
  get(name) {
    return this.options[name] ?? [];
  }

  /** @param {string} name @param {string[]} values empty ones count as none */
  set(name, values) {
    this.options[name] = values.filter((value) => value !== "");
    if (this.options[name].length === 0) delete this.options[name];
  }

  /** Sets an option for the user. A mode is known by its options, so its last one falls back to the presets. @param {Entry} entry @param {string[]} values */
  choose(entry, values) {
    const { mode } = this;
    this.set(entry.name, values);
    if (entry.replaces) this.set(entry.replaces, values.length > 0 ? [] : [mode.presets[entry.replaces] ?? ""]);
    if (this.mode !== mode) this.mode = mode;
  }

  /** Returns a text that changes with the options of some stages. @param {Entry["stage"][]} stages */
  fingerprint(...stages) {
    return JSON.stringify([this.id, ...this.form.options.filter((entry) => stages.includes(entry.stage)).map((entry) => this.get(entry.name))]);
  }

  /** @returns {Mode} */
  get mode() {
    const given = this.form.options.find((entry) => entry.mode && this.get(entry.name).length > 0);
    return this.form.modes.find((mode) => mode.id === given?.mode) ?? this.form.modes[0];
  }

  set mode(mode) {
    for (const [name, value] of Object.entries(this.mode.presets)) {
      if (this.get(name)[0] === value) this.set(name, []);
    }
    this.form.options.filter((entry) => entry.mode).forEach((entry) => this.set(entry.name, []));
    this.depots = [];
    for (const [name, value] of Object.entries(mode.presets)) {
      if (this.get(name).length === 0) this.set(name, [value]);
    }
  }

  /** @param {Entry} entry */
  labelOf(entry) {
    return entry.modeLabels?.[this.mode.id] ?? entry.label;
  }

  /** Tells whether an option makes sense for this input. One that has a value is always shown. @param {Entry} entry */
  offers(entry) {
    const { streets } = this;
    const has = {
      tags: Object.keys(entry.choices ?? {}).some((road) => road in (streets?.roads ?? {})),
      classes: "residential" in (streets?.roads ?? {}),
      layer: streets?.format !== "osm",
      map: this.hasMap,
      earth: Boolean(streets?.geographic),
    };
    if (this.form.options.some((other) => other.replaces === entry.name && this.get(other.name).length > 0)) return false;
    return this.get(entry.name).length > 0 || ((!entry.mode || entry.mode === this.mode.id) && (!entry.needs || has[entry.needs]));
  }

  get hasMap() {
    return this.streets?.links.some((line) => line.length > 0) ?? false;
  }

  get markEntries() {
    return this.form.options.filter((entry) => entry.control === "mark");
  }

  /** Returns the ids of the links that have a mark. @param {Entry} entry */
  marked(entry) {
    const lists = this.get(entry.name).filter((filter) => filter.startsWith(BY_LINK)).map((filter) => filter.slice(BY_LINK.length));
    return new Set(lists.flatMap((list) => (this.streets?.ids.includes(list) ? [list] : list.split(","))));
  }

  /** An id with a comma needs a filter of its own. @param {Entry} entry @param {string[]} ids */
  setMarked(entry, ids) {
    const lists = [ids.filter((id) => !id.includes(",")).join(","), ...ids.filter((id) => id.includes(","))];
    const others = this.get(entry.name).filter((filter) => !filter.startsWith(BY_LINK));
    this.set(entry.name, [...others, ...lists.filter((list) => list !== "").map((list) => BY_LINK + list)]);
  }

  /** Gives links one mark in place of any other, or takes it off. @param {Entry} entry @param {string[]} ids @param {boolean} isOn */
  mark(entry, ids, isOn) {
    for (const other of this.markEntries) {
      const marked = this.marked(other);
      ids.forEach((id) => (other === entry && isOn ? marked.add(id) : marked.delete(id)));
      this.setMarked(other, [...marked]);
    }
  }

  /** Another profile cuts streets into other links. Returns how many marks lost theirs. */
  dropLostMarks() {
    const known = new Set(this.streets?.ids);
    let lost = 0;
    for (const entry of this.markEntries) {
      const marked = [...this.marked(entry)];
      const kept = marked.filter((id) => known.has(id));
      lost += marked.length - kept.length;
      this.setMarked(entry, kept);
    }
    return lost;
  }

  /** Returns for each link its mark, if it has one. */
  marksByLink() {
    const marks = new Map(this.markEntries.flatMap((entry) => [...this.marked(entry)].map((id) => [id, entry])));
    return (this.streets?.ids ?? []).map((id) => marks.get(id));
  }

  /** Says how much there is to do. */
  describe() {
    if (!this.streets) return "";
    const { costs, required, inMetres } = this.streets;
    const marks = this.marksByLink();
    const wanted = costs.filter((_, link) => (marks[link] ? marks[link].isRequired : required[link]));
    const total = wanted.reduce((sum, cost) => sum + cost, 0);
    const count = `${wanted.length.toLocaleString("en")} of ${costs.length.toLocaleString("en")} segments`;
    return inMetres ? `${(total / 1000).toFixed(1)} km to cover (${count})` : `${count} to cover`;
  }
}
