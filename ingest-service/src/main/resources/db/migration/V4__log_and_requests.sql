-- The source of truth. Rows are never changed; the key keeps concurrent writers from sharing a revision.
create table log_entry (
    dataset  text   not null,
    revision bigint not null check (revision > 0),
    retracts bigint,
    entry    bytea  not null,
    summary  text   not null,
    totals   text   not null,
    primary key (dataset, revision),
    unique (dataset, retracts)
);

create table analysis_request (
    id              uuid primary key,
    dataset         text not null,
    idempotency_key text,
    fingerprint     text not null,
    event           text not null,
    unique (dataset, idempotency_key)
);
