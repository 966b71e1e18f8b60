-- A copy of ingest's log, to fold any revision from.
create table copied_entry (
    dataset  text   not null,
    revision bigint not null,
    retracts bigint,
    entry    bytea  not null,
    primary key (dataset, revision)
);

-- A revision to link and hand on: a dataset's newest, or one that a reanalysis asks for.
create table pending_link (
    id          bigint generated always as identity primary key,
    dataset     text   not null,
    revision    bigint not null,
    cause       uuid   not null,
    analysis_id uuid unique,
    request     text
);

create unique index one_automatic_link on pending_link (dataset) where analysis_id is null;
