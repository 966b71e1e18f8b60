// Small labels that say where a result came from and how current it is.
import { html, nothing } from "../core/html.js";
import { href } from "../core/route.js";

/** @param {{synthetic: boolean}} source */
export const syntheticLabel = ({ synthetic }) =>
  synthetic ? html`<span class="badge warn">Synthetic</span>` : nothing;

/**
 * A headline without the prefix that marks it as synthetic, which every page says at its top.
 * @param {{headline: string | null}} finding
 */
export const headlineOf = ({ headline }) => (headline ?? "").replace(/^Synthetic data: /, "");

/** @param {View.Source} source */
export const origin = (source) =>
  source.illustration
    ? html`<span class="origin">The paper's scenario <span class="badge warn">Illustration</span></span>`
    : html`<span class="origin">${source.title ?? source.dataset}, revision ${source.revision} ${syntheticLabel(source)}</span>`;

/**
 * @param {number | null} progress from 0 to 1
 * @param {string} label
 */
export const progressBar = (progress, label) =>
  html`<progress aria-label=${label} value=${progress || nothing}></progress>`;

/**
 * A finding's revision, and whether a newer one is on its way.
 * @param {Api.Summary | undefined} summary
 */
export function freshness(summary) {
  if (!summary) return nothing;
  const { status, revision, updating, progress, title } = summary;
  const working = html`<span class="working">
    ${status === "pending" ? "Computing" : "Updating"} ${progressBar(progress, `Progress of ${title}`)}
  </span>`;
  return html`<span class="freshness">
    ${status === "pending" ? nothing : html`<span>Revision ${revision}</span>`}
    ${updating || status === "pending" ? working : nothing}
  </span>`;
}

/**
 * @param {View.Source} source
 * @param {string} stock
 */
export const predatorHref = (source, stock) => href(source, ["predator", stock]);

/**
 * @param {View.Source} source
 * @param {string} stock
 */
export const predatorLink = (source, stock) =>
  html`<a href=${predatorHref(source, stock)}>${source.stocks.name(stock)}</a>`;

/**
 * @param {View.Source} source
 * @param {string} stock
 */
export const preyLink = (source, stock) =>
  html`<a href=${href(source, ["prey", stock])}>${source.stocks.name(stock)}</a>`;

/**
 * What some terms mean, for the place where they are used.
 * @param {View.Workspace} workspace
 * @param {string[]} ids
 */
export const explain = ({ terms }, ...ids) =>
  html`<p class="about terms">${terms.filter(({ id }) => ids.includes(id)).map(({ term, meaning }) => html`<span><dfn>${term}:</dfn> ${meaning}</span> `)}</p>`;
