% Groups, with the product as the only symbol.
fof(associative,axiom, ![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
fof(unit_and_inverses,axiom, ?[E]: ![X]: (m(E,X) = X & m(X,E) = X & ?[Y]: (m(X,Y) = E & m(Y,X) = E))).
