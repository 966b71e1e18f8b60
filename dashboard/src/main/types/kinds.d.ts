/** What `GET /kinds` replies. The Java package `science.description` explains each field. */
declare namespace Api {
  interface KindDescription {
    kind: Kind;
    title: string;
    question: string;
    method: string;
    method_version: number;
    stage: "linking" | "fitting" | "simulation";
    paper: Paper | null;
    illustration_unless: string | null;
    guide: Guide;
    settings: Setting[];
    tables: { name: string; title: string; row: string; columns: Column[] }[];
    figures: Figure[];
    listings: { id: string; title: string; caption: string; rows: RowQuery; columns: string[] }[];
  }

  interface Paper {
    name: string;
    question: string;
    citation: string;
    doi: string;
    reproduced: string[];
    not_reproduced: string[];
  }

  interface Guide {
    method: string;
    reading: string[];
    limits: string[];
  }

  type Tone = "positive" | "negative" | "small" | "unsure";

  interface Column {
    name: string;
    title: string;
    unit: string;
    heading: string;
    about: string;
    type: "integer" | "number" | "boolean" | "string";
    as: "plain" | "stock" | "year" | "percent" | "points" | "probability" | "theta";
    codes: { code: string; words: string; tone: Tone | null }[];
  }

  interface RowQuery {
    table: string;
    where: { column: string; values: string[]; negated: boolean }[];
    choices: { column: string; preferred: string | null }[];
    sort: string | null;
    descending: boolean;
  }

  interface Axis {
    column: string | null;
    title: string | null;
    reference: number | null;
    limits: number[];
  }

  interface Figure {
    id: string;
    type: "intervals" | "bars" | "lines" | "points" | "grid" | "special";
    title: string;
    caption: string;
    rows: RowQuery;
    x: Axis | null;
    y: Axis | null;
    label: string[];
    series: string[];
    low: string | null;
    high: string | null;
    lines: string[];
    joined: string | null;
    cell: string | null;
    small_within: string | null;
    labels_shown: boolean;
    scripted: boolean;
  }
}
