% Problem  : A loop that runs while i <= n reads past the end of an array of length n.
% Status   : CounterSatisfiable

tff(i,type,i: $int).
tff(n,type,n: $int).
tff(a,type,a: $int > $int).
tff(not_empty,axiom,$less(0,n)).
tff(loop,axiom,$lesseq(0,i) & $lesseq(i,n)).
tff(filled,axiom,![K:$int]: (($lesseq(0,K) & $less(K,n)) => $less(0,a(K)))).
tff(positive,conjecture,$less(0,a(i))).
