%! format 1

% Estimating

forecast                     transitive_with      forecast_v: ESTIMATION  { c2.marker = "at" }.
project                      transitive_with      = forecast_v  { c2.marker = "at" }.
predict                      transitive_with      = forecast_v  { c2.marker = "at" }.
expect                       transitive_with      = forecast_v  { c2.marker = "at", doubt(2) }.
anticipate                   transitive_with      = forecast_v  { c2.marker = "at", doubt(2) }.
foresee                      transitive_with      = forecast_v  { c2.marker = "at" }.
estimate                     transitive_with      estimate_v: ESTIMATION  { c2.marker = "at" }.
peg                          transitive_with      = estimate_v  { c2.marker = "at" }.
guesstimate                  transitive_with      = estimate_v  { c2.marker = "at" }.
put                          transitive_with      = estimate_v  { c2.marker = "at", doubt(6) }.
assess                       transitive_with      ESTIMATION  { c2.marker = "at" }.
evaluate                     transitive_with      = assess  { c2.marker = "at" }.
value                        transitive_with      = assess  { c2.marker = "at", doubt(6) }.
calculate                    transitive_with      ESTIMATION  { c2.marker = "at" }.
compute                      transitive_with      = calculate  { c2.marker = "at" }.
measure                      transitive_with      measure_v: ESTIMATION  { c2.marker = "at", doubt(4) }.
overestimate                 transitive_with      ESTIMATION  { c2.marker = "at" }.
overstate                    transitive_with      = overestimate  { c2.marker = "at" }.
underestimate                transitive_with      underestimate_v: ESTIMATION  { c2.marker = "at" }.
understate                   transitive_with      = underestimate_v  { c2.marker = "at" }.

% Having a figure

total                        transitive           total_v: VALUATION  { form("pr", "totaling"), form("ps3", "totaled"), form("pp", "totaled") }.
total                        transitive           = total_v.
"add* up"                    prepositional        = total_v  { c1.marker = "to" }.
reach                        transitive           VALUATION.
hit                          transitive           = reach.
hit                          transitive           = reach  { form = finite, past = yes, doubt(-1) }.
attain                       transitive           = reach.
touch                        transitive           = reach  { doubt(2) }.
be                           be_verb              amount_to: VALUATION.
amount                       prepositional        come_to: VALUATION  { c1.marker = "to" }.
come                         prepositional        = come_to  { c1.marker = "to", doubt(2) }.
stand                        prepositional        stand_at: VALUATION  { c1.marker = "at" }.
"come* in"                   prepositional        = stand_at  { c1.marker = "at" }.
average                      transitive           average_v: VALUATION  { doubt(2) }.
range                        prepositional        range_from: VALUATION  { c1.marker = "from", doubt(1) }.
vary                         prepositional        = range_from  { c1.marker = "from", doubt(1) }.
range                        transitive           = range_from  { sem.voice = active, doubt(2), avoid(6) }.
vary                         transitive           = range_from  { sem.voice = active, doubt(4), avoid(6) }.
fluctuate                    transitive           = range_from  { sem.voice = active, doubt(4), avoid(6) }.
go                           prepositional        go_from: VALUATION  { c1.marker = "from", doubt(6) }.
go                           regular_verb         go_from_to: VALUATION  < from_a_figure_to_another.
move                         prepositional        = go_from  { c1.marker = "from" }.
move                         prepositional        move_to: VALUATION  { c1.marker = "to", doubt(3) }.
"hover* around"              transitive           VALUATION.
"hover* near"                transitive           = hover_around.
return                       prepositional        return_to: VALUATION  { c1.marker = "to" }.
regain                       transitive           VALUATION.
account                      prepositional        account_for: VALUATION  { c1.marker = "for" }.
"make* up"                   transitive           = account_for.
represent                    transitive           = account_for.
cost                         transitive           cost_v: VALUATION  { doubt(4) }.
"be* worth"                  be_verb              VALUATION  { sem.polarity = positive }.
weigh                        transitive           VALUATION  { arg2 is MEASURE, sem.voice = active }.
"be* equivalent"             be_verb              be_equivalent_to: VALUATION  { c1.marker = "to", sem.polarity = positive }.
equate                       prepositional        = be_equivalent_to  { c1.marker = "to" }.

% One quantity against another

