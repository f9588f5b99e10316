% Problem  : There is one key, and it opens both doors. With the sorts erased, the doors would be one too.
% Status   : Satisfiable

tff(key,type, key: $tType ).
tff(door,type, door: $tType ).
tff(front,type, front: door ).
tff(back,type, back: door ).
tff(opens,type, opens: (key * door) > $o ).

tff(one_key,axiom, ![K: key, L: key]: K = L ).
tff(two_doors,axiom, front != back ).
tff(every_door_has_a_key,axiom, ![D: door]: ?[K: key]: opens(K,D) ).
