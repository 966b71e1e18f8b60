-- A row lives for milliseconds, and compressing it would take longer than sending it.
alter table outbox alter column body set storage external;
