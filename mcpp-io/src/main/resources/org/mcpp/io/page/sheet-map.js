// Draws the map of one sheet, as SVG in millimetres. It must also read well in black and white.

import { svg } from "./dom.js";
import { WORLD, along, lengthOf, overlap } from "./geometry.js";

/** @import { Line } from "./data.js" */
/** @import { Box, Link } from "./geometry.js" */

export const SHEET_WIDTH = 186;
const EQUATOR_METRES = 40_075_017;
/** Passes are drawn this far to the right of their street, so that out and back are two lines. */
const KEEP_RIGHT = 0.6;

/** Returns the metres on the ground to one pixel of a geographic drawing. @param {Box} box */
export function metresPerPixel(box) {
  return EQUATOR_METRES / WORLD / Math.cosh(2 * Math.PI * (0.5 - (box[1] + box[3]) / 2 / WORLD));
}

/** @param {Line} line */
function pathOf(line) {
  return line.map((value, i) => (i % 2 ? " " : i ? "L" : "M") + value.toFixed(2)).join("");
}

/** @param {Line} line @param {number} distance */
function shiftedRight(line, distance) {
  const last = line.length - 2;
  return line.map((value, i) => {
    const before = Math.max(0, i - i % 2 - 2);
    const after = Math.min(last, i - i % 2 + 2);
    const [dx, dy] = [line[after] - line[before], line[after + 1] - line[before + 1]];
    return value + distance * (i % 2 ? dx : -dy) / (Math.hypot(dx, dy) || 1);
  });
}

export class SheetMap {
  /** The centres and radii of what labels must keep clear of. @type {number[][]} */
  taken = [];

  /**
   * @param {Box} box what to put in the middle
   * @param {number} scale millimetres to a pixel
   * @param {number} height
   */
  constructor(box, scale, height) {
    const left = (box[0] + box[2] - SHEET_WIDTH / scale) / 2;
    const top = (box[1] + box[3] - height / scale) / 2;
    this.box = [left, top, left + SHEET_WIDTH / scale, top + height / scale];
    this.scale = scale;
    this.height = height;
    this.root = svg("svg", { class: "map", viewBox: `0 0 ${SHEET_WIDTH} ${height}`, width: `${SHEET_WIDTH}mm`, height: `${height}mm` });
  }

  /** @param {Line} line */
  onPaper(line) {
    return line.map((value, i) => (value - this.box[i % 2]) * this.scale);
  }

  /** @param {Link[]} links @param {Record<string, string | number>} style */
  drawLinks(links, style) {
    const d = links.filter((link) => overlap(link.box, this.box)).map((link) => pathOf(this.onPaper(link.line))).join("");
    this.root.append(svg("path", { d, ...style }));
  }

  /** Draws steps that all serve, or all do not. @param {Line} steps @param {string} colour @param {boolean} serves */
  drawPass(steps, colour, serves) {
    const line = shiftedRight(this.onPaper(steps), KEEP_RIGHT);
    this.root.append(svg("path", { d: pathOf(line), class: serves ? "" : "extra", stroke: colour, "stroke-width": serves ? 0.7 : 0.45 }));
    const length = lengthOf(line);
    const arrows = length < 3 ? 0 : Math.ceil(length / 30);
    for (let i = 0; i < arrows; i++) {
      const { x, y, angle } = along(line, length * (i + 0.65) / arrows);
      const transform = `translate(${x} ${y}) rotate(${angle * 180 / Math.PI})`;
      this.root.append(svg("path", { d: "M1.4 0L-1 1.05V-1.05Z", class: "head", color: colour, transform }));
    }
  }

  /** @param {number} x @param {number} y @param {number} radius */
  isFree(x, y, radius) {
    return x > radius && y > radius && x < SHEET_WIDTH - radius && y < this.height - radius
      && this.taken.every((other) => Math.hypot(x - other[0], y - other[1]) > radius + other[2]);
  }

