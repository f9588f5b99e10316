% Problem  : On two values, applying a function three times is applying it once.
% Status   : Unsatisfiable

cnf(two_values,axiom, X = on | X = off ).
cnf(goal,negated_conjecture, f(f(f(a))) != f(a) ).
