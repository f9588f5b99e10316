% Problem  : Knights tell the truth and knaves lie. Ann says "we are both knaves", so Bob is a knight.
% Status   : Theorem

tff(person,type, person: $tType ).
tff(ann,type, ann: person ).
tff(bob,type, bob: person ).
tff(knight,type, knight: person > $o ).
tff(says,type, says: (person * $o) > $o ).

tff(island,axiom, ![P: person, S: $o]: (says(P,S) => (knight(P) <=> S)) ).
tff(statement,axiom, says(ann, ~knight(ann) & ~knight(bob)) ).
tff(who,conjecture, knight(bob) & ~knight(ann) ).
