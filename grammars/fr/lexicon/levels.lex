%! format 1

% Rates, shares and numbers

taux                         count_noun           RATE.
rythme                       count_noun           RATE  < with_article.
cadence                      count_noun           = rythme  < with_article.
vitesse                      count_noun           RATE  < with_article.
"taux de croissance"         count_noun           RATE  < with_article.
"rythme de croissance"       count_noun           = taux_de_croissance  < with_article.
"rythme de progression"      count_noun           = taux_de_croissance  < with_article.
part                         count_noun           RATE  < with_article.
"part de marché"             count_noun           RATE  < with_article.
proportion                   count_noun           RATE.
pourcentage                  count_noun           RATE.
ratio                        count_noun           RATE  < with_article.
"ratio stocks-utilisation"   count_noun           RATE  < with_article.
nombre                       count_noun           RATE.
volume                       count_noun           RATE.
quantité                     count_noun           RATE.
somme                        count_noun           RATE  < with_article.
montant                      count_noun           = somme  < with_article  { doubt(2) }.
tonnage                      count_noun           RATE.
indice                       count_noun           RATE  < with_article.
"indice des prix"            count_noun           RATE  < with_article.
"indice de prix"             count_noun           = indice_des_prix  < with_article.
"indice des prix à la consommation" count_noun           RATE  < with_article.
IPC                          count_noun           = indice_des_prix_à_la_consommation  < masculine, with_article.
"indice des prix à la production" count_noun           RATE  < with_article.
"indice des prix alimentaires" count_noun           RATE  < with_article.
"indice des prix des produits alimentaires" count_noun           = indice_des_prix_alimentaires  < with_article.
indicateur                   count_noun           RATE  < masculine, with_article.
coefficient                  count_noun           RATE  < with_article.
fréquence                    count_noun           RATE  < with_article.
ampleur                      count_noun           RATE  < with_article.
étendue                      count_noun           = ampleur  < with_article.
degré                        count_noun           degré_n: RATE.
probabilité                  count_noun           RATE  < with_article.
contribution                 count_noun           RATE  < with_article.
quota                        count_noun           RATE.
contingent                   count_noun           = quota.
"contingent* tarifaire*"     count_noun           RATE.
"taux de change"             count_noun           RATE  < with_article.
"taux d'intérêt"             count_noun           RATE  < with_article.
"taux d'inflation"           count_noun           RATE  < with_article.
"taux de chômage"            count_noun           RATE  < with_article.
"taux d'emploi"              count_noun           RATE  < with_article.
"taux d'autosuffisance"      count_noun           RATE  < with_article.
"taux d'auto-approvisionnement" count_noun           = taux_d'autosuffisance  < with_article.
"taux d'autoapprovisionnement" count_noun           = taux_d'autosuffisance  < with_article.
"taux d'utilisation"         count_noun           RATE  < with_article.

% Levels

"moyenne* quinquennale*"     count_noun           LEVEL  < with_article.
"moyenne sur cinq ans"       count_noun           = moyenne_quinquennale  < with_article.
"moyenne sur 3 ans"          count_noun           LEVEL  < with_article.
"moyenne sur 5 ans"          count_noun           LEVEL  < with_article.
"moyenne sur 10 ans"         count_noun           LEVEL  < with_article.
"moyenne* décennale*"        count_noun           LEVEL  < with_article.
"moyenne sur dix ans"        count_noun           = moyenne_décennale  < with_article.
"moyenne* triennale*"        count_noun           LEVEL  < with_article.
"moyenne sur trois ans"      count_noun           = moyenne_triennale  < with_article.
"moyenne* pondérée*"         count_noun           LEVEL  < with_article.
"moyenne* mobile*"           count_noun           LEVEL  < with_article.
record                       count_noun           LEVEL.
"sommet* historique*"        count_noun           LEVEL  < with_article.
"plus haut* historique*"     count_noun           = sommet_historique  < masculine, with_article.
"creux* historique*"         count_noun           LEVEL  < with_article.
"plus bas historique"        count_noun           = creux_historique  < masculine, with_article.
"niveau record"              count_noun           LEVEL  < with_article.
pic                          count_noun           LEVEL.
sommet                       count_noun           LEVEL  < with_article.
"point* haut*"               count_noun           = sommet  < masculine, with_article.
creux                        count_noun           LEVEL.
"point* bas"                 count_noun           = creux  < masculine.
fourchette                   count_noun           RANGE.
"fourchette de prix"         count_noun           RANGE  < with_article.
"point* médian*"             count_noun           LEVEL  < with_article.
total                        count_noun           total_n: LEVEL  < with_article.
maximum                      count_noun           LEVEL  < with_article.
minimum                      count_noun           LEVEL  < with_article.
seuil                        count_noun           LEVEL  < with_article.
barre                        count_noun           LEVEL  < with_article.
cap                          count_noun           = barre  < with_article  { doubt(2) }.
plafond                      count_noun           LEVEL  < with_article.
limite                       count_noun           LEVEL  < with_article  { doubt(2) }.
objectif                     count_noun           LEVEL.
cible                        count_noun           = objectif  { doubt(2) }.
référence                    count_noun           LEVEL  < with_article.
normale                      count_noun           LEVEL  < with_article.
médiane                      count_noun           LEVEL  < with_article.
équivalent                   count_noun           équivalent_n: LEVEL  < with_article.
chiffre                      count_noun           LEVEL  < with_article.
résultat                     count_noun           LEVEL  < with_article.
"seuil de rentabilité"       count_noun           LEVEL  < with_article.

