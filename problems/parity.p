% Problem  : Parity ignores order. Without definitions, the clause form would be exponential.
% Status   : Theorem

fof(parity,conjecture,
    ( (p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=> p6)))))
  <=> (p6 <=> (p5 <=> (p4 <=> (p3 <=> (p2 <=> p1))))) ) ).
