% Problem  : Two times three is six, by Horn clauses whose propagation never ends.
% Status   : Unsatisfiable

cnf(sum_zero,axiom, sum(zero,Y,Y) ).
cnf(sum_successor,axiom, ~sum(X,Y,Z) | sum(s(X),Y,s(Z)) ).
cnf(product_zero,axiom, product(zero,Y,zero) ).
cnf(product_successor,axiom, ~product(X,Y,P) | ~sum(Y,P,Z) | product(s(X),Y,Z) ).
cnf(goal,negated_conjecture, ~product(s(s(zero)),s(s(s(zero))),s(s(s(s(s(s(zero))))))) ).
