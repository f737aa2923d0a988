%! format 1

% Rises and falls

advance                      count_noun           = increase_n  < takes_in  { doubt(3) }.
uptick                       count_noun           = increase_n  < takes_in.
dip                          count_noun           = decline_n  < takes_in.
downturn                     count_noun           = decline_n  < takes_in.
growth                       mass_noun            CHANGE  < takes_in.
reduction                    count_noun           CHANGE  < takes_in.
cut                          count_noun           = reduction  < takes_in  { doubt(3) }.
cutback                      count_noun           = reduction  < takes_in.
change                       count_noun           CHANGE  < takes_in.
change                       count_noun           change_to: CHANGE  < takes_to { doubt(1) }.
modification                 count_noun           = change_to  < takes_to.
alteration                   count_noun           = change_to  < takes_to.
shift                        count_noun           CHANGE  < takes_in.
revision                     count_noun           CHANGE  < takes_to.
"upward revision"            count_noun           CHANGE  < takes_to.
"downward revision"          count_noun           CHANGE  < takes_to.
adjustment                   count_noun           CHANGE  < takes_to.
correction                   count_noun           CHANGE  < takes_in.
update                       count_noun           CHANGE  < takes_to.
recovery                     count_noun           CHANGE  < takes_in.
recovery                     mass_noun            = recovery  < takes_in  { doubt(7), avoid(8) }.
rebound                      count_noun           CHANGE  < takes_in.
upturn                       count_noun           CHANGE  < takes_in.
resurgence                   count_noun           CHANGE  < takes_in.
revival                      count_noun           = resurgence  < takes_in.
improvement                  count_noun           CHANGE  < takes_in.
deterioration                count_noun           CHANGE  < takes_in.
worsening                    count_noun           = deterioration  < takes_in  { c1.optional = no }.
expansion                    mass_noun            CHANGE  < takes_in.
boom                         count_noun           CHANGE  < takes_in.
contraction                  count_noun           CHANGE  < takes_in.
slowdown                     count_noun           CHANGE  < takes_in.
slowing                      mass_noun            = slowdown  < takes_in  { c1.optional = no }.
deceleration                 count_noun           = slowdown  < takes_in.
acceleration                 count_noun           CHANGE  < takes_in  { inflects_like("price") }.
stabilization                count_noun            CHANGE  < takes_of.
stabilisation                mass_noun            = stabilization  < takes_in.
stagnation                   mass_noun            CHANGE  < takes_in.
strengthening                count_noun           CHANGE  < takes_of  { c1.optional = no }.
strengthening                count_noun           = strengthening  < takes_of  { premodifies = no, doubt(15) }.
strengthening                mass_noun            = strengthening  < takes_of  { c1.optional = no }.
firming                      count_noun           CHANGE  < takes_of  { c1.optional = no }.
firming                      count_noun           = firming  < takes_of  { premodifies = no, doubt(15) }.
firming                      mass_noun            = firming  < takes_of  { c1.optional = no }.
weakening                    count_noun           CHANGE  < takes_of  { c1.optional = no }.
weakening                    count_noun           = weakening  < takes_of  { premodifies = no, doubt(15) }.
weakening                    mass_noun            = weakening  < takes_of  { c1.optional = no }.
tightening                   count_noun           CHANGE  < takes_of  { c1.optional = no }.
tightening                   count_noun           = tightening  < takes_of  { premodifies = no, doubt(15) }.
tightening                   mass_noun            = tightening  < takes_of  { c1.optional = no }.
easing                       count_noun           CHANGE  < takes_of  { c1.optional = no }.
easing                       count_noun           = easing  < takes_of  { premodifies = no, doubt(15) }.
easing                       mass_noun            = easing  < takes_of  { c1.optional = no }.
widening                     count_noun           CHANGE  < takes_of  { c1.optional = no }.
widening                     count_noun           = widening  < takes_of  { premodifies = no, doubt(15) }.
widening                     mass_noun            = widening  < takes_of  { c1.optional = no }.
narrowing                    count_noun           CHANGE  < takes_of  { c1.optional = no }.
narrowing                    count_noun           = narrowing  < takes_of  { premodifies = no, doubt(15) }.
narrowing                    mass_noun            = narrowing  < takes_of  { c1.optional = no }.
erosion                      mass_noun            CHANGE  { c1[marker = "of", variant = "in"], compounds = no }.
jump                         count_noun           CHANGE  < takes_in.
leap                         count_noun           = jump  < takes_in.
surge                        count_noun           CHANGE  < takes_in.
spike                        count_noun           = surge  < takes_in.
plunge                       count_noun           CHANGE  < takes_in.
slump                        count_noun           = plunge  < takes_in.
collapse                     count_noun           CHANGE  < takes_in.
reversal                     count_noun           CHANGE  < takes_in.
turnaround                   count_noun           = reversal  < takes_in.
"turning point"              count_noun           CHANGE  < takes_in.
"supply pressure"            mass_noun            CONDITION  < takes_on.
movement                     count_noun           CHANGE  < takes_in.
move                         count_noun           = movement  < takes_in  { doubt(3) }.
fluctuation                  count_noun           CHANGE  < takes_in.
swing                        count_noun           = fluctuation  < takes_in.
variation                    count_noun           CHANGE  < takes_in.
trend                        count_noun           CHANGE  < takes_in.
"upward trend"               count_noun           CHANGE  < takes_in.
uptrend                      count_noun           = upward_trend  < takes_in.
"downward trend"             count_noun           CHANGE  < takes_in.
downtrend                    count_noun           = downward_trend  < takes_in.
development                  count_noun           CHANGE  < takes_in { doubt(4) }.
"price increase"             count_noun           CHANGE  < also_for.
"price rise"                 count_noun           = price_increase  < also_for.
"price gain"                 count_noun           = price_increase  < also_for.
"price hike"                 count_noun           = price_increase  < also_for.
appreciation                 mass_noun            CHANGE  < takes_of.
depreciation                 mass_noun            CHANGE  < takes_of.
devaluation                  count_noun           CHANGE  < takes_of.
doubling                     mass_noun            CHANGE  < takes_of  { c1.optional = no }.
doubling                     count_noun           = doubling  < takes_of  { premodifies = no, doubt(15) }.
catch-up                     count_noun           CHANGE  < takes_in.
accumulation                 mass_noun            CHANGE  < takes_of.
buildup                      count_noun           = accumulation  < takes_of.
drawdown                     count_noun           CHANGE  < takes_in.
rebuilding                   mass_noun            CHANGE  < takes_of.
liquidation                  mass_noun            CHANGE  < takes_of.
progress                     mass_noun            CHANGE  < takes_in.
inflation                    mass_noun            CHANGE  < takes_in.
deflation                    mass_noun            CHANGE  < takes_in.

