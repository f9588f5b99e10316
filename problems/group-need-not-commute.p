% Problem  : Not every group commutes. The smallest countermodel has six elements.
% Status   : CounterSatisfiable

include('axioms/group.ax').

fof(commutes,conjecture, ![X,Y]: mult(X,Y) = mult(Y,X) ).
