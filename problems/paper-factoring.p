% Problem  : Resolution needs factoring here. The paper's lemma does it by a decision and a conflict.
% Status   : Unsatisfiable

cnf(some,axiom, p(X) | p(Y) ).
cnf(not_both,axiom, ~p(X) | ~p(Y) ).
