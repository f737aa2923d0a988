%! format 1

% Rising

increase                     change_verb          MOVEMENT.
rise                         change_verb          = increase.
rise                         change_verb          rise_v: MOVEMENT  { doubt(9) }.
climb                        change_verb          = increase  { avoid(1) }.
climb                        change_verb          MOVEMENT  { doubt(9) }.
"go* up"                     change_verb          = increase  { avoid(1) }.
"run* up"                    change_verb          = increase  { avoid(2) }.
"move* up"                   change_verb          = increase  { avoid(2) }.
"move* higher"               change_verb          = increase  { avoid(2) }.
advance                      change_verb          = increase  { doubt(2), avoid(2) }.
progress                     change_verb          progress_v: COURSE  { doubt(2) }.
advance                      change_verb          = progress_v  { arg1 is FLOW|ACTIVITY|PERIOD, doubt(1) }.
grow                         change_verb          MOVEMENT.
gain                         change_verb          gain_v: MOVEMENT.
add                          change_verb          = gain_v  { arg1 is PRICE|CONTRACT, doubt(3) }.
jump                         change_verb          jump_v: MOVEMENT.
leap                         change_verb          = jump_v.
spike                        change_verb          = jump_v  { doubt(2) }.
surge                        change_verb          surge_v: MOVEMENT.
"shoot* up"                  change_verb          = surge_v.
soar                         change_verb          MOVEMENT.
skyrocket                    change_verb          = soar.
rocket                       change_verb          = soar  { doubt(4) }.
rebound                      change_verb          rebound_v: COURSE  < by_margin.
"bounce* back"               change_verb          = rebound_v.
rally                        change_verb          = rebound_v  { doubt(2) }.
recover                      change_verb          COURSE  < by_margin.
"pick* up"                   change_verb          = recover.
"turn* upward"               change_verb          turn_up: COURSE.
"turn* up"                   change_verb          = turn_up.
"turn* higher"               change_verb          = turn_up.
"trend* upward"              change_verb          MOVEMENT.
"trend* higher"              change_verb          = trend_upward.
"trend* up"                  change_verb          = trend_upward.
strengthen                   change_verb          MOVEMENT.
firm                         change_verb          MOVEMENT  { doubt(6) }.
"firm* up"                   change_verb          = firm.
improve                      change_verb          MOVEMENT  < by_margin.
accelerate                   change_verb          COURSE.
"speed* up"                  change_verb          = accelerate.
quicken                      change_verb          = accelerate.
expand                       change_verb          expand_i: MOVEMENT.
widen                        change_verb          MOVEMENT  < by_margin.
intensify                    change_verb          MOVEMENT.
double                       change_verb          double_v: MOVEMENT.
"more than double*"          change_verb          MOVEMENT.
triple                       change_verb          MOVEMENT.
treble                       change_verb          = triple.
quadruple                    change_verb          quadruple_v: MOVEMENT.
accumulate                   change_verb          MOVEMENT.
"build* up"                  change_verb          = accumulate.
"pile* up"                   change_verb          = accumulate.
swell                        change_verb          swell_v: MOVEMENT.
multiply                     change_verb          MOVEMENT.
peak                         change_verb          peak_v: MOVEMENT  < levels_off  { doubt(2) }.

% Falling

