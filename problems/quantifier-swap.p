% Problem  : Every lock has a key, yet there need be no master key.
% Status   : CounterSatisfiable

fof(keys,axiom, ![Lock]: ?[Key]: opens(Key,Lock) ).
fof(master_key,conjecture, ?[Key]: ![Lock]: opens(Key,Lock) ).
