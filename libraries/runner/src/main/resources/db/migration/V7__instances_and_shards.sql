create table instance (
    name    text primary key,
    seen_at timestamptz not null
);

create view live_instance as select name from instance where seen_at > now() - interval '15 seconds';

alter table job
    add column owner text not null default '1',
    add column trace text not null default '';

-- A slice of one job's items, which any instance may take.
create table shard (
    job_id      bigint  not null references job on delete cascade,
    snapshot_id uuid    not null,
    number      integer not null,
    owner       text,
    result      bytea,
    primary key (job_id, snapshot_id, number)
);
