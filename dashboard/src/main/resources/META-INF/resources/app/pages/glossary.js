import { html } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { heading } from "../parts/heading.js";

/** @type {View.Page} */
export const page = ({ terms }) => html`
  ${heading("Glossary")}
  <section class="card">
    <dl>${sortedBy(terms, ({ term }) => term).map(({ term, meaning }) => html`<dt>${term}</dt><dd>${meaning}</dd>`)}</dl>
  </section>`;
