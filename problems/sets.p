% Problem  : Intersection commutes, from the definitions of subset and intersection.
% Status   : Theorem

fof(subset,definition, ![A,B]: (subset(A,B) <=> ![X]: (member(X,A) => member(X,B))) ).
fof(intersection,definition, ![A,B,X]: (member(X,intersection(A,B)) <=> (member(X,A) & member(X,B))) ).
fof(extensionality,axiom, ![A,B]: ((subset(A,B) & subset(B,A)) => A = B) ).
fof(commutes,conjecture, ![A,B]: intersection(A,B) = intersection(B,A) ).
