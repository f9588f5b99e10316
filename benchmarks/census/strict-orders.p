% Partial orders, by their strict part.
fof(irreflexive,axiom, ![X]: ~ less(X,X)).
fof(transitive,axiom, ![X,Y,Z]: ((less(X,Y) & less(Y,Z)) => less(X,Z))).
