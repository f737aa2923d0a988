%! format 1

% The tone of a market

firm                         gradable             firm_market_tone: MARKET_TONE.
competitive                  gradable             MARKET_TONE.
uncompetitive                gradable             MARKET_TONE.
active                       gradable             MARKET_TONE.
inactive                     gradable             MARKET_TONE.
quiet                        gradable             quiet_a: MARKET_TONE.
calm                         gradable             = quiet_a.
buoyant                      gradable             MARKET_TONE.
dynamic                      gradable             = buoyant.
lively                       gradable             = buoyant.
sluggish                     gradable             MARKET_TONE.
lackluster                   gradable             = sluggish.
lacklustre                   gradable             = sluggish.
slack                        gradable             = sluggish  { doubt(2) }.
gloomy                       gradable             MARKET_TONE.
dull                         gradable             = gloomy.
bleak                        gradable             = gloomy.
soft                         gradable             MARKET_TONE  { doubt(2) }.
depressed                    gradable             MARKET_TONE.
subdued                      gradable             MARKET_TONE.
muted                        gradable             = subdued.
bullish                      gradable             MARKET_TONE.
bearish                      gradable             MARKET_TONE.
volatile                     gradable             MARKET_TONE.
choppy                       gradable             = volatile.
unstable                     gradable             MARKET_TONE.
unsettled                    gradable             = unstable.
nervous                      gradable             MARKET_TONE.
jittery                      gradable             = nervous.
hesitant                     gradable             MARKET_TONE.
mixed                        gradable             MARKET_TONE.
heterogeneous                gradable             MARKET_TONE.
disparate                    gradable             = heterogeneous.
uniform                      gradable             uniform_a: MARKET_TONE.
homogeneous                  gradable             = uniform_a.
balanced                     gradable             MARKET_TONE.
unbalanced                   gradable             MARKET_TONE.
saturated                    gradable             MARKET_TONE.
oversupplied                 gradable             = saturated.
fluid                        gradable             fluid_a: MARKET_TONE  { doubt(2) }.
available                    gradable             MARKET_TONE  { stacks = foreseen }.
"available for slaughter"    simple_adjective     MARKET_TONE  < postposed  { arg1 is ANIMAL }.
unavailable                  gradable             MARKET_TONE.
expensive                    gradable             MARKET_TONE.
costly                       gradable             = expensive.
cheap                        gradable             MARKET_TONE.
inexpensive                  gradable             = cheap.
affordable                   gradable             MARKET_TONE.
attractive                   gradable             MARKET_TONE.
profitable                   gradable             MARKET_TONE.
unprofitable                 gradable             MARKET_TONE.
lucrative                    gradable             MARKET_TONE.
remunerative                 gradable             = lucrative.
resilient                    gradable             MARKET_TONE.
fragile                      gradable             MARKET_TONE.
promising                    gradable             MARKET_TONE.
sought-after                 simple_adjective     MARKET_TONE.
"in demand"                  simple_adjective     = sought-after  { before_noun = no }.
"under pressure"             simple_adjective     MARKET_TONE  { before_noun = no }.
competing                    simple_adjective     MARKET_TONE  { predicative = no }.
rival                        simple_adjective     = competing  { predicative = no, doubt(3) }.
overvalued                   simple_adjective     MARKET_TONE.
undervalued                  simple_adjective     MARKET_TONE.
unsold                       simple_adjective     MARKET_TONE.
self-sufficient              simple_adjective     MARKET_TONE.

% Physical traits

heavy                        gradable             PHYSICAL.
light                        gradable             light_a: PHYSICAL.
standard                     classifier           standard_a: PHYSICAL.
heavy                        gradable             heavy_volume: INTENSITY  { arg1 is FLOW|CONDITION|CIRCUMSTANCE|CHANGE|RATE|STOCK }.
light                        gradable             light_volume: INTENSITY  { arg1 is FLOW|CONDITION|CIRCUMSTANCE|CHANGE|RATE|STOCK }.

% What is expected

expected                     outlook_adjective    EXPECTATION.
forecast                     outlook_adjective    = expected.
projected                    outlook_adjective    = expected.
anticipated                  outlook_adjective    = expected.
forecasted                   outlook_adjective    = expected.
predicted                    outlook_adjective    = expected.
estimated                    outlook_adjective    EXPECTATION.
actual                       outlook_adjective    EXPECTATION.
real                         outlook_adjective    = actual.
reported                     outlook_adjective    EXPECTATION.
observed                     outlook_adjective    EXPECTATION.
revised                      outlook_adjective    EXPECTATION.
updated                      outlook_adjective    EXPECTATION.
planned                      outlook_adjective    EXPECTATION.
intended                     outlook_adjective    = planned  { doubt(2) }.
scheduled                    outlook_adjective    = planned.
proposed                     outlook_adjective    EXPECTATION.
implied                      outlook_adjective    EXPECTATION.
apparent                     outlook_adjective    EXPECTATION.
official                     outlook_adjective    official_a: EXPECTATION  { predicative = yes }.
unofficial                   outlook_adjective    EXPECTATION  { predicative = yes }.
potential                    outlook_adjective    potential_a: EXPECTATION  { doubt(1) }.
prospective                  outlook_adjective    = potential_a.
theoretical                  outlook_adjective    EXPECTATION.
resulting                    outlook_adjective    EXPECTATION.
underlying                   outlook_adjective    EXPECTATION.

