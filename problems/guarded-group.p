% Problem  : A group whose laws hold only of its members. Deciding g(X) makes them unit equations.
% Status   : Unsatisfiable

cnf(unit_is_member,axiom, g(e) ).
cnf(inverse_is_member,axiom, ~g(X) | g(i(X)) ).
cnf(product_is_member,axiom, ~g(X) | ~g(Y) | g(m(X,Y)) ).
cnf(left_unit,axiom, ~g(X) | m(e,X) = X ).
cnf(left_inverse,axiom, ~g(X) | m(i(X),X) = e ).
cnf(associativity,axiom, ~g(X) | ~g(Y) | ~g(Z) | m(m(X,Y),Z) = m(X,m(Y,Z)) ).
cnf(a_is_member,hypothesis, g(a) ).
cnf(right_inverse,negated_conjecture, m(a,i(a)) != e ).
