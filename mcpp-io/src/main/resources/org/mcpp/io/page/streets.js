// The Leaflet map of a network, with its legend and its background.

import { $, asMarkup, element } from "./dom.js";
import { along, boxOf, overlap } from "./geometry.js";

/** @import { Line, NetworkData } from "./data.js" */
/** @import { Drawing, Link } from "./geometry.js" */
/** @import { Arrow, Picture, Stroke } from "./picture.js" */

/** @typedef {{scale: number, left: number, top: number}} TileView */

const TILE_SIZE = 512;
const LEGEND_ORDER = ["Covered", "District", "Repeated", "Connector", "Not covered", "Not needed", "Other streets"];

/** Canvas tiles, so that moving the map redraws only what comes into view. */
class StreetLayer extends L.GridLayer {
  /** @param {Picture} picture @param {number} typicalLength */
  constructor(picture, typicalLength) {
    super({ pane: "streets", tileSize: TILE_SIZE, noWrap: true, updateWhenZooming: false, updateWhenIdle: false });
    this.picture = picture;
    this.typicalLength = typicalLength;
  }

  /** @override @param {L.Coords} place */
  createTile(place) {
    // At a fractional zoom the tile is stretched, and would blur.
    const density = Number.isInteger(this._map.getZoom()) ? Math.min(2, window.devicePixelRatio || 1) : 2;
    const tile = element("canvas", { width: TILE_SIZE * density, height: TILE_SIZE * density });
    const pen = /** @type {CanvasRenderingContext2D} */ (tile.getContext("2d"));
    pen.scale(density, density);
    const view = { scale: 2 ** place.z, left: place.x * TILE_SIZE, top: place.y * TILE_SIZE };
    const margin = 16;
    const seen = [view.left - margin, view.top - margin, view.left + TILE_SIZE + margin, view.top + TILE_SIZE + margin]
      .map((pixels) => pixels / view.scale);
    const width = Math.max(0.8, Math.min(4, this.typicalLength * view.scale / 7));
    for (const stroke of this.picture.strokes) {
      drawStroke(pen, view, stroke, stroke.links.filter((link) => overlap(link.box, seen)), width);
    }
    if (width > 2.5) {
      drawArrows(pen, view, this.picture.arrows.filter(({ link }) => link.length * view.scale > 34 && overlap(link.box, seen)), width);
    }
    return tile;
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {TileView} view
 * @param {Stroke} stroke
 * @param {Link[]} links
 * @param {number} width
 */
function drawStroke(pen, view, stroke, links, width) {
  pen.strokeStyle = stroke.colour;
  pen.lineWidth = stroke.width * width;
  pen.lineJoin = "round";
  pen.lineCap = stroke.dash.length > 0 ? "butt" : "round";
  pen.setLineDash(stroke.dash.map((part) => part * Math.max(2, width)));
  for (const { line } of links) {
    pen.beginPath();
    for (let i = 0; i < line.length; i += 2) {
      pen.lineTo(line[i] * view.scale - view.left, line[i + 1] * view.scale - view.top);
    }
    pen.stroke();
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {TileView} view
 * @param {Arrow[]} arrows
 * @param {number} width
 */
function drawArrows(pen, view, arrows, width) {
  const size = 1.7 * width;
  pen.setLineDash([]);
  pen.strokeStyle = "#fff";
  pen.lineWidth = 1.2;
  for (const { link, ways, colour } of arrows) {
    pen.fillStyle = colour;
    const apart = ways === 3 ? 1.2 * size / view.scale : 0;
    for (const sign of [[], [1], [-1], [1, -1]][ways]) {
      const { x, y, angle } = along(link.line, link.length / 2 + sign * apart);
      pen.save();
      pen.translate(x * view.scale - view.left, y * view.scale - view.top);
      pen.rotate(sign > 0 ? angle : angle + Math.PI);
      pen.beginPath();
      pen.moveTo(size, 0);
      pen.lineTo(-0.8 * size, 0.9 * size);
      pen.lineTo(-0.8 * size, -0.9 * size);
      pen.closePath();
      pen.fill();
      pen.stroke();
      pen.restore();
    }
  }
}

/** Fills the elements #map and #legend. */
export class StreetMap {
  map = L.map("map", { zoomSnap: 1, maxZoom: 22, fadeAnimation: false });
  scale = L.control.scale();
  /** @type {Drawing} */
  drawing = { project: (line) => line, links: [], typicalLength: 1 };
  /** The zoom at which single streets can be followed. */
  closeZoom = 17;
  credit = "";
  /** @type {StreetLayer | undefined} */
  layer;

  constructor() {
    this.map.createPane("streets");
  }

  /** @param {NetworkData} network @param {Drawing} drawing */
  setNetwork(network, drawing) {
    this.drawing = drawing;
    this.closeZoom = Math.min(network.geographic ? 17 : 22, Math.floor(Math.log2(80 / drawing.typicalLength)));
    this.map.attributionControl.removeAttribution(this.credit);
    this.credit = asMarkup(network.credit);
    this.map.attributionControl.addAttribution(this.credit);
    this.map.whenReady(() => (network.geographic ? this.scale.addTo(this.map) : this.scale.remove()));
  }

  /** @param {Picture} picture */
  draw(picture) {
    const strokes = picture.strokes.filter((stroke) => stroke.links.length > 0);
    this.erase();
    this.layer = new StreetLayer({ strokes, arrows: picture.arrows }, this.drawing.typicalLength).addTo(this.map);
    const kinds = strokes.filter((stroke, i) => strokes.findIndex((other) => other.label === stroke.label) === i);
    kinds.sort((a, b) => LEGEND_ORDER.indexOf(a.label) - LEGEND_ORDER.indexOf(b.label));
    $("legend").replaceChildren(...kinds.map((stroke) => {
      const sample = element("i");
      sample.style.borderTop = `${Math.min(12, Math.round(3.5 * stroke.width))}px ${stroke.dash.length > 0 ? "dashed" : "solid"} ${stroke.colour}`;
      return element("li", {}, sample, stroke.label);
    }));
  }

  /** Before a change of both view and picture, this saves drawing the old one anew. */
  erase() {
    this.layer?.remove();
    $("legend").replaceChildren();
  }

  /** @param {Line} line in pixels */
  toLatLngs(line) {
    return Array.from({ length: line.length / 2 }, (_, i) => this.map.unproject([line[2 * i], line[2 * i + 1]], 0));
  }

  /** @param {Line[]} lines in pixels */
  fit(lines) {
    const box = boxOf(lines);
    if (box[0] > box[2]) {
      this.map.setView([0, 0], 0);
      return;
    }
    // Only this view has a fractional zoom, to fill the window. Any other is sharper at a whole one.
    this.map.options.zoomSnap = 0.05;
    this.map.fitBounds(L.latLngBounds(this.toLatLngs(box)), { padding: [24, 24], maxZoom: this.closeZoom + 3, animate: false });
    this.map.options.zoomSnap = 1;
  }
}

/** @param {string} template the address of a tile */
export function isOpenStreetMap(template) {
  return /^https?:\/\/([^/]*\.)?openstreetmap\.org\//.test(template);
}

/** A tile server gets the page's origin as the Referer, and never its path. @param {string} template */
export function backgroundLayer(template) {
  const attribution = isOpenStreetMap(template)
    ? 'Background © <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors'
    : `Background from ${asMarkup(template.split("/")[2].replace("{s}.", ""))}`;
  return L.tileLayer(template, { maxNativeZoom: 19, maxZoom: 22, opacity: 0.6, referrerPolicy: "strict-origin", attribution });
}
