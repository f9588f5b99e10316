% Problem  : One of three doors is safe, and yet none can be. Lifting the first conflict settles the other two.
% Status   : Unsatisfiable

cnf(some_door,axiom, safe(a) | safe(b) | safe(c) ).
cnf(safe_is_quiet,axiom, ~safe(X) | quiet(X) ).
cnf(quiet_is_empty,axiom, ~quiet(X) | empty(X) ).
cnf(safe_is_guarded,axiom, ~safe(X) | ~empty(X) ).
