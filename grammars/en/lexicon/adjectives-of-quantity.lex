%! format 1

% Trends

up                           trend_word           TREND.
higher                       trend_word           = up  { graded = yes }.
rising                       simple_adjective     = up  { predicative = no }.
increasing                   simple_adjective     = up  { predicative = no, avoid(1) }.
down                         trend_word           TREND.
lower                        trend_word           = down  { graded = yes }.
off                          trend_word           = down  { doubt(2), avoid(2) }.
"an increase"                change_phrase        = up.
"a decrease"                 change_phrase        = down.
declining                    simple_adjective     = down  { predicative = no }.
falling                      simple_adjective     = down  { predicative = no, avoid(1) }.
decreasing                   simple_adjective     = down  { predicative = no, avoid(1) }.
unchanged                    trend_word           TREND  { before_noun = yes }.
steady                       trend_word           TENDENCY  { before_noun = yes }.
stable                       trend_word           = steady  { before_noun = yes }.
flat                         trend_word           = steady  { before_noun = yes }.
"little changed"             trend_word           TREND.
"trending upward"            trend_word           TENDENCY.
"trending higher"            trend_word           = trending_upward.
"on the rise"                trend_word           = trending_upward.
"on an upward trend"         trend_word           = trending_upward  { avoid(-5) }.
"trending downward"          trend_word           TENDENCY.
"trending lower"             trend_word           = trending_downward.
"on the decline"             trend_word           = trending_downward.
"on a downward trend"        trend_word           = trending_downward  { avoid(-5) }.
recovering                   trend_word           TREND  { before_noun = yes, doubt(4) }.
improving                    trend_word           TREND  { before_noun = yes, predicative = no }.
expanding                    trend_word           TREND  { before_noun = yes, predicative = no }.
slowing                      trend_word           TREND  { before_noun = yes, predicative = no }.
stagnant                     trend_word           TENDENCY  { before_noun = yes }.

% Against a benchmark

above                        relating_adjective   COMPARISON.
greater                      relating_adjective   = above  { c1.marker = "than", arg2 is TIME|LEVEL }.
over                         relating_adjective   = above  { arg2 is MEASURE|LEVEL|YEAR|TIME_POINT, doubt(4) }.
more                         relating_adjective   = above  { c1.marker = "than", arg2 is not MEASURE, doubt(4) }.
"in excess"                  relating_adjective   = above  { c1.marker = "of" }.
ahead                        relating_adjective   = above  { c1.marker = "of", doubt(2) }.
below                        relating_adjective   COMPARISON.
under                        relating_adjective   = below  { arg2 is MEASURE|LEVEL|YEAR|TIME_POINT, doubt(3) }.
less                         relating_adjective   = below  { c1.marker = "than", arg2 is not MEASURE, doubt(4) }.
behind                       relating_adjective   = below  { doubt(2) }.
short                        relating_adjective   = below  { c1.marker = "of", doubt(2) }.
close                        relating_adjective   close_to: COMPARISON  { c1.marker = "to" }.
near                         relating_adjective   = close_to  { doubt(2) }.
similar                      relating_adjective   similar_to: COMPARISON  { c1.marker = "to" }.
comparable                   relating_adjective   comparable_to: COMPARISON  { c1.marker = "to" }.
comparable                   relating_adjective   = comparable_to  { c1.marker = "with" }.
identical                    relating_adjective   identical_to: COMPARISON  { c1.marker = "to" }.
"the same"                   relating_adjective   = identical_to  { c1.marker = "as" }.
equal                        relating_adjective   equal_to: COMPARISON  { c1.marker = "to" }.
even                         relating_adjective   = equal_to  { c1.marker = "with", doubt(2) }.
"on par"                     relating_adjective   = equal_to  { c1.marker = "with" }.
"on a par"                   relating_adjective   = equal_to  { c1.marker = "with" }.
equivalent                   relating_adjective   equivalent_to: COMPARISON  { c1.marker = "to" }.
"in line"                    relating_adjective   COMPARISON  { c1.marker = "with", doubt(2) }.
consistent                   relating_adjective   = in_line  { c1.marker = "with" }.
far                          relating_adjective   far_from: COMPARISON  { c1.marker = "from" }.
different                    relating_adjective   different_from: COMPARISON  { c1.marker = "from" }.

% Size

