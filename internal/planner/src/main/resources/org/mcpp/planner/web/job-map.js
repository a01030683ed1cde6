// Shows a job on the map: the background, its streets with their marks, its boundary and its places.

import { $, $control } from "../page/dom.js";
import { drawingOf } from "../page/geometry.js";
import { routeColour, stroke } from "../page/picture.js";
import { pinIcon } from "../page/plan-view.js";
import { StreetMap, backgroundLayer } from "../page/streets.js";

/** @import { Line, NetworkData } from "../page/data.js" */
/** @import { Job } from "./job.js" */
/** @import { Entry, Streets } from "./types.js" */

const NOT_NEEDED = "#a9b0ba";

export class JobMap extends StreetMap {
  overlays = L.layerGroup().addTo(this.map);
  /** A job's streets, or those of its plan. @type {(NetworkData & Partial<Streets>) | undefined} */
  network;
  /** Whether the last tile failed. */
  lacksTiles = false;

  /** @param {string} tiles the address of a tile, or nothing */
  constructor(tiles) {
    super();
    this.map.setView([30, 0], 2);
    this.background = tiles ? backgroundLayer(tiles) : undefined;
    this.background?.on("tileerror tileload", (event) => {
      this.lacksTiles = event.type === "tileerror";
      this.showBackground();
    });
    $("background").onchange = () => this.showBackground();
    new ResizeObserver(() => this.map.invalidateSize()).observe($("map"));
    this.showBackground();
  }

  showBackground() {
    const isOffered = Boolean(this.background) && (this.network?.geographic ?? true);
    const isOn = isOffered && $control("background").checked;
    if (isOn) this.background?.addTo(this.map);
    else this.background?.remove();
    $("background-choice").hidden = !isOffered;
    $("background-label").textContent = isOn && this.lacksTiles ? "Background map (cannot be loaded)" : "Background map";
    const isBlank = this.network ? this.network.links.every((line) => line.length === 0) : !isOn || this.lacksTiles;
    $("map-message").hidden = !isBlank || (!this.network && this.overlays.getLayers().length > 0);
    $("map-message").textContent = this.network
      ? "This file has no coordinates, so there is no map. You still get routes and directions."
      : "Your streets will appear here. Search for a place, or drop a file.";
  }

  /** @param {JobMap["network"]} streets */
  load(streets) {
    const network = streets ?? { credit: "", geographic: true, links: [], names: [], stops: [] };
    this.network = streets;
    this.erase();
    this.overlays.clearLayers();
    this.setNetwork(network, drawingOf(network));
    if (!streets) this.scale.remove();
    this.showBackground();
  }

  fitWork() {
    const lines = this.drawing.links.map((link) => link.line);
    const required = lines.filter((_, link) => this.network?.required?.[link]);
    if (lines.length > 0) this.fit(required.length > 0 ? required : lines);
  }

  /** @param {GeoJSON.GeoJsonObject} area */
  addOutline(area) {
    const layer = L.geoJSON(area, { interactive: false, style: { color: "#1c2430", weight: 2, dashArray: "6 6", fill: false } });
    layer.addTo(this.overlays);
    this.showBackground();
    return layer.getBounds();
  }

  /** Shows a place that the user may want. @param {GeoJSON.GeoJsonObject} area */
  preview(area) {
    this.overlays.clearLayers();
    this.map.fitBounds(this.addOutline(area), { padding: [40, 40], animate: false });
  }

  /** @param {Job | undefined} job @param {(entry: Entry, index: number, place: L.LatLng) => void} onMove */
  showJob(job, onMove) {
    this.overlays.clearLayers();
    if (!job?.streets) return;
    const { required, ways } = job.streets;
    const marks = job.marksByLink();
    const usable = stroke("Not needed", NOT_NEEDED, 0.6);
    const wanted = stroke("To cover", routeColour(0), 1);
    const marked = new Map(job.markEntries.map((entry) =>
      [entry, stroke(entry.legend ?? "", entry.colour ?? "", 1.4, entry.isRequired ? [] : [1.5, 1])]));
    const arrows = this.drawing.links.flatMap((link, index) => {
      const mark = marks[index];
      const own = (mark && marked.get(mark)) ?? (required[index] ? wanted : usable);
      if (link.line.length > 0) own.links.push(link);
      return ways[index] === 1 || ways[index] === 2 ? [{ link, ways: ways[index], colour: own.colour }] : [];
    });
    this.draw({ strokes: [usable, wanted, ...marked.values()], arrows });
    if (job.outline) this.addOutline(job.outline);
    job.depots.forEach(({ place, count }, index) => this.toLatLngs(this.locate(place)).forEach((at) =>
      L.marker(at, { icon: pinIcon(String(index + 1)), title: `Depot ${index + 1}, vehicles: ${count}`, keyboard: false }).addTo(this.overlays)));
    for (const entry of job.form.options.filter(({ control }) => control === "place")) {
      job.get(entry.name).forEach((text, index) => this.toLatLngs(this.locate(text)).forEach((place) => {
        const title = job.labelOf(entry);
        const pin = L.marker(place, { icon: pinIcon(title[0]), title, draggable: true, keyboard: false }).addTo(this.overlays);
        pin.on("dragend", () => onMove(entry, index, pin.getLatLng()));
      }));
    }
  }

  /** Returns where a place is, or no point if only the engine can tell. @param {string} text @returns {Line} */
  locate(text) {
    const arc = this.network?.tails?.indexOf(text) ?? -1;
    if (arc >= 0) return this.drawing.links[arc >> 1].line.slice(...(arc & 1 ? [-2] : [0, 2]));
    const degrees = text.split(",").map(Number).reverse();
    return this.network?.geographic && degrees.length === 2 && degrees.every(Number.isFinite) ? this.drawing.project(degrees) : [];
  }
}
