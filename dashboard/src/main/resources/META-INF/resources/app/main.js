// Draws the page that the address names, and again whenever it, a filter or the server's state changes. The old page
// stays until the new one has its data, and only what differs is touched, so focus and scroll position survive.
import { refresh } from "./core/api.js";
import { html, keyed, render } from "./core/html.js";
import { Problem } from "./core/http.js";
import { follow } from "./core/live.js";
import { onRedraw } from "./core/redraw.js";
import { segments } from "./core/route.js";
import { heading } from "./parts/heading.js";
import { shell } from "./parts/shell.js";
import { resolve } from "./routes.js";

const PATIENCE_MILLIS = 200;
const RETRY_MILLIS = 3000;

/** @type {import("./routes.js").Screen} */
let screen = { datasets: [], page: null };
/** The path of the page on the screen; null while there is only a placeholder. @type {string | null} */
let shownPath = null;
/** Why the last attempt to refresh the page failed, if it did. */
let trouble = "";
let started = 0;
let finished = 0;
let retry = 0;

const currentPath = () => JSON.stringify(segments());

function paint() {
  render(shell({ ...screen, page: keyed(shownPath, screen.page) }, trouble), document.body);
  const dataset =
    screen.workspace &&
    (screen.workspace.title ?? screen.workspace.dataset) + (screen.workspace.synthetic ? " (synthetic)" : "");
  document.title = [document.querySelector("h1")?.textContent, dataset, "ForageWatch"].filter(Boolean).join(" · ");
}

/** @param {unknown} page */
function showPlaceholder(page) {
  const workspace = screen.workspace?.dataset === segments()[1] ? screen.workspace : undefined;
  screen = { ...screen, workspace, page };
  shownPath = null;
  trouble = "";
  paint();
}

/**
 * @param {import("./routes.js").Screen} next
 * @param {string} path
 */
function show(next, path) {
  const arrived = path !== shownPath;
  const isFirstPage = performance.getEntriesByName("page-drawn").length === 0;
  [screen, shownPath, trouble] = [next, path, ""];
  follow(next.workspace?.dataset ?? null);
  paint();
  if (isFirstPage) performance.mark("page-drawn");
  else if (arrived) {
    window.scrollTo(0, 0);
    document.querySelector("h1")?.focus({ preventScroll: true });
  }
}

/**
 * @param {Problem} problem
 * @param {string} path
 */
function showFailure(problem, path) {
  if (path === shownPath) {
    trouble = problem.message;
    paint();
  } else {
    showPlaceholder(html`${heading("This page could not be loaded", problem.message)}
      <p>It is tried again every few seconds. You can also start from <a href="#/datasets">all datasets</a>.</p>`);
  }
  clearTimeout(retry);
  retry = window.setTimeout(refresh, RETRY_MILLIS);
}

async function draw() {
  const ticket = ++started;
  const path = currentPath();
  if (path === shownPath) paint(); // The bar and the menu need not wait for the server.
  const outcome = await resolve(segments()).catch((/** @type {unknown} */ error) => {
    if (!(error instanceof Problem)) console.error(error);
    return Problem.of(error);
  });
  if (ticket < finished || path !== currentPath()) return;
  finished = ticket;
  if (outcome instanceof Problem) showFailure(outcome, path);
  else if ("redirect" in outcome) location.replace(outcome.redirect);
  else show(outcome, path);
}

function navigate() {
  const ticket = started + 1;
  setTimeout(() => {
    if (finished < ticket && currentPath() !== shownPath) {
      showPlaceholder(html`<p class="loading" role="status"><span class="spinner"></span> Loading…</p>`);
    }
  }, PATIENCE_MILLIS);
  // Only a dataset's own pages follow events, so the others read afresh.
  if (screen.workspace && screen.workspace.dataset === segments()[1]) draw();
  else refresh();
}

onRedraw(draw);
window.addEventListener("hashchange", navigate);
navigate();
