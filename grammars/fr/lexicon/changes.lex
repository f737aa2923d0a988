%! format 1

% Rises and falls

accroissement                count_noun           = hausse  < with_article.
montée                       count_noun           = hausse  < with_article  { doubt(2) }.
fléchissement                count_noun           = baisse  < with_article.
déclin                       count_noun           = baisse  < with_article.
croissance                   mass_noun            CHANGE  < with_article.
réduction                    count_noun           CHANGE  < with_article.
abaissement                  count_noun           CHANGE  < with_article.
variation                    count_noun           CHANGE  < with_article.
modification                 count_noun           CHANGE  < with_article.
changement                   count_noun           = modification  < with_article.
déplacement                  count_noun           CHANGE  < with_article.
révision                     count_noun           CHANGE  < with_article.
"révision à la hausse"       count_noun           CHANGE  < with_article.
"révision à la baisse"       count_noun           CHANGE  < with_article.
ajustement                   count_noun           CHANGE  < with_article.
réajustement                 count_noun           = ajustement  < with_article.
correction                   count_noun           CHANGE  < with_article.
"mise à jour"                count_noun           CHANGE  < with_article.
actualisation                count_noun           = mise_à_jour  < with_article.
reprise                      count_noun           CHANGE  < with_article.
redressement                 count_noun           = reprise  < with_article.
relance                      count_noun           = reprise  < with_article.
remontée                     count_noun           = reprise  < with_article  { doubt(2) }.
rebond                       count_noun           CHANGE  < with_article.
embellie                     count_noun           CHANGE  < with_article.
regain                       count_noun           CHANGE.
amélioration                 count_noun           CHANGE  < with_article.
dégradation                  count_noun           CHANGE  < with_article.
détérioration                count_noun           = dégradation  < with_article.
aggravation                  count_noun           = dégradation  < with_article.
expansion                    mass_noun            CHANGE  < with_article.
essor                        count_noun           CHANGE  < with_article.
contraction                  count_noun           CHANGE  < with_article.
ralentissement               count_noun           CHANGE  < with_article.
décélération                 count_noun           = ralentissement  < with_article.
essoufflement                count_noun           = ralentissement  < with_article.
accélération                 count_noun           CHANGE  < with_article.
stabilisation                count_noun           CHANGE  < with_article.
stagnation                   count_noun           CHANGE  < with_article.
renforcement                 count_noun           CHANGE  < with_article.
raffermissement              count_noun           CHANGE  < with_article.
affaiblissement              count_noun           CHANGE  < with_article.
resserrement                 count_noun           CHANGE  < with_article.
détente                      count_noun           CHANGE  < with_article.
assouplissement              count_noun           = détente  < with_article.
creusement                   count_noun           CHANGE  < with_article.
élargissement                count_noun           = creusement  < with_article.
rétrécissement               count_noun           CHANGE  < with_article.
érosion                      count_noun           CHANGE  < with_article.
effritement                  count_noun           = érosion  < with_article.
tassement                    count_noun           = érosion  < with_article.
bond                         count_noun           CHANGE  < with_article.
flambée                      count_noun           CHANGE  < with_article.
envolée                      count_noun           = flambée  < with_article  { doubt(2) }.
explosion                    count_noun           = flambée  < with_article.
chute                        count_noun           CHANGE  < with_article.
effondrement                 count_noun           CHANGE  < with_article.
retournement                 count_noun           CHANGE  < with_article.
renversement                 count_noun           = retournement  < with_article.
inflexion                    count_noun           CHANGE  < with_article.
mouvement                    count_noun           CHANGE  < with_article.
fluctuation                  count_noun           CHANGE  < with_article.
tendance                     count_noun           CHANGE  < with_article.
"tendance à la hausse"       count_noun           CHANGE  < with_article.
"tendance* haussière*"       count_noun           = tendance_à_la_hausse  < with_article.
"tendance à la baisse"       count_noun           CHANGE  < with_article.
"tendance* baissière*"       count_noun           = tendance_à_la_baisse  < with_article.
évolution                    count_noun           CHANGE  < with_article.
"hausse de prix"             count_noun           CHANGE  < with_article.
renchérissement              count_noun           CHANGE  < with_article.
appréciation                 count_noun           CHANGE  < with_article.
dépréciation                 count_noun           CHANGE  < with_article.
dévaluation                  count_noun           CHANGE  < with_article.
doublement                   count_noun           CHANGE  < with_article.
rattrapage                   count_noun           CHANGE  < with_article.
accumulation                 count_noun           CHANGE  < with_article.
prélèvement                  count_noun           CHANGE  < with_article.
reconstitution               count_noun           CHANGE  < with_article.
liquidation                  count_noun           CHANGE  < with_article.
progrès                      count_noun           CHANGE  < many, with_article.
inflation                    mass_noun            CHANGE  < with_article.
déflation                    mass_noun            CHANGE  < with_article.

