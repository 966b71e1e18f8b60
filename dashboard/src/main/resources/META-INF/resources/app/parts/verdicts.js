import { TONES } from "../charts/styles.js";
import { html } from "../core/html.js";
import { columnOf } from "../described/columns.js";

/** @typedef {Chart.Style & {name: string, glyph: string}} Verdict */
/** @typedef {View.Result<Api.Kind>} Result */

/**
 * What the effects of a finding are effects of: a dataset or a reanalysis may put temperature in place of prey.
 * @param {{settings: Api.Settings}} finding
 */
export const driver = ({ settings }) => (settings.covariate === "sst" ? "warmth" : "prey");

/**
 * The codes of a column that several of a kind's tables share.
 * @param {Result} result
 * @param {string} name
 */
function codes({ about }, name) {
  const table = about.tables.find(({ columns }) => columns.some((column) => column.name === name));
  return columnOf(about, table?.name ?? "", name).codes;
}

/**
 * @param {Api.Column["codes"]} among
 * @param {string | null} code
 * @returns {Verdict}
 */
function look(among, code) {
  const found = among.find((each) => each.code === code);
  return { ...TONES[found?.tone ?? "unsure"], name: found?.words ?? "No estimate" };
}

/**
 * The verdicts that a kind can give, in the order in which they are shown.
 * @param {Result} result
 */
export const verdictsOf = (result) => codes(result, "verdict").map(({ code }) => code);

/**
 * @param {string} code
 * @param {Result} result
 */
export const verdict = (code, result) => look(codes(result, "verdict"), code);

/**
 * The outcome of the paper's test against zero.
 * @param {string | null} code
 * @param {Result} result
 */
export const influence = (code, result) => look(codes(result, "influence"), code);

/** @param {Verdict} shown */
export const verdictLabel = ({ name, colour, glyph }) =>
  html`<span class="verdict"><span class=${colour} aria-hidden="true">${glyph}</span> ${name}</span>`;

/**
 * @param {Api.Tone} tone
 * @param {string} name
 */
export const toneLabel = (tone, name) => verdictLabel({ ...TONES[tone], name });
