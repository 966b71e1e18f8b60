const requests = new EventTarget();

/** Asks for the page to be drawn again from the current address and state. */
export function redraw() {
  requests.dispatchEvent(new Event("redraw"));
}

/** @param {() => void} draw */
export function onRedraw(draw) {
  requests.addEventListener("redraw", draw);
}
