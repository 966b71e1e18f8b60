-- The kinds that every dataset has been handed on for.
create table known_kind (kind text primary key);
