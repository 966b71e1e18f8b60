import * as api from "./core/api.js";
import { html } from "./core/html.js";
import { Problem, signIn } from "./core/http.js";
import { href } from "./core/route.js";
import { heading } from "./parts/heading.js";

/** @type {Map<string, () => Promise<{page: View.Page}>>} The pages of a dataset; a star stands for any segment. */
const PAGES = new Map([
  ["", () => import("./pages/overview.js")],
  ["predators", () => import("./pages/predators/effects.js")],
  ["predators/map", () => import("./pages/predators/map.js")],
  ["predators/links", () => import("./pages/predators/web.js")],
  ["predators/left-out", () => import("./pages/predators/left-out.js")],
  ["predator/*", () => import("./pages/predator/page.js")],
  ["prey", () => import("./pages/prey/list.js")],
  ["prey/*", () => import("./pages/prey/page.js")],
  ["papers", () => import("./pages/papers.js")],
  ["glossary", () => import("./pages/glossary.js")],
  ["analyses/*", () => import("./pages/analysis.js")],
  ["changes", () => import("./pages/changes/between.js")],
  ["changes/log", () => import("./pages/changes/log.js")],
  ["data", () => import("./pages/data/upload.js")],
  ["data/sources", () => import("./pages/data/sources.js")],
  ["data/links", () => import("./pages/data/links.js")],
  ["data/settings", () => import("./pages/data/settings.js")],
  ["data/dataset", () => import("./pages/data/dataset.js")],
  ["data/series", () => import("./pages/data/series.js")],
  ["data/revisions", () => import("./pages/data/revisions.js")],
  ["data/warnings", () => import("./pages/data/warnings.js")],
  ["reanalyse", () => import("./pages/reanalyse/request.js")],
  ["reanalyse/*", () => import("./pages/reanalyse/outcome.js")],
]);

/** @typedef {{datasets: Api.Dataset[], workspace?: View.Workspace, page: unknown}} Screen */

const notFound = heading(
  "There is no such page",
  html`Check the address, or start from <a href="#/datasets">all datasets</a>.`,
);

/**
 * Where a visit with no route leads: the dataset that changed last.
 * @param {Api.Dataset[]} datasets
 */
function home(datasets) {
  const [latest] = datasets.toSorted((a, b) => Date.parse(b.updated_at) - Date.parse(a.updated_at));
  return latest ? href(latest) : "#/datasets";
}

/**
 * Every dataset, and the workspace of one if it exists.
 * @param {string | undefined} name
 * @returns {Promise<[Api.Dataset[], View.Workspace | undefined]>}
 */
async function open(name) {
  const datasets = await api.datasets();
  const dataset = datasets.find((each) => each.dataset === name);
  return [datasets, dataset && (await api.workspace(dataset))];
}

/** A code works once, and a page may be drawn several times. @type {Map<string, Promise<unknown>>} */
const signIns = new Map();

/** @param {string} code */
async function enter(code) {
  if (!signIns.has(code)) signIns.set(code, signIn(code).catch(Problem.of));
  const refused = await signIns.get(code);
  if (!(refused instanceof Problem)) return { redirect: "#/" };
  return {
    datasets: [],
    page: heading("You are not signed in", html`${refused.message} You can <a href="#/">go on without</a>.`),
  };
}

/**
 * Gathers what a path shows.
 * @param {string[]} path
 * @returns {Promise<Screen | {redirect: string}>}
 */
export async function resolve([root, name, ...rest]) {
  if (root === "sign-in") return enter(name ?? "");
  const loading = (PAGES.get(rest.join("/")) ?? (rest.length === 2 ? PAGES.get(`${rest[0]}/*`) : undefined))?.();
  const [view, [datasets, workspace]] = await Promise.all([loading, open(root === "datasets" ? name : undefined)]);
  if (root === undefined) return { redirect: home(datasets) };
  if (root !== "datasets" || !view) return { datasets, page: notFound };
  if (name === undefined) return { datasets, page: (await import("./pages/datasets.js")).page(datasets) };
  if (!workspace) return { datasets, page: await (await import("./pages/data/upload.js")).firstUpload(name) };
  const page = view.page(workspace, rest[1] ?? "");
  // The library takes a tenth of a second to start, which is best spent while the page's data are on their way.
  import("./charts/chart.js").then((charts) => charts.library()).catch(() => {});
  return { datasets, workspace, page: await page };
}