fall                         change_verb          MOVEMENT.
decline                      change_verb          = fall.
decline                      change_verb          decline_v: MOVEMENT  { doubt(9) }.
decrease                     change_verb          = fall.
"go* down"                   change_verb          = fall  { avoid(1) }.
"move* down"                 change_verb          = fall  { avoid(2) }.
"move* lower"                change_verb          = fall  { avoid(2) }.
diminish                     change_verb          = fall  { avoid(2) }.
dwindle                      change_verb          = fall  { avoid(2) }.
drop                         change_verb          MOVEMENT.
tumble                       change_verb          = drop.
sink                         change_verb          = drop.
lose                         change_verb          MOVEMENT.
slip                         change_verb          slip_v: MOVEMENT.
dip                          change_verb          = slip_v.
slide                        change_verb          = slip_v.
sag                          change_verb          = slip_v.
ease                         change_verb          ease_v: MOVEMENT.
soften                       change_verb          = ease_v.
"fall* back"                 change_verb          MOVEMENT.
retreat                      change_verb          = fall_back.
recede                       change_verb          = fall_back.
plunge                       change_verb          plunge_v: MOVEMENT.
plummet                      change_verb          = plunge_v  { form("pr", "plummeting"), form("ps3", "plummeted"), form("pp", "plummeted") }.
dive                         change_verb          = plunge_v.
collapse                     change_verb          collapse_v: MOVEMENT.
slump                        change_verb          = collapse_v.
crash                        change_verb          = collapse_v  { doubt(2) }.
"turn* downward"             change_verb          turn_down: COURSE.
"turn* down"                 change_verb          = turn_down.
"turn* lower"                change_verb          = turn_down.
"trend* downward"            change_verb          MOVEMENT.
"trend* lower"               change_verb          = trend_downward.
"trend* down"                change_verb          = trend_downward.
weaken                       change_verb          MOVEMENT.
depreciate                   change_verb          MOVEMENT.
shrink                       change_verb          shrink_v: MOVEMENT.
contract                     change_verb          = shrink_v  { doubt(4) }.
narrow                       change_verb          narrow_v: MOVEMENT  < by_margin  { doubt(2) }.
tighten                      change_verb          MOVEMENT.
slow                         change_verb          COURSE.
"slow* down"                 change_verb          = slow.
decelerate                   change_verb          = slow.
slacken                      change_verb          = slow.
moderate                     change_verb          MOVEMENT  { doubt(4) }.
fade                         change_verb          MOVEMENT.
wane                         change_verb          = fade.
abate                        change_verb          = fade.
subside                      change_verb          = fade.
deteriorate                  change_verb          MOVEMENT  < by_margin.
worsen                       change_verb          MOVEMENT  < by_margin.
erode                        change_verb          MOVEMENT.
halve                        change_verb          MOVEMENT.

% Neither rising nor falling

stabilize                    change_verb          COURSE  < levels_off.
stabilise                    change_verb          = stabilize  < levels_off.
"level* off"                 change_verb          = stabilize  < levels_off.
steady                       change_verb          = stabilize  < levels_off  { doubt(8), arg1 is MEASURE_FUNCTION|MARKET }.
"level* out"                 change_verb          = stabilize  < levels_off.
"hold* steady"               change_verb          COURSE  < levels_off.
"hold* firm"                 change_verb          = hold_steady  < levels_off.
stagnate                     change_verb          COURSE  < levels_off.
stall                        change_verb          = stagnate  < levels_off.
plateau                      change_verb          plateau_v: COURSE  < levels_off  { doubt(4) }.
change                       change_verb          change_i: MOVEMENT  { doubt(2) }.
vary                         change_verb          MOVEMENT  { doubt(5) }.
fluctuate                    change_verb          MOVEMENT.
reverse                      intransitive         reverse_v: MOVEMENT.
normalize                    intransitive         MOVEMENT.
"return* to normal"          intransitive         = normalize.
diverge                      intransitive         MOVEMENT.
converge                     intransitive         MOVEMENT.
"bottom* out"                intransitive         MOVEMENT.
"move* into deficit"         intransitive         MOVEMENT  { doubt(4) }.
"move* into surplus"         intransitive         MOVEMENT  { doubt(4) }.

% Revising a figure

raise                        transitive           ADJUSTMENT.
"revise* up"                 transitive           = raise.
"revise* up"                 transitive           revise_up: ADJUSTMENT  { doubt(9) }.
"revise* upward"             transitive           = raise.
"revise* higher"             transitive           = raise.
"adjust* upward"             transitive           = raise.
"adjust* up"                 transitive           = raise.
"adjust* higher"             transitive           = raise.
lower                        transitive           ADJUSTMENT  { doubt(4) }.
"revise* down"               transitive           = lower.
"revise* down"               transitive           revise_down: ADJUSTMENT  { doubt(9) }.
"revise* downward"           transitive           = lower.
"revise* lower"              transitive           = lower.
"adjust* downward"           transitive           = lower.
"adjust* down"               transitive           = lower.
"adjust* lower"              transitive           = lower.
adjust                       transitive           ADJUSTMENT.
revise                       transitive           revise_v: ADJUSTMENT.
update                       transitive           update_adjustment: ADJUSTMENT.
correct                      transitive           ADJUSTMENT  { doubt(4) }.
change                       transitive           change_t: ADJUSTMENT  { doubt(2) }.
modify                       transitive           = change_t.
alter                        transitive           = change_t.
amend                        transitive           = change_t.
narrow                       transitive           narrow_t: ADJUSTMENT.
tighten                      transitive           = narrow_t.
widen                        transitive           widen_t: ADJUSTMENT.
broaden                      transitive           = widen_t.
round                        transitive           round_v: ADJUSTMENT  { doubt(6) }.
"leave* unchanged"           transitive           ADJUSTMENT.
"keep* unchanged"            transitive           = leave_unchanged.
"hold* unchanged"            transitive           = leave_unchanged.