% Conditions

vigueur                      mass_noun            CONDITION  < with_article.
force                        mass_noun            = vigueur  < with_article.
faiblesse                    mass_noun            CONDITION  < with_article.
fermeté                      mass_noun            CONDITION  < with_article.
dynamisme                    mass_noun            CONDITION  < with_article.
vitalité                     mass_noun            = dynamisme  < with_article.
dynamique                    mass_noun            = dynamisme  < feminine, with_article  { doubt(2) }.
solidité                     mass_noun            CONDITION  < with_article.
atonie                       mass_noun            CONDITION  < with_article.
morosité                     mass_noun            = atonie  < with_article.
stabilité                    mass_noun            CONDITION  < with_article.
instabilité                  mass_noun            CONDITION  < with_article.
volatilité                   mass_noun            CONDITION  < with_article.
tension                      count_noun           CONDITION  < with_article.
tension                      count_noun           = pression  < takes_sur, with_article  { arg1 is PRICE, c1.optional = no }.
pression                     mass_noun            CONDITION  < takes_sur, with_article.
"pression de l'offre"        mass_noun            CONDITION  < takes_sur, with_article.
"pression à la baisse"       mass_noun            CONDITION  < takes_sur, with_article.
"pression* baissière*"       mass_noun            = pression_à_la_baisse  < takes_sur, with_article.
"pression à la hausse"       mass_noun            CONDITION  < takes_sur, with_article.
"pression* haussière*"       mass_noun            = pression_à_la_hausse  < takes_sur, with_article.
soutien                      mass_noun            CONDITION  < with_article.
concurrence                  mass_noun            CONDITION  < with_article.
compétitivité                mass_noun            CONDITION  < with_article.
attractivité                 mass_noun            CONDITION  < with_article.
attrait                      mass_noun            = attractivité  < with_article.
incertitude                  mass_noun            CONDITION  < with_article.
confiance                    mass_noun            CONDITION  < with_article.
"confiance des consommateurs" mass_noun            CONDITION  < with_article.
optimisme                    mass_noun            CONDITION  < with_article.
pessimisme                   mass_noun            CONDITION  < with_article.
prudence                     mass_noun            CONDITION  < with_article.
intérêt                      mass_noun            CONDITION  < with_article  { c1.marker = "pour" }.
engouement                   mass_noun            CONDITION  < with_article.
rareté                       mass_noun            CONDITION  < with_article.
abondance                    mass_noun            CONDITION  < with_article.
pénurie                      count_noun           CONDITION.
manque                       mass_noun            CONDITION  { doubt(2) }.
absence                      mass_noun            CONDITION.
présence                     mass_noun            CONDITION  < with_article.
excès                        count_noun           CONDITION.
"offre* excédentaire*"       mass_noun            CONDITION.
surabondance                 mass_noun            = offre_excédentaire.
équilibre                    mass_noun            CONDITION  < with_article.
déséquilibre                 count_noun           CONDITION  < with_article.
dépendance                   mass_noun            CONDITION  < with_article.
autosuffisance               mass_noun            CONDITION  < with_article.
auto-approvisionnement       mass_noun            = autosuffisance  < masculine, with_article.
diversité                    mass_noun            CONDITION  < with_article.
prédominance                 mass_noun            CONDITION  < with_article.
domination                   mass_noun            = prédominance  < with_article.
importance                   mass_noun            CONDITION  < with_article.
risque                       count_noun           CONDITION.
retard                       count_noun           CONDITION  < with_article.
avance                       count_noun           CONDITION  < with_article.
avantage                     count_noun           CONDITION  < with_article.
atout                        count_noun           = avantage  < with_article.
désavantage                  count_noun           CONDITION  < with_article.
inconvénient                 count_noun           = désavantage  < with_article.
chômage                      mass_noun            CONDITION  < with_article.
"chômage des jeunes"         mass_noun            CONDITION  < with_article.
pauvreté                     mass_noun            CONDITION  < with_article.
richesse                     mass_noun            CONDITION  < with_article.
résilience                   mass_noun            CONDITION  < with_article.
viabilité                    mass_noun            CONDITION  < with_article.
durabilité                   mass_noun            CONDITION  < with_article.
souplesse                    mass_noun            CONDITION  < with_article.
flexibilité                  mass_noun            = souplesse  < with_article.
transparence                 mass_noun            CONDITION  < with_article.
"pénurie d'approvisionnement" count_noun           CONDITION.
"pression* exercée*"         mass_noun            CONDITION  < with_article { c1[marker = "par", variant = "-", optional = no] }.
"concurrence* exercée*"      mass_noun            CONDITION  < with_article { c1[marker = "par", variant = "-", optional = no] }.
"bonne tenue*"               mass_noun            CONDITION  < with_article, feminine.
relèvement                   count_noun           CHANGE  < with_article.
lenteur mass_noun CONDITION < with_article.
correctif count_noun = correction.
