import { SHAPES } from "../charts/styles.js";
import { html } from "../core/html.js";
import { sortedBy } from "../core/lists.js";

/** @typedef {Chart.Style & {name: string, glyph: string, meaning: string}} Verdict */

/** @type {Verdict} */
const INCONCLUSIVE = {
  name: "Too uncertain to say",
  meaning: "The data fit both no effect and a large one.",
  colour: "grey",
  symbol: SHAPES.ring,
  glyph: "○",
};

/** @type {Map<string, Verdict>} The verdicts of `robustness`, in the order in which they are shown. */
export const VERDICTS = new Map([
  [
    "positive",
    {
      name: "Faster with more prey",
      meaning: "Growth rose with prey, at 95% confidence.",
      colour: "blue",
      symbol: SHAPES.up,
      glyph: "▲",
    },
  ],
  [
    "negative",
    {
      name: "Slower with more prey",
      meaning: "Growth fell as prey rose, at 95% confidence.",
      colour: "orange",
      symbol: SHAPES.down,
      glyph: "▼",
    },
  ],
  [
    "small",
    {
      name: "Little or no effect",
      meaning: "The data rule out a large effect.",
      colour: "green",
      symbol: SHAPES.square,
      glyph: "■",
    },
  ],
  ["inconclusive", INCONCLUSIVE],
]);

/**
 * What the effects of a finding are effects of: a dataset or a reanalysis may put temperature in place of prey.
 * @param {{settings: Api.Settings}} finding
 */
export const driver = ({ settings }) => (settings.covariate === "sst" ? "warmth" : "prey");

/**
 * @param {string} name
 * @param {{settings: Api.Settings}} finding
 * @returns {Verdict}
 */
export function verdict(name, finding) {
  const found = VERDICTS.get(name) ?? INCONCLUSIVE;
  const reworded = (/** @type {string} */ text) => text.replace("prey", driver(finding));
  return { ...found, name: reworded(found.name), meaning: reworded(found.meaning) };
}

/**
 * The look of a significance test's outcome.
 * @param {string | null} sign
 * @returns {Verdict}
 */
export function significance(sign) {
  const clear = VERDICTS.get(sign ?? "");
  if (clear) return { ...clear, name: `Significantly ${sign}` };
  return { ...INCONCLUSIVE, name: sign === "unidentifiable" ? "Cannot be estimated" : "Not significant" };
}

/** @param {Verdict} shown */
export const verdictLabel = ({ name, colour, glyph }) =>
  html`<span class="verdict"><span class=${colour} aria-hidden="true">${glyph}</span> ${name}</span>`;

/**
 * By verdict, and within one from the largest effect down.
 * @param {Tables.Evidence[]} evidence
 */
export function byVerdict(evidence) {
  const order = [...VERDICTS.keys()];
  return sortedBy(
    sortedBy(evidence, (row) => row.theta, -1),
    (row) => order.indexOf(row.verdict),
  );
}