% Conditions

strength                     mass_noun            CONDITION  { c1[marker = "of", variant = "in"], compounds = no }.
weakness                     mass_noun            CONDITION  < takes_in.
softness                     mass_noun            = weakness  < takes_in.
firmness                     mass_noun            CONDITION  < takes_in.
momentum                     mass_noun            CONDITION  < takes_in.
dynamism                     mass_noun            = momentum  < takes_in.
buoyancy                     mass_noun            = momentum  < takes_in.
robustness                   mass_noun            CONDITION  < takes_in.
sluggishness                 mass_noun            CONDITION  < takes_in.
stability                    mass_noun            CONDITION  < takes_in.
steadiness                   mass_noun            = stability  < takes_in.
instability                  mass_noun            CONDITION  < takes_in.
volatility                   mass_noun            CONDITION  < takes_in.
tightness                    mass_noun            CONDITION  < takes_in.
pressure                     mass_noun            CONDITION  < takes_on.
"downward pressure"          mass_noun            CONDITION  < takes_on.
"upward pressure"            mass_noun            CONDITION  < takes_on.
support                      mass_noun            support_n: CONDITION  < takes_for  { doubt(3) }.
competition                  mass_noun            CONDITION  < takes_for.
competitiveness              mass_noun            CONDITION  < takes_of.
attractiveness               mass_noun            CONDITION  < takes_of.
uncertainty                  mass_noun            CONDITION  < takes_in.
confidence                   mass_noun            CONDITION  < takes_in.
"consumer confidence"        mass_noun            CONDITION  < takes_in.
optimism                     mass_noun            CONDITION  < takes_in.
pessimism                    mass_noun            CONDITION  < takes_in.
caution                      mass_noun            CONDITION  < takes_in.
interest                     mass_noun            CONDITION  < takes_in.
enthusiasm                   mass_noun            CONDITION  < takes_for.
scarcity                     mass_noun            CONDITION  < takes_of.
abundance                    mass_noun            CONDITION  < takes_of.
shortage                     count_noun           CONDITION.
lack                         mass_noun            CONDITION  < takes_of.
absence                      mass_noun            CONDITION  < takes_of.
presence                     mass_noun            CONDITION  < takes_of.
excess                       count_noun           CONDITION  < takes_of.
oversupply                   mass_noun            CONDITION  < takes_of.
glut                         count_noun           = oversupply  < takes_of.
equilibrium                  mass_noun            CONDITION  < takes_in.
imbalance                    count_noun           CONDITION  < takes_in.
dependence                   mass_noun            CONDITION  < takes_on.
dependency                   mass_noun            = dependence  < takes_on.
reliance                     mass_noun            = dependence  < takes_on.
self-sufficiency             mass_noun            CONDITION  < takes_in.
diversity                    mass_noun            CONDITION  < takes_of.
dominance                    mass_noun            CONDITION  < takes_of.
predominance                 mass_noun            = dominance  < takes_of.
importance                   mass_noun            CONDITION  < takes_of.
risk                         count_noun           CONDITION  < takes_of.
delay                        count_noun           CONDITION  < takes_in.
lag                          count_noun           = delay  < takes_in  { doubt(3) }.
lead                         count_noun           CONDITION  < takes_in { doubt(4) }.
advantage                    count_noun           CONDITION.
disadvantage                 count_noun           CONDITION.
unemployment                 mass_noun            CONDITION.
"youth unemployment"         mass_noun            CONDITION.
poverty                      mass_noun            CONDITION.
wealth                       mass_noun            CONDITION.
resilience                   mass_noun            CONDITION  < takes_of.
viability                    mass_noun            CONDITION  < takes_of.
sustainability               mass_noun            CONDITION  < takes_of.
flexibility                  mass_noun            CONDITION  < takes_in.
transparency                 mass_noun            CONDITION  < takes_in.
"supply shortage"            count_noun           CONDITION.
pressure                     mass_noun            pressure_from: CONDITION  { c1[marker = "from", variant = "-", optional = no], compounds = no }.
competition                  mass_noun            competition_from: CONDITION  { c1[marker = "from", variant = "-", optional = no], compounds = no, arg1 is ABSTRACTION|GOODS }.
"good performance"           mass_noun            CONDITION  < takes_of.
slowness mass_noun CONDITION < takes_of.
