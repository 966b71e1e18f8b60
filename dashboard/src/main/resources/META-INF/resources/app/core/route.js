// The address holds the page and every filter on it, so any view can be linked to and survives a live update.
import { redraw } from "./redraw.js";

/** @typedef {Record<string, string | number | null>} Params A null or empty value stands for an absent one. */

function parse() {
  const [path = "", ...query] = location.hash.slice(1).split("?");
  return { path, params: new URLSearchParams(query.join("?")) };
}

/** @param {string} segment */
function decode(segment) {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment; // A lone % that someone typed.
  }
}

/** The address's path, decoded. */
export function segments() {
  return parse().path.split("/").filter(Boolean).map(decode);
}

/** @param {string} name */
export function param(name) {
  return parse().params.get(name) ?? "";
}

/**
 * @param {Params} changes
 * @returns {string} a query with its question mark, or empty text
 */
export function query(changes, params = new URLSearchParams()) {
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === "") params.delete(name);
    else params.set(name, String(value));
  }
  return params.size > 0 ? `?${params}` : "";
}

/**
 * Changes filters in place, without a new entry in the browser's history.
 * @param {Params} changes
 */
export function setParams(changes) {
  const { path, params } = parse();
  history.replaceState(null, "", `#${path}${query(changes, params)}`);
  redraw();
}

/**
 * The address of one of a dataset's pages.
 * @param {{dataset: string}} source
 * @param {string[]} path
 * @param {Params} params
 */
export function href({ dataset }, path = [], params = {}) {
  return `#/datasets/${[dataset, ...path].map(encodeURIComponent).join("/")}${query(params)}`;
}
