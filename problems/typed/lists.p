% Problem  : Mapping a function over a list of two elements, of whatever types, keeps them in their order.
% Status   : Theorem

tff(list,type, list: $tType > $tType ).
tff(fun,type, fun: ($tType * $tType) > $tType ).
tff(nil,type, nil: !>[A: $tType]: list(A) ).
tff(cons,type, cons: !>[A: $tType]: ((A * list(A)) > list(A)) ).
tff(apply,type, apply: !>[A: $tType, B: $tType]: ((fun(A,B) * A) > B) ).
tff(map,type, map: !>[A: $tType, B: $tType]: ((fun(A,B) * list(A)) > list(B)) ).

tff(map_nil,axiom, ![A: $tType, B: $tType, F: fun(A,B)]: map(A,B,F,nil(A)) = nil(B) ).
tff(map_cons,axiom, ![A: $tType, B: $tType, F: fun(A,B), X: A, L: list(A)]:
    map(A,B,F,cons(A,X,L)) = cons(B,apply(A,B,F,X),map(A,B,F,L)) ).
tff(map_two,conjecture, ![A: $tType, B: $tType, F: fun(A,B), X: A, Y: A]:
    map(A,B,F,cons(A,X,cons(A,Y,nil(A)))) = cons(B,apply(A,B,F,X),cons(B,apply(A,B,F,Y),nil(B))) ).
