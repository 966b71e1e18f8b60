import { levels } from "../../charts/marks.js";
import * as api from "../../core/api.js";
import { number, percent } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { href } from "../../core/route.js";
import { firstOf, PREY_SIZE } from "../../core/sizes.js";
import { unitName, words } from "../../core/words.js";
import { figure } from "../../parts/figure.js";
import { heading } from "../../parts/heading.js";
import { explain, freshness, predatorLink } from "../../parts/labels.js";
import { ROLES } from "../../parts/suggestions.js";
import { table } from "../../parts/table.js";
import { verdict, verdictLabel } from "../../parts/verdicts.js";
import { warningList } from "../../parts/warnings.js";
import { overTime } from "../predator/inputs.js";
import { harvestSection } from "./rules.js";

/** The reference points that are drawn, with their terms in the glossary. */
const EXPLAINED = new Map([
  ["Blim", "blim"],
  ["Bpa", "bpa"],
  ["MSYBtrigger", "btrigger"],
  ["FMSY", "msy"],
]);

/**
 * @param {string} name
 * @param {Api.Observation[]} size
 * @param {Api.ReferencePoint[]} points
 */
function standing(name, size, points) {
  const last = size.at(-1);
  if (!last) return `${name} has no series of its size.`;
  const peak = size.reduce((a, b) => (b.value > a.value ? b : a));
  const blim = points.find((point) => point.name === "Blim" && point.metric === last.metric);
  const against = blim?.value
    ? `, and ${last.value < blim.value ? "below" : "above"} its limit Blim of ${number(blim.value)}`
    : "";
  const share = last === peak ? "its peak" : `${percent(last.value / peak.value)} of its peak in ${peak.year}`;
  return `In ${last.year} its ${words(last.metric).toLowerCase()} was ${number(last.value)} ${last.unit ? unitName(last.unit) : ""}: ${share}${against}.`;
}

/**
 * @param {View.Workspace} workspace
 * @param {{id: string, title: string, stock: string, rows: Api.Observation[], points: Api.ReferencePoint[], third?: boolean, terms: string[]}} spec
 */
function seriesFigure(workspace, { id, title, stock, rows, points, third, terms }) {
  if (rows.length === 0) return nothing;
  const own = points.filter((point) => point.metric === rows[0]?.metric && EXPLAINED.has(point.name));
  const marks = third
    ? [{ name: "A third of its peak", value: Math.max(...rows.map((row) => row.value)) / 3 }, ...own]
    : own;
  const plot = overTime([rows], ({ metric }) => words(metric));
  const explained = [...terms, ...own.flatMap(({ name }) => EXPLAINED.get(name) ?? [])];
  return figure(workspace, {
    id,
    title,
    subject: workspace.stocks.name(stock),
    about: "As last assessed.",
    plot: {
      ...plot,
      layers: [
        ...plot.layers,
        ...levels(
          marks,
          rows.map((row) => row.year),
          1,
        ),
      ],
    },
    rows,
    below: explained.length > 0 ? explain(workspace, ...explained) : nothing,
  });
}

/**
 * @param {View.Workspace} workspace
 * @param {string} stock
 */
async function eaters(workspace, stock) {
  const [links, growth, breeding] = await Promise.all([
    api.result(workspace, "links"),
    api.result(workspace, "dependence"),
    api.result(workspace, "breeding"),
  ]);
  const rows = (links?.tables.links ?? [])
    .filter((link) => link.prey === stock)
    .map(({ predator, role, diet_share }) => ({
      stock: predator,
      role,
      diet_share,
      growth: growth?.tables.prey.find((row) => row.stock === predator && row.prey === stock)?.verdict ?? null,
      breeding:
        breeding?.tables.colonies.find((row) => row.stock === predator && row.prey.split(";").includes(stock))
          ?.verdict ?? null,
    }));
  /** @type {(code: string | null, result: View.Result<Api.Kind> | null) => unknown} */
  const judged = (code, result) => (code && result ? verdictLabel(verdict(code, result)) : "Not tested");
  /** @type {View.Column<(typeof rows)[number]>[]} */
  const columns = [
    { key: "stock", title: "Predator", show: (row) => predatorLink(workspace, row.stock) },
    { key: "role", title: "As", show: (row) => ROLES.get(row.role) },
    { key: "diet_share", title: "Share of its diet", show: (row) => percent(row.diet_share) },
    { key: "growth", title: "Growth, with more of this prey alone", show: (row) => judged(row.growth, growth) },
    { key: "breeding", title: "Breeding", show: (row) => judged(row.breeding, breeding) },
  ];
  return table(workspace, {
    id: "eaters",
    title: "Who eats it",
    about: "A predator's own verdict is about all its main prey together, and can differ from that on one alone.",
    rows,
    columns: columns.filter(({ key }) => rows.some((row) => row[key] !== null)),
    empty: "No predator is linked to it.",
  });
}

/** @type {View.Page} */
export async function page(workspace, id) {
  const { stock, species } = workspace.stocks.get(id);
  const name = workspace.stocks.name(stock);
  const [answer, { rows: series }, { rows: allPoints }, links] = await Promise.all([
    api.answer(workspace),
    api.series(workspace, stock),
    api.referencePoints(workspace),
    api.result(workspace, "links"),
  ]);
  const said = answer.prey.find((each) => each.stock === stock);
  if (!said && series.length === 0)
    return heading(name, html`This dataset has no such stock. See <a href=${href(workspace, ["prey"])}>its prey</a>.`);
  const points = allPoints.filter((point) => point.stock === stock);
  const size = firstOf(series, PREY_SIZE);
  const pressure = firstOf(series, ["fishing_mortality", "exploitation_rate"]);
  const [predators, rules] = await Promise.all([eaters(workspace, stock), harvestSection(workspace, stock, said)]);
  const facts = [stock === name ? "" : stock, species].filter(Boolean).join(" · ");
  return html`
    ${heading(name, standing(name, size, points), html`${facts} ${freshness(api.summary(workspace, "harvest"))}`)}
    ${warningList(links?.warnings.filter((warning) => warning.stock === stock) ?? [], workspace)}
    ${seriesFigure(workspace, { id: "size", title: "Size", stock, rows: size, points, third: true, terms: size[0]?.metric === "ssb" ? ["spawning-biomass", "scarce"] : ["scarce"] })}
    <div class="columns">
      ${seriesFigure(workspace, { id: "catch", title: "Catch", stock, rows: firstOf(series, ["catch"]), points, terms: [] })}
      ${seriesFigure(workspace, { id: "fishing", title: "Fishing", stock, rows: pressure, points, terms: pressure[0]?.metric === "fishing_mortality" ? ["fishing-mortality"] : [] })}
    </div>
    ${predators}
    <h2 class="section">What would another harvest rule change?</h2>
    ${rules}`;
}
