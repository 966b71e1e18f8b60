-- A log's state at a revision, to fold on from. Only the services that hold a log have any.
create table checkpoint (
    dataset  text    not null,
    revision bigint  not null,
    format   integer not null,
    number   bigint  not null,
    state    bytea   not null,
    primary key (dataset, revision)
);

alter table checkpoint alter column state set storage external;
