// A chart as a file that can stand alone: with its title, its caveat and its source.
import { themed } from "../core/theme.js";
import { library } from "./chart.js";
import { layOut } from "./layout.js";
import { wrapped } from "./text.js";

const WIDTH = 1040;
const MARGIN = 24;
const SCALE = 2;
const MOST_PIXELS = 16_000;

/** @typedef {{banner: string, title: string, about: string, credit: string}} Caption */
/** @typedef {{svg: Blob, width: number, height: number}} Picture */

/** @param {string} text */
const escaped = (text) => text.replaceAll(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** XML has no way to write most control characters. @param {string} text */
const withoutControls = (text) => text.replaceAll(/[^\P{Cc}\n]/gu, " ");

/**
 * @param {Chart.Plot} plot
 * @param {Caption} caption
 * @returns {Promise<Picture>}
 */
export async function picture(plot, { banner, title, about, credit }) {
  const { option, height: chartHeight } = layOut(plot, WIDTH);
  const chart = (await library()).init(null, null, { renderer: "svg", ssr: true, width: WIDTH, height: chartHeight });
  chart.setOption(option);
  const drawing = chart.renderToSVGString();
  chart.dispose();

  let y = MARGIN;
  /** @type {(text: string, size: number, colour: string, weight?: number) => string} */
  const paragraph = (text, size, colour, weight = 400) =>
    wrapped(text, WIDTH, `${weight} ${size}px ${themed("sans")}`)
      .map((line) => {
        y += size * 1.45;
        return `<text x="${MARGIN}" y="${y}" font-size="${size}" font-weight="${weight}" fill="${themed(colour)}">${escaped(line)}</text>`;
      })
      .join("");
  const above = paragraph(banner, 12, "warn", 700) + paragraph(title, 18, "ink", 700) + paragraph(about, 13, "muted");
  const placed = `<g transform="translate(${MARGIN} ${y + MARGIN})">${drawing}</g>`;
  y += chartHeight + MARGIN;
  const below = paragraph(credit, 12, "muted");
  const [width, height] = [WIDTH + 2 * MARGIN, Math.ceil(y + MARGIN)];
  const text = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="${themed("sans")}">
<title>${escaped(title)}</title><rect width="100%" height="100%" fill="${themed("surface")}"/>${above}${placed}${below}</svg>`;
  return { svg: new Blob([withoutControls(text)], { type: "image/svg+xml" }), width, height };
}

/**
 * @param {Picture} drawn
 * @returns {Promise<Blob | null>}
 */
export async function asPng({ svg, width, height }) {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const scale = Math.min(SCALE, MOST_PIXELS / height);
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
