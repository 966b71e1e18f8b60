-- Gives each service a role that owns one schema and can read no other. Run it once with psql 15 or newer, in the
-- services' database, with the five passwords in the environment.
\set ON_ERROR_STOP on
\getenv ingest INGEST_DB_PASSWORD
\getenv linking LINKING_DB_PASSWORD
\getenv fitting FITTING_DB_PASSWORD
\getenv simulation SIMULATION_DB_PASSWORD
\getenv report REPORT_DB_PASSWORD

begin;
select format('create role %I login password %L', name, password),
       format('grant %I to current_user', name),
       format('create schema authorization %I', name)
from (values ('ingest', :'ingest'), ('linking', :'linking'), ('fitting', :'fitting'),
             ('simulation', :'simulation'), ('report', :'report')) as service (name, password)
\gexec
commit;
