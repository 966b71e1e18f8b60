-- For telling whether any finding still needs a content.
create index findings_by_content on stored_finding (digest);
create index reanalyses_by_content on reanalysis (digest);