high                         gradable             MAGNITUDE  { arg1 is not MEAT|DAIRY|ANIMAL }.
high                         gradable             = high  { arg1 is MEAT|DAIRY|ANIMAL, avoid(-4), doubt(16) }.
low                          gradable             MAGNITUDE  { arg1 is not MEAT|DAIRY|ANIMAL }.
low                          gradable             = low  { arg1 is MEAT|DAIRY|ANIMAL, avoid(-4), doubt(16) }.
large                        gradable             large_a: MAGNITUDE.
important                    gradable             = large_a.
big                          gradable             = large_a.
sizable                      gradable             = large_a.
sizeable                     gradable             = large_a.
great                        gradable             MAGNITUDE  { doubt(1) }.
small                        gradable             small_a: MAGNITUDE.
huge                         gradable             MAGNITUDE.
enormous                     gradable             = huge.
vast                         gradable             = huge.
massive                      gradable             = huge.
tiny                         gradable             MAGNITUDE.
minute                       gradable             = tiny  { doubt(8) }.
negligible                   gradable             MAGNITUDE.
insignificant                gradable             = negligible.
abundant                     gradable             MAGNITUDE.
ample                        gradable             = abundant.
plentiful                    gradable             = abundant.
scarce                       gradable             MAGNITUDE.
rare                         gradable             = scarce.
tight                        gradable             MAGNITUDE  {arg1 is not PRICE}.
limited                      gradable             MAGNITUDE.
sufficient                   gradable             MAGNITUDE.
adequate                     gradable             = sufficient.
insufficient                 gradable             MAGNITUDE.
inadequate                   gradable             = insufficient.
excessive                    gradable             MAGNITUDE.
wide                         gradable             MAGNITUDE.
broad                        gradable             = wide.
narrow                       gradable             narrow_a: MAGNITUDE.
deep                         gradable             deep_a: MAGNITUDE.
long                         gradable             long_a: MAGNITUDE.
short                        gradable             short_a: MAGNITUDE  { doubt(2) }.
normal                       gradable             normal_a: MAGNITUDE.
abnormal                     gradable             MAGNITUDE.
reasonable                   gradable             MAGNITUDE.
constant                     gradable             constant_a: MAGNITUDE.
variable                     gradable             variable_a: MAGNITUDE  { doubt(2) }.
comparable                   gradable             MAGNITUDE.
similar                      gradable             = comparable.
equivalent                   gradable             equivalent_a: MAGNITUDE  { doubt(2) }.
identical                    gradable             MAGNITUDE.
record                       simple_adjective     record_a: MAGNITUDE  { predicative = no, doubt(1) }.
record-high                  simple_adjective     = record_a  { predicative = no }.
record-high                  simple_adjective     = record_high_a  < postposed.
"record high"                simple_adjective     = record_a  { predicative = no }.
"record high"                simple_adjective     record_high_a: MAGNITUDE  < postposed.
"record large"               simple_adjective     = record_high_a  < postposed.
"all-time high"              simple_adjective     = record_a  { predicative = no }.
record-large                 simple_adjective     = record_a  { predicative = no }.
record-low                   simple_adjective     MAGNITUDE.
"record low"                 simple_adjective     = record-low.
"at its highest"             simple_adjective     MAGNITUDE  { before_noun = no, agr.num = sg }.
"at their highest"           simple_adjective     = at_its_highest  { before_noun = no, agr.num = pl, avoid(-4) }.
"at its lowest"              simple_adjective     MAGNITUDE  { before_noun = no, agr.num = sg }.
"at their lowest"            simple_adjective     = at_its_lowest  { before_noun = no, agr.num = pl, avoid(-4) }.
above-average                simple_adjective     MAGNITUDE  { predicative = no }.
"above average"              simple_adjective     = above-average  { before_noun = no }.
below-average                simple_adjective     MAGNITUDE  { predicative = no }.
"below average"              simple_adjective     = below-average  { before_noun = no }.
above-normal                 simple_adjective     MAGNITUDE  { predicative = no }.
"above normal"               simple_adjective     = above-normal  { before_noun = no }.
below-normal                 simple_adjective     MAGNITUDE  { predicative = no }.
"below normal"               simple_adjective     = below-normal  { before_noun = no }.
increased                    simple_adjective     MAGNITUDE  { predicative = no, arg1 is not MEAT|DAIRY|ANIMAL }.
expanded                     simple_adjective     = increased  { predicative = no }.
reduced                      simple_adjective     MAGNITUDE  { predicative = no, arg1 is not MEAT|DAIRY|ANIMAL }.
lowered                      simple_adjective     = reduced  { predicative = no }.
decreased                    simple_adjective     = reduced  { predicative = no }.
diminished                   simple_adjective     = reduced  { predicative = no }.
lesser                       simple_adjective     MAGNITUDE  { predicative = no }.
growing                      simple_adjective     MAGNITUDE  { predicative = no }.
mounting                     simple_adjective     = growing  { predicative = no }.
shrinking                    simple_adjective     MAGNITUDE  { predicative = no }.
dwindling                    simple_adjective     = shrinking  { predicative = no }.
positive                     simple_adjective     positive_a: MAGNITUDE.
negative                     simple_adjective     negative_a: MAGNITUDE.
zero                         simple_adjective     zero_a: MAGNITUDE  { doubt(6) }.
nil                          simple_adjective     = zero_a.
excess                       simple_adjective     excess_a: MAGNITUDE  { predicative = no, doubt(2) }.
surplus                      simple_adjective     = excess_a  { predicative = no, doubt(6) }.
"in surplus"                 simple_adjective     = excess_a  { before_noun = no }.
"in deficit"                 simple_adjective     MAGNITUDE  { before_noun = no }.
double-digit                 simple_adjective     MAGNITUDE.
upward                       simple_adjective     MAGNITUDE  { predicative = no }.
downward                     simple_adjective     MAGNITUDE  { predicative = no }.
total                        sum_adjective        MAGNITUDE.
average                      sum_adjective        average_a: MAGNITUDE.
mean                         sum_adjective        = average_a  { doubt(6) }.
cumulative                   sum_adjective        accumulated: MAGNITUDE.
accumulated                  sum_adjective        = accumulated.
overall                      sum_adjective        overall_a: MAGNITUDE.
aggregate                    sum_adjective        = overall_a.
combined                     sum_adjective        MAGNITUDE.
net                          sum_adjective        net_a: MAGNITUDE  { arg1 is not CHANGE }.
gross                        sum_adjective        gross_a: MAGNITUDE.
median                       sum_adjective        median_a: MAGNITUDE  { doubt(2) }.
weighted                     sum_adjective        MAGNITUDE.
maximum                      sum_adjective        maximum_a: MAGNITUDE  { doubt(1) }.
maximal                      sum_adjective        = maximum_a.
minimum                      sum_adjective        minimum_a: MAGNITUDE  { doubt(1) }.
minimal                      sum_adjective        = minimum_a.
nominal                      sum_adjective        MAGNITUDE.
absolute                     sum_adjective        absolute_a: MAGNITUDE.
relative                     sum_adjective        relative_a: MAGNITUDE.
residual                     sum_adjective        MAGNITUDE.
partial                      sum_adjective        MAGNITUDE.
unit                         sum_adjective        unit_a: MAGNITUDE  { doubt(8) }.

