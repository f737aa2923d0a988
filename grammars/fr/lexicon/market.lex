%! format 1

% Quantities

prix                         count_noun           PRICE  < with_article, many.
cours                        count_noun           = prix  < with_article, many.
production                   mass_noun            FLOW.
consommation                 mass_noun            FLOW  < also_en.
demande                      mass_noun            FLOW  < also_en.
exportation                  count_noun           TRADE  < many.
importation                  count_noun           TRADE  < many.
arrivage                     count_noun           TRADE  < many.
stock                        count_noun           STOCK  < many.
offre                        mass_noun            STOCK.
poids                        count_noun           TRAIT  < with_article.
rendement                    count_noun           TRAIT  < with_article.
niveau                       count_noun           LEVEL  < with_article.
moyenne                      count_noun           LEVEL  < with_article.
prévision                    count_noun           ESTIMATE  { avoid(3) }.
prévision                    count_noun           = prévision  < with_article  { arg1 is GOODS, c1[marker = "concernant", variant = "pour", optional = no], avoid(-4) }.
hausse                       count_noun           CHANGE  < with_article.
augmentation                 count_noun           = hausse  < with_article.
progression                  count_noun           = hausse  < with_article.
ascension                    count_noun           = hausse  < with_article.
baisse                       count_noun           CHANGE  < with_article.
diminution                   count_noun           = baisse  < with_article.
recul                        count_noun           = baisse  < with_article.
retrait                      count_noun           = baisse  < with_article  { doubt(2) }.
repli                        count_noun           = baisse  < with_article.
données                      plural_noun          INFORMATION  < feminine, takes_sur.
marché                       count_noun           MARKET  < sur_place, with_article.

% People

producteur                   count_noun           TRADER.
éleveur                      count_noun           = producteur.
négociant                    count_noun           TRADER.
"prix de base"               count_noun           PRICE  < with_article.

% Prices

"prix à la production"       count_noun           PRICE  < many, with_article.
"prix au producteur"         count_noun           = prix_à_la_production  < many, with_article.
"prix à la ferme"            count_noun           PRICE  < many, with_article.
"prix à la consommation"     count_noun           PRICE  < many, with_article.
"prix d'achat"               count_noun           PRICE  < many, with_article.
"prix de vente"              count_noun           PRICE  < many, with_article.
"prix de détail"             count_noun           PRICE  < many, with_article.
"prix au détail"             count_noun           = prix_de_détail  < many, with_article.
"prix de gros"               count_noun           PRICE  < many, with_article.
"prix à l'exportation"       count_noun           PRICE  < many, with_article.
"prix à l'export"            count_noun           = prix_à_l'exportation  < many, with_article.
"prix à l'importation"       count_noun           PRICE  < many, with_article.
"prix du marché"             count_noun           PRICE  < many, with_article.
"prix de marché"             count_noun           = prix_du_marché  < many, with_article.
"prix* alimentaire*"         count_noun           PRICE  < many, with_article.
"prix de l'alimentation"     count_noun           = prix_alimentaire  < many, with_article.
"prix de référence"          count_noun           PRICE  < with_article.
"prix de soutien"            count_noun           PRICE  < with_article.
"prix d'intervention"        count_noun           PRICE  < with_article.
"prix* cible*"               count_noun           PRICE  < with_article.
"prix d'objectif"            count_noun           = prix_cible  < with_article.
"prix* plancher*"            count_noun           PRICE  < with_article.
"prix* plafond*"             count_noun           PRICE  < with_article.
"prix à l'expédition"        count_noun           PRICE  < many, with_article.
"prix* moyen* de campagne"   count_noun           PRICE  < with_article.
"prix* moyen* de campagne à la ferme" count_noun           PRICE  < with_article.
coût                         count_noun           PRICE  < with_article.
"coût de production"         count_noun           PRICE  < with_article.
"coût de transport"          count_noun           PRICE  < with_article.
"frais de transport"         plural_noun          = coût_de_transport  < with_article, masculine.
"coût de main-d'œuvre"       count_noun           PRICE  < with_article.
"charge d'exploitation"      count_noun           PRICE  < many, with_article.
"frais d'exploitation"       plural_noun          = charge_d'exploitation  < with_article, masculine.
"coût de la vie"             count_noun           PRICE  < with_article.
valeur                       count_noun           PRICE  < with_article.
valorisation                 count_noun           PRICE  < with_article.
prime                        count_noun           PRICE  < with_article.
décote                       count_noun           PRICE  < with_article.
rabais                       count_noun           = décote  < with_article.
escompte                     count_noun           = décote  < with_article.
redevance                    count_noun           PRICE  < with_article.
salaire                      count_noun           PRICE  < with_article.
loyer                        count_noun           PRICE  < with_article.
fret                         mass_noun            PRICE  < with_article.
charge                       count_noun           PRICE  < many, with_article.
dépense                      count_noun           PRICE  < many.
facture                      count_noun           PRICE  < with_article.

