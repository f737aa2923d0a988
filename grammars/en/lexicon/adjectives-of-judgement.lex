%! format 1
% Adjectives that judge a plan, a report, a person or a lot.

% Of anything
controversial                gradable             GENERAL.
unacceptable                 gradable             GENERAL.
realistic                    gradable             GENERAL.
unrealistic                  gradable             GENERAL.
premature                    gradable             GENERAL.
unfounded                    gradable             GENERAL.
groundless                   gradable             = unfounded.
unconfirmed                  simple_adjective     GENERAL.
unspecified                  simple_adjective     GENERAL.
unidentified                 simple_adjective     GENERAL.
undisclosed                  simple_adjective     GENERAL.
unresolved                   simple_adjective     GENERAL.
unused                       simple_adjective     GENERAL.
unpaid                       simple_adjective     GENERAL.
unnecessary                  gradable             GENERAL.
unsuccessful                 gradable             GENERAL.
unsuitable                   gradable             GENERAL.
unfit                        gradable             GENERAL.
unpopular                    gradable             GENERAL.
unjustified                  gradable             GENERAL.
ineffective                  gradable             GENERAL.
inefficient                  gradable             GENERAL.
inaccurate                   gradable             GENERAL.
misleading                   gradable             GENERAL.
doubtful                     gradable             GENERAL.
conflicting                  gradable             GENERAL.
informal                     gradable             GENERAL.
formal                       gradable             GENERAL.
confidential                 gradable             GENERAL.
secret                       gradable             GENERAL.
comprehensive                gradable             GENERAL.
extensive                    gradable             GENERAL.
generous                     gradable             GENERAL.
feasible                     gradable             GENERAL.
logical                      gradable             GENERAL.
harsh                        gradable             GENERAL.
vague                        gradable             GENERAL.
definite                     gradable             GENERAL.
optional                     simple_adjective     GENERAL.
automatic                    simple_adjective     GENERAL.
mutual                       simple_adjective     GENERAL.
reciprocal                   simple_adjective     GENERAL.
valid                        gradable             GENERAL.
comparative                  simple_adjective     GENERAL.
duty-free                    simple_adjective     duty_free: GENERAL.
concessional                 simple_adjective     GENERAL.
preferential                 simple_adjective     GENERAL.
discriminatory               gradable             GENERAL.
punitive                     gradable             GENERAL.
pending                      simple_adjective     GENERAL.
imminent                     gradable             GENERAL.
impending                    gradable             = imminent.
sweeping                     gradable             GENERAL.
lengthy                      gradable             = prolonged.
basic                        gradable             GENERAL.
central                      simple_adjective     GENERAL.
comfortable                  gradable             GENERAL.
fair                         gradable             GENERAL  { doubt(2) }.
former                       identifier           GENERAL.
immediate                    gradable             GENERAL.
inferior                     gradable             GENERAL  { doubt(2) }.
powerful                     gradable             GENERAL.
proper                       gradable             GENERAL.
pure                         gradable             GENERAL.
successful                   gradable             GENERAL.
true                         gradable             GENERAL.
wrong                        gradable             GENERAL.
false                        gradable             GENERAL.
upper                        simple_adjective     GENERAL  { predicative = no }.
empty                        gradable             GENERAL.
distant                      gradable             GENERAL  { doubt(3) }.
outstanding                  gradable             GENERAL  { arg1 is TRADE|POLICY, doubt(2) }.
scant                        gradable             MAGNITUDE.
meager                       gradable             = scant.
meagre                       gradable             = scant.
slim                         gradable             MAGNITUDE.
sparse                       gradable             MAGNITUDE.
hefty                        gradable             = large_a.
bumper                       simple_adjective     MAGNITUDE  { predicative = no }.
stiff                        gradable             = intense.
careful                      gradable             = cautious.
joint                        simple_adjective     GENERAL  { arg1 is AGENT|INFORMATION|POLICY|ACTIVITY }.
binding                      simple_adjective     GENERAL.
subsidized                   simple_adjective     GENERAL.
subsidised                   simple_adjective     = subsidized.
unsubsidized                 simple_adjective     GENERAL.
unsubsidised                 simple_adjective     = unsubsidized.
indefinite                   gradable             GENERAL.
equitable                    gradable             GENERAL.

% Of people
skeptical                    gradable             CHARACTER.
sceptical                    gradable             = skeptical.
angry                        gradable             CHARACTER.
unhappy                      gradable             CHARACTER.
dissatisfied                 gradable             = unhappy.
hopeful                      gradable             = optimistic.
wary                         gradable             CHARACTER.
undecided                    gradable             CHARACTER.
well-informed                gradable             well_informed: CHARACTER.
informed                     gradable             = well_informed.
senior                       gradable             CHARACTER.
unnamed                      gradable             CHARACTER.
striking                     gradable             CHARACTER  { doubt(3) }.
"on strike"                  simple_adjective     CHARACTER  { before_noun = no }.
eager                        gradable             CHARACTER.

% Of goods
afloat                       simple_adjective     PHYSICAL  { before_noun = no }.
plain                        classifier           plain_a: PHYSICAL  { doubt(2) }.
fancy                        classifier           PHYSICAL.
"thin fleshed"               simple_adjective     PHYSICAL.
thin-fleshed                 simple_adjective     = thin_fleshed.
clean                        classifier           PHYSICAL.
raw                          classifier           PHYSICAL.
crude                        classifier           PHYSICAL.
dead                         classifier           PHYSICAL.
"on hand"                    simple_adjective     PHYSICAL  { before_noun = no }.
