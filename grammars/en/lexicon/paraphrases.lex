%! format 1
% Last resorts: words for the uses of a unit that its usual word refuses. A reading that uses one is never `full`.

contract        count_noun     = month_contract  { c1.optional = no, arg1 is MONTH, doubt(20), avoid(22) }.
competition     mass_noun      = competition_from
    { c1[marker = "from", variant = "-", optional = no], compounds = no, arg1 is AGENT|PLACE|CURRENCY|OBJECT, doubt(20),
      avoid(22) }.
disappearance   count_noun     = disappearance_act  < takes_of  { doubt(20), avoid(22) }.
Easter          classifier     = Easter_a  { arg1 is not FLOW, predicative = no, doubt(20), avoid(22) }.
heavily         degree_adverb  = heavily  { target is not EVENT, doubt(20), avoid(22) }.
widely          degree_adverb  = widely  { target is not SAYING|ESTIMATION|DEALING|ACTION|QUALITY, doubt(20), avoid(22) }.
just            adverb         = just_extent  { target is not COMPARISON, doubt(20), avoid(22) }.
more            adverb         = further_adv  { target is not EVENT|TREND, doubt(20), avoid(22) }.
excessively     degree_adverb  = too_much  { target is not QUALITY, doubt(20), avoid(22) }.
highly          degree_adverb  = very  { target is not QUALITY, doubt(20), avoid(22) }.
particularly    degree_adverb  = particularly_very  { target is not QUALITY, doubt(20), avoid(22) }.
"or even"       conjunction    = or_even  { contrast = yes, joins_clauses = no, joins_nouns = no, doubt(20), avoid(22) }.
"ready for slaughter"  simple_adjective  = available_for_slaughter  < postposed  { arg1 is not ANIMAL, doubt(20), avoid(22) }.
expect          control_verb   = expect_to  { arg1 is not AGENT, doubt(20), avoid(22) }.
equal           transitive     = be_worth  { sem.polarity = negative, doubt(20), avoid(22) }.
bring           transitive_with  = make_to  { c2.marker = "to", arg2 is not CHANGE, doubt(20), avoid(22) }.
feed            transitive     = feed_t  { arg2 is not ANIMAL, doubt(20), avoid(22) }.
place           transitive     = place_v  { arg2 is not ANIMAL, doubt(20), avoid(22) }.

% 'Manquer' has its subject where 'miss' has its object, and an infinitive or a participle must keep that subject.
"get* missed"   regular_verb   = miss  { subject = arg2, needs(c1, arg1), marked(c1, "by"), used(c2), doubt(20), avoid(30) }.

% French can leave out who is told, advised or allowed.
"give* orders"      regular_verb  = order_trade
    { subject = arg1, absent(arg2), infinitive(c1, arg3, arg2), used(c2), doubt(20), avoid(22) }.
"give* advice"      regular_verb  = advise
    { subject = arg1, absent(arg2), infinitive(c1, arg3, arg2), used(c2), doubt(20), avoid(22) }.
"give* permission"  regular_verb  = allow
    { subject = arg1, absent(arg2), infinitive(c1, arg3, arg2), used(c2), doubt(20), avoid(22) }.
