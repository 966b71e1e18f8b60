// Settings as the text of form fields, and back.

/** @param {Api.Setting} setting */
export const isJson = ({ type, shape }) => shape === "map" || type === "object";

/** @param {Api.Setting} setting */
export const isNumeric = ({ type }) => type === "integer" || type === "number";

/**
 * Text that users wrote goes one to a line, because a stock's id may hold a comma.
 * @param {Api.Setting} setting
 */
export const isOnePerLine = ({ type, shape }) => shape === "list" && type === "text";

/**
 * @param {Api.Setting} setting
 * @param {Api.Json | undefined} value
 */
export function toText(setting, value) {
  if (value == null) return "";
  if (isJson(setting)) return JSON.stringify(value, null, 1);
  return Array.isArray(value) ? value.join(isOnePerLine(setting) ? "\n" : ", ") : String(value);
}

/**
 * Text that does not fit the setting's type is passed on as it is, for the server to refuse by name.
 * @param {Api.Setting} setting
 * @param {string} text
 * @returns {Api.Json}
 */
export function fromText(setting, text) {
  const trimmed = text.trim();
  if (setting.shape === "list" && !isJson(setting)) {
    const items = trimmed.split(isOnePerLine(setting) ? "\n" : /[,\s]/).map((item) => item.trim());
    return items.filter(Boolean).map((item) => scalar(setting, item));
  }
  if (trimmed === "") return null;
  if (!isJson(setting)) return scalar(setting, trimmed);
  try {
    return JSON.parse(trimmed);
  } catch {
    return trimmed;
  }
}

/**
 * @param {Api.Setting} setting
 * @param {string} text
 */
function scalar(setting, text) {
  if (setting.type === "boolean") return text === "true";
  return isNumeric(setting) && Number.isFinite(Number(text)) ? Number(text) : text;
}

/**
 * The settings whose fields no longer hold the text that they began with.
 * @param {{setting: Api.Setting, text: string}[]} fields
 * @param {FormData} form
 * @returns {Api.Settings}
 */
export const changedValues = (fields, form) =>
  Object.fromEntries(
    fields.flatMap(({ setting, text }) => {
      const typed = String(form.get(setting.name)).replaceAll("\r\n", "\n");
      return typed === text ? [] : [[setting.name, fromText(setting, typed)]];
    }),
  );
