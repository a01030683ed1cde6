// Finds links by where they lie. All places are pixels at zoom 0.

import { along, boxOf, overlap } from "../page/geometry.js";

/** @import { Line } from "../page/data.js" */
/** @import { Link } from "../page/geometry.js" */

/** @param {Link[]} links @param {L.Point} point @param {number} reach @returns {number} the nearest link within reach, or -1 */
export function nearestLink(links, point, reach) {
  const around = [point.x - reach, point.y - reach, point.x + reach, point.y + reach];
  let nearest = -1;
  let least = reach;
  links.forEach(({ line, box }, index) => {
    for (let i = 2; i < line.length && overlap(box, around); i += 2) {
      const distance = L.LineUtil.pointToSegmentDistance(point, L.point(line[i - 2], line[i - 1]), L.point(line[i], line[i + 1]));
      if (distance < least) [nearest, least] = [index, distance];
    }
  });
  return nearest;
}

/** @param {Link[]} links @param {L.Point} point @returns {number} the arc that leaves the nearest junction */
export function nearestArc(links, point) {
  const distances = links.flatMap(({ line }) => [0, line.length - 2].map((i) => Math.hypot(line[i] - point.x, line[i + 1] - point.y)));
  return distances.indexOf(distances.reduce((least, distance) => (distance < least ? distance : least), Infinity));
}

/** Returns the links of one name that hang together with a link. @param {Link[]} links @param {string[]} names @param {number} first */
export function wholeStreet(links, names, first) {
  const endsOf = (/** @type {number} */ link) => [links[link].line.slice(0, 2), links[link].line.slice(-2)].map(String);
  const namesakes = names[first] ? [...names.keys()].filter((link) => names[link] === names[first]) : [];
  /** @type {Map<string, number[]>} */
  const atEnd = new Map();
  namesakes.forEach((link) => endsOf(link).forEach((end) => atEnd.set(end, [...atEnd.get(end) ?? [], link])));
  const street = new Set([first]);
  street.forEach((link) => endsOf(link).forEach((end) => atEnd.get(end)?.forEach((next) => street.add(next))));
  return [...street];
}

/** Returns the links whose middle lies within a ring, by the even-odd rule. @param {Link[]} links @param {Line} ring */
export function linksWithin(links, ring) {
  const box = boxOf([ring]);
  return [...links.keys()].filter((index) => {
    const link = links[index];
    if (!overlap(link.box, box)) return false;
    const { x, y } = along(link.line, link.length / 2);
    let isInside = false;
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const crosses = ring[i + 1] > y !== ring[j + 1] > y;
      if (crosses && x < ring[i] + (ring[j] - ring[i]) * (y - ring[i + 1]) / (ring[j + 1] - ring[i + 1])) isInside = !isInside;
    }
    return isInside;
  });
}
