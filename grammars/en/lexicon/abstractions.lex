%! format 1

% Circumstances

situation                    count_noun           CIRCUMSTANCE.
condition                    count_noun           CIRCUMSTANCE  < many.
"market conditions"          plural_noun          CIRCUMSTANCE  < takes_of.
"economic conditions"        plural_noun          CIRCUMSTANCE  < takes_of.
"economic climate"           plural_noun          = economic_conditions  < takes_of.
context                      count_noun           CIRCUMSTANCE  < takes_of.
backdrop                     count_noun           = context  < takes_of.
circumstance                 count_noun           CIRCUMSTANCE  < many, takes_of.
environment                  count_noun           CIRCUMSTANCE.
state                        count_noun           state_n: CIRCUMSTANCE  < takes_of { doubt(4) }.
position                     count_noun           CIRCUMSTANCE  < takes_of.
crisis                       count_noun           CIRCUMSTANCE.
"health crisis"              count_noun           CIRCUMSTANCE.
effect                       count_noun           EFFECT  < takes_of.
impact                       count_noun           EFFECT  < takes_of.
influence                    count_noun           EFFECT  < takes_of.
consequence                  count_noun           EFFECT  < takes_of.
outcome                      count_noun           CIRCUMSTANCE  < takes_of.
cause                        count_noun           CIRCUMSTANCE  < takes_of.
reason                       count_noun           CIRCUMSTANCE  < takes_for.
origin                       count_noun           CIRCUMSTANCE  < takes_of.
factor                       count_noun           CIRCUMSTANCE.
driver                       count_noun           CIRCUMSTANCE  < takes_of.
problem                      count_noun           CIRCUMSTANCE.
issue                        count_noun           CIRCUMSTANCE.
difficulty                   count_noun           CIRCUMSTANCE.
challenge                    count_noun           CIRCUMSTANCE  < takes_of.
obstacle                     count_noun           CIRCUMSTANCE  < takes_of.
barrier                      count_noun           = obstacle  < takes_of.
constraint                   count_noun           CIRCUMSTANCE  < takes_on.
threat                       count_noun           CIRCUMSTANCE  < takes_of.
danger                       count_noun           CONDITION  < takes_of.
concern                      count_noun           CONDITION.
worry                        count_noun           = concern.
fear                         count_noun           CONDITION  < takes_of.
hope                         count_noun           CONDITION  < takes_of.
doubt                        count_noun           CONDITION  < takes_of.
disappointment               count_noun           CONDITION  < takes_of.
surprise                     count_noun           CIRCUMSTANCE  < takes_of.
opportunity                  count_noun           CIRCUMSTANCE.
"export opportunity"         count_noun           CIRCUMSTANCE.
possibility                  count_noun           CIRCUMSTANCE  < takes_of.
chance                       count_noun           CIRCUMSTANCE  < takes_of.
success                      mass_noun            CIRCUMSTANCE  < takes_of.
failure                      count_noun           CIRCUMSTANCE  < takes_of.
solution                     count_noun           CIRCUMSTANCE  < takes_of.
alternative                  count_noun           CIRCUMSTANCE  < takes_of  { doubt(3) }.
choice                       count_noun           choice_n: ACTIVITY  < takes_of { doubt(4) }.
preference                   count_noun           CIRCUMSTANCE  < takes_for.
priority                     count_noun           CIRCUMSTANCE  < takes_of.
objective                    count_noun           CIRCUMSTANCE  < takes_of.
goal                         count_noun           = objective  < takes_of.
aim                          count_noun           = objective  < takes_of.
principle                    count_noun           CIRCUMSTANCE  < takes_of.
role                         count_noun           CIRCUMSTANCE  < takes_of.
responsibility               count_noun           CIRCUMSTANCE  < takes_of.
relationship                 count_noun           CIRCUMSTANCE  < takes_of.
relation                     count_noun           = relationship  < takes_of.
link                         count_noun           CIRCUMSTANCE  < takes_of.
connection                   count_noun           = link  < takes_of.
combination                  count_noun           CIRCUMSTANCE  < takes_of.
pattern                      count_noun           CIRCUMSTANCE.
structure                    count_noun           CIRCUMSTANCE.
system                       count_noun           CIRCUMSTANCE.
process                      count_noun           ACTIVITY.
mechanism                    count_noun           CIRCUMSTANCE.
framework                    count_noun           CIRCUMSTANCE.
practice                     count_noun           ACTIVITY.
habit                        count_noun           CIRCUMSTANCE.
behavior                     mass_noun            CIRCUMSTANCE.
behaviour                    mass_noun            = behavior.
event                        count_noun           CIRCUMSTANCE.
episode                      count_noun           CIRCUMSTANCE  < takes_of.
phenomenon                   count_noun           CIRCUMSTANCE  < takes_of.
incident                     count_noun           CIRCUMSTANCE.
accident                     count_noun           CIRCUMSTANCE.
shock                        count_noun           CIRCUMSTANCE.
disruption                   count_noun           CIRCUMSTANCE.
upheaval                     count_noun           CIRCUMSTANCE  < takes_of.
disaster                     count_noun           CIRCUMSTANCE.
catastrophe                  count_noun           = disaster.
"natural disaster"           count_noun           WEATHER.
emergency                    count_noun           CIRCUMSTANCE.
wave                         count_noun           CIRCUMSTANCE  < takes_of.
case                         count_noun           CIRCUMSTANCE  < takes_of.
fact                         count_noun           CIRCUMSTANCE  < takes_of.
reality                      count_noun           CIRCUMSTANCE  < takes_of.
exception                    count_noun           CIRCUMSTANCE  < takes_of.
contrast                     count_noun           CIRCUMSTANCE  < takes_of.
disparity                    count_noun           CIRCUMSTANCE  < takes_in.
inequality                   count_noun           CONDITION  < takes_in.
war                          count_noun           CIRCUMSTANCE.
"trade war"                  count_noun           CIRCUMSTANCE.
conflict                     count_noun           CIRCUMSTANCE.
dispute                      count_noun           CIRCUMSTANCE.
invasion                     count_noun           CIRCUMSTANCE  < takes_of.
unrest                       mass_noun            CIRCUMSTANCE  < takes_of.
strike                       count_noun           CIRCUMSTANCE.
lockout                      count_noun           CIRCUMSTANCE.
protest                      count_noun           CIRCUMSTANCE.
demonstration                count_noun           = protest.
blockade                     count_noun           POLICY  < takes_of.
lockdown                     count_noun           POLICY.
"lockdown easing"            mass_noun            POLICY  < takes_of.
curfew                       count_noun           POLICY.
health                       mass_noun            CIRCUMSTANCE.
"public health"              mass_noun            CIRCUMSTANCE  < takes_of.
safety                       mass_noun            CIRCUMSTANCE.
security                     mass_noun            = safety.
"food security"              mass_noun            CONDITION  < takes_of.
"food safety"                mass_noun            CIRCUMSTANCE  < takes_of.
hunger                       mass_noun            CONDITION  < takes_of.
famine                       mass_noun            CIRCUMSTANCE  < takes_of.
malnutrition                 mass_noun            CONDITION  < takes_of.
nutrition                    mass_noun            CIRCUMSTANCE  < takes_of.
pollution                    mass_noun            CONDITION.
biodiversity                 mass_noun            CONDITION  < takes_of.
technology                   mass_noun            CIRCUMSTANCE.
innovation                   mass_noun            ACTIVITY.
infrastructure               mass_noun            FACILITY.
logistics                    plural_noun          CIRCUMSTANCE.
access                       mass_noun            CIRCUMSTANCE.
"market access"              mass_noun            CIRCUMSTANCE  < takes_of.
history                      mass_noun            CIRCUMSTANCE  < takes_of.
experience                   mass_noun            CIRCUMSTANCE  < takes_of.
life                         mass_noun            CIRCUMSTANCE  < takes_of.
"quality of life"            mass_noun            CONDITION  < takes_of.
"standard* of living"        count_noun           CONDITION  < takes_of.
"living standard"            count_noun           = standard_of_living  < takes_of.
survival                     mass_noun            CIRCUMSTANCE  < takes_of.
existence                    mass_noun            CIRCUMSTANCE  < takes_of.
nature                       mass_noun            CIRCUMSTANCE  < takes_of.
taste                        count_noun           CIRCUMSTANCE.
popularity                   mass_noun            CONDITION  < takes_of.
reputation                   count_noun           CIRCUMSTANCE  < takes_of.
solidarity                   mass_noun            CONDITION  < takes_of.
fraud                        mass_noun            ACTIVITY.

