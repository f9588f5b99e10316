% Problem  : A ring of five can be coloured with three colours.
% Status   : Satisfiable

cnf(edge1,axiom, edge(n1,n2) ).
cnf(edge2,axiom, edge(n2,n3) ).
cnf(edge3,axiom, edge(n3,n4) ).
cnf(edge4,axiom, edge(n4,n5) ).
cnf(edge5,axiom, edge(n5,n1) ).
cnf(coloured,axiom, red(X) | green(X) | blue(X) ).
cnf(red_apart,axiom, ~edge(X,Y) | ~red(X) | ~red(Y) ).
cnf(green_apart,axiom, ~edge(X,Y) | ~green(X) | ~green(Y) ).
cnf(blue_apart,axiom, ~edge(X,Y) | ~blue(X) | ~blue(Y) ).
