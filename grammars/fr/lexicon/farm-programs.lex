%! format 1
% The public schemes that govern grain prices and exports.

% Schemes and rules
restitution                  count_noun           restitution_n: BALANCE  { doubt(6) }.
"certificat d'exportation"      count_noun           POLICY  < with_article.
"licence d'exportation"      count_noun           = certificat_d'exportation  < with_article  { locale("fr-CA"), avoid(-5) }.
"certificat d'importation"      count_noun           POLICY  < with_article.
"licence d'importation"      count_noun           = certificat_d'importation  < with_article  { locale("fr-CA"), avoid(-5) }.
"Programme de stimulation des exportations" masculine_country    POLICY  < dans_place.
EEP                          masculine_country    POLICY.
"Programme de réserve des terres sous conservation" masculine_country    POLICY  < dans_place.
"programme de réduction des superficies" count_noun           POLICY.
"retrait* rémunéré* des terres" count_noun           POLICY.
"gel des terres"             mass_noun            POLICY.
"prêt à la commercialisation" count_noun           STOCK.
"soutien des prix"           mass_noun            POLICY.
"soutien du revenu"          mass_noun            POLICY.
"garantie de crédit"         count_noun           POLICY.
"crédit à l'exportation"     count_noun           crédit_à_l_exportation: STOCK.
"garantie de crédit à l'exportation" count_noun           garantie_de_crédit_à_l_exportation: POLICY.
"marge de crédit"            count_noun           STOCK.
"lettre de crédit"           count_noun           POLICY.
"certificat* générique*"     count_noun           POLICY.
"certificat de produits"     count_noun           POLICY.
"paiement en nature"         mass_noun            POLICY.
"programme de cessation de la production laitière" count_noun           POLICY.
"projet de loi sur le commerce" count_noun           POLICY.
"train de mesures sur les prix" count_noun           POLICY.
"gel des prix"               count_noun           POLICY.
pacte                        count_noun           POLICY.
décret                       count_noun           POLICY.
clause                       count_noun           POLICY.
"ligne* directrice*"         count_noun           POLICY.
concession                   count_noun           POLICY.
boycottage                   count_noun           POLICY.
"mesure de sauvegarde"       count_noun           POLICY.
mandat                       count_noun           POLICY.
veto                         count_noun           POLICY.
décision                     count_noun           décision_n: POLICY  { doubt(12) }.
échappatoire                 count_noun           POLICY.
spécification                count_noun           POLICY.
"réserve* détenue* par les producteurs" count_noun           STOCK.
allocation                   count_noun           STOCK.
tranche                      count_noun           STOCK.
"projet de loi"              count_noun           POLICY  { arg1 is not FLOW|INPUT }.
"train de mesures"           count_noun           POLICY.
subvention                   count_noun           subvention_n: BALANCE  { doubt(12) }.
"aide aux victimes de la sécheresse" mass_noun            BALANCE.
formule                      count_noun           POLICY.

% Prices, levies and payments
prélèvement                  count_noun           prélèvement_n: PRICE  { doubt(12) }.
"prélèvement à l'importation" count_noun           prélèvement_à_l_importation: PRICE.
"prélèvement à l'exportation" count_noun           prélèvement_à_l_exportation: PRICE.
"prélèvement de coresponsabilité" count_noun           PRICE.
"prime à l'exportation"      count_noun           prime_à_l_exportation: BALANCE.
"prix de seuil"              count_noun           PRICE.
"prix d'orientation"         count_noun           prix_d_orientation: PRICE.
"prix* garanti*"             count_noun           PRICE.
"prix d'achat public"        count_noun           prix_d_achat_public: PRICE.
"prix d'achat à l'intervention" count_noun           prix_d_achat_à_l_intervention: PRICE.
"prix* minimal* à l'exportation" count_noun           prix_minimal_à_l_exportation: PRICE.
"prix de déblocage"          count_noun           PRICE.
"paiement* compensatoire*"   count_noun           BALANCE.
"prime de retrait des terres" count_noun           BALANCE.
"montant* compensatoire* monétaire*" count_noun           BALANCE.
"taux* vert*"                count_noun           RATE.

% Running a scheme
rationnement                 mass_noun            ACTIVITY.
accaparement                 mass_noun            ACTIVITY.
découplage                   mass_noun            POLICY.
inscription                  mass_noun            ACTIVITY.
rachat                       mass_noun            ACTIVITY.
écoulement                   mass_noun            ACTIVITY.
confiscation                 mass_noun            ACTIVITY.
