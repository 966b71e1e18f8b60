import { decimal, range } from "../core/format.js";
import { html } from "../core/html.js";
import { paged } from "./controls.js";
import { evidencePlot } from "./effects.js";
import { figure } from "./figure.js";
import { predatorLink } from "./labels.js";
import { inChosenOrder, table } from "./table.js";
import { byVerdict, driver, verdict, verdictLabel } from "./verdicts.js";

const PAGE_SIZE = 25;

/**
 * A forest plot and a table of the same predators, which sort and turn pages together.
 * @param {View.Result<"robustness">} result
 * @param {Tables.Evidence[]} evidence
 */
export function evidenceFigures(result, evidence) {
  const rows = byVerdict(evidence);
  const page = paged("evidence.page", inChosenOrder(result, "evidence", rows), PAGE_SIZE);
  return html`
    ${figure(result, {
      id: "effects",
      title: `The effect of ${driver(result)} on each predator`,
      about:
        "Best estimate and 95% interval; an arrow means that the interval runs on. At 0.25, production is 28% higher one standard deviation above the mean.",
      plot: evidencePlot(result, page.items),
      rows,
      below: page.control,
    })}
    ${table(result, {
      id: "evidence",
      title: "The evidence in numbers",
      about:
        "Choose a heading to sort both table and chart. The adjusted p-value allows for testing many predators, and the shift test for runs of good and bad years.",
      rows,
      pageSize: PAGE_SIZE,
      columns: [
        { key: "stock", title: "Predator", show: (row) => predatorLink(result, row.stock) },
        { key: "verdict", show: (row) => verdictLabel(verdict(row.verdict, result)) },
        { key: "theta", show: (row) => decimal(row.theta) },
        { key: "theta_low", title: "95% interval", show: (row) => range(row.theta_low, row.theta_high) },
        "p_value",
        "q_value",
        "shift_p_value",
      ],
    })}`;
}
