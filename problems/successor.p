% Problem  : An injective successor that misses zero. Every model is infinite.
% Status   : Satisfiable

cnf(injective,axiom, s(X) != s(Y) | X = Y ).
cnf(zero_is_first,axiom, s(X) != zero ).
