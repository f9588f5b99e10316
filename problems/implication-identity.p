% Problem  : A implies A, from Hilbert's axioms K and S by modus ponens.
% Status   : Unsatisfiable

cnf(modus_ponens,axiom, ~provable(implies(A,B)) | ~provable(A) | provable(B) ).
cnf(k,axiom, provable(implies(A,implies(B,A))) ).
cnf(s,axiom, provable(implies(implies(A,implies(B,C)),implies(implies(A,B),implies(A,C)))) ).
cnf(goal,negated_conjecture, ~provable(implies(a,a)) ).
