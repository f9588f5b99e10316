% Problem  : Four exams fit into two days. Without the sorts, there could be only two exams.
% Status   : Satisfiable

tff(exam,type, exam: $tType ).
tff(day,type, day: $tType ).
tff(logic,type, logic: exam ).
tff(algebra,type, algebra: exam ).
tff(physics,type, physics: exam ).
tff(music,type, music: exam ).
tff(monday,type, monday: day ).
tff(tuesday,type, tuesday: day ).
tff(held_on,type, held_on: exam > day ).
tff(clash,type, clash: ( exam * exam ) > $o ).

tff(two_days,axiom, ! [D: day] : ( D = monday | D = tuesday ) ).
tff(four_exams,axiom, $distinct(logic,algebra,physics,music) ).
tff(shared_students,axiom, clash(logic,algebra) & clash(algebra,physics) & clash(physics,music) ).
tff(apart,axiom, ! [E: exam,F: exam] : ( clash(E,F) => held_on(E) != held_on(F) ) ).
tff(logic_first,axiom, held_on(logic) = monday ).
