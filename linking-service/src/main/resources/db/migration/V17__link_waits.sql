alter table pending_link add column waiting_since timestamptz not null default now();
