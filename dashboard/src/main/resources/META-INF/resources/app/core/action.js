import { refresh } from "./api.js";
import { Problem } from "./http.js";

/** A change that a page can ask for: one at a time, and with its refusal kept for the page that asked. */
export class Action {
  busy = false;
  /** @type {Problem | undefined} */
  #problem;
  #page = "";

  get problem() {
    return this.#page === location.hash.split("?")[0] ? this.#problem : undefined;
  }

  /**
   * @param {() => Promise<unknown>} change
   * @returns {Promise<boolean>} whether it was made
   */
  async run(change) {
    if (this.busy) return false;
    [this.busy, this.#problem, this.#page] = [true, undefined, location.hash.split("?")[0] ?? ""];
    refresh();
    this.#problem = await change().then(() => undefined, Problem.of);
    this.busy = false;
    refresh();
    return !this.#problem;
  }
}

/**
 * A form's handler that is given its fields.
 * @param {(fields: FormData) => unknown} handle
 */
export const submitted = (handle) => (/** @type {SubmitEvent} */ event) => {
  event.preventDefault();
  handle(new FormData(/** @type {HTMLFormElement} */ (event.currentTarget)));
};
