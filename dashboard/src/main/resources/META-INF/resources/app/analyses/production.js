import { estimatesPlot } from "../parts/effects.js";
import { predatorHref } from "../parts/labels.js";

/** @type {View.Script<"production", "populations">} The table has standard errors, and no interval's ends. */
export const estimates = (result, rows, { everyPage }) => ({
  plot: estimatesPlot(result, rows, {
    label: (row) => result.stocks.name(row.stock),
    link: (row) => predatorHref(result, row.stock),
    of: rows[0]?.model.startsWith("sst") ? "warmth" : "prey",
    scale: everyPage,
  }),
});
