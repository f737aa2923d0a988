%! format 1
% Public affairs: proceedings, disputes and mishaps.

% Proceedings
audience                     count_noun           ACTIVITY.
"conférence de presse"       count_noun           ACTIVITY.
"séance d'information"       count_noun           séance_d_information: ACTIVITY.
sommet                       count_noun           sommet_n: ACTIVITY  { doubt(12) }.
séminaire                    count_noun           ACTIVITY.
enquête                      count_noun           enquête_n: ACTIVITY  { doubt(12) }.
mission                      count_noun           ACTIVITY.
voyage                       count_noun           ACTIVITY.
tournée                      count_noun           ACTIVITY.
mesure                       count_noun           mesure_n: ACTIVITY  { doubt(12) }.
signature                    count_noun           ACTIVITY.
ratification                 count_noun           ACTIVITY.
réparation                   count_noun           ACTIVITY.
démission                    count_noun           ACTIVITY.
nomination                   count_noun           ACTIVITY.
violation                    count_noun           ACTIVITY.
conformité                   mass_noun            CIRCUMSTANCE.
acceptation                  mass_noun            ACTIVITY.
émission                     mass_noun            émission_n: ACTIVITY  { doubt(12) }.
cessation                    count_noun           ACTIVITY.
"élimination* progressive*"  count_noun           ACTIVITY.
refonte                      count_noun           ACTIVITY.
assouplissement              count_noun           ACTIVITY  { doubt(12) }.
réorganisation               count_noun           ACTIVITY.
percée                       count_noun           ACTIVITY.
campagne                     count_noun           campagne_n: ACTIVITY  { doubt(12) }.
recherche                    count_noun           recherche_n: ACTIVITY  { doubt(12) }.
"temps d'arrêt"              mass_noun            temps_d_arrêt: ACTIVITY.
aide                         mass_noun            aide_n: ACTIVITY  { doubt(12) }.
pause                        count_noun           ACTIVITY.
changement                   count_noun           ACTIVITY  { doubt(12) }.

% Circumstances
opposition                   mass_noun            CONDITION.
objection                    count_noun           INFORMATION.
désaccord                    count_noun           CIRCUMSTANCE.
consensus                    count_noun           CIRCUMSTANCE.
controverse                  count_noun           CIRCUMSTANCE.
confusion                    mass_noun            CONDITION.
anticipation                 mass_noun            CIRCUMSTANCE  { doubt(12) }.
volonté                      mass_noun            CONDITION.
capacité                     count_noun           capacité_n: CIRCUMSTANCE  { doubt(12) }.
incapacité                   mass_noun            CIRCUMSTANCE.
attitude                     count_noun           CIRCUMSTANCE.
tactique                     count_noun           POLICY.
fardeau                      count_noun           CIRCUMSTANCE.
revers                       count_noun           CIRCUMSTANCE.
"coup* dur*"                 count_noun           CIRCUMSTANCE.
erreur                       count_noun           erreur_n: CIRCUMSTANCE  { doubt(12) }.
divergence                   count_noun           CIRCUMSTANCE.
distorsion                   count_noun           CIRCUMSTANCE.
scandale                     count_noun           CIRCUMSTANCE.
corruption                   mass_noun            CIRCUMSTANCE.
explosion                    count_noun           CIRCUMSTANCE  { doubt(12) }.
incendie                     count_noun           CIRCUMSTANCE.
collision                    count_noun           CIRCUMSTANCE.
émeute                       count_noun           CIRCUMSTANCE.
"ligne de conduite"          count_noun           POLICY.
question                     count_noun           question_n: CIRCUMSTANCE  { doubt(12) }.
sujet                        count_noun           CIRCUMSTANCE  { doubt(6) }.
admissibilité                mass_noun            CIRCUMSTANCE.
attention                    mass_noun            CONDITION.
couverture                   mass_noun            CONDITION.
urgence                      mass_noun            urgence_n: CONDITION  { doubt(12) }.
dommages                     plural_noun          CIRCUMSTANCE  < masculine.
statut                       count_noun           CIRCUMSTANCE.
tendance                     count_noun           tendance_n: CIRCUMSTANCE  { doubt(12) }.
avantage                     count_noun           avantage_n: CIRCUMSTANCE  { doubt(12) }.
ruée                         count_noun           CIRCUMSTANCE.
propriété                    mass_noun            CIRCUMSTANCE.
maladie                      count_noun           DISEASE.
affluence                    mass_noun            CONDITION.
