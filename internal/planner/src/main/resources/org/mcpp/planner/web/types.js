// The types of form.json and of the server's messages. No page loads this file.

/** @import { Facts, NetworkData, Plan, Steps } from "../page/data.js" */

/**
 * @typedef {object} Entry one option of the form
 * @property {string} name as on the command line
 * @property {"READ" | "PLAN" | "SOLVE" | "WRITE"} stage when it first matters
 * @property {string} section the data-section of index.html in which it stands
 * @property {string} control a key of CONTROLS in controls.js
 * @property {string} label
 * @property {"tags" | "classes" | "layer" | "map" | "earth"} [needs] what the input must have for it to be shown
 * @property {string} [mode] the only mode that has it
 * @property {Record<string, string>} [modeLabels]
 * @property {Record<string, string>} [choices] values and their labels
 * @property {string} [otherwise] the choice that holds if none is made
 * @property {string} [example] shown while there is no value
 * @property {boolean} [many] whether files or places add up
 * @property {string} [replaces] an option that cannot be given beside it
 * @property {string} [hint] for a mark: what its tool says
 * @property {string} [legend] for a mark
 * @property {string} [colour] for a mark
 * @property {boolean} [isRequired] for a mark: whether its streets must be covered
 *
 * @typedef {{id: string, label: string, action: string, hint: string, presets: Record<string, string>, travel?: string}} Mode
 * @typedef {{place: string, count: number}} Depot
 * @typedef {{modes: Mode[], options: Entry[], formats: Record<string, string[]>}} Form
 * @typedef {{input: string, options?: Record<string, string[]>}} Spec
 * @typedef {{form: Form, tiles: string, maxBytes: number, job?: Spec & {id: string}}} Setup
 * @typedef {{name: string, detail: string, area: GeoJSON.GeoJsonObject, isTooLarge: boolean}} Match
 *
 * @typedef {object} Reading
 * @property {string} format
 * @property {string[]} notes
 * @property {string[]} warnings
 * @property {boolean} inMetres
 * @property {string[]} ids for each link
 * @property {number[]} required for each link, 1 or 0
 * @property {number[]} ways for each link, 1 if it is open forward plus 2 if backward
 * @property {number[]} costs for each link
 * @property {string[]} [tails] for each arc of a plane network, the id of its first junction
 * @property {Record<string, string[]>} fields some values of each
 * @property {Record<string, boolean>} roads whether any road of each class is required
 *
 * @typedef {NetworkData & Reading} Streets
 * @typedef {{status: string, facts?: Facts, routes?: Steps[]}} News
 * @typedef {NetworkData & Plan & {optimal: boolean, warnings: string[], formats: Record<string, string>}} Outcome
 */

export {};
