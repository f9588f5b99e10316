% Problem  : In a total order, the greater of two things bounds both. It uses $ite and $let.
% Status   : Theorem

tff(size,type, size: $tType ).
tff(at_most,type, at_most: (size * size) > $o ).

tff(total,axiom, ![X: size, Y: size]: (at_most(X,Y) | at_most(Y,X)) ).
tff(upper_bound,conjecture, ![X: size, Y: size]:
    $let(greater: size, greater := $ite(at_most(X,Y),Y,X), at_most(X,greater) & at_most(Y,greater)) ).