  /**
   * Puts a number beside a line: as near its start as there is room, on the right if it can, and tied to it.
   * @param {Line} steps
   * @param {number} number
   * @param {boolean} isFirst
   * @returns {boolean} whether there was room
   */
  drawNumber(steps, number, isFirst) {
    if (steps.length === 0) return false;
    const line = shiftedRight(this.onPaper(steps), KEEP_RIGHT);
    const length = lengthOf(line);
    const half = Math.max(2, 0.9 * String(number).length + 0.6);
    for (const reach of [1, 2, 3, 4, 6, 9, -1, -2, -3, -4, -6, -9].sort((a, b) => Math.abs(a - 0.6) - Math.abs(b - 0.6))) {
      for (let distance = Math.min(4.5, length / 2); distance <= Math.min(length, 40); distance += 2) {
        const tie = along(line, distance);
        const [x, y] = [tie.x - Math.sin(tie.angle) * reach * (half + 1.2), tie.y + Math.cos(tie.angle) * reach * 3.2];
        if (!this.isFree(x, y, half + 0.1)) continue;
        this.taken.push([x, y, half]);
        this.root.append(svg("g", { class: isFirst ? "number first" : "number" },
          svg("path", { class: "rule", d: pathOf([tie.x, tie.y, x, y]) }),
          svg("rect", { x: x - half, y: y - 2, width: 2 * half, height: 4, rx: 2 }),
          svg("text", { x, y }, String(number))));
        return true;
      }
    }
    return false;
  }

  /** Writes each name once, beside the longest of its links that has room. @param {Link[]} links @param {string[]} names */
  drawNames(links, names) {
    /** @type {Set<string>} */
    const written = new Set();
    const named = [...links.keys()].filter((i) => names[i] && names[i].length <= 40 && overlap(links[i].box, this.box));
    for (const i of named.sort((a, b) => links[b].length - links[a].length)) {
      const line = this.onPaper(links[i].line);
      const length = links[i].length * this.scale;
      const fits = (/** @type {number} */ share) => [-1, 1].some((side) => this.drawName(names[i], along(line, share * length), side));
      if (!written.has(names[i]) && length > 0.4 * names[i].length && [0.5, 0.3, 0.7].some(fits)) written.add(names[i]);
    }
  }

  /** @param {string} name @param {{x: number, y: number, angle: number}} place @param {number} side */
  drawName(name, place, side) {
    const angle = Math.atan(Math.tan(place.angle));
    const [x, y] = [place.x - 2.7 * side * Math.sin(angle), place.y + 2.7 * side * Math.cos(angle)];
    const count = Math.ceil(name.length / 2) + 1;
    const spots = Array.from({ length: count }, (_, i) => 2.6 * (i - (count - 1) / 2))
      .map((offset) => [x + offset * Math.cos(angle), y + offset * Math.sin(angle), 1.3]);
    if (!spots.every(([across, down, radius]) => this.isFree(across, down, radius))) return false;
    this.taken.push(...spots);
    this.root.append(svg("text", { class: "name", transform: `translate(${x} ${y}) rotate(${angle * 180 / Math.PI})` }, name));
    return true;
  }

  /** Draws a bar of a round length, and an arrow to the north. */
  drawScale() {
    const metresPerMillimetre = metresPerPixel(this.box) / this.scale;
    const power = 10 ** Math.floor(Math.log10(30 * metresPerMillimetre));
    const metres = power * ([5, 2].find((factor) => factor * power <= 30 * metresPerMillimetre) ?? 1);
    const [length, y] = [metres / metresPerMillimetre, this.height - 3];
    this.taken.push([5, y, 4], [13, y, 5], [22, y, 5], [30, y, 4], [SHEET_WIDTH - 4, 6, 5]);
    this.root.append(
      svg("path", { class: "rule", d: `M4 ${y - 1}v1h${length}v-1M${SHEET_WIDTH - 4} 11V5m-1 2l1-2 1 2` }),
      svg("text", { class: "name", x: 4 + length / 2, y: y - 2 }, metres < 1000 ? `${metres} m` : `${metres / 1000} km`),
      svg("text", { class: "name", x: SHEET_WIDTH - 4, y: 3 }, "N"),
    );
  }
}
