% Problem  : Huntington's three identities define Boolean algebras, so complementing twice changes nothing.
% Status   : Theorem

fof(commutativity, axiom, ![X,Y]: plus(X,Y) = plus(Y,X)).
fof(associativity, axiom, ![X,Y,Z]: plus(plus(X,Y),Z) = plus(X,plus(Y,Z))).
fof(huntington, axiom, ![X,Y]: plus(n(plus(n(X),Y)), n(plus(n(X),n(Y)))) = X).
fof(involution, conjecture, ![X]: n(n(X)) = X).
