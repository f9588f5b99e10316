% Problem  : Between any two fractions there is a third.
% Status   : Theorem

tff(dense,conjecture,![X:$rat,Y:$rat]: ($less(X,Y) => ?[Z:$rat]: ($less(X,Z) & $less(Z,Y)))).
