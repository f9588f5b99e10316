% Problem  : A theorem of the modal logic K, in the standard translation. What fails at one world is not tried again.
%            ((dia p | dia q) & box box p & box dia q) => dia dia (p & q)
% Status   : Theorem

fof(dia_p_or_dia_q,hypothesis, (?[X]: (r(w,X) & p(X))) | (?[X]: (r(w,X) & q(X))) ).
fof(box_box_p,hypothesis, ![X]: (r(w,X) => ![Y]: (r(X,Y) => p(Y))) ).
fof(box_dia_q,hypothesis, ![X]: (r(w,X) => ?[Y]: (r(X,Y) & q(Y))) ).
fof(dia_dia_both,conjecture, ?[X]: (r(w,X) & ?[Y]: (r(X,Y) & p(Y) & q(Y))) ).
