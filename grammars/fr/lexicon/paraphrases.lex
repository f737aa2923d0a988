%! format 1
% Last resorts: words for the uses of a unit that its usual word refuses. A reading that uses one is never `full`.

stimuler   transitive     = stimuler_quantité  { arg2 is not FLOW|ACTIVITY|SECTOR|MARKET, doubt(20), avoid(22) }.
écarter    transitive     = réformer  { arg2 is not ANIMAL|STOCK|MEASURE, doubt(20), avoid(22) }.
gagner     transitive     = toucher_revenu  { arg2 is not MONEY|BALANCE, doubt(20), avoid(22) }.
élever     transitive     = élever  { arg2 is not ANIMAL, doubt(20), avoid(22) }.
léger      gradable       = léger_poids  { arg1 is not GOODS|TRAIT, doubt(20), avoid(22) }.
"pas tous les"               quantifier           = not_all  { agr[num = pl, gender = masc], doubt(20), avoid(22) }.
"à la production"  final_adverb  = à_la_production_adv  { target is not PRICE|FLOW, doubt(20), avoid(22) }.
"beaucoup de"  quantifier  = beaucoup_de  { agr.num = pl, countable = no, doubt(20), avoid(22) }.
brut       sum_adjective  = brut_a  { arg1 is not MEASURE_FUNCTION, doubt(20), avoid(22) }.
marqué     gradable       = net  { arg1 is not CHANGE|CONDITION|CIRCUMSTANCE|SITUATION, doubt(20), avoid(22) }.
net        sum_adjective  = net_a  { arg1 is not TRADE|BALANCE|TRAIT|PRICE|STOCK|TRADER|RATE, doubt(20), avoid(22) }.
"élevé* à la ferme"  classifier  = d'élevage  { arg1 is CATTLE|SWINE|SHEEP, doubt(20), avoid(22) }.

% 'Miss' has its subject where 'manquer' has its object, and an infinitive or a participle must keep that subject.
regretter  active_verb    = manquer  { subject = arg2, needs(c1, arg1), marked(c1, ""), used(c2), doubt(20), avoid(30) }.
