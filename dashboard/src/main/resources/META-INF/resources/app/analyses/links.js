import { dots, strokes } from "../charts/marks.js";
import { MAIN, SHAPES } from "../charts/styles.js";
import { percent } from "../core/format.js";
import { distinct, groupBy, sortedBy } from "../core/lists.js";
import { columnOf, spelt } from "../described/columns.js";
import { isSuspect } from "../parts/audit.js";
import { paged } from "../parts/controls.js";
import { predatorHref } from "../parts/labels.js";

const PREDATORS_A_PAGE = 20;
const ROW_PIXELS = 35;
const [LEFT, RIGHT] = [0.35, 0.65];

/** @type {Record<"primary" | "secondary" | "doubtful", Chart.Style>} */
const LOOKS = {
  primary: { name: "Main prey (solid)", colour: "blue" },
  secondary: { name: "Other prey (dotted)", colour: "grey", dash: [2, 3] },
  doubtful: { name: "Doubtful link (dashed)", colour: "red", dash: [8, 4] },
};

/**
 * Predators joined to their prey.
 * @param {View.Result<"links">} result
 * @param {Tables.Links["links"]} links
 * @returns {View.Drawn}
 */
export function web(result, links) {
  const { stocks } = result;
  // Predators of one prey stand together, which keeps most lines from crossing.
  const byPrey = sortedBy(links, (link) => `${link.role} ${stocks.get(link.predator).region} ${link.prey}`);
  const doubted = result.tables.audit.filter(isSuspect).map((flag) => flag.predator);
  const all = sortedBy(distinct(byPrey.map((link) => link.predator)), (predator) =>
    Number(!doubted.includes(predator)),
  );
  const page = paged("web.page", all, PREDATORS_A_PAGE);
  const predators = page.items;
  const shown = predators.flatMap((predator) => byPrey.filter((link) => link.predator === predator));
  const prey = distinct(shown.map((link) => link.prey));
  /** @type {(column: string[], stock: string) => number} */
  const height = (column, stock) => 1 - (column.indexOf(stock) + 0.5) / column.length;

  const edges = shown.map((link) => {
    const flags = result.tables.audit.filter((flag) => flag.predator === link.predator && flag.prey === link.prey);
    const share = link.diet_share === null ? "" : `, ${percent(link.diet_share)} of the diet`;
    return {
      look: flags.some(isSuspect) ? LOOKS.doubtful : link.role === "primary" ? LOOKS.primary : LOOKS.secondary,
      from: /** @type {Chart.Point} */ ([LEFT, height(predators, link.predator)]),
      to: /** @type {Chart.Point} */ ([RIGHT, height(prey, link.prey)]),
      tip: [
        `${stocks.name(link.predator)} and ${stocks.name(link.prey)}`,
        `${spelt(result, columnOf(result.about, "links", "origin"), link.origin)} link${share}`,
        ...flags.map((flag) => spelt(result, columnOf(result.about, "audit", "check"), flag.check)),
      ],
    };
  });
  /** @type {(column: string[], x: number) => Parameters<typeof dots>[1]} */
  const nodes = (column, x) =>
    column.map((stock) => ({
      at: [x, height(column, stock)],
      label: stocks.name(stock),
      tip: [stocks.name(stock), stock],
      href: x === LEFT ? predatorHref(result, stock) : undefined,
    }));
  const unit = { hidden: true, min: 0, max: 1 };
  return {
    plot: {
      x: unit,
      y: unit,
      height: Math.max(predators.length, prey.length) * ROW_PIXELS,
      layers: [
        ...[...groupBy(edges, ({ look }) => look)].map(([look, group]) => strokes(look, group, { width: 1.75 })),
        dots({ ...MAIN, colour: "ink" }, nodes(predators, LEFT), { labels: "left", size: 8 }),
        dots({ colour: "ink", symbol: SHAPES.diamond }, nodes(prey, RIGHT), { labels: "right" }),
      ],
    },
    below: page.control,
  };
}
