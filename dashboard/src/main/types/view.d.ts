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
    title: string | null;
    credits: string[];
    /** Set for a paper's fixed scenario, which uses none of the dataset. */
    illustration?: boolean;
  }

  /** A dataset at its newest revision, with the state of each kind. */
  interface Workspace extends Omit<Api.Dataset, "stocks">, Source {
    kinds: Api.KindDescription[];
    summaries: Api.Summary[];
    terms: Api.Term[];
  }

  /** A finished finding, with its kind's description and the stocks that have a predator's page. */
  type Result<K extends Api.Kind> = Api.Finding<K> &
    Source & { about: Api.KindDescription; predators: Set<string>; prey: Set<string> };

  /** A row of any kind's table. */
  type Row = Record<string, string | number | boolean | null | undefined>;

  /** A page; `argument` is the last segment of its address, if that varies. */
  type Page = (workspace: Workspace, argument: string) => Html | Promise<Html>;

  interface Drawn {
    plot: Chart.Plot;
    below?: unknown;
  }

  /** Draws a special figure of the rows on the page, or adds to the standard plot of them. */
  type Script<K extends Api.Kind, T extends keyof Tables.ByKind[K]> = (
    result: Result<K>,
    rows: Tables.ByKind[K][T],
    standard: { plot: Chart.Plot; everyPage: Tables.ByKind[K][T] },
  ) => Drawn | Promise<Drawn>;

  interface Column<Row> {
    key: keyof Row & string;
    title?: string;
    about?: string;
    /** Keeps some width, for names. */
    long?: boolean;
    /** A cell as words, which is also what text is sorted by. */
    text?: (row: Row) => string;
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
    format?: "percent" | "points" | "year";
    /** Values that it must reach, where it has no `min` or `max`. */
    holds?: number[];
    whole?: boolean;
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
