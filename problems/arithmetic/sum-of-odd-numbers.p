% Problem  : The step of the induction that the first n odd numbers add up to n * n.
% Status   : Theorem

tff(n,type,n: $int).
tff(odds,type,odds: $int > $int).
tff(next,axiom,![K:$int]: odds($sum(K,1)) = $sum(odds(K),$sum($product(2,K),1))).
tff(so_far,axiom,odds(n) = $product(n,n)).
tff(step,conjecture,odds($sum(n,1)) = $product($sum(n,1),$sum(n,1))).
