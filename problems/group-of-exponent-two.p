% Problem  : A group commutes if every square is the identity. Clauses and formulas mix.
% Status   : Theorem

include('axioms/group.ax',[associativity,left_identity]).

fof(squares,hypothesis, ![X]: mult(X,X) = e ).
fof(commutes,conjecture, ![X,Y]: mult(X,Y) = mult(Y,X) ).