% Changing a quantity

increase                     transitive           increase_t: ADJUSTMENT  { doubt(1) }.
expand                       transitive           = increase_t  { doubt(1) }.
"step* up"                   transitive           = increase_t.
"push* up"                   transitive           ADJUSTMENT.
"drive* up"                  transitive           = push_up.
"push* higher"               transitive           = push_up.
push                         particle_verb        = push_up  { c2.marker = "higher" }.
push                         particle_verb        = push_up  { c2.marker = "up" }.
drive                        particle_verb        = push_up  { c2.marker = "higher" }.
drive                        particle_verb        = push_up  { c2.marker = "up" }.
pull                         particle_verb        = push_up  { c2.marker = "higher" }.
lift                         transitive           = push_up.
boost                        transitive           boost_t: ADJUSTMENT.
reduce                       transitive           ADJUSTMENT.
cut                          transitive           = reduce.
decrease                     transitive           = reduce  { doubt(2) }.
trim                         transitive           = reduce.
pare                         transitive           = reduce.
"draw* down"                 transitive           = reduce.
crimp                        transitive           = reduce.
curtail                      transitive           = reduce.
"scale* back"                transitive           = reduce.
"cut* back"                  transitive           = reduce.
"push* down"                 transitive           ADJUSTMENT.
"drive* down"                transitive           = push_down.
"pull* down"                 transitive           = push_down.
"bring* down"                transitive           = push_down.
"push* lower"                transitive           = push_down.
push                         particle_verb        = push_down  { c2.marker = "lower" }.
push                         particle_verb        = push_down  { c2.marker = "down" }.
pressure                     particle_verb        = push_down  { c2.marker = "lower" }.
drive                        particle_verb        = push_down  { c2.marker = "lower" }.
drive                        particle_verb        = push_down  { c2.marker = "down" }.
pull                         particle_verb        = push_down  { c2.marker = "lower" }.
pull                         particle_verb        = push_down  { c2.marker = "down" }.
depress                      transitive           = push_down.
slash                        transitive           slash_v: ADJUSTMENT.
double                       transitive           double_t: ADJUSTMENT  { doubt(2) }.
triple                       transitive           triple_t: ADJUSTMENT  { doubt(2) }.
improve                      transitive           improve_t: ADJUSTMENT  { doubt(1) }.
strengthen                   transitive           strengthen_t: ADJUSTMENT  { doubt(1) }.
reinforce                    transitive           = strengthen_t.
enhance                      transitive           = improve_t.
weaken                       transitive           weaken_t: ADJUSTMENT  { doubt(1) }.
slow                         transitive           slow_t: ADJUSTMENT  { doubt(1) }.
accelerate                   transitive           accelerate_t: ADJUSTMENT  { doubt(2) }.
"speed* up"                  transitive           = accelerate_t  { doubt(2) }.
hasten                       transitive           = accelerate_t.
stabilize                    transitive           stabilize_t: ADJUSTMENT  { doubt(2) }.
stabilise                    transitive           = stabilize_t  { doubt(2) }.
maintain                     transitive           HOLDING.
keep                         transitive           = maintain  { doubt(2) }.
deepen                       transitive           ADJUSTMENT.
erode                        transitive           erode_t: ADJUSTMENT  { doubt(2) }.
restore                      transitive           ADJUSTMENT.
reinstate                    transitive           = restore.
rebuild                      transitive           ADJUSTMENT.
replenish                    transitive           = rebuild.
deplete                      transitive           ADJUSTMENT.
exhaust                      transitive           = deplete.
cap                          transitive           cap_v: ADJUSTMENT  { doubt(4) }.
set                          transitive           set_v: ADJUSTMENT  { doubt(3) }.
fix                          transitive           = set_v.
"bring* back"                transitive           ADJUSTMENT.
inflate                      transitive           ADJUSTMENT.
maximize                     transitive           ADJUSTMENT.
maximise                     transitive           = maximize.
minimize                     transitive           ADJUSTMENT.
minimise                     transitive           = minimize.
"hold* up"                   change_verb          hold_up: MOVEMENT  < levels_off.
