import { html } from "../core/html.js";
import { evidenceFigures } from "../parts/evidence.js";
import { tally } from "../parts/tally.js";

export const guide = {
  reading: [
    "“Not significant” can mean no effect or no information. An interval inside the shaded range shows the first; a wide one shows the second.",
    "If prey drove growth, predators that eat more forage fish should show larger effects. The last chart tests that.",
  ],
  limits: [
    "These are correlations, not proof of cause.",
    "Verdicts are not adjusted for testing many predators; the adjusted p-value is.",
  ],
};

/** @param {View.Result<"robustness">} result */
export const draw = (result) => html`${tally(result)} ${evidenceFigures(result, result.tables.evidence)}`;
