% Groups, with symbols for the unit and the inverse.
fof(associative,axiom, ![X,Y,Z]: m(m(X,Y),Z) = m(X,m(Y,Z))).
fof(left_unit,axiom, ![X]: m(e,X) = X).
fof(left_inverse,axiom, ![X]: m(i(X),X) = e).
