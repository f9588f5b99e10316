% Lattices, as partial orders in which any two elements have a greatest lower and a least upper bound.
include('partial-orders.p').
fof(meets,axiom, ![X,Y]: ?[M]: ![Z]: (leq(Z,M) <=> (leq(Z,X) & leq(Z,Y)))).
fof(joins,axiom, ![X,Y]: ?[J]: ![Z]: (leq(J,Z) <=> (leq(X,Z) & leq(Y,Z)))).
