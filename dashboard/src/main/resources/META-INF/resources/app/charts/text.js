// Text on a canvas neither wraps nor shortens by itself.
import { themed } from "../core/theme.js";

const ruler = document.createElement("canvas").getContext("2d");

/** @param {string} text */
export function textWidth(text, font = `12px ${themed("sans")}`) {
  if (!ruler) return text.length * 7;
  ruler.font = font;
  return ruler.measureText(text).width;
}

/**
 * @param {string} text
 * @param {number} width
 * @param {string} [font]
 */
export function wrapped(text, width, font) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, font) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/**
 * Shortens in the middle, because it is often the end that tells two stocks apart.
 * @param {string} text
 * @param {number} width
 */
function shortened(text, width) {
  let shown = text;
  for (let kept = Math.min(text.length - 1, 80); kept > 4 && textWidth(shown) > width; kept--) {
    const tail = Math.floor(kept * 0.4);
    shown = `${text.slice(0, kept - tail).trimEnd()}…${text.slice(-tail).trimStart()}`;
  }
  return shown;
}

/**
 * A label on one line if it fits, else on two; a line break in it says where they part.
 * @param {string} text
 * @param {number} width
 */
export function fitted(text, width) {
  const [first = "", ...rest] = text.includes("\n") ? text.split("\n") : wrapped(text, width);
  return [first, rest.join(" ")]
    .filter(Boolean)
    .map((line) => shortened(line, width))
    .join("\n");
}
