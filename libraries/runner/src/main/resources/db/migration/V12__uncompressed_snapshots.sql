-- A large event arrives gzipped, and a small one is not worth the time.
alter table snapshot alter column event set storage external;
