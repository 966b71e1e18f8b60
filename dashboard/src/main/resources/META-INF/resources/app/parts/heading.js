import { html, nothing } from "../core/html.js";
import { href, segments } from "../core/route.js";

/**
 * The top of a page.
 * @param {string} title
 * @param {unknown} [lead]
 * @param {unknown} [above]
 */
export const heading = (title, lead, above) => html`<header class="heading">
  ${above ? html`<div class="kicker">${above}</div>` : nothing}
  <h1 tabindex="-1">${title}</h1>
  ${lead ? html`<p class="lead">${lead}</p>` : nothing}
</header>`;

/**
 * Links between the views of one section.
 * @param {{dataset: string}} source
 * @param {[path: string, label: string][]} views
 * @param {import("../core/route.js").Params} kept filters that carry over
 */
export function tabs(source, views, kept = {}) {
  const here = segments().slice(2).join("/");
  const links = views.map(
    ([path, label]) =>
      html`<a href=${href(source, path.split("/"), kept)} aria-current=${path === here ? "page" : nothing}>${label}</a>`,
  );
  return html`<nav class="tabs" aria-label="Views of this section">${links}</nav>`;
}
