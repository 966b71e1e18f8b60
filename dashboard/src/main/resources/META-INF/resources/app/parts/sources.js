import { refresh } from "../core/api.js";
import { few } from "../core/format.js";

const LOOK_EVERY_MILLIS = 700;

/** @type {Record<string, string>} */
export const AGENCIES = { ices: "ICES", "stock-smart": "NOAA Stock SMART" };

let timer = 0;

/** @param {Api.Source} source */
export const describeSource = ({ agency, ecoregion, stocks }) =>
  `${AGENCIES[agency] ?? agency} (${few(ecoregion ? [ecoregion, ...stocks] : stocks)})`;

/**
 * A check that makes no revision sends no event, so the page looks again until it has ended.
 * @param {Api.Source[]} sources
 */
export function watchChecks(sources) {
  clearTimeout(timer);
  if (sources.some(({ checking }) => checking)) timer = window.setTimeout(refresh, LOOK_EVERY_MILLIS);
}
