import { capitalised } from "./format.js";

/** Plain words for those of the API's names that need more than spaces. */
const WORDS = new Map(
  Object.entries({
    // Columns and settings.
    theta: "Effect",
    thetas: "True effects",
    sigmas: "Noise levels",
    theta_low: "Interval from",
    theta_high: "Interval to",
    theta_se: "Standard error",
    sigma: "Noise",
    n: "Years",
    p_value: "p-value",
    q_value: "Adjusted p-value",
    shift_p_value: "Shift test p-value",
    aic: "AIC",
    delta_aic: "AIC above the best",
    aic_minus_base: "AIC against the base",
    nll: "Negative log-likelihood",
    adj_r2: "Adjusted r²",
    r_squared: "Variance explained",
    f_multiplier: "Multiple of reference fishing",
    f_multipliers: "Multiples of reference fishing",
    length_cv: "Variation in length",
    r_x: "Prey growth rate",
    r_x_values: "Prey growth rates",
    // Metrics.
    ssb: "Spawning biomass",
    sst: "Sea temperature",
    // Models.
    "primary-prey-fixed": "Main prey, an effect each",
    "composite-prey-fixed": "All prey, an effect each",
    "sst-fixed": "Temperature, an effect each",
    "primary-prey-random": "Main prey, effects pooled",
    "composite-prey-random": "All prey, effects pooled",
    "sst-random": "Temperature, effects pooled",
    "primary-prey": "Main prey",
    "composite-prey": "All prey",
    random: "Chance alone",
    beverton_holt: "Spawners, Beverton-Holt",
    hockey_stick: "Spawners, hockey stick",
    regime_shift: "Regimes",
    simple: "Predator fishing only",
    additive: "Both, separately",
    interaction: "Both, interacting",
    // Outcomes.
    ok: "Analysed",
    synchronous: "Together",
    msy: "Maximum sustainable yield",
    small_medium: "Small to medium",
    medium_large: "Medium to large",
    without_species: "Without the dropped species",
    // Audit checks.
    "prey-not-in-diet": "Prey not in the diet",
    "no-overlap": "No overlap shown",
    "region-only": "Matched by region only",
    "ssb-as-size": "Size is spawning biomass",
  }),
);

/**
 * A name from the API as a person would say it. Not for text that users wrote, such as a stock's id.
 * @param {string} name
 */
export function words(name) {
  const shape = /^base-([\d.]+)$/.exec(name)?.[1];
  if (shape) return `Base, shape ${shape}`;
  return WORDS.get(name) ?? capitalised(name.replaceAll(/[_-]/g, " "));
}

/** @param {string | undefined} unit */
export const unitName = (unit) => (unit === "t" ? "tonnes" : unit || "no unit given");
