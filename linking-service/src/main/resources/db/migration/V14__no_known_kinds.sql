-- Report asks for the findings that an upgrade leaves missing, since only it knows which it holds.
drop table known_kind;