% Character

dishonest                    gradable             CHARACTER.
honest                       gradable             CHARACTER.
optimistic                   gradable             CHARACTER.
upbeat                       gradable             = optimistic.
pessimistic                  gradable             CHARACTER.
confident                    gradable             CHARACTER.
worried                      gradable             CHARACTER.
concerned                    gradable             = worried  { doubt(2) }.
anxious                      gradable             = worried.
satisfied                    gradable             CHARACTER.
disappointed                 gradable             CHARACTER.
aggressive                   gradable             CHARACTER.
selective                    gradable             CHARACTER.
interested                   gradable             CHARACTER.

% Identity and rank

other                        identifier           GENERAL  { gives = neutral }.
same                         identifier           same_general: GENERAL.
main                         identifier           main_a: GENERAL.
principal                    identifier           = main_a.
chief                        identifier           = main_a  { doubt(4) }.
leading                      identifier           = main_a.
primary                      identifier           = main_a  { doubt(2) }.
top                          identifier           = main_a  { doubt(4) }.
only                         identifier           only_a: GENERAL  { doubt(2) }.
sole                         identifier           = only_a.
single                       identifier           single_a: GENERAL  { gives = neutral, doubt(2) }.
unique                       gradable             = single_a.
new                          gradable             GENERAL  { gives = neutral }.
major                        simple_adjective     major_a: GENERAL  { gives = neutral }.
minor                        simple_adjective     minor_a: GENERAL.
key                          simple_adjective     key_a: GENERAL  { gives = neutral, doubt(1) }.
additional                   simple_adjective     GENERAL.
extra                        simple_adjective     = additional.
supplementary                simple_adjective     = additional.
added                        simple_adjective     = additional  { predicative = no, doubt(3) }.
further                      simple_adjective     further_a: GENERAL  { predicative = no }.
various                      simple_adjective     GENERAL  { predicative = no, doubt(2) }.
different                    gradable             GENERAL.
numerous                     simple_adjective     GENERAL.
remaining                    identifier           GENERAL  { gives = neutral }.
corresponding                identifier           GENERAL.
respective                   simple_adjective     GENERAL  { gives = neutral, predicative = no }.
entire                       identifier           GENERAL.
whole                        identifier           = entire  { doubt(2) }.
complete                     gradable             complete_general: GENERAL.
full                         gradable             = complete_general  { doubt(2) }.
incomplete                   gradable             GENERAL.
original                     identifier           original_a: GENERAL  { gives = neutral }.
specific                     gradable             specific_a: GENERAL.
particular                   simple_adjective     particular_a: GENERAL.
special                      simple_adjective     special_a: GENERAL.
general                      simple_adjective     general_a: GENERAL  { gives = neutral }.
individual                   simple_adjective     individual_a: GENERAL  { gives = neutral, doubt(2) }.
common                       gradable             common_a: GENERAL.
separate                     simple_adjective     separate_a: GENERAL.
distinct                     gradable             = separate_a.
opposite                     simple_adjective     opposite_a: GENERAL.
usual                        gradable             GENERAL.
customary                    simple_adjective     = usual.
typical                      gradable             GENERAL.
atypical                     gradable             GENERAL.
traditional                  simple_adjective     GENERAL  { gives = neutral }.
alternative                  simple_adjective     alternative_a: GENERAL  { doubt(2) }.
existing                     simple_adjective     GENERAL  { gives = neutral, predicative = no }.
neighboring                  simple_adjective     GENERAL  { gives = neutral, predicative = no }.
neighbouring                 simple_adjective     = neighboring  { gives = neutral, predicative = no }.
secondary                    simple_adjective     GENERAL.
intermediate                 simple_adjective     intermediate_a: GENERAL.
dominant                     gradable             GENERAL.
predominant                  gradable             = dominant.
multiple                     simple_adjective     multiple_a: GENERAL.

% Worth

