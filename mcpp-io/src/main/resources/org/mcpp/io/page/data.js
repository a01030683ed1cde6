// The types of what PageData.java writes. No page loads this file.

/**
 * @typedef {number[]} Line x and y of each point in turn; empty where a place is unknown
 * @typedef {Record<string, string>} Facts labels and values, in the order to show them
 *
 * @typedef {object} NetworkData
 * @property {string} credit
 * @property {boolean} geographic
 * @property {Line[]} links
 * @property {string[]} names
 * @property {Line[]} stops the required junctions
 *
 * @typedef {object} Steps
 * @property {number[]} arcs twice the link, plus one for backward
 * @property {string} serves a 1 or 0 for each step
 *
 * @typedef {{first: number, end: number, turn: string, text: string, detail: string}} Leg
 * @typedef {Steps & {facts: Facts, start: Line, end: Line, refills: Line[], legs: Leg[]}} Route
 * @typedef {{text: string, link?: number, place?: Line}} Uncovered
 * @typedef {{facts: Facts, notes: string[], routes: Route[], uncovered: Uncovered[]}} Plan
 * @typedef {NetworkData & Plan & {title: string, tiles: string}} SavedPage
 */

export {};
