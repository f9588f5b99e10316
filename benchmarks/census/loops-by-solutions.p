% Finite loops, with the product as the only symbol.
fof(solvable,axiom, ![A,B]: (?[X]: m(A,X) = B & ?[Y]: m(Y,A) = B)).
fof(unit,axiom, ?[E]: ![X]: (m(E,X) = X & m(X,E) = X)).
