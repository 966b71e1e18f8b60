alter table analysis_request add column announced_at timestamptz not null default now();
