/** What pages, analysis views and shared parts hand to one another. */
declare namespace View {
  type Html = import("lit-html").TemplateResult;
  type Stocks = import("../resources/META-INF/resources/app/core/stocks.js").Stocks;

  /** Where the numbers of a chart or table come from. Downloads are stamped with it. */
  interface Source {
    dataset: string;
    revision: number;
    synthetic: boolean;
    stocks: Stocks;
  }

  /** A dataset at its newest revision, with the state of each kind. */
  interface Workspace extends Omit<Api.Dataset, "stocks">, Source {
    summaries: Api.Summary[];
  }

  /** A finished finding. */
  type Result<K extends Api.Kind> = Api.Finding<K> & Source;

  /** A page; `argument` is the last segment of its address, if that varies. */
  type Page = (workspace: Workspace, argument: string) => Html | Promise<Html>;

  /** The module that shows one kind. */
  interface Analysis<K extends Api.Kind> {
    /** How to read the charts, then what they cannot say: a short paragraph each. */
    guide: { reading: string[]; limits: string[] };
    draw(result: Result<K>): Html | Promise<Html>;
  }

  interface Column<Row> {
    key: keyof Row & string;
    title?: string;
    show?: (row: Row) => unknown;
  }
}

declare namespace Chart {
  type Layer = import("echarts").SeriesOption;
  type Point = [x: number, y: number];

  /** How a series looks. Shape or dash always differs along with colour. */
  interface Style {
    /** Its entry in the legend; none if absent. */
    name?: string;
    /** A custom property of styles/theme.css, without its dashes. */
    colour: string;
    symbol?: string;
    dash?: number[];
  }

  interface Axis {
    title?: string;
    /** Labels of a categorical axis, whose values are then indexes. */
    categories?: string[];
    format?: "percent" | "year";
    log?: boolean;
    hidden?: boolean;
    min?: number;
    max?: number;
  }

  interface Plot {
    x: Axis;
    y: Axis;
    layers: Layer[];
    /** Of the plotting area, in pixels; by default it fits the categories. */
    height?: number;
    /** A second panel on the same x axis, under one whose y axis is categorical. */
    beneath?: { y: Axis; layers: Layer[] };
    /** Set for a map, whose layers are placed by longitude and latitude. */
    map?: boolean;
  }

  /** What a mark says when pointed at (a title, then lines), and where a click on it leads. */
  interface Hint {
    tip?: string[];
    href?: string;
  }
}
