% Loops: quasigroups with a unit.
include('quasigroups.p').
fof(unit,axiom, ![X]: (m(e,X) = X & m(X,e) = X)).
