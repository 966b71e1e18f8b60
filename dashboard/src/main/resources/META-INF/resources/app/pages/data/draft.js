import * as api from "../../core/api.js";
import { Problem } from "../../core/http.js";

/** An upload that is being prepared: each change is tried as a dry run, and nothing is stored until it is confirmed. */
export class Draft {
  /** @type {File[]} */
  files = [];
  /** @type {Record<string, string>} */
  options = {};
  /** @type {Api.Receipt | undefined} */
  receipt;
  /** @type {Problem | undefined} */
  problem;
  /** @type {"" | "Checking" | "Storing"} */
  activity = "";
  /** How the tables begin. @type {Api.Preview[]} */
  previews = [];
  #attempts = 0;

  /** @param {string} dataset */
  constructor(dataset) {
    this.dataset = dataset;
  }

  /** @param {File[]} files none, to start over */
  choose(files) {
    this.files = files;
    this.#send(true);
  }

  /** @param {Record<string, string>} changes */
  setOptions(changes) {
    this.options = { ...this.options, ...changes };
    this.#send(true);
  }

  /** Stores only what the user has seen a dry run of. */
  confirm() {
    if (this.receipt?.dry_run) this.#send(false);
  }

  /** @param {boolean} dryRun */
  async #send(dryRun) {
    const attempt = ++this.#attempts;
    this.receipt = undefined;
    this.problem = undefined;
    this.activity = this.files.length === 0 ? "" : dryRun ? "Checking" : "Storing";
    api.refresh();
    if (this.files.length === 0) {
      this.previews = [];
      return;
    }
    const outcome = await api.upload(this, this.files, { ...this.options, dry_run: String(dryRun) }).catch(Problem.of);
    if (attempt !== this.#attempts) return;
    this.activity = "";
    this.previews = outcome.previews ?? [];
    if (outcome instanceof Problem) this.problem = outcome;
    else this.receipt = outcome;
    // Options describe these files, and must not be applied to the next ones unseen.
    if (this.receipt && !dryRun) [this.files, this.options] = [[], {}];
    api.refresh();
  }
}
