% Problem  : In a group, a left inverse is also a right inverse.
% Status   : Unsatisfiable

include('axioms/group.ax').

cnf(goal,negated_conjecture, mult(a,inverse(a)) != e ).