% Forecasts

estimation                   count_noun           ESTIMATE  < with_article.
projection                   count_noun           ESTIMATE  < with_article.
perspectives                 plural_noun          ESTIMATE  < feminine.
perspectives                 plural_noun          = perspectives  < feminine, with_article  { arg1 is GOODS, c1[marker = "pour", variant = "-", optional = no], avoid(-7) }.
perspective                  count_noun           = perspectives  < many  { doubt(4), avoid(4) }.
attente                      count_noun           ESTIMATE  < many.
anticipation                 count_noun           = attente  < many.
prédiction                   count_noun           ESTIMATE.
hypothèse                    count_noun           ESTIMATE.
intention                    count_noun           ESTIMATE  < many.
évaluation                   count_noun           ESTIMATE  < with_article.
calcul                       count_noun           ESTIMATE  < with_article.
scénario                     count_noun           ESTIMATE.

% Balances and incomes

excédent                     count_noun           BALANCE.
surplus                      count_noun           = excédent.
déficit                      count_noun           BALANCE.
"manque à gagner"            count_noun           BALANCE  < with_article.
solde                        count_noun           BALANCE  < masculine, with_article.
"excédent* commercial*"      count_noun           BALANCE  < also_en, with_article.
"excédent du commerce extérieur" count_noun           = excédent_commercial  < also_en.
"excédent des échanges extérieurs" count_noun           = excédent_commercial  < also_en.
"excédent des échanges"      count_noun           = excédent_commercial  < also_en.
"excédent* extérieur*"       count_noun           = excédent_commercial  < also_en.
"déficit* commercial*"       count_noun           BALANCE  < also_en, with_article.
"déficit du commerce extérieur" count_noun           = déficit_commercial  < also_en.
"déficit des échanges extérieurs" count_noun           = déficit_commercial  < also_en.
"déficit des échanges"       count_noun           = déficit_commercial  < also_en.
"déficit* extérieur*"        count_noun           = déficit_commercial  < also_en.
"déficit* commercial* extérieur*" count_noun           = déficit_commercial  < also_en.
"solde* commercial*"         count_noun           BALANCE  < masculine, also_en, with_article.
"balance* commerciale*"      count_noun           = solde_commercial  < also_en, with_article.
"solde du commerce extérieur" count_noun           = solde_commercial  < masculine, also_en.
"solde des échanges extérieurs" count_noun           = solde_commercial  < masculine, also_en.
"solde des échanges"         count_noun           = solde_commercial  < masculine, also_en.
"solde* extérieur*"          count_noun           = solde_commercial  < masculine, also_en.
"solde* commercial* des échanges" count_noun           = solde_commercial  < masculine, also_en.
"balance* commerciale* des échanges" count_noun   = solde_commercial  < also_en.
"solde de la balance commerciale" count_noun           = solde_commercial  < masculine, also_en.
"solde des balances commerciales" count_noun           = solde_commercial  < masculine, also_en.
"balance des paiements"      count_noun           BALANCE  < with_article.
"déficit* budgétaire*"       count_noun           BALANCE  < with_article.
"compte* courant*"           count_noun           BALANCE  < with_article.
revenu                       count_noun           BALANCE  < with_article.
"revenu* agricole*"          count_noun           BALANCE  < with_article.
recette                      count_noun           BALANCE  < many, with_article.
"recettes monétaires agricoles" plural_noun          BALANCE  < feminine, with_article.
rentabilité                  mass_noun            BALANCE  < with_article.
bénéfice                     count_noun           BALANCE  < many, with_article.
profit                       count_noun           = bénéfice  < many, with_article.
marge                        count_noun           BALANCE  < with_article.
"marge* bénéficiaire*"       count_noun           BALANCE  < with_article.
écart                        count_noun           BALANCE.
différence                   count_noun           BALANCE.
différentiel                 count_noun           BALANCE  < masculine.
budget                       count_noun           BALANCE  < with_article.
dette                        count_noun           BALANCE  < with_article.
trésorerie                   mass_noun            BALANCE  < with_article.
"valeur* ajoutée*"           mass_noun            BALANCE  < with_article.
"pouvoir d'achat"            mass_noun            BALANCE  < with_article.
PIB                          mass_noun            BALANCE  < masculine, with_article.
"produit* intérieur* brut*"  mass_noun            BALANCE  < with_article.
"niveau de moyenne quinquennale" count_noun           LEVEL  < with_article.
"niveau de la moyenne quinquennale" count_noun           = niveau_de_moyenne_quinquennale  < with_article.
"niveau en moyenne quinquennale" count_noun       = niveau_de_moyenne_quinquennale  < with_article.