good                         gradable             good_a: GENERAL.
bad                          gradable             bad_a: GENERAL.
poor                         gradable             GENERAL.
excellent                    gradable             GENERAL.
ideal                        gradable             ideal_a: GENERAL.
optimal                      gradable             = ideal_a.
satisfactory                 gradable             GENERAL.
acceptable                   gradable             GENERAL.
decent                       gradable             = acceptable.
disappointing                gradable             GENERAL.
encouraging                  gradable             GENERAL  { doubt(2) }.
worrying                     gradable             GENERAL.
worrisome                    gradable             = worrying.
alarming                     gradable             = worrying.
catastrophic                 gradable             GENERAL.
disastrous                   gradable             = catastrophic.
favorable                    gradable             GENERAL.
favourable                   gradable             = favorable.
unfavorable                  gradable             GENERAL.
unfavourable                 gradable             = unfavorable.
adverse                      gradable             = unfavorable.
beneficial                   gradable             GENERAL.
advantageous                 gradable             = beneficial.
harmful                      gradable             GENERAL.
essential                    gradable             essential_a: GENERAL.
vital                        gradable             = essential_a.
indispensable                gradable             = essential_a.
crucial                      gradable             GENERAL.
critical                     gradable             critical_a: GENERAL.
decisive                     gradable             GENERAL.
necessary                    gradable             necessary_a: GENERAL.
useful                       gradable             GENERAL.
appropriate                  gradable             GENERAL.
suitable                     gradable             = appropriate.
effective                    gradable             GENERAL.
efficient                    gradable             = effective.
productive                   gradable             GENERAL.
reliable                     gradable             GENERAL.
representative               gradable             representative_a: GENERAL  { doubt(3) }.
accurate                     gradable             GENERAL.
precise                      gradable             = accurate.
exact                        gradable             = accurate.
detailed                     gradable             GENERAL.
approximate                  gradable             GENERAL.
rough                        gradable             = approximate  { doubt(6) }.
difficult                    gradable             GENERAL.
challenging                  gradable             = difficult.
tough                        gradable             = difficult.
easy                         gradable             GENERAL.
simple                       gradable             simple_a: GENERAL.
complex                      gradable             complex_a: GENERAL  { doubt(3) }.
possible                     gradable             possible_a: GENERAL.
impossible                   gradable             GENERAL.
likely                       gradable             GENERAL  { doubt(3) }.
probable                     gradable             = likely.
unlikely                     gradable             GENERAL.
improbable                   gradable             = unlikely.
uncertain                    gradable             GENERAL.
unclear                      gradable             = uncertain.
clear                        gradable             clear_a: GENERAL.
obvious                      gradable             GENERAL.
evident                      gradable             = obvious.
visible                      gradable             GENERAL.
unknown                      gradable             unknown_a: GENERAL.
predictable                  gradable             GENERAL.
foreseeable                  gradable             = predictable.
unpredictable                gradable             GENERAL.
inevitable                   gradable             GENERAL.
unavoidable                  gradable             = inevitable.
frequent                     gradable             GENERAL.
extreme                      gradable             extreme_a: GENERAL.
strict                       gradable             GENERAL.
stringent                    gradable             = strict.
restrictive                  gradable             GENERAL.
flexible                     gradable             GENERAL.
mandatory                    gradable             mandatory_a: GENERAL.
compulsory                   gradable             = mandatory_a.
voluntary                    gradable             voluntary_a: GENERAL.
legal                        gradable             GENERAL.
illegal                      gradable             GENERAL.
urgent                       gradable             GENERAL.
dangerous                    gradable             GENERAL.
hazardous                    gradable             = dangerous.
risky                        gradable             GENERAL.
safe                         gradable             safe_a: GENERAL.
healthy                      gradable             GENERAL.
viable                       gradable             GENERAL.
modern                       gradable             modern_a: GENERAL.
innovative                   gradable             GENERAL.
ambitious                    gradable             GENERAL.
cautious                     gradable             GENERAL.
prudent                      gradable             = cautious.
popular                      gradable             GENERAL.
rich                         gradable             GENERAL.
wealthy                      gradable             = rich.
open                         gradable             open_a: GENERAL  { doubt(2) }.
accessible                   gradable             GENERAL.
present                      gradable             present_a: GENERAL  { doubt(3) }.
absent                       gradable             GENERAL.
direct                       gradable             GENERAL.
indirect                     gradable             GENERAL.
fixed                        gradable             GENERAL  { doubt(2) }.
diversified                  gradable             GENERAL.
varied                       gradable             = diversified.
diverse                      gradable             = diversified.
concentrated                 gradable             GENERAL  { doubt(3) }.
localized                    gradable             GENERAL.
localised                    gradable             = localized.
isolated                     gradable             = localized.
scattered                    gradable             GENERAL.
specialized                  gradable             GENERAL.
specialised                  gradable             = specialized.
independent                  gradable             independent_a: GENERAL.
young                        gradable             young_a: GENERAL.
old                          gradable             old_a: GENERAL.
