% Problem  : A counter of four bits goes from 0000 to 1111. One learned clause takes a whole chain of its steps.
% Status   : Unsatisfiable

cnf(zero,axiom, state(o,o,o,o) ).
cnf(carry_0,axiom, ~state(A,B,C,o) | state(A,B,C,l) ).
cnf(carry_1,axiom, ~state(A,B,o,l) | state(A,B,l,o) ).
cnf(carry_2,axiom, ~state(A,o,l,l) | state(A,l,o,o) ).
cnf(carry_3,axiom, ~state(o,l,l,l) | state(l,o,o,o) ).
cnf(never_full,negated_conjecture, ~state(l,l,l,l) ).
