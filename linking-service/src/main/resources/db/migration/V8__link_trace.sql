alter table pending_link add column trace text not null default '';
