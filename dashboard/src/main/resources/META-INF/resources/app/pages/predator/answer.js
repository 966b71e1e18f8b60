// The product's verdict on one predator.
import { dots, line, rule } from "../../charts/marks.js";
import { MUTED } from "../../charts/styles.js";
import * as api from "../../core/api.js";
import { points, range } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { groupBy } from "../../core/lists.js";
import { describedFigure } from "../../described/exhibits.js";
import { figure } from "../../parts/figure.js";
import { driver, verdict, verdictLabel } from "../../parts/verdicts.js";

/**
 * @param {View.Result<"dependence">} result
 * @param {Tables.Verdict} row
 */
export function answer(result, row) {
  const lead = html`<strong>${verdictLabel(verdict(row.verdict, result))}.</strong>`;
  if (row.effect === null) return html`${lead} These series are too short or too regular to give an estimate.`;
  const interval = range(row.effect_low, row.effect_high, points);
  const more = `One standard deviation more ${driver(result)}`;
  const isClear = row.verdict === "positive" || row.verdict === "negative";
  return isClear
    ? html`${lead} ${more} went with ${points(Math.abs(row.effect))} percentage points ${row.effect > 0 ? "more" : "less"}
      growth a year (95% interval of the change: ${interval}). This is a correlation, and about 1 such verdict in 20 tests is chance.`
    : html`${lead} ${more} may go with a change in yearly growth of anything from ${interval} percentage points (95% interval).`;
}

/**
 * @param {View.Result<"dependence">} result
 * @param {string} stock
 */
export async function answerFigures(result, stock) {
  const keep = (/** @type {View.Row} */ row) => row.stock === stock;
  const hasSeveralPrey = result.tables.prey.filter(keep).length > 1;
  return html`${await describedFigure(result, "verdicts", { keep, title: "The estimate and its interval" })}
    ${hasSeveralPrey ? await describedFigure(result, "prey", { keep, state: "each-prey" }) : nothing}`;
}

/**
 * @param {View.Result<"dependence">} result
 * @param {string} stock
 */
export async function historyFigure(result, stock) {
  const { items } = await api.conclusions(result, stock);
  const rows = items.toReversed().flatMap(({ revision, method_version, conclusions }) => {
    const found = conclusions.find((each) => each.type === "outcome" && !each.prey && each.estimate !== null);
    return found ? [{ revision, method_version, effect: found.estimate ?? 0, verdict: found.verdict }] : [];
  });
  const several = rows.some((row) => row.method_version !== rows[0]?.method_version);
  const labels = rows.map((row) => row.revision + (several ? ` (method ${row.method_version})` : ""));
  const placed = rows.map((row, i) => ({ ...row, at: /** @type {Chart.Point} */ ([i, row.effect]) }));
  const verdicts = [...groupBy(placed, (row) => row.verdict)].map(([name, group]) => {
    const style = verdict(name, result);
    return dots(
      style,
      group.map(({ at, revision, effect }) => ({
        at,
        tip: [`Revision ${revision}`, style.name, `Effect: ${points(effect)} points of yearly growth`],
      })),
    );
  });
  const effects = rows.map((row) => row.effect);
  return figure(result, {
    id: "estimates",
    title: "How the estimate has moved",
    about:
      rows.length > 1
        ? "The best estimate and the verdict at each revision."
        : "So far there is one estimate. Each new revision adds a point.",
    plot: {
      x: { title: "Revision", categories: labels },
      y: { title: "Effect on yearly growth (percentage points)", format: "points", holds: [0, ...effects] },
      height: 140,
      layers: [
        line(
          MUTED,
          placed.map(({ at }) => at),
          { width: 1 },
        ),
        ...verdicts,
        rule("y", 0),
      ],
    },
    rows,
  });
}
