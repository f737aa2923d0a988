%! format 1
% Public affairs: proceedings, disputes and mishaps.

% Proceedings
hearing                      count_noun           ACTIVITY.
"news conference"            count_noun           ACTIVITY.
"press conference"           count_noun           = news_conference.
briefing                     count_noun           ACTIVITY.
summit                       count_noun           ACTIVITY.
seminar                      count_noun           ACTIVITY.
investigation                count_noun           ACTIVITY.
probe                        count_noun           = investigation.
lawsuit                      count_noun           ACTIVITY.
mission                      count_noun           ACTIVITY.
trip                         count_noun           ACTIVITY.
tour                         count_noun           ACTIVITY.
step                         count_noun           ACTIVITY  { doubt(3) }.
signing                      count_noun           ACTIVITY.
ratification                 count_noun           ACTIVITY.
passage                      mass_noun            ACTIVITY  { arg1 is POLICY, doubt(2) }.
repair                       count_noun           ACTIVITY.
resignation                  count_noun           ACTIVITY.
appointment                  count_noun           ACTIVITY.
violation                    count_noun           ACTIVITY.
breach                       count_noun           = violation.
compliance                   mass_noun            CIRCUMSTANCE.
acceptance                   mass_noun            ACTIVITY.
authorization                count_noun           ACTIVITY.
authorisation                count_noun           = authorization.
issuance                     mass_noun            ACTIVITY.
termination                  count_noun           ACTIVITY.
phase-out                    count_noun           phase_out: ACTIVITY.
phaseout                     count_noun           = phase_out.
overhaul                     count_noun           ACTIVITY.
relaxation                   count_noun           ACTIVITY.
reorganization               count_noun           ACTIVITY.
reorganisation               count_noun           = reorganization.
breakthrough                 count_noun           ACTIVITY.
campaign                     count_noun           ACTIVITY  { doubt(2) }.
search                       count_noun           ACTIVITY.
downtime                     mass_noun            ACTIVITY.
help                         mass_noun            ACTIVITY.
pause                        count_noun           ACTIVITY.
switch                       count_noun           switch_n: ACTIVITY  { doubt(3) }.

% Circumstances
opposition                   mass_noun            CONDITION.
objection                    count_noun           INFORMATION.
disagreement                 count_noun           CIRCUMSTANCE.
consensus                    count_noun           CIRCUMSTANCE.
controversy                  count_noun           CIRCUMSTANCE.
confusion                    mass_noun            CONDITION.
anticipation                 mass_noun            CIRCUMSTANCE.
willingness                  mass_noun            CONDITION.
ability                      count_noun           CIRCUMSTANCE.
inability                    mass_noun            CIRCUMSTANCE.
purpose                      count_noun           CIRCUMSTANCE.
attitude                     count_noun           CIRCUMSTANCE.
stance                       count_noun           = attitude.
tactic                       count_noun           POLICY.
burden                       count_noun           CIRCUMSTANCE.
setback                      count_noun           CIRCUMSTANCE.
blow                         count_noun           CIRCUMSTANCE.
mistake                      count_noun           CIRCUMSTANCE.
discrepancy                  count_noun           CIRCUMSTANCE.
distortion                   count_noun           CIRCUMSTANCE.
scandal                      count_noun           CIRCUMSTANCE.
corruption                   mass_noun            CIRCUMSTANCE.
explosion                    count_noun           CIRCUMSTANCE.
fire                         count_noun           CIRCUMSTANCE.
collision                    count_noun           CIRCUMSTANCE.
riot                         count_noun           CIRCUMSTANCE.
"course* of action"          count_noun           POLICY.
matter                       count_noun           CIRCUMSTANCE  { doubt(3) }.
topic                        count_noun           CIRCUMSTANCE.
subject                      count_noun           = topic  { doubt(4) }.
eligibility                  mass_noun            CIRCUMSTANCE.
attendance                   mass_noun            CONDITION.
attention                    mass_noun            CONDITION.
coverage                     mass_noun            CONDITION.
urgency                      mass_noun            CONDITION.
damage                       mass_noun            CIRCUMSTANCE.
feeling                      count_noun           CIRCUMSTANCE.
status                       count_noun           CIRCUMSTANCE.
tendency                     count_noun           CIRCUMSTANCE.
benefit                      count_noun           CIRCUMSTANCE  { doubt(2) }.
rush                         count_noun           rush_n: CIRCUMSTANCE  { doubt(2) }.
ownership                    mass_noun            CIRCUMSTANCE.
disease                      count_noun           DISEASE.
disease                      mass_noun            = disease  { doubt(2) }.
trouble                      mass_noun            CIRCUMSTANCE.
mood                         count_noun           = sentiment.
