// What a click on the map does. One tool is in use at a time, and a bar on the map says which.

import { $, element } from "../page/dom.js";
import { pinIcon } from "../page/plan-view.js";
import { smallButton } from "./controls.js";
import { linksWithin, nearestArc, nearestLink, wholeStreet } from "./picking.js";

/** @import { StreetMap } from "../page/streets.js" */
/** @import { Depot, Streets } from "./types.js" */

const REACH_PIXELS = 16;
const MARKING_WAYS = { segment: "Segment", street: "Whole street", lasso: "Lasso" };

export class MapTools {
  /** Names the tool in use, if any. */
  name = "";
  /** @type {((place: L.LatLng) => void) | undefined} */
  onPoint;
  /** @type {((ring: L.LatLng[]) => void) | undefined} */
  onLasso;
  sketch = L.polygon([], { color: "#1c2430", weight: 2, dashArray: "5 5", fillOpacity: 0.08, interactive: false });
  corners = L.layerGroup();
  markingWay = "segment";

  /** @param {StreetMap} streetMap @param {() => void} onChange hears that a tool began or ended */
  constructor(streetMap, onChange) {
    this.streetMap = streetMap;
    this.map = streetMap.map;
    this.onChange = onChange;
    this.map.on("click", (event) => this.onPoint?.(event.latlng));
    $("map").addEventListener("keydown", (event) => event.key === "Enter" && event.target === $("map") && this.onPoint?.(this.map.getCenter()));
    $("map").addEventListener("pointerdown", (event) => this.followLasso(event));
    document.addEventListener("keydown", (event) => event.key === "Escape" && this.end());
  }

  /**
   * @param {string} name
   * @param {string} hint
   * @param {HTMLElement[]} buttons
   * @param {{onPoint?: MapTools["onPoint"], onLasso?: MapTools["onLasso"]}} handlers
   */
  use(name, hint, buttons, { onPoint, onLasso }) {
    Object.assign(this, { name, onPoint, onLasso });
    this.sketch.setLatLngs([]).addTo(this.map);
    this.corners.clearLayers().addTo(this.map);
    $("tool").hidden = name === "";
    $("tool-hint").textContent = hint;
    $("tool-buttons").replaceChildren(...buttons);
    $("map").classList.toggle("picking", name !== "");
    $("map").classList.toggle("lassoing", Boolean(onLasso));
    this.map.dragging[onLasso ? "disable" : "enable"]();
    this.map.doubleClickZoom[name ? "disable" : "enable"]();
    this.onChange();
    if (name) $("map").focus();
  }

  end() {
    const name = this.name;
    if (name === "") return;
    this.use("", "", [], {});
    document.getElementById(`tool-${name}`)?.focus({ preventScroll: true });
  }

  /** @param {PointerEvent} press */
  followLasso(press) {
    if (!this.onLasso || press.button !== 0 || /** @type {Element} */ (press.target).closest(".leaflet-control")) return;
    const ring = [this.map.mouseEventToLatLng(press)];
    const drawing = new AbortController();
    const finish = (/** @type {PointerEvent} */ event) => {
      drawing.abort();
      this.sketch.setLatLngs([]);
      if (event.type === "pointerup") this.onLasso?.(ring);
    };
    document.addEventListener("pointermove", (event) => {
      ring.push(this.map.mouseEventToLatLng(event));
      this.sketch.setLatLngs(ring);
    }, drawing);
    document.addEventListener("pointerup", finish, drawing);
    document.addEventListener("pointercancel", finish, drawing);
  }

  /** Returns a place as the engine takes it: degrees, or on a plane a junction's id. @param {Streets} streets @param {L.LatLng} place */
  placeText(streets, place) {
    return streets.tails?.[nearestArc(this.streetMap.drawing.links, this.map.project(place, 0))]
      ?? `${place.lat.toFixed(6)},${place.wrap().lng.toFixed(6)}`;
  }

  /** @param {string} name @param {string} label @param {(place: L.LatLng) => void} onPlace */
  pickPlace(name, label, onPlace) {
    const onPoint = (/** @type {L.LatLng} */ place) => {
      this.end();
      onPlace(place);
    };
    this.use(name, `Click where the ${label.toLowerCase()} is.`, [smallButton("cancel", "Cancel", () => this.end())], { onPoint });
  }

