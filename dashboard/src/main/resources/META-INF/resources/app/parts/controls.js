// Controls whose state is a parameter of the address. The old page is painted again while the new one loads, so each
// guards its value, or that would undo what the user has just typed or picked.
import { number } from "../core/format.js";
import { guard, html, live, nothing } from "../core/html.js";
import { distinct, sortedBy } from "../core/lists.js";
import { param, setParams } from "../core/route.js";

/** @param {Event} event */
export const fieldValue = (event) => /** @type {HTMLInputElement} */ (event.currentTarget).value;

/**
 * One of several values: the one in the address if it is on offer, else `initial`, else the first.
 * @template {string | number} T
 * @param {string} name
 * @param {string} label
 * @param {T[]} values may repeat
 * @param {{show?: (value: T) => string, initial?: T}} options
 */
export function choice(name, label, values, { show = String, initial } = {}) {
  const offered = distinct(values);
  const value =
    offered.find((each) => String(each) === param(name)) ?? offered.find((each) => each === initial) ?? offered[0];
  const options = offered.map(
    (each) =>
      html`<option .value=${String(each)} .selected=${guard([each, value], () => live(each === value))}>${show(each)}</option>`,
  );
  const control = html`<label class="field">
    ${label}
    <select @change=${(/** @type {Event} */ event) => setParams({ [name]: fieldValue(event) })}>${options}</select>
  </label>`;
  return { value, control: offered.length > 0 ? control : nothing };
}

/**
 * A choice among stocks, by name.
 * @param {View.Source} source
 * @param {string} label
 * @param {{stock: string}[]} rows
 */
export function stockChoice({ stocks }, label, rows) {
  const show = (/** @type {string} */ id) => stocks.name(id);
  const { value = "", control } = choice("stock", label, sortedBy(distinct(rows.map((row) => row.stock)), show), {
    show,
  });
  return { value, control };
}

/**
 * A choice that may be left at "All".
 * @param {string} name
 * @param {string} label
 * @param {(string | undefined)[]} values
 * @param {(value: string) => string} show
 */
export function filter(name, label, values, show = String) {
  const offered = values.flatMap((value) => (value ? [value] : []));
  const { value, control } = choice(name, label, ["", ...offered], { show: (each) => (each ? show(each) : "All") });
  return {
    control: offered.length > 0 ? control : nothing,
    /** @param {string | undefined} candidate */
    admits: (candidate) => !value || candidate === value,
  };
}

/** @param {string} label */
export function search(label) {
  const value = param("search");
  const control = html`<label class="field">
    ${label}
    <input type="search" placeholder="Name, species or id" .value=${guard([value], () => live(param("search")))}
      @input=${(/** @type {Event} */ event) => setParams({ search: fieldValue(event) })}>
  </label>`;
  return { value, control };
}

/**
 * One page of a long list.
 * @template T
 * @param {string} name
 * @param {T[]} all
 * @param {number} size
 */
export function paged(name, all, size) {
  const last = Math.max(1, Math.ceil(all.length / size));
  const page = Math.min(last, Math.max(1, Number.parseInt(param(name), 10) || 1));
  const from = (page - 1) * size;
  const items = all.slice(from, from + size);
  // Not `disabled`, which would take the keyboard's focus away on the last page.
  const turn = (/** @type {number} */ to, /** @type {string} */ label) => {
    const possible = to >= 1 && to <= last;
    return html`<button class="quiet" aria-disabled=${!possible} @click=${() => possible && setParams({ [name]: to })}>
      ${label}
    </button>`;
  };
  const control = html`<div class="pager">
    ${turn(page - 1, "Previous")}
    <span>${number(from + 1)}–${number(from + items.length)} of ${number(all.length)}</span>
    ${turn(page + 1, "Next")}
  </div>`;
  return { items, control: last > 1 ? control : nothing };
}

/** @param {{control: unknown}[]} controls */
export const toolbar = (...controls) => html`<div class="toolbar">${controls.map(({ control }) => control)}</div>`;

/**
 * A revision's number, typed rather than picked because a dataset may have thousands.
 * @param {string} name
 * @param {string} label
 * @param {number} initial
 * @param {number} newest
 */
export function revisionField(name, label, initial, newest, least = 1) {
  const typed = Number.parseInt(param(name), 10);
  const value = Math.min(newest, Math.max(least, Number.isNaN(typed) ? initial : typed));
  const control = html`<label class="field">
    ${label}
    <input type="number" min=${least} max=${newest} .value=${String(value)}
      @change=${(/** @type {Event} */ event) => setParams({ [name]: fieldValue(event) })}>
  </label>`;
  return { value, control };
}