% Strength and speed

strong                       adverbial_adjective  INTENSITY.
weak                         gradable             INTENSITY.
slight                       adverbial_adjective  INTENSITY.
fractional                   adverbial_adjective  = slight.
marginal                     adverbial_adjective  = slight  { avoid(1) }.
sharp                        adverbial_adjective  INTENSITY.
steep                        adverbial_adjective  = sharp.
slow                         adverbial_adjective  slow_intensity: INTENSITY.
moderate                     adverbial_adjective  moderate_intensity: INTENSITY.
modest                       adverbial_adjective  INTENSITY.
rapid                        adverbial_adjective  rapid_a: INTENSITY.
quick                        adverbial_adjective  = rapid_a.
fast                         gradable             = rapid_a.
swift                        adverbial_adjective  = rapid_a.
fast                         degree_adverb        = rapid_a  { target is EVENT }.
faster                       degree_adverb        = rapid_a  { target is EVENT, sem.degree := comparative, compares = yes, habit = final, avoid(-4) }.
significant                  adverbial_adjective  INTENSITY.
appreciable                  adverbial_adjective  = significant.
noticeable                   adverbial_adjective  = significant.
substantial                  adverbial_adjective  INTENSITY.
considerable                 adverbial_adjective  INTENSITY.
marked                       adverbial_adjective  INTENSITY.
pronounced                   simple_adjective     = marked.
notable                      gradable             notable_a: INTENSITY.
noteworthy                   simple_adjective     = notable_a.
remarkable                   adverbial_adjective  INTENSITY.
dramatic                     adverbial_adjective  INTENSITY.
spectacular                  adverbial_adjective  = dramatic.
drastic                      adverbial_adjective  INTENSITY.
sudden                       adverbial_adjective  sudden_a: INTENSITY.
abrupt                       adverbial_adjective  INTENSITY.
gradual                      adverbial_adjective  INTENSITY.
progressive                  adverbial_adjective  = gradual.
steady                       adverbial_adjective  steady_pace: INTENSITY  { arg1 is CHANGE|EVENT }.
regular                      adverbial_adjective  = steady_pace.
irregular                    adverbial_adjective  irregular_a: INTENSITY.
erratic                      adverbial_adjective  = irregular_a.
continuous                   adverbial_adjective  INTENSITY.
continual                    adverbial_adjective  = continuous.
sustained                    gradable             INTENSITY.
robust                       gradable             INTENSITY.
vigorous                     adverbial_adjective  = robust.
solid                        adverbial_adjective  solid_a: INTENSITY  { doubt(4) }.
brisk                        adverbial_adjective  INTENSITY.
keen                         adverbial_adjective  = brisk.
intense                      adverbial_adjective  INTENSITY.
fierce                       adverbial_adjective  = intense.
severe                       adverbial_adjective  INTENSITY.
serious                      adverbial_adjective  = severe.
exceptional                  adverbial_adjective  INTENSITY.
extraordinary                adverbial_adjective  = exceptional.
unusual                      adverbial_adjective  INTENSITY.
unexpected                   adverbial_adjective  INTENSITY.
surprising                   adverbial_adjective  INTENSITY.
lasting                      simple_adjective     INTENSITY.
sustainable                  gradable             = lasting  { arg1 is THING }.
durable                      gradable             = lasting  { doubt(2) }.
persistent                   adverbial_adjective  TEMPORAL.
proportional                 adverbial_adjective  INTENSITY.
proportionate                adverbial_adjective  = proportional.
uneven                       adverbial_adjective  INTENSITY.
tentative                    adverbial_adjective  INTENSITY.
timid                        adverbial_adjective  = tentative.
widespread                   simple_adjective     INTENSITY.
unprecedented                simple_adjective     INTENSITY.
continued                    simple_adjective     TEMPORAL  { predicative = no }.
continuing                   simple_adjective     = continued  { predicative = no }.
ongoing                      simple_adjective     = continued.
prolonged                    simple_adjective     INTENSITY.
extended                     simple_adjective     = prolonged  { doubt(2) }.
protracted                   simple_adjective     = prolonged.
renewed                      simple_adjective     INTENSITY  { predicative = no }.
improved                     simple_adjective     INTENSITY  { predicative = no }.
"ahead of schedule"          simple_adjective     TEMPORAL  < postposed.
"behind schedule"            simple_adjective     TEMPORAL  < postposed.

