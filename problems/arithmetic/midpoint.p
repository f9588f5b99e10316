% Problem  : The midpoint of a binary search stays within its bounds.
% Status   : Theorem

tff(within,conjecture,![Low:$int,High:$int]: ($less(Low,High) =>
    ($lesseq(Low,$quotient_f($sum(Low,High),2)) & $less($quotient_f($sum(Low,High),2),High)))).
