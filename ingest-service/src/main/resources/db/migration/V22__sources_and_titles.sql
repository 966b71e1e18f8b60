create table dataset_title (
    dataset text primary key,
    title   text not null
);

-- An agency that a dataset follows. Checks are numbered: one is owed while wanted is above finished.
create table source (
    id           uuid primary key,
    dataset      text        not null,
    agency       text        not null,
    selection    text        not null,
    every        text        not null,
    created_at   timestamptz not null default now(),
    next_check   timestamptz not null default now(),
    paused_until timestamptz not null default now(),
    leased_until timestamptz not null default now(),
    wanted       bigint      not null default 1,
    started      bigint      not null default 0,
    finished     bigint      not null default 0,
    failures     integer     not null default 0,
    last_check   text,
    memory       text        not null default '{}',
    unique (dataset, agency, selection)
);
