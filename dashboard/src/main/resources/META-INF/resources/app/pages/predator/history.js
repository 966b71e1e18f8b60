import { dots, line, rule } from "../../charts/marks.js";
import { MUTED } from "../../charts/styles.js";
import * as api from "../../core/api.js";
import { points } from "../../core/format.js";
import { nothing } from "../../core/html.js";
import { groupBy } from "../../core/lists.js";
import { figure } from "../../parts/figure.js";
import { verdict } from "../../parts/verdicts.js";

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
  if (rows.length < 2) return nothing;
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
    subject: result.stocks.name(stock),
    title: "How the estimate has moved",
    about: "The best estimate and the verdict at each revision.",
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
