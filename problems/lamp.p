% Problem  : A lamp stays on whichever way its switch is set. What is learned of one time step holds of the others.
% Status   : Unsatisfiable

cnf(step_1,axiom, next(t0,t1) ).
cnf(step_2,axiom, next(t1,t2) ).
cnf(step_3,axiom, next(t2,t3) ).
cnf(step_4,axiom, next(t3,t4) ).
cnf(on_mains,axiom, ~next(S,T) | ~on(S) | ~mains(S) | on(T) ).
cnf(on_battery,axiom, ~next(S,T) | ~on(S) | mains(S) | on(T) ).
cnf(start,axiom, on(t0) ).
cnf(dark,negated_conjecture, ~on(t4) ).
