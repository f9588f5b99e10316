% Problem  : To have an age does not make one an adult.
% Status   : CounterSatisfiable

tff(adult_type,type,adult: $int > $o).
tff(age_type,type,age: $int).
tff(of_age,axiom,![X:$int]: (adult(X) <=> $greatereq(X,18))).
tff(born,axiom,$greatereq(age,0)).
tff(grown_up,conjecture,adult(age)).
