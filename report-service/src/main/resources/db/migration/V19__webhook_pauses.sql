-- Until when the receiver asked, with Retry-After, to be sent nothing.
alter table delivery add column url_paused_until timestamptz;

create index paused_urls on delivery (url, url_paused_until) where url_paused_until is not null;
