// Lines as they are drawn: in the pixels of Web Mercator at zoom 0, so that a tile or a sheet only scales and shifts them.

/** @import { Line, NetworkData } from "./data.js" */

/**
 * @typedef {number[]} Box left, top, right and bottom
 * @typedef {{line: Line, box: Box, length: number}} Link
 *
 * @typedef {object} Drawing
 * @property {(line: Line) => Line} project turns the input's points into pixels
 * @property {Link[]} links
 * @property {number} typicalLength the median of the links' lengths
 */

/** The width and height of the world. */
export const WORLD = 256;

/** @param {Line[]} lines @returns {Box} */
export function boxOf(lines) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (let i = 0; i < line.length; i++) {
      box[i % 2] = Math.min(box[i % 2], line[i]);
      box[2 + i % 2] = Math.max(box[2 + i % 2], line[i]);
    }
  }
  return box;
}

/** A plane network gets one pixel in the middle of the world. @param {NetworkData} network */
function projectionOf(network) {
  /** @param {(x: number) => number} across @param {(y: number) => number} down */
  const convert = (across, down) => (/** @type {Line} */ line) => line.map((value, i) => (i % 2 ? down : across)(value));
  const [left, bottom, right, top] = boxOf(network.links);
  if (network.geographic) {
    const straddlesDateLine = left < -170 && right > 170;
    return convert(
      (x) => WORLD * ((straddlesDateLine && x < 0 ? x + 360 : x) / 360 + 0.5),
      (y) => WORLD * (0.5 - Math.asinh(Math.tan(Math.max(-85, Math.min(85, y)) * Math.PI / 180)) / (2 * Math.PI)),
    );
  }
  const scale = 1 / (Math.max(right - left, top - bottom) || 1);
  return convert((x) => WORLD / 2 + (x - left) * scale, (y) => WORLD / 2 + (top - y) * scale);
}

/** @param {NetworkData} network @returns {Drawing} */
export function drawingOf(network) {
  const project = projectionOf(network);
  const links = drawnApart(network.links.map(project)).map((line) => ({ line, box: boxOf([line]), length: lengthOf(line) }));
  const lengths = links.map((link) => link.length).filter((length) => length > 0).sort((a, b) => a - b);
  return { project, links, typicalLength: lengths[lengths.length >> 1] ?? 1 };
}

/** @param {Box} one @param {Box} other */
export function overlap(one, other) {
  return one[2] >= other[0] && one[0] <= other[2] && one[3] >= other[1] && one[1] <= other[3];
}

/** @param {Line} line */
function reversed(line) {
  return line.map((_, i) => line[line.length - 2 - i + 2 * (i % 2)]);
}

/** Returns the line that some steps follow. @param {Link[]} links @param {number[]} arcs */
export function lineOfArcs(links, arcs) {
  return arcs.flatMap((arc) => (arc & 1 ? reversed(links[arc >> 1].line) : links[arc >> 1].line));
}

/** @param {Line} line */
export function lengthOf(line) {
  let length = 0;
  for (let i = 2; i < line.length; i += 2) {
    length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  }
  return length;
}

/**
 * Returns the place and the heading, in radians, at a distance along a line.
 * @param {Line} line
 * @param {number} distance
 */
export function along(line, distance) {
  let place = { x: line[0], y: line[1], angle: 0 };
  for (let i = 2; i < line.length && distance >= 0; i += 2) {
    const dx = line[i] - line[i - 2];
    const dy = line[i + 1] - line[i - 1];
    const length = Math.hypot(dx, dy);
    if (length > 0) {
      const share = Math.min(1, distance / length);
      place = { x: line[i - 2] + share * dx, y: line[i - 1] + share * dy, angle: Math.atan2(dy, dx) };
      distance -= length;
    }
  }
  return place;
}

/** Bows straight links that would hide one another, and gives a loop with no shape a small one. @param {Line[]} lines */
function drawnApart(lines) {
  const [left, top, right, bottom] = boxOf(lines);
  /** @type {Map<string, number>} */
  const earlier = new Map();
  return lines.map((line) => {
    if (line.length !== 4) return line;
    const [x1, y1, x2, y2] = line;
    const sign = x1 < x2 || (x1 === x2 && y1 < y2) ? 1 : -1;
    const ends = String(sign > 0 ? line : reversed(line));
    const rank = earlier.get(ends) ?? 0;
    earlier.set(ends, rank + 1);
    const shares = Array.from({ length: 13 }, (_, i) => i / 12);
    if (x1 === x2 && y1 === y2) {
      const radius = 0.06 * Math.sqrt(1 + rank) * Math.max(right - left, bottom - top) / Math.sqrt(lines.length);
      return shares.flatMap((t) => [x1 + radius * Math.sin(2 * Math.PI * t), y1 + radius * (Math.cos(2 * Math.PI * t) - 1)]);
    }
    const bow = 0.6 * sign * (rank % 2 ? 1 : -1) * Math.sqrt(Math.ceil(rank / 2));
    return rank === 0 ? line : shares.flatMap((t) =>
      [x1 + (x2 - x1) * t - (y2 - y1) * bow * t * (1 - t), y1 + (y2 - y1) * t + (x2 - x1) * bow * t * (1 - t)]);
  });
}
