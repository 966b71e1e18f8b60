import { redraw } from "./redraw.js";

const KEY = "foragewatch.theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export const isDark = () => document.documentElement.dataset.theme === "dark";

function apply() {
  document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? (prefersDark.matches ? "dark" : "light");
  redraw();
}

export function toggleTheme() {
  const dark = !isDark();
  if (dark === prefersDark.matches) localStorage.removeItem(KEY);
  else localStorage.setItem(KEY, dark ? "dark" : "light");
  apply();
}

/** @type {Map<string, string>} */
const values = new Map();

/**
 * A custom property of styles/theme.css, for a canvas, which cannot refer to one.
 * @param {string} name without its dashes
 */
export function themed(name) {
  const id = `${isDark()} ${name}`;
  // ECharts writes a font's name into an SVG attribute as it is, where a double quote would end that.
  const value =
    values.get(id) ||
    getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim().replaceAll('"', "'");
  values.set(id, value);
  return value;
}

prefersDark.addEventListener("change", apply);
apply();
