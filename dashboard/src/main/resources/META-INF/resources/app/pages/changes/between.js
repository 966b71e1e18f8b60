// Two revisions side by side: first the stocks, then the verdicts.
import { forest } from "../../charts/forest.js";
import { MUTED } from "../../charts/styles.js";
import * as api from "../../core/api.js";
import { BLANK, few, number, signedPercent } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { distinct, groupBy, sortedBy } from "../../core/lists.js";
import { href, param } from "../../core/route.js";
import { firstOf, PREY_SIZE } from "../../core/sizes.js";
import { unitName, words } from "../../core/words.js";
import { styleOf } from "../../described/columns.js";
import { describeRevision, describeSetting } from "../../parts/changes.js";
import { paged, revisionField, toolbar } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { flipSentence, flipsBetween, verdictColumn } from "../../parts/flips.js";
import { explain, predatorHref } from "../../parts/labels.js";
import { table } from "../../parts/table.js";
import { page as log } from "./log.js";
import { changesHeading } from "./section.js";

const PAGE_SIZE = 12;
const MOST_REVISIONS = 5;

/** @typedef {import("../../parts/flips.js").Flip} Flip */

const AXES = {
  dependence: {
    title: "Effect of more prey on yearly growth (percentage points)",
    format: /** @type {const} */ ("points"),
  },
  breeding: { title: "Drop in breeding success in a scarce year", format: /** @type {const} */ ("percent") },
};

/**
 * @param {View.Workspace} workspace
 * @param {number} from
 * @param {number} to
 */
async function stocksCard(workspace, from, to) {
  const inventoryAt = async (/** @type {number} */ revision) =>
    groupBy(revision < 1 ? [] : (await api.inventory({ ...workspace, revision })).rows, (row) => row.stock);
  const [old, now] = await Promise.all([inventoryAt(from), inventoryAt(to)]);
  const rows = distinct([...now.keys(), ...old.keys()]).flatMap((stock) => {
    const [earlier, later] = [old.get(stock) ?? [], now.get(stock) ?? []];
    const same = (/** @type {Api.InventoryRow} */ row) =>
      [earlier, later].every((side) =>
        side.some((other) => other.metric === row.metric && other.revision === row.revision),
      );
    const changed = distinct([...later, ...earlier].filter((row) => !same(row)).map((row) => row.metric));
    const [after] = firstOf(later, PREY_SIZE);
    const before = after ? earlier.find((row) => row.metric === after.metric) : firstOf(earlier, PREY_SIZE)[0];
    const latest = (/** @type {Api.InventoryRow | undefined} */ row) =>
      row ? `${number(row.last_value)} in ${row.last_year}` : BLANK;
    const size = after ?? before;
    const change =
      before?.last_value && after && before.unit === after.unit ? after.last_value / before.last_value - 1 : null;
    const row = {
      stock,
      metric: size?.metric ?? changed[0] ?? "",
      measure: size ? `${words(size.metric)} (${unitName(size.unit)})` : BLANK,
      before: latest(before),
      after: latest(after),
      change,
      series: changed.map((metric) => words(metric).toLowerCase()).join(", "),
    };
    return changed.length > 0 ? [row] : [];
  });
  return table(workspace, {
    id: "stocks",
    title: "The stocks",
    about:
      "The latest size of each stock whose series changed. A new assessment revises earlier years too: open a stock to see both on one chart.",
    rows: sortedBy(rows, (row) => (row.change === null ? null : Math.abs(row.change)), -1),
    columns: [
      {
        key: "stock",
        title: "Stock",
        show: ({ stock, metric }) =>
          html`<a href=${href(workspace, ["data", "series"], { stock, metric, revision: to, against: from })}>${workspace.stocks.name(stock)}</a>`,
      },
      { key: "measure", title: "Size as" },
      "before",
      "after",
      { key: "change", show: ({ change }) => signedPercent(change) },
      { key: "series", title: "Series that changed", long: true },
    ],
    pageSize: PAGE_SIZE,
    empty: "No series changed between these revisions.",
  });
}

