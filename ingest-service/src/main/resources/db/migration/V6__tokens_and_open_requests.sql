-- A revoked token keeps its row, so that a name in the revision log means one holder for ever.
create table access_token (
    name       text primary key,
    hash       text        not null unique,
    role       text        not null,
    dataset    text,
    created_at timestamptz not null,
    revoked_at timestamptz
);

alter table analysis_request
    add column requested_at timestamptz not null default now(),
    add column cancelled    boolean     not null default false,
    add column ended        boolean     not null default false;

create index open_requests on analysis_request (dataset) where not ended;
