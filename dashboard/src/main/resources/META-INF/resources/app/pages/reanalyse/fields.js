import { html, nothing } from "../../core/html.js";
import { words } from "../../core/words.js";
import { isJson, isNumeric, isOnePerLine } from "./values.js";

/** @param {Api.Setting} setting */
function hint(setting) {
  const { about, min, max, above, below, shape, choices } = setting;
  const bounds = Object.entries({ "at least": min, above, "at most": max, below })
    .filter(([, bound]) => typeof bound === "number")
    .map(([relation, bound]) => `${relation} ${bound}`);
  const list = isOnePerLine(setting)
    ? "one to a line"
    : ["separated by commas", ...choices].join(choices.length ? "; " : "");
  const form = isJson(setting) ? ["as JSON"] : shape === "list" ? [list] : [];
  const rules = [...form, ...bounds].join(", ");
  return rules ? `${about} (${rules})` : about;
}

/**
 * The fields are left to the browser once drawn, so a live update does not undo what is being typed.
 * @param {Api.Setting} setting
 * @param {string} text
 * @param {boolean} invalid
 */
function control(setting, text, invalid) {
  const { name, type, shape, choices } = setting;
  if (isJson(setting) || isOnePerLine(setting)) {
    return html`<textarea name=${name} rows="3" spellcheck="false" aria-invalid=${invalid} .defaultValue=${text}></textarea>`;
  }
  if (shape === "single" && (type === "choice" || type === "boolean")) {
    const labels = new Map([
      ["", "Not set"],
      ["true", "Yes"],
      ["false", "No"],
    ]);
    const values = [...(setting.default === null ? [""] : []), ...(type === "boolean" ? ["true", "false"] : choices)];
    return html`<select name=${name} aria-invalid=${invalid}>
      ${values.map((value) => html`<option value=${value} ?selected=${value === text}>${labels.get(value) ?? words(value)}</option>`)}
    </select>`;
  }
  const numeric = shape === "single" && isNumeric(setting);
  return html`<input name=${name} value=${text} aria-invalid=${invalid} type=${numeric ? "number" : "text"}
    step=${numeric && type === "number" ? "any" : nothing} min=${setting.min ?? nothing} max=${setting.max ?? nothing}>`;
}

/**
 * @param {Api.Setting} setting
 * @param {string} text
 * @param {boolean} invalid
 */
export const field = (setting, text, invalid) => html`<label class="field">
  ${words(setting.name)} ${control(setting, text, invalid)} <span class="about">${hint(setting)}</span>
</label>`;
