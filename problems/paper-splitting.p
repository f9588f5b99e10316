% Problem  : A clause of two variable-disjoint components, which the paper splits by decisions.
% Status   : Unsatisfiable

cnf(components,axiom, p(X) | q(X) | r(Y) | s(Y) ).
cnf(p_fails,axiom, ~p(a) | ~p(b) ).
cnf(q_fails,axiom, ~q(X) ).
cnf(r_fails,axiom, ~r(f(X)) | s(f(X)) ).
cnf(s_fails,axiom, ~s(f(a)) | ~s(f(b)) ).
