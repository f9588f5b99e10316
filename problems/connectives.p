% Problem  : Every connective of fof, each held against its definition.
% Status   : Theorem

fof(definitions,conjecture,
    ( ( (p => q) <=> (~p | q) )
    & ( (p <= q) <=> (q => p) )
    & ( (p <~> q) <=> ~(p <=> q) )
    & ( (p ~| q) <=> (~p & ~q) )
    & ( (p ~& q) <=> (p => (q => $false)) )
    & ( ~ ![X]: r(X) <=> ?[X]: (~r(X) & $true) )
    & ![X,Y]: (X != Y <~> Y = X) ) ).
