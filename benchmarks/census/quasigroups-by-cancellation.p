% Finite quasigroups, by cancellation.
fof(left_cancels,axiom, ![X,Y,Z]: (m(X,Y) = m(X,Z) => Y = Z)).
fof(right_cancels,axiom, ![X,Y,Z]: (m(Y,X) = m(Z,X) => Y = Z)).
