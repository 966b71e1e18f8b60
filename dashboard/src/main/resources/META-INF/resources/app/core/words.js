import { capitalised } from "./format.js";

/** Plain words for those settings and metrics that need more than spaces. Kinds give their own columns' words. */
const WORDS = new Map(
  Object.entries({
    // Settings.
    thetas: "True effects",
    sigmas: "Noise levels",
    f_multipliers: "Multiples of reference fishing",
    length_cv: "Variation in length",
    r_x: "Prey growth rate",
    r_x_values: "Prey growth rates",
    "primary-prey": "Main prey",
    "composite-prey": "All prey",
    // Metrics.
    ssb: "Spawning biomass",
    biomass: "Total biomass",
    sst: "Sea temperature",
  }),
);

/**
 * A name from the API as a person would say it. Not for text that users wrote, such as a stock's id.
 * @param {string} name
 */
export const words = (name) => WORDS.get(name) ?? capitalised(name.replaceAll(/[_-]/g, " "));

/** @param {string | undefined} unit */
export const unitName = (unit) => (unit === "t" ? "tonnes" : unit || "no unit given");
