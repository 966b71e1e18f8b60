-- The secret is kept as it is, because signing needs it.
create table subscription (
    id            uuid primary key,
    dataset       text        not null,
    url           text        not null,
    verdicts_only boolean     not null,
    secret        text        not null,
    created_at    timestamptz not null
);

-- Both the queue and the log. A delivery goes to a subscription, or to a reanalysis's callback.
create table delivery (
    id              uuid primary key,
    dataset         text        not null,
    subscription_id uuid,
    analysis_id     uuid,
    url             text        not null,
    payload         text        not null,
    status          text        not null,
    attempts        integer     not null,
    results         text        not null,
    created_at      timestamptz not null,
    next_attempt_at timestamptz not null
);

create index due_deliveries on delivery (next_attempt_at) where status = 'PENDING';
create index deliveries_by_dataset on delivery (dataset, created_at);

alter table reanalysis add column callback_url text;
