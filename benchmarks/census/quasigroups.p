% Quasigroups, by equations over the product and the two divisions.
fof(left_solves,axiom, ![X,Y]: m(X,under(X,Y)) = Y).
fof(left_cancels,axiom, ![X,Y]: under(X,m(X,Y)) = Y).
fof(right_solves,axiom, ![X,Y]: m(over(X,Y),Y) = X).
fof(right_cancels,axiom, ![X,Y]: over(m(X,Y),Y) = X).
