% Semigroups.
fof(associative,axiom, ![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