% Kinds and parts

category                     count_noun           KIND.
type                         count_noun           KIND  < takes_of.
kind                         count_noun           = type  < takes_of.
sort                         count_noun           = type  < takes_of.
variety                      count_noun           KIND.
brand                        count_noun           KIND.
form                         count_noun           KIND  < takes_of { doubt(4) }.
part                         count_noun           PART  < takes_of.
portion                      count_noun           = part  < takes_of.
component                    count_noun           PART.
element                      count_noun           PART  < takes_of.
aspect                       count_noun           PART  < takes_of.
side                         count_noun           PART.
segment                      count_noun           PART.
majority                     count_noun           PART  < takes_of.
minority                     count_noun           PART  < takes_of.
bulk                         mass_noun            PART  < takes_of  { doubt(3) }.
whole                        count_noun           PART  < takes_of  { doubt(3) }.
fraction                     count_noun           PART  < takes_of.
group                        count_noun           PART.
mix                          count_noun           PART  { doubt(3) }.
item                         count_noun           PART.
feature                      count_noun           PART  < takes_of.
characteristic               count_noun           = feature  < takes_of  { doubt(3) }.

% Further circumstances

pandemic                     count_noun           DISEASE.
direction                    count_noun           CIRCUMSTANCE  < takes_of.
sentiment                    mass_noun            CIRCUMSTANCE.
hardship                     count_noun           CIRCUMSTANCE  < takes_of.
"vicious circle"             count_noun           CIRCUMSTANCE  < takes_of.
succession                   count_noun           CIRCUMSTANCE  < takes_of.
continuity                   mass_noun            CONDITION  < takes_of.
normality                    mass_noun            CIRCUMSTANCE  < takes_of.
domain                       count_noun           CIRCUMSTANCE  < takes_of.
curve                        count_noun           CIRCUMSTANCE.
"supply disruption"          count_noun           CIRCUMSTANCE.
"combined effect"            count_noun           EFFECT  < takes_of.
aftermath                    count_noun           CIRCUMSTANCE  < takes_of.
defect                       count_noun           CIRCUMSTANCE.
attack                       count_noun           CIRCUMSTANCE.
fluidity                     mass_noun            CONDITION  < takes_in.
intensification              mass_noun            intensification_change: CHANGE  < takes_of.
ramp-up                      count_noun           CHANGE  < takes_in.
"cumulative total"           count_noun           LEVEL  < takes_of.
prospect                     count_noun           prospect_of: CIRCUMSTANCE  < takes_of { agr.num = sg, c1.optional = no, doubt(4) }.
"Eid holiday"                count_noun           CIRCUMSTANCE.
"Easter holiday"             count_noun           CIRCUMSTANCE.
disappearance                count_noun           disappearance_act: ACTIVITY  < takes_of { arg1 is AGENT|FACILITY, c1.optional = no }.

% Nouns that a clause completes
expectation                  fact_noun            expectation_that: BELIEF  < many.
indication                   fact_noun            indication_that: BELIEF  < many.
sign                         fact_noun            = indication_that  < many.
report                       fact_noun            report_that_n: BELIEF  < many.
rumor                        fact_noun            rumor_that: BELIEF  < many.
rumour                       fact_noun            = rumor_that  < many.
fear                         fact_noun            fear_that: BELIEF.
concern                      fact_noun            = fear_that.
worry                        fact_noun            = fear_that.
hope                         fact_noun            hope_that: BELIEF.
fact                         fact_noun            fact_that: BELIEF.
idea                         fact_noun            idea_that: BELIEF.
belief                       fact_noun            = idea_that.
assumption                   fact_noun            assumption_that: BELIEF.
possibility                  fact_noun            possibility_that: BELIEF.
risk                         fact_noun            risk_that: BELIEF.
"market crisis"              count_noun           CIRCUMSTANCE.
"Eid al-Adha holiday"        count_noun           CIRCUMSTANCE.
