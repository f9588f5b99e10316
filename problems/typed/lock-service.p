% Problem  : A server lends a lock by messages. That no two nodes hold it is true, but too weak to be inductive.
% Status   : CounterSatisfiable

tff(node,type, node: $tType ).
tff(holds,type, holds: node > $o ).
tff(grant_sent,type, grant_sent: node > $o ).
tff(holds_next,type, holds_next: node > $o ).
tff(grant_sent_next,type, grant_sent_next: node > $o ).
tff(receiver,type, receiver: node ).

tff(mutex,axiom, ![A:node, B:node]: ((holds(A) & holds(B)) => A = B) ).

% One step: a node receives the server's grant.
tff(enabled,axiom, grant_sent(receiver) ).
tff(takes_lock,axiom, ![N:node]: (holds_next(N) <=> (holds(N) | N = receiver)) ).
tff(uses_grant,axiom, ![N:node]: (grant_sent_next(N) <=> (grant_sent(N) & N != receiver)) ).

tff(mutex_next,conjecture, ![A:node, B:node]: ((holds_next(A) & holds_next(B)) => A = B) ).
