% Problem  : Distinct objects differ without an axiom that says so.
% Status   : Theorem

fof(colours,axiom, light = "red" | light = "amber" | light = "green" ).
fof(go,axiom, may_go <=> light = "green" ).
fof(waiting,hypothesis, light = "red" | light = "amber" ).
fof(stop,conjecture, ~may_go ).