  /** @param {string} name @param {Streets} streets @param {(depots: Depot[]) => void} onDepots */
  placeDepots(name, streets, onDepots) {
    /** @type {Depot[]} */
    const depots = [];
    const finish = () => {
      this.end();
      onDepots(depots);
    };
    const cancel = smallButton("cancel", "Cancel", () => this.end());
    const done = element("button", { id: "finish", className: "primary", disabled: true, onclick: finish }, "Done");
    const onPoint = (/** @type {L.LatLng} */ place) => {
      const depot = { place: this.placeText(streets, place), count: 1 };
      const number = String(depots.push(depot));
      const count = element("input", { id: `depot-${number}`, type: "number", min: "1", value: "1" });
      count.onchange = () => (depot.count = Math.max(1, Math.round(count.valueAsNumber) || 1));
      cancel.before(element("label", { className: "depot" }, `Vehicles at ${number}`, count));
      L.marker(place, { icon: pinIcon(number), keyboard: false }).addTo(this.corners);
      done.disabled = false;
    };
    this.use(name, "Click each depot, and say how many vehicles it has.", [cancel, done], { onPoint });
  }

  /** @param {string} name @param {string} action @param {(area: GeoJSON.Polygon) => void} onArea */
  drawArea(name, action, onArea) {
    /** @type {L.LatLng[]} */
    const ring = [];
    const finish = (/** @type {L.LatLng[]} */ corners) => {
      // The world repeats sideways.
      const shift = corners[0].wrap().lng - corners[0].lng;
      const points = [...corners, corners[0]].map(({ lat, lng }) => [lng + shift, lat].map((value) => Number(value.toFixed(6))));
      this.end();
      onArea({ type: "Polygon", coordinates: [points] });
    };
    const done = element("button", { id: "finish", className: "primary", disabled: true, onclick: () => finish(ring) }, action);
    const redraw = () => {
      this.sketch.setLatLngs(ring);
      this.corners.clearLayers();
      ring.forEach((corner) => L.circleMarker(corner, { radius: 4, color: "#1c2430", interactive: false }).addTo(this.corners));
      done.disabled = ring.length < 3;
    };
    const takeView = () => {
      const view = this.map.getBounds();
      finish([view.getSouthWest(), view.getSouthEast(), view.getNorthEast(), view.getNorthWest()]);
    };
    const undo = () => {
      ring.pop();
      redraw();
    };
    const onPoint = (/** @type {L.LatLng} */ corner) => {
      ring.push(corner);
      redraw();
    };
    const buttons = [smallButton("take-view", "All in view", takeView), smallButton("undo", "Undo", undo), smallButton("cancel", "Cancel", () => this.end()), done];
    this.use(name, "Move the map to your area, then click its corners.", buttons, { onPoint });
  }

  /**
   * @param {string} name
   * @param {string} hint
   * @param {Streets} streets
   * @param {(links: number[]) => void} onLinks
   * @param {() => void} onClear
   */
  markStreets(name, hint, streets, onLinks, onClear) {
    const { links } = this.streetMap.drawing;
    const onPoint = (/** @type {L.LatLng} */ place) => {
      const link = nearestLink(links, this.map.project(place, 0), REACH_PIXELS / 2 ** this.map.getZoom());
      if (link >= 0) onLinks(this.markingWay === "street" ? wholeStreet(links, streets.names, link) : [link]);
    };
    const onLasso = (/** @type {L.LatLng[]} */ ring) =>
      onLinks(linksWithin(links, ring.map((place) => this.map.project(place, 0)).flatMap(({ x, y }) => [x, y])));
    const ways = Object.entries(MARKING_WAYS).map(([way, label]) => Object.assign(smallButton(`by-${way}`, label, () => {
      this.markingWay = way;
      this.markStreets(name, hint, streets, onLinks, onClear);
    }), { ariaPressed: String(way === this.markingWay) }));
    const done = element("button", { id: "finish", className: "primary", onclick: () => this.end() }, "Done");
    const isLasso = this.markingWay === "lasso";
    this.use(name, `${isLasso ? hint.replace("Click", "Drag around") : hint} Once more undoes it.`,
      [...ways, smallButton("unmark", "Clear", onClear), done], isLasso ? { onLasso } : { onPoint });
  }
}
