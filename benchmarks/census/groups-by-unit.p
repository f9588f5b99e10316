% Groups, with a symbol for the unit but none for the inverse.
fof(associative,axiom, ![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
fof(unit,axiom, ![X]: (m(e,X) = X & m(X,e) = X)).
fof(inverses,axiom, ![X]: ?[Y]: m(X,Y) = e).
