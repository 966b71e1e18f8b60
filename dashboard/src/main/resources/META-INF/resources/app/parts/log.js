// Paging through a list that the server keeps by revision.
import { html, nothing } from "../core/html.js";
import { param, setParams } from "../core/route.js";

export const logPage = (limit = 10) => ({ limit, before: /^\d{1,15}$/.test(param("before")) ? param("before") : "" });

/** @param {number | null} before */
function turnTo(before) {
  setParams({ before });
  window.scrollTo(0, 0);
}

/** @param {Api.Paged<unknown>} page */
export const logPager = ({ next_before }) => html`<div class="row">
  ${param("before") ? html`<button @click=${() => turnTo(null)}>Newest revisions</button>` : nothing}
  ${next_before ? html`<button @click=${() => turnTo(next_before)}>Older revisions</button>` : nothing}
</div>`;
