% Groups, over a declared type.
tff(element,type, element: $tType).
tff(e,type, e: element).
tff(i,type, i: element > element).
tff(m,type, m: (element * element) > element).
tff(associative,axiom, ![X:element,Y:element,Z:element]: m(m(X,Y),Z) = m(X,m(Y,Z))).
tff(unit,axiom, ![X:element]: (m(e,X) = X & m(X,e) = X)).
tff(inverse,axiom, ![X:element]: (m(i(X),X) = e & m(X,i(X)) = e)).