% Flows and stocks

utilisation                  mass_noun            FLOW.
"utilisation* apparente*"    mass_noun            FLOW.
"utilisation* intérieure*"   mass_noun            FLOW.
"utilisation* alimentaire*"  mass_noun            FLOW.
"utilisation* industrielle*" mass_noun            FLOW.
"utilisation* résiduelle*"   mass_noun            FLOW.
"consommation* apparente*"   mass_noun            FLOW.
"consommation par habitant"  mass_noun            FLOW.
"demande des consommateurs"  mass_noun            FLOW  < takes_en.
"demande à l'exportation"    mass_noun            FLOW  < also_en.
"demande à l'export"         mass_noun            = demande_à_l'exportation  < also_en.
"demande d'importation"      mass_noun            FLOW  < also_en.
surproduction                mass_noun            FLOW.
besoin                       count_noun           FLOW  < many, takes_en.
transformation               mass_noun            FLOW  < with_article.
fabrication                  count_noun           FLOW  < many.
commercialisation            mass_noun            FLOW  < with_article.
distribution                 mass_noun            FLOW.
stockage                     mass_noun            FLOW.
entreposage                  mass_noun            = stockage.
transport                    mass_noun            FLOW.
investissement               count_noun           FLOW.
perte                        count_noun           FLOW.
gaspillage                   mass_noun            FLOW.
émission                     count_noun           FLOW  < many.
activité                     mass_noun            FLOW.
"chiffre d'affaires"         count_noun           FLOW.
"stocks de fin de campagne"  plural_noun          stocks_de_clôture: STOCK  < masculine.
"stocks de clôture"          plural_noun          = stocks_de_clôture  < masculine.
"stocks finaux"              plural_noun          = stocks_de_clôture  < masculine.
"stocks de début de campagne" plural_noun          stocks_d'ouverture: STOCK  < masculine.
"stocks d'ouverture"         plural_noun          = stocks_d'ouverture  < masculine.
"stocks initiaux"            plural_noun          = stocks_d'ouverture  < masculine.
"stocks de report"           plural_noun          STOCK  < masculine.
"stock de report"            mass_noun            = stocks_de_report.
"stocks d'intervention"      plural_noun          STOCK  < masculine.
disponibilités               plural_noun          STOCK  < feminine.
approvisionnements           plural_noun          = disponibilités  < masculine.
disponibilité                mass_noun            STOCK.
réserve                      count_noun           STOCK  < many.
ressource                    count_noun           STOCK  < many, also_en.
capacité                     mass_noun            STOCK.
"capacité de production"     mass_noun            STOCK.
"capacité de stockage"       mass_noun            STOCK.
potentiel                    mass_noun            STOCK.
"potentiel de production"    mass_noun            STOCK.
population                   count_noun           STOCK.
"population* active*"        count_noun           STOCK.
"main-d'œuvre"               mass_noun            STOCK  < feminine.
emploi                       mass_noun            STOCK.
emploi                       count_noun           emploi_poste: STOCK  < many.

% Traits

qualité                      mass_noun            TRAIT  < with_article.
taille                       count_noun           TRAIT  < with_article.
productivité                 mass_noun            TRAIT  < with_article.
efficacité                   mass_noun            TRAIT  < with_article.
teneur                       count_noun           TRAIT  < feminine, takes_en.
composition                  count_noun           TRAIT  < with_article.
âge                          count_noun           TRAIT  < with_article.
longueur                     count_noun           TRAIT  < with_article.
durée                        count_noun           TRAIT  < with_article.
performance                  count_noun           TRAIT  < with_article.
"prix de production"         count_noun           = prix_à_la_production  < many, with_article { doubt(4) }.

"demande* intérieure* et extérieure*" mass_noun            FLOW.

% The variants that repetition.rules asks for. In analysis, these words are hausse and baisse.
augmentation  count_noun  CHANGE  < with_article  { doubt(3) }.
progression   count_noun  CHANGE  < with_article  { doubt(3) }.
diminution    count_noun  CHANGE  < with_article  { doubt(3) }.
recul         count_noun  CHANGE  < with_article  { doubt(3) }.
"stocks de fin d'année" plural_noun STOCK < masculine.
% For a forecast that has just been named.
celle pro_noun celle_là: ESTIMATE < with_article { agr[num = sg, gender = fem], doubt(25) }.
"stocks de début d'année"    plural_noun          STOCK  < masculine.
