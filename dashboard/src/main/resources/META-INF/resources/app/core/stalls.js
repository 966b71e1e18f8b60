// Work that has stopped sends no event, so the page asks.
import { stalls } from "./http.js";
import { redraw } from "./redraw.js";

const FIRST_LOOK_MILLIS = 3000;
const LOOK_EVERY_MILLIS = 20_000;

/** @type {Api.Stall[]} */
let known = [];

/** @param {string | undefined} dataset */
export const stallsOf = (dataset) => known.filter((stall) => stall.dataset === null || stall.dataset === dataset);

async function look() {
  if (!document.hidden) {
    const before = known.length;
    known = await stalls();
    if (before + known.length > 0) redraw();
  }
  setTimeout(look, LOOK_EVERY_MILLIS);
}

setTimeout(look, FIRST_LOOK_MILLIS);
