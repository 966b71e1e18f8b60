-- Since the job was queued, moved to the head of its lane, or last made progress.
alter table job add column waiting_since timestamptz not null default now();

-- A job behind another of its lane is only waiting for its turn.
create view next_job as
select * from job where id in (select min(id) from job group by dataset, kind, analysis_id is null);
