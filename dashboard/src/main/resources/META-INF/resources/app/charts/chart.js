import { layOut } from "./layout.js";

export const library = () => import("/_static/echarts/5.6.0/dist/echarts.esm.min.js");

/** @type {Promise<void> | undefined} */
let land;

async function loadLand() {
  const outline = await fetch(new URL("land.json", import.meta.url));
  (await library()).registerMap("land", await outline.json());
}

/** `<fw-chart .plot=${…}>`: keeps an ECharts chart in step with its plot, its width and the theme. */
class ChartElement extends HTMLElement {
  /** @type {Chart.Plot | undefined} */
  #plot;
  /** @type {import("/_static/echarts/5.6.0/dist/echarts.esm.min.js").ECharts | undefined} */
  #chart;
  #drawn = "";
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#draw()));

  /** @param {Chart.Plot} plot */
  set plot(plot) {
    this.#plot = plot;
    queueMicrotask(() => this.#draw());
  }

  connectedCallback() {
    this.#resizes.observe(this);
  }

  disconnectedCallback() {
    this.#resizes.disconnect();
    this.#chart?.dispose();
    this.#chart = undefined;
    this.#drawn = "";
  }

  async #draw() {
    if (!this.#plot || this.clientWidth === 0) return;
    // Room is made at once, so that the page does not jump when the library arrives.
    if (!this.#chart) this.style.height = `${layOut(this.#plot, this.clientWidth).height}px`;
    if (this.#plot.map) land ??= loadLand();
    const [echarts] = await Promise.all([library(), this.#plot.map && land]);
    const width = this.clientWidth;
    if (width === 0) return;
    const { option, height } = layOut(this.#plot, width);
    // Most redraws change nothing here, and drawing again would close a tooltip that someone is reading.
    const wanted = JSON.stringify([option, width]);
    if (wanted === this.#drawn) return;
    this.#drawn = wanted;
    this.style.height = `${height}px`;
    if (this.#chart) {
      const [legend] = /** @type {{selected?: Record<string, boolean>}[]} */ (this.#chart.getOption().legend);
      option.legend = { ...option.legend, selected: legend?.selected };
      this.#chart.resize({ width, height });
    } else {
      this.#chart = echarts.init(this, null, { width, height });
      this.#chart.on("click", ({ data }) => {
        const target = /** @type {Chart.Hint | undefined} */ (data)?.href;
        if (target) location.hash = target;
      });
    }
    this.#chart.setOption(option, { notMerge: true });
    this.dataset.drawn = "";
  }
}

customElements.define("fw-chart", ChartElement);
