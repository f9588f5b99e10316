% Partial orders.
fof(reflexive,axiom, ![X]: leq(X,X)).
fof(antisymmetric,axiom, ![X,Y]: ((leq(X,Y) & leq(Y,X)) => X = Y)).
fof(transitive,axiom, ![X,Y,Z]: ((leq(X,Y) & leq(Y,Z)) => leq(X,Z))).
