% Problem  : The paper's first-order example: deciding p(X) teaches ~p(a) | ~p(b).
% Status   : Unsatisfiable

cnf(c1,axiom, p(Z) | q ).
cnf(c2,axiom, p(Y) | ~q ).
cnf(c3,axiom, ~p(a) | q ).
cnf(c4,axiom, ~p(b) | ~q ).
