% Problem  : No integer lies between 0 and 1, so f has one value at 1 and at any n that is above 0 and below 2.
% Status   : Theorem

tff(n,type,n: $int).
tff(f,type,f: $int > $i).
tff(above,axiom,$less(0,n)).
tff(below,axiom,$less(n,2)).
tff(same,conjecture,f(n) = f(1)).
