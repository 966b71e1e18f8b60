import { themed } from "../core/theme.js";
import { wrapped } from "./text.js";

const SCALE = 2;
const MARGIN = 24;

/**
 * A chart as a PNG that can stand alone: with its title, and the source that it came from.
 * @param {HTMLCanvasElement} chart
 * @param {{title: string, about: string, credit: string, synthetic: boolean}} caption
 * @returns {Promise<Blob | null>}
 */
export function captioned(chart, { title, about, credit, synthetic }) {
  const [width, height] = [chart.width / SCALE, chart.height / SCALE];
  /** @type {(text: string, size: number, colour: string, weight?: number) => Line[]} */
  const lines = (text, size, colour, weight = 400) => {
    const font = `${weight} ${size}px ${themed("sans")}`;
    return wrapped(text, width, font).map((part) => ({ text: part, font, colour, height: size * 1.45 }));
  };
  const above = [
    ...lines(synthetic ? "SYNTHETIC DATA, NOT REAL STOCKS" : "", 12, "warn", 700),
    ...lines(title, 18, "ink", 700),
    ...lines(about, 13, "muted"),
  ];
  const below = lines(credit, 12, "muted");
  const textHeight = [...above, ...below].reduce((sum, line) => sum + line.height, 0);

  const canvas = document.createElement("canvas");
  canvas.width = (width + 2 * MARGIN) * SCALE;
  canvas.height = (height + textHeight + 3 * MARGIN) * SCALE;
  const pen = canvas.getContext("2d");
  if (!pen) return Promise.resolve(null);
  pen.fillStyle = themed("surface");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(SCALE, SCALE);
  const chartTop = write(pen, above, MARGIN) + MARGIN / 2;
  pen.drawImage(chart, MARGIN, chartTop, width, height);
  write(pen, below, chartTop + height + MARGIN / 2);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** @typedef {{text: string, font: string, colour: string, height: number}} Line */

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Line[]} lines
 * @param {number} top
 * @returns {number} where the lines end
 */
function write(pen, lines, top) {
  let y = top;
  pen.textBaseline = "top";
  for (const line of lines) {
    pen.font = line.font;
    pen.fillStyle = themed(line.colour);
    pen.fillText(line.text, MARGIN, y);
    y += line.height;
  }
  return y;
}