exceed                       transitive           RIVALRY.
surpass                      transitive           = exceed.
top                          transitive           = exceed  { doubt(6) }.
outstrip                     transitive           = exceed.
outpace                      transitive           = exceed.
overtake                     transitive           = exceed.
offset                       offsetting_verb      RIVALRY.
counterbalance               transitive           = offset.
compensate                   prepositional        = offset  { c1.marker = "for" }.
"make* up"                   prepositional        = offset  { c1.marker = "for" }.
counteract                   transitive           = offset.
counter                      transitive           = offset  { doubt(4) }.
"more than offset*"          offsetting_verb           RIVALRY.
outweigh                     transitive           = more_than_offset.
"more than compensate*"      prepositional        = more_than_offset  { c1.marker = "for" }.
approach                     transitive           approach_v: RIVALRY.
near                         transitive           = approach_v  { doubt(9) }.
match                        transitive           match_v: RIVALRY.
equal                        transitive           = match_v  { form("pr", "equaling"), form("ps3", "equaled"), form("pp", "equaled"), doubt(3) }.
equal                        transitive           = match_v  { doubt(3) }.
lag                          transitive           lag_v: RIVALRY.
"lag* behind"                transitive           = lag_v.
trail                        transitive           = lag_v.
"fall* short"                prepositional        = lag_v  { c1.marker = "of" }.
"fall* below"                transitive           RIVALRY.
"drop* below"                transitive           = fall_below.
"dip* below"                 transitive           = fall_below.
"break* through"             transitive           RIVALRY.
"rise* above"                transitive           = break_through.
"catch* up"                  prepositional        catch_up_with: RIVALRY  { c1.marker = "with" }.
"keep* pace"                 prepositional        keep_pace_with: RIVALRY  { c1.marker = "with" }.
"keep* up"                   prepositional        = keep_pace_with  { c1.marker = "with" }.
align                        prepositional        align_with: RIVALRY  { c1.marker = "with" }.
"fall* into line"            prepositional        = align_with  { c1.marker = "with" }.
correspond                   prepositional        correspond_to: RIVALRY  { c1.marker = "to" }.
differ                       prepositional        differ_from: RIVALRY  { c1.marker = "from" }.
contrast                     prepositional        contrast_with: RIVALRY  { c1.marker = "with" }.
compare                      prepositional        compare_with: RIVALRY  { c1.marker = "with", doubt(4) }.
compare                      prepositional        = compare_with  { c1.marker = "to", doubt(4) }.
coincide                     prepositional        coincide_with: RIVALRY  { c1.marker = "with" }.
compete                      prepositional        compete_with: RIVALRY  { c1.marker = "with" }.
replace                      transitive           RIVALRY.
displace                     transitive           = replace.
supplant                     transitive           = replace.
meet                         transitive           meet_demand: RIVALRY  { arg2 is FLOW|CONDITION|ESTIMATE|CIRCUMSTANCE }.
satisfy                      transitive           = meet_demand.
absorb                       transitive           RIVALRY.
"cancel* out"                transitive           RIVALRY.
erase                        transitive           = cancel_out.
"wipe* out"                  transitive           = cancel_out.
dominate                     transitive           RIVALRY.

% Showing

show                         transitive           DISPLAY.
display                      transitive           = show.
exhibit                      transitive           = show.
post                         transitive           post_v: DISPLAY  < handles_goods  { doubt(2) }.
record                       transitive           record_v: DISPLAY  { doubt(4) }.
register                     transitive           = record_v.
log                          transitive           = record_v  { doubt(4) }.
experience                   transitive           experience_v: DISPLAY  { doubt(2) }.
see                          transitive           = experience_v  { doubt(4) }.
suffer                       transitive           DISPLAY.
undergo                      transitive           = suffer.
incur                        transitive           = suffer.
achieve                      transitive           DISPLAY.
account                      prepositional        account_for_share: DISPLAY  { c1.marker = "for", arg2 is not CHANGE, doubt(4) }.
"make* up"                   transitive           = account_for_share  { doubt(4) }.
represent                    transitive           = account_for_share  { doubt(4) }.
mark                         transitive           mark_v: DISPLAY  { doubt(4) }.
reveal                       transitive           DISPLAY.
mask                         transitive           mask_v: DISPLAY.
hide                         transitive           = mask_v.
conceal                      transitive           = mask_v.
have                         transitive           have_v: DISPLAY  { doubt(4) }.
offer                        transitive           offer_v: DISPLAY  { doubt(3) }.
bid                          transitive           = offer_v  { arg1 is AGENT, arg2 is MEASURE, doubt(3) }.
provide                      transitive           = offer_v  { doubt(2) }.
exert                        transitive           DISPLAY.
put                          transitive           = exert  { doubt(4) }.
generate                     transitive           DISPLAY.
yield                        transitive           = generate  { doubt(8) }.
lack                         transitive           lack_v: DISPLAY  { doubt(4) }.
set                          transitive           set_record: DISPLAY  { arg2 is LEVEL }.
break                        transitive           break_record: DISPLAY  { arg2 is LEVEL }.
beat                         transitive           = break_record  { arg2 is LEVEL }.
extend                       transitive           DISPLAY.
prolong                      transitive           = extend.
continue                     transitive           continue_t: DISPLAY  { doubt(3) }.
pursue                       transitive           = continue_t.
begin                        transitive           begin_t: DISPLAY  { doubt(3) }.
start                        transitive           = begin_t  { doubt(4) }.
initiate                     transitive           = begin_t.
resume                       transitive           resume_t: DISPLAY  { doubt(2) }.

% Wholes and parts

contain                      transitive           INCLUSION.
have                         transitive           = contain  { arg1 is TIME }.
include                      transitive           INCLUSION.
encompass                    transitive           = include.
exclude                      transitive           INCLUSION.
comprise                     transitive           INCLUSION.
consist                      prepositional        = comprise  { c1.marker = "of" }.
incorporate                  transitive           INCLUSION.
integrate                    transitive           = incorporate.
cover                        transitive           cover_v: INCLUSION.
concern                      transitive           concern_v: INCLUSION  { doubt(4) }.
relate                       prepositional        = concern_v  { c1.marker = "to" }.
pertain                      prepositional        = concern_v  { c1.marker = "to" }.
involve                      transitive           INCLUSION.
entail                       transitive           = involve.
imply                        transitive           = involve.
apply                        prepositional        apply_to: INCLUSION  { c1.marker = "to" }.
belong                       prepositional        belong_to: INCLUSION  { c1.marker = "to" }.
"take* into account"         transitive           INCLUSION.
last                         transitive           last_v: INCLUSION  { arg2 is DURATION, doubt(8) }.
"come* on top"               prepositional        come_on_top_of: INCLUSION  { c1.marker = "of" }.
focus                        prepositional        focus_on: INCLUSION  { c1.marker = "on" }.
concentrate                  prepositional        = focus_on  { c1.marker = "on", doubt(3) }.
spread                       prepositional        spread_to: INCLUSION  { c1.marker = "to", doubt(2) }.
extend                       prepositional        = spread_to  { c1.marker = "to" }.
run                          intransitive         run_period: OCCURRENCE  { arg1 is PERIOD }.
