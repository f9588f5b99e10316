% Problem  : Every world has a successor, and p alternates along each path. Blocking folds the endless path into a loop.
% Status   : Satisfiable

fof(start,axiom, p(w) ).
fof(serial,axiom, ![X]: ?[Y]: r(X,Y) ).
fof(turn_off,axiom, ![X]: (p(X) => ![Y]: (r(X,Y) => ~p(Y))) ).
fof(turn_on,axiom, ![X]: (~p(X) => ![Y]: (r(X,Y) => p(Y))) ).
