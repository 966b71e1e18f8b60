-- A revision has a finding for each version of the method that analysed it, and the highest is the latest.
-- 0 marks a finding of release 0.1.0, which recorded no version.
alter table stored_finding
    add column method_version integer not null default 0,
    drop constraint stored_finding_pkey,
    add primary key (dataset, kind, revision, method_version);
