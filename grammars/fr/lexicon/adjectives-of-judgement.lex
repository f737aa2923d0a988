%! format 1
% Adjectives that judge a plan, a report, a person or a lot.

% Of anything
controversé                  gradable             GENERAL.
inacceptable                 gradable             GENERAL.
réaliste                     gradable             GENERAL.
irréaliste                   gradable             GENERAL.
prématuré                    gradable             GENERAL.
infondé                      gradable             GENERAL.
"non confirmé*"              gradable             GENERAL.
"non précisé*"               gradable             GENERAL.
"non identifié*"             gradable             GENERAL.
"non divulgué*"              gradable             GENERAL.
"non résolu*"                gradable             GENERAL.
inutilisé                    gradable             GENERAL.
impayé                       gradable             GENERAL.
inutile                      gradable             GENERAL.
infructueux                  gradable             GENERAL.
inadapté                     gradable             GENERAL.
impropre                     gradable             GENERAL.
impopulaire                  gradable             GENERAL.
injustifié                   gradable             GENERAL.
inefficace                   gradable             GENERAL.
inexact                      gradable             GENERAL.
trompeur                     gradable             GENERAL.
douteux                      gradable             GENERAL.
contradictoire               gradable             GENERAL.
informel                     gradable             GENERAL.
officiel                     gradable             GENERAL  { doubt(12) }.
confidentiel                 gradable             GENERAL.
secret                       gradable             GENERAL.
exhaustif                    gradable             GENERAL.
étendu                       gradable             GENERAL.
généreux                     gradable             GENERAL.
réalisable                   gradable             GENERAL.
logique                      gradable             GENERAL.
rude                         gradable             GENERAL.
vague                        gradable             vague_a: GENERAL  { doubt(6) }.
facultatif                   gradable             GENERAL.
automatique                  gradable             GENERAL.
mutuel                       gradable             GENERAL.
réciproque                   gradable             GENERAL.
valide                       gradable             GENERAL.
comparatif                   gradable             GENERAL.
subventionné                 gradable             GENERAL.
"non subventionné*"          gradable             GENERAL.
"en franchise de droits"     fixed_adjective      GENERAL.
"à conditions de faveur"     fixed_adjective      GENERAL.
préférentiel                 gradable             GENERAL.
discriminatoire              gradable             GENERAL.
punitif                      gradable             GENERAL.
"en suspens"                 fixed_adjective      GENERAL.
imminent                     gradable             GENERAL.
radical                      gradable             GENERAL.
"de base"                    fixed_adjective      GENERAL.
central                      gradable             GENERAL.
confortable                  gradable             GENERAL.
passable                     gradable             GENERAL.
ancien                       gradable             GENERAL  < preposed.
immédiat                     gradable             GENERAL.
puissant                     gradable             GENERAL.
pur                          gradable             GENERAL.
fructueux                    gradable             GENERAL.
vrai                         gradable             GENERAL.
erroné                       gradable             GENERAL.
faux                         gradable             GENERAL.
supérieur                    gradable             supérieur_a: GENERAL  { doubt(12) }.
vide                         gradable             GENERAL.
éloigné                      gradable             éloigné_a: GENERAL  { doubt(6) }.
"en cours"                   fixed_adjective      GENERAL  { doubt(12) }.
maigre                       gradable             maigre_a: MAGNITUDE  { doubt(12) }.
mince                        gradable             MAGNITUDE.
clairsemé                    gradable             MAGNITUDE.
exceptionnel                 gradable             exceptionnel_a: MAGNITUDE  { doubt(12) }.
conjoint                     gradable             conjoint_a: GENERAL  { arg1 is AGENT|INFORMATION|POLICY|ACTIVITY, doubt(-1) }.
contraignant                 gradable             contraignant_a: GENERAL  { doubt(6) }.
indéterminé                  gradable             GENERAL.
équitable                    gradable             GENERAL.

% Of people
sceptique                    gradable             CHARACTER.
"en colère"                  fixed_adjective      CHARACTER.
mécontent                    gradable             CHARACTER.
méfiant                      gradable             CHARACTER.
indécis                      gradable             CHARACTER.
"bien informé*"              gradable             CHARACTER.
"de haut rang"               fixed_adjective      CHARACTER.
anonyme                      gradable             CHARACTER.
"en grève"                   fixed_adjective      CHARACTER.
empressé                     gradable             CHARACTER.

% Of goods
"sous voile"                 fixed_adjective      PHYSICAL.
ordinaire                    classifier           PHYSICAL.
"de qualité supérieure"      fixed_adjective      PHYSICAL.
propre                       classifier           PHYSICAL.
brut                         classifier           PHYSICAL  { doubt(2) }.
mort                         classifier           PHYSICAL.
"en stock"                   fixed_adjective      PHYSICAL.
