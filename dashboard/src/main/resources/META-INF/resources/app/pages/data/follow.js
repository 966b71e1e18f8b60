// The form that starts following an agency.
import { Action, submitted } from "../../core/action.js";
import * as api from "../../core/api.js";
import { html, nothing } from "../../core/html.js";
import { Problem } from "../../core/http.js";
import { href, param, setParams } from "../../core/route.js";
import { fieldValue } from "../../parts/controls.js";
import { refusal } from "../../parts/states.js";

const ECOREGIONS = [
  "Arctic Ocean",
  "Azores",
  "Baltic Sea",
  "Barents Sea",
  "Bay of Biscay and the Iberian Coast",
  "Celtic Seas",
  "Faroes",
  "Greater North Sea",
  "Greenland Sea",
  "Iceland Sea",
  "Norwegian Sea",
  "Oceanic Northeast Atlantic",
];

/** @type {Record<string, {agency: string, label: string, hint: string}>} */
const BY_STOCK = {
  ices: { agency: "ices", label: "Chosen stocks of ICES", hint: "Their codes, one to a line, such as spr.27.22-32." },
  "stock-smart": {
    agency: "stock-smart",
    label: "Chosen stocks of NOAA Stock SMART (experimental)",
    hint: "Their Stock IDs or full names, one to a line.",
  },
};

const following = new Action();

/**
 * A free name for a new dataset.
 * @param {string} subject
 * @param {Api.Dataset[]} datasets
 */
function nameFor(subject, datasets) {
  const stem = subject.toLowerCase().replaceAll(" ", "-");
  const taken = new Set(datasets.map(({ dataset }) => dataset));
  let name = stem;
  for (let n = 2; taken.has(name); n++) name = `${stem}-${n}`;
  return name;
}

/** @param {{dataset: string} | {others: Api.Dataset[]}} target a dataset, or those that a new one must differ from */
export function followForm(target) {
  const subject = param("follow");
  const byStock = BY_STOCK[subject];
  const submit = submitted((fields) =>
    following.run(async () => {
      if (!subject) throw new Problem("Choose what to follow.");
      const dataset =
        "dataset" in target ? target.dataset : String(fields.get("name")) || nameFor(subject, target.others);
      const stocks = String(fields.get("stocks"))
        .split("\n")
        .filter((line) => line.trim());
      await api.followAgency(
        { dataset },
        byStock ? { agency: byStock.agency, stocks } : { agency: "ices", ecoregion: subject },
      );
      if ("dataset" in target) return;
      if (!byStock && !target.others.some((other) => other.dataset === dataset))
        await api.retitle({ dataset }, subject);
      location.assign(href({ dataset }));
    }),
  );
  const option = (/** @type {string} */ value, label = value) =>
    html`<option value=${value} ?selected=${value === subject}>${label}</option>`;
  return html`<form class="card" @submit=${submit}>
    <h2>Follow an agency</h2>
    <p class="about">Its newest assessments come in now. It is then asked once a day, and each new one arrives by itself.</p>
    <div class="toolbar">
      <label class="field">What to follow
        <select required @change=${(/** @type {Event} */ event) => setParams({ follow: fieldValue(event) })}>
          ${option("", "Choose…")}
          <optgroup label="Every stock of a sea, from ICES">${ECOREGIONS.map((name) => option(name))}</optgroup>
          <optgroup label="Single stocks">${Object.entries(BY_STOCK).map(([value, { label }]) => option(value, label))}</optgroup>
        </select>
      </label>
      ${
        "others" in target
          ? html`<label class="field">Name (optional)
              <input name="name" pattern="[a-z0-9][a-z0-9\\-]{0,62}" placeholder=${subject ? nameFor(subject, target.others) : ""}>
            </label>`
          : nothing
      }
    </div>
    ${byStock ? html`<label class="field">Stocks <textarea name="stocks" rows="3" required></textarea><span class="about">${byStock.hint}</span></label>` : nothing}
    ${refusal(following.problem)}
    <div class="row"><button class="primary" aria-disabled=${following.busy}>Follow</button></div>
  </form>`;
}
