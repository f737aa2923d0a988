%! format 1
% Last resorts: words for the uses of a unit that its usual word refuses. A reading that uses one is never `full`.

stimuler   transitive     = stimuler_quantité  { arg2 is not FLOW|ACTIVITY|SECTOR|MARKET, doubt(20), avoid(22) }.
écarter    transitive     = réformer  { arg2 is not ANIMAL|STOCK, doubt(20), avoid(22) }.
gagner     transitive     = toucher_revenu  { arg2 is not MONEY|BALANCE, doubt(20), avoid(22) }.
élever     transitive     = élever  { arg2 is not ANIMAL, doubt(20), avoid(22) }.
brut       sum_adjective  = brut_a  { arg1 is not MEASURE_FUNCTION, doubt(20), avoid(22) }.
marqué     gradable       = net  { arg1 is not CHANGE|CONDITION|CIRCUMSTANCE|SITUATION, doubt(20), avoid(22) }.
net        sum_adjective  = net_a  { arg1 is not TRADE|BALANCE|TRAIT|PRICE|STOCK|TRADER|RATE, doubt(20), avoid(22) }.
"élevé* à la ferme"  classifier  = d'élevage  { arg1 is CATTLE|SWINE|SHEEP, doubt(20), avoid(22) }.
