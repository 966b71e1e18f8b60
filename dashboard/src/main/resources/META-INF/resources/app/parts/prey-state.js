// Where each prey stands, in the last year that is known of it.
import * as api from "../core/api.js";
import { BLANK, number, percent } from "../core/format.js";
import { html } from "../core/html.js";
import { groupBy } from "../core/lists.js";
import { firstOf, PREY_SIZE } from "../core/sizes.js";
import { preyLink } from "./labels.js";

/**
 * @param {View.Workspace} workspace
 * @param {Api.Answer["prey"]} prey
 */
export async function preyStates(workspace, prey) {
  const [inventory, points] = await Promise.all([api.inventory(workspace), api.referencePoints(workspace)]);
  const series = groupBy(inventory.rows, (row) => row.stock);
  return prey.map(({ stock, predators, modelled }) => {
    const [size] = firstOf(series.get(stock) ?? [], PREY_SIZE);
    const blim = points.rows.find(
      (point) => point.stock === stock && point.name === "Blim" && point.metric === size?.metric,
    );
    return {
      stock,
      year: size?.last_year ?? null,
      share_of_peak: size && size.peak > 0 ? size.last_value / size.peak : null,
      times_blim: size && blim?.value ? size.last_value / blim.value : null,
      predators: predators.length,
      rules_compared: modelled,
    };
  });
}

/** @typedef {Awaited<ReturnType<typeof preyStates>>[number]} State */

/** @param {State} state */
export const isLow = ({ share_of_peak, times_blim }) => (share_of_peak ?? 1) < 1 / 3 || (times_blim ?? 1) < 1;

/**
 * @param {View.Workspace} workspace
 * @returns {View.Column<State>[]}
 */
export function stateColumns(workspace) {
  /** @type {(text: string, low: boolean, remark: string) => unknown} */
  const marked = (text, low, remark) => (low ? html`<span class="badge warn">${remark}</span> ${text}` : text);
  return [
    { key: "stock", title: "Prey", show: ({ stock }) => preyLink(workspace, stock) },
    { key: "year", title: "Last year" },
    {
      key: "share_of_peak",
      title: "Size, as a share of its peak",
      show: ({ share_of_peak }) => marked(percent(share_of_peak), (share_of_peak ?? 1) < 1 / 3, "Scarce"),
    },
    {
      key: "times_blim",
      title: "Size against Blim",
      show: ({ times_blim }) =>
        times_blim === null ? BLANK : marked(`${number(times_blim)} times`, times_blim < 1, "Below"),
    },
    { key: "predators", title: "Predators" },
    { key: "rules_compared", title: "Harvest rules compared" },
  ];
}
