%! format 1

% Stocks

"stock de fin de campagne"   mass_noun            = stocks_de_clôture  < masculine.
"stock* final*"              mass_noun            = stocks_de_clôture  < masculine.
"stock* initial*"            mass_noun            = stocks_d'ouverture  < masculine.
"stocks à la ferme"          plural_noun          STOCK  < masculine.
"stocks hors ferme"          plural_noun          STOCK  < masculine.
"stocks régulateurs"         plural_noun          STOCK  < masculine.
"disponibilités exportables" plural_noun          STOCK  < feminine.

% Area

superficie                   count_noun           STOCK  < also_en.
surface                      count_noun           = superficie  < also_en, many  { locale("fr-FR"), avoid(-5) }.
sole                         mass_noun            = superficie  < also_en.
"superficie* récoltée*"      count_noun           STOCK  < also_en.
"surface* récoltée*"         count_noun           = superficie_récoltée  < also_en, many  { locale("fr-FR"), avoid(-5) }.
"superficie* ensemencée*"    count_noun           STOCK  < takes_en.
"surface* implantée*"        count_noun           = superficie_ensemencée  < also_en, many  { locale("fr-FR"), avoid(-5) }.
"surface* semée*"            count_noun           = superficie_ensemencée  < also_en, many.
"surface* ensemencée*"       count_noun           = superficie_ensemencée  < also_en, many.
"surface* plantée*"          count_noun           = superficie_ensemencée  < also_en, many.
"superficie* implantée*"     count_noun           = superficie_ensemencée  < also_en, many.
"surface* consacrée*"        count_noun           = superficie_ensemencée  < many, with_article  { c1[marker = "à", variant = "-", optional = no], avoid(4) }.
"superficie* consacrée*"     count_noun           = superficie_ensemencée  < many, with_article  { c1[marker = "à", variant = "-", optional = no], avoid(4) }.
"superficie* plantée*"       count_noun           = superficie_ensemencée  < also_en, many.
"superficie* ensemencée* et récoltée*" count_noun           STOCK  < also_en.
"superficie* cultivée*"      count_noun           STOCK  < also_en.
"surface* cultivée*"         count_noun           = superficie_cultivée  < also_en, many  { locale("fr-FR"), avoid(-5) }.
"superficie* irriguée*"      count_noun           STOCK  < also_en.
"surface* irriguée*"         count_noun           = superficie_irriguée  < also_en, many  { locale("fr-FR"), avoid(-5) }.
"superficie en production"   count_noun           STOCK  < also_en.
"surface en production"      count_noun           = superficie_en_production  < also_en, many  { locale("fr-FR"), avoid(-5) }.
"superficie* agricole* utilisée*" count_noun           STOCK.
"surface* agricole* utile*"  count_noun           = superficie_agricole_utilisée.
SAU                          mass_noun            = superficie_agricole_utilisée  < feminine.
"superficie* non ensemencée*" count_noun           STOCK.

% Uses

"utilisation* fourragère*"   mass_noun            FLOW.
"utilisation en alimentation animale" mass_noun            = utilisation_fourragère.
"utilisation en alimentation humaine" mass_noun            = utilisation_alimentaire.
"utilisation* comme* semence*" mass_noun            FLOW  { form("p", "utilisations comme semence") }.
"utilisation* fourragère* et résiduelle*" mass_noun            FLOW.
"utilisation* intérieure* et résiduelle*" mass_noun            FLOW.
"consommation* et utilisation* résiduelle*" mass_noun            FLOW.
"utilisation* alimentaire* et industrielle*" mass_noun            FLOW.
"utilisation* alimentaire*, semencière* et industrielle*" mass_noun            FLOW.
"utilisation* fourragère,* pertes* et impuretés" mass_noun            FLOW  { form("p", "utilisations fourragères, pertes et impuretés") }.
"consommation des filatures" mass_noun            FLOW.
trituration                  mass_noun            FLOW.
mouture                      mass_noun            FLOW.
broyages                     plural_noun          FLOW  < masculine.
incorporation                count_noun           FLOW  < many.
"production* viticole*"      mass_noun            FLOW.
"production de vin"          mass_noun            = production_viticole.
"production* végétale*"      mass_noun            FLOW.
"production* maraîchère*"    mass_noun            FLOW.
"production* légumière*"     mass_noun            = production_maraîchère.
"production de légumes"      mass_noun            = production_maraîchère.
"perte de récolte"           count_noun           FLOW  < many.
"inspections à l'exportation" plural_noun          TRADE  < feminine.
"livraisons des producteurs" plural_noun          TRADE  < feminine.

% Prices

"taux de prêt"               count_noun           PRICE  < with_article.

% Yields and ratios

"rendement* tendanciel*"     count_noun           TRAIT  < with_article.
"rendement des cultures"     count_noun           TRAIT  < many.
"potentiel de rendement"     mass_noun            TRAIT  < with_article.
"potentiel de récolte"       mass_noun            STOCK  < with_article.
"rendement à l'usinage"      count_noun           TRAIT  < with_article.
"poids* spécifique*"         count_noun           TRAIT  < with_article.
"teneur en protéines"        mass_noun            TRAIT  < feminine, with_article.
"teneur en huile"            mass_noun            TRAIT  < feminine, with_article.
"teneur en sucre"            mass_noun            TRAIT  < feminine, with_article.
"richesse en sucre"          mass_noun            = teneur_en_sucre  < with_article.
"teneur en eau"              mass_noun            TRAIT  < feminine, with_article.
"indice de chute"            count_noun           TRAIT  < with_article.
calibre                      count_noun           TRAIT.
"rapport* stocks-utilisation" count_noun           = ratio_stocks-utilisation  < with_article.
"ratio* stocks/utilisation"  count_noun           = ratio_stocks-utilisation  < with_article.
"taux d'extraction"          count_noun           RATE  < with_article.
"taux d'abandon"             count_noun           RATE  < with_article.
"taux de semis"              count_noun           RATE  < with_article.
"marge de trituration"       count_noun           BALANCE  < many.
"intentions d'ensemencement" plural_noun          ESTIMATE  < feminine.
"intentions de semis"        plural_noun          = intentions_d'ensemencement  < feminine  { locale("fr-FR"), avoid(-5) }.
"perspectives de récolte"    plural_noun          ESTIMATE  < feminine.
"résultats de la récolte"    plural_noun          INFORMATION  < masculine.
"rapport sur les cultures"   count_noun           INFORMATION  < with_article.
"calendrier de production"   count_noun           INFORMATION  < with_article.

% Both sides of a balance

"projection de l'offre et de l'utilisation" count_noun           ESTIMATE.
"estimation de l'offre et de l'utilisation" count_noun           ESTIMATE.
"estimation de l'offre et de la demande" count_noun           ESTIMATE.
"prévision de l'offre et de l'utilisation" count_noun           ESTIMATE.
"prévision de l'offre et de la demande" count_noun           ESTIMATE.
"perspectives de l'offre et de l'utilisation" plural_noun          ESTIMATE  < feminine.
"modification de l'offre et de l'utilisation" count_noun           CHANGE.
"déficit de production"      count_noun           BALANCE.
"utilisation fourragère et alimentaire" mass_noun            FLOW  < feminine.
