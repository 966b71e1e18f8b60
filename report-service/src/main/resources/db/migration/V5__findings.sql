create table known_revision (
    dataset  text   not null,
    revision bigint not null,
    summary  text   not null,
    primary key (dataset, revision)
);

-- Most revisions leave most results as they were, so tables are stored once, by digest.
create table content (
    digest      text primary key,
    tables      bytea not null,
    conclusions bytea not null
);

-- What users were told: a record, not a projection. The highest revision of a kind is its latest finding.
create table stored_finding (
    dataset  text   not null,
    kind     text   not null,
    revision bigint not null,
    envelope text   not null,
    brief    text   not null,
    change   text   not null,
    digest   text   not null references content,
    primary key (dataset, kind, revision)
);

create table reanalysis (
    id           uuid primary key,
    dataset      text             not null,
    kind         text             not null,
    revision     bigint           not null,
    requested_at timestamptz      not null,
    status       text             not null default 'QUEUED',
    progress     double precision not null default 0,
    envelope     text,
    digest       text references content
);

create index reanalysis_by_dataset on reanalysis (dataset, requested_at);

-- Numbered without gaps within a dataset, so that a client can resume after the last that it saw.
create table live_event (
    dataset   text        not null,
    sequence  bigint      not null,
    name      text        not null,
    data      text        not null,
    stored_at timestamptz not null default now(),
    primary key (dataset, sequence)
);
