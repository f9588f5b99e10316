% Problem  : With the braid relation, a left inverse need not be a right inverse. Every countermodel is infinite.
% Status   : CounterSatisfiable

fof(braid,axiom, ![X]: a(b(a(X))) = b(a(b(X))) ).
fof(left_inverse,axiom, ![X]: undo(a(X)) = X ).
fof(right_inverse,conjecture, ![X]: a(undo(X)) = X ).
