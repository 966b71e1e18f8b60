-- A linked revision, kept for as long as a job needs it.
create table snapshot (
    id    uuid primary key,
    event bytea not null
);

create table job (
    id          bigint generated always as identity primary key,
    dataset     text    not null,
    kind        text    not null,
    revision    bigint  not null,
    analysis_id uuid unique,
    snapshot_id uuid    not null references snapshot,
    restarts    integer not null default 0
);

-- Bursts coalesce here: a newer revision takes the place of the one that waits.
create unique index one_automatic_job on job (dataset, kind) where analysis_id is null;
create index job_snapshot on job (snapshot_id);

-- Each lane's last outcome. It bounds the cache without eviction, and any lane may reuse any other's.
create table cached_outcome (
    lane        text primary key,
    fingerprint text  not null,
    outcome     bytea not null
);

create index cached_outcome_fingerprint on cached_outcome (fingerprint);
