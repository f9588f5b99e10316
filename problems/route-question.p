% Problem  : Where does one change trains between the harbour and the airport? At the market.
% Status   : Theorem

fof(red_line,axiom, train(harbour,market) ).
fof(blue_line,axiom, train(market,airport) ).
fof(green_line,axiom, train(harbour,'old town') ).
fof(change,question, ?[Stop]: (train(harbour,Stop) & train(Stop,airport)) ).
