% Problem  : Four pigeons do not fit into three holes, one in each.
% Status   : Unsatisfiable

cnf(pigeon1,axiom, in(p1,h1) | in(p1,h2) | in(p1,h3) ).
cnf(pigeon2,axiom, in(p2,h1) | in(p2,h2) | in(p2,h3) ).
cnf(pigeon3,axiom, in(p3,h1) | in(p3,h2) | in(p3,h3) ).
cnf(pigeon4,axiom, in(p4,h1) | in(p4,h2) | in(p4,h3) ).
cnf(apart12,axiom, ~in(p1,H) | ~in(p2,H) ).
cnf(apart13,axiom, ~in(p1,H) | ~in(p3,H) ).
cnf(apart14,axiom, ~in(p1,H) | ~in(p4,H) ).
cnf(apart23,axiom, ~in(p2,H) | ~in(p3,H) ).
cnf(apart24,axiom, ~in(p2,H) | ~in(p4,H) ).
cnf(apart34,axiom, ~in(p3,H) | ~in(p4,H) ).
