% Problem  : A serial, symmetric and transitive relation is reflexive. It needs a Skolem function.
% Status   : Theorem

fof(serial,axiom, ![X]: ?[Y]: related(X,Y) ).
fof(symmetric,axiom, ![X,Y]: (related(X,Y) => related(Y,X)) ).
fof(transitive,axiom, ![X,Y,Z]: ((related(X,Y) & related(Y,Z)) => related(X,Z)) ).
fof(reflexive,conjecture, ![X]: related(X,X) ).