/**
 * @param {View.Workspace} workspace
 * @param {Flip["kind"]} kind
 * @param {Flip[]} all
 * @param {[number, number]} revisions
 */
function verdictsFigure(workspace, kind, all, [from, to]) {
  const moved = (/** @type {Flip} */ row) => Math.abs((row.after?.value ?? 0) - (row.before?.value ?? 0));
  const flips = sortedBy(
    all.filter((row) => row.kind === kind),
    (row) => (row.flipped ? 1e6 : 0) + moved(row),
    -1,
  );
  if (flips.length === 0) return nothing;
  const column = verdictColumn(workspace, kind);
  /** @param {Flip[]} some */
  const sides = (some) =>
    some.flatMap(({ stock, before, after, slight }) => [
      ...(before ? [{ stock, revision: from, ...before, note: "before" }] : []),
      ...(after
        ? [{ stock, revision: to, ...after, note: slight ? "after (only crossed a threshold)" : "after" }]
        : []),
    ]);
  const holds = [0, ...sides(flips).flatMap(({ low, high }) => [low ?? 0, high ?? 0])];
  /** @param {Flip[]} some */
  const plot = (some) =>
    forest(
      sides(some).map((side) => ({
        ...side,
        label: `${workspace.stocks.name(side.stock)}, ${side.note}`,
        style: styleOf(column, side.verdict) ?? MUTED,
        href: predatorHref(workspace, side.stock),
      })),
      { ...AXES[kind], holds },
    );
  const page = paged(`${kind}.page`, flips, PAGE_SIZE);
  const changed = flips.filter((row) => row.flipped);
  const about = `Each estimate with its 95% interval, at revisions ${from} and ${to}. ${changed.length || "None"} of ${flips.length} verdicts changed${changed.length > 0 ? ", and those come first" : ""}.`;
  return figure(workspace, {
    id: kind,
    title: kind === "dependence" ? "The verdicts on growth" : "The verdicts on breeding",
    about,
    controls: page.items.filter((row) => row.flipped).map((row) => html`<p>${flipSentence(workspace, row)}</p>`),
    plot: plot(page.items),
    whole: async () => ({ plot: plot(flips), about }),
    rows: sides(flips),
    below: [page.control, explain(workspace, kind === "dependence" ? "points" : "scarce", "interval")],
  });
}

/** @type {View.Page} */
export async function page(workspace) {
  // The address of one kind's history, and of its older pages.
  if (param("kind") || param("before")) return log(workspace, "");
  const to = revisionField("to", "To revision", workspace.revision, workspace.revision);
  const from = revisionField("from", "From revision", to.value - 1, workspace.revision, 0);
  const [stocks, { rows }, { items }] = await Promise.all([
    stocksCard(workspace, from.value, to.value),
    flipsBetween(workspace, from.value, to.value),
    api.revisions(workspace, { limit: MOST_REVISIONS, before: Math.max(from.value, to.value) + 1 }),
  ]);
  const between = items.filter(({ revision }) => revision > Math.min(from.value, to.value));
  const earlier = Math.abs(to.value - from.value) - between.length;
  const waiting = (api.summary(workspace, "dependence")?.revision ?? 0) < to.value;
  const figures = /** @type {const} */ (["dependence", "breeding"]).map((kind) =>
    verdictsFigure(workspace, kind, rows, [from.value, to.value]),
  );
  return html`
    ${changesHeading(workspace)}
    ${toolbar(from, to)}
    <ul class="entries">
      ${between.map((entry) => html`<li>Revision ${entry.revision}: ${describeRevision(entry)}. ${few((entry.settings_changed ?? []).map(describeSetting), 6)}</li>`)}
      ${earlier > 0 ? html`<li>And ${earlier} earlier.</li>` : nothing}
    </ul>
    ${stocks}
    ${waiting ? html`<p class="card blank">The verdicts are being computed.</p>` : rows.length > 0 ? figures : html`<p class="card blank">There are no verdicts to compare.</p>`}`;
}