% The direction of a forecast

"forecast higher"            trend_word           TREND.
"projected higher"           trend_word           = forecast_higher.
"forecast lower"             trend_word           TREND.
"projected lower"            trend_word           = forecast_lower.

% Before a noun, a change under way says what a comparative does.

weakening                    simple_adjective     = weak  { predicative = no, sem.degree := comparative, avoid(20) }.
softening                    simple_adjective     = weak  { predicative = no, sem.degree := comparative, avoid(20) }.
easing                       simple_adjective     = weak  { predicative = no, sem.degree := comparative, avoid(20) }.
strengthening                simple_adjective     = strong  { predicative = no, sem.degree := comparative, avoid(20) }.
firming                      simple_adjective     = firm_market_tone  { predicative = no, sem.degree := comparative, avoid(20) }.
tightening                   simple_adjective     = tight  { predicative = no, sem.degree := comparative, avoid(20) }.
widening                     simple_adjective     = up  { predicative = no, arg1 is BALANCE, avoid(20) }.
narrowing                    simple_adjective     = down  { predicative = no, arg1 is BALANCE, avoid(20) }.

% How long it is since such a level
"at its highest level in"    relating_adjective   highest_in: COMPARISON  { agr.num = sg, arg2 is DURATION }.
"at their highest level in"  relating_adjective   = highest_in  { agr.num = pl, arg2 is DURATION, avoid(-4) }.
"at its lowest level in"     relating_adjective   lowest_in: COMPARISON  { agr.num = sg, arg2 is DURATION }.
"at their lowest level in"   relating_adjective   = lowest_in  { agr.num = pl, arg2 is DURATION, avoid(-4) }.
"five-year average"          sum_adjective        five-year_average_a: MAGNITUDE  { predicative = no, gives = specified, doubt(2) }.
