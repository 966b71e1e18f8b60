-- How often each dataset has been erased. It is kept under a digest, so that not even the name stays.
create table generation (
    digest    bytea primary key,
    number    bigint      not null,
    erased_at timestamptz not null
);

create function digest_of(dataset text) returns bytea language sql immutable
    return sha256(convert_to(dataset, 'UTF8'));

create function generation_of(dataset text) returns bigint language sql stable
    return coalesce((select number from generation where digest = digest_of(dataset)), 0);

-- The same, and no erasure of the dataset can commit until the caller has. An erasure takes this lock alone.
create function held_generation_of(dataset text) returns bigint language plpgsql as $$
begin
    perform pg_advisory_xact_lock_shared(hashtext(current_schema), hashtext(dataset));
    return generation_of(dataset);
end $$;

alter table outbox
    add column generation    bigint      not null default 0,
    add column waiting_since timestamptz not null default now();

alter table inbox_part add column dataset text;

-- Or a transaction whose connection was cut would keep its locks until TCP gives up, hours later.
alter role current_user set idle_in_transaction_session_timeout = '2min';
