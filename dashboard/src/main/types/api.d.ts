/** What the HTTP API replies; see docs/api.md. */
declare namespace Api {
  type Kind = keyof Tables.ByKind;
  type Json = string | number | boolean | null | Json[] | { [name: string]: Json };
  type Settings = Record<string, Json>;

  interface Paged<Item> {
    items: Item[];
    next_before: number | null;
  }

  interface Rows<Row> {
    revision: number;
    rows: Row[];
  }

  interface Fault {
    file: string | null;
    row: number | null;
    column: string | null;
    message: string;
  }

  interface Setting {
    name: string;
    about: string;
    type: "integer" | "number" | "boolean" | "text" | "choice" | "object";
    shape: "single" | "list" | "map";
    default: Json;
    choices: string[];
    min: number | null;
    max: number | null;
    above: number | null;
    below: number | null;
  }

  interface Dataset {
    dataset: string;
    revision: number;
    updated_at: string;
    stocks: number;
    series: number;
    rows: number;
    synthetic: boolean;
    title: string | null;
    credits: string[];
  }

  interface Answer {
    tested: boolean;
    headline: string;
    details: string[];
    caveat: string;
    predators: {
      stock: string;
      name: string;
      verdict: string | null;
      growth: string | null;
      breeding: string | null;
      remarks: string[];
      doubts: string[];
    }[];
    prey: { stock: string; name: string; predators: string[]; modelled: boolean; harvest: string }[];
  }

  interface Term {
    id: string;
    term: string;
    meaning: string;
  }

  interface Stall {
    what: string;
    dataset: string | null;
    seconds: number;
  }

  interface Source {
    id: string;
    agency: string;
    ecoregion: string | null;
    stocks: string[];
    every: string;
    last_check: { status: "changed" | "unchanged" | "failed"; checked_at: string; detail: string } | null;
    next_check: string;
    checking: boolean;
  }

  interface Link {
    predator: string;
    prey: string;
    role: string;
  }

  interface Suggestion extends Link {
    diet_share: number;
    source: string;
    years: number;
    obstacle: string;
  }

  interface ReferencePoint {
    stock: string;
    name: string;
    metric: string;
    value: number;
  }

  interface SettingChange {
    name: string;
    before: Json;
    after: Json;
  }

  interface Preview {
    file: string;
    headings: string[];
    rows: string[][];
    map: string | null;
  }

  type Stock = { stock: string } & Partial<Record<string, string>>;

  interface Observation {
    stock: string;
    year: number;
    metric: string;
    value: number;
    unit: string;
    assessment_year: number | null;
  }

  interface InventoryRow {
    stock: string;
    metric: string;
    unit: string;
    first_year: number;
    last_year: number;
    years: number;
    assessment_year: number | null;
    revision: number;
    last_value: number;
    peak: number;
  }

  interface Warning {
    check: string;
    stock: string;
    metric: string | null;
    years: number[];
    message: string;
  }

  interface ChangedPart {
    stock: string;
    part: string;
  }

  interface Revision {
    revision: number;
    type: "upload" | "retraction";
    actor: string;
    recorded_at: string;
    files: string[];
    retracts: number | null;
    retracted_by: number | null;
    series_changed: number;
    changes: ChangedPart[];
    warnings: Warning[];
    settings_changed?: SettingChange[];
  }

  interface UploadOption {
    name: string;
    about: string;
  }

  interface FileReport {
    file: string;
    format: string;
    rows: number;
    stocks: string[];
    metrics: string[];
    first_year: number | null;
    last_year: number | null;
    units: string[];
    converted: string[];
    ignored_columns: string[];
    skipped: { what: string; why: string }[];
  }

  interface Receipt {
    dataset: string;
    revision: number;
    changed: boolean;
    dry_run: boolean;
    series_changed: number;
    changes: ChangedPart[];
    warnings: Warning[];
    files: FileReport[];
    settings_changed: SettingChange[];
    previews?: Preview[];
  }

  type Status = "pending" | "done" | "failed" | "not_applicable";

  interface Summary {
    kind: Kind;
    title: string;
    status: Status;
    revision: number;
    headline: string | null;
    reason: string | null;
    method_version: number | null;
    updating: boolean;
    progress: number | null;
  }

  interface Finding<K extends Kind = Kind> {
    dataset: string;
    kind: K;
    revision: number;
    status: Status;
    reason: string | null;
    headline: string;
    synthetic: boolean;
    settings: Settings;
    tables: Tables.ByKind[K];
    notes: string[];
    warnings: Warning[];
    provenance: {
      version: string;
      input_fingerprint: string;
      computed_at: string;
      method: string;
      method_version: number;
    };
  }

  interface Cause {
    revision: number;
    type: "upload" | "retraction" | "method";
    files: string[];
    retracts: number | null;
    stock: string;
    part: string;
  }

  interface Difference {
    type: string;
    stock: string;
    sentence: string;
    causes: Cause[];
  }

  interface HistoryEntry {
    revision: number;
    status: Status;
    headline: string;
    computed_at: string;
    change: {
      summary: string;
      previous_revision: number | null;
      conclusions_changed: boolean;
      method_change?: { from: number; to: number } | null;
      differences: Difference[];
    };
  }

  interface Conclusions {
    revision: number;
    conclusions: { type: string; topic: string; prey: string; verdict: string; estimate: number | null }[];
    method_version: number;
  }

  interface Analysis {
    id: string;
    kind: Kind;
    revision: number;
    status: "queued" | "running" | "done" | "failed" | "cancelled";
    progress: number | null;
    requested_at: string;
    finding?: Finding | null;
  }
}
