// Follows one dataset's events. An event only says that something is new: the page then reads the API again.
import { eventsUrl, refresh } from "./api.js";
import { redraw } from "./redraw.js";

const GATHER_MILLIS = 250;
const RETRY_MILLIS = 2000;

/** @type {string | null} */
let dataset = null;
/** @type {EventSource | undefined} */
let stream;
/** @type {"connecting" | "live" | "lost"} */
let state = "connecting";
let gathering = false;
let retry = 0;

export const connection = () => state;

/** @param {string | null} name the dataset to follow, or null for none */
export function follow(name) {
  if (name === dataset) return;
  dataset = name;
  state = "connecting";
  connect();
}

function connect() {
  clearTimeout(retry);
  stream?.close();
  // Browsers allow six connections to a host, so a hidden tab gives its own up.
  if (dataset === null || document.hidden) return;
  stream = new EventSource(eventsUrl({ dataset }));
  for (const event of ["revision", "progress", "finding"]) stream.addEventListener(event, refreshSoon);
  stream.addEventListener("open", () => {
    state = "live";
    refreshSoon(); // Catches up on whatever happened while nobody listened.
  });
  stream.addEventListener("error", lose);
}

// EventSource would retry by itself, but gives up for good on an error status, as from a proxy.
function lose() {
  stream?.close();
  state = "lost";
  clearTimeout(retry);
  retry = window.setTimeout(connect, RETRY_MILLIS);
  redraw();
}

function refreshSoon() {
  if (gathering) return;
  gathering = true;
  setTimeout(() => {
    gathering = false;
    refresh();
  }, GATHER_MILLIS);
}

document.addEventListener("visibilitychange", connect);
window.addEventListener("offline", lose);
