-- Migrations are numbered across all modules, because a service applies its libraries' along with its own.

create table outbox (
    id       bigint generated always as identity primary key,
    topic    text    not null,
    dataset  text    not null,
    headers  text    not null,
    body     bytea   not null
);

create table inbox (
    event_id    uuid primary key,
    received_at timestamptz not null default now()
);

create table inbox_part (
    event_id    uuid    not null,
    part        integer not null,
    body        bytea   not null,
    received_at timestamptz not null default now(),
    primary key (event_id, part)
);
