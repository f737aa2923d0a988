%! format 1

% Trade

échange                      count_noun           TRADE  < many.
commerce                     mass_noun            = échange  < with_article.
"échanges commerciaux"       plural_noun          = échange  < with_article, masculine.
"commerce* extérieur*"       mass_noun            TRADE.
"échanges extérieurs"        plural_noun          = commerce_extérieur  < masculine.
"commerce* mondial*"         mass_noun            TRADE.
"commerce* international*"   mass_noun            TRADE.
"libre-échange*"             mass_noun            TRADE  < masculine.
vente                        count_noun           TRADE  < many.
"vente à l'exportation"      count_noun           TRADE  < many.
"vente à l'export"           count_noun           = vente_à_l'exportation  < many.
"vente au détail"            count_noun           TRADE  < many.
achat                        count_noun           TRADE  < many.
expédition                   count_noun           TRADE  < many.
envoi                        count_noun           = expédition  < many.
livraison                    count_noun           TRADE  < many.
commande                     count_noun           TRADE  < many.
réexportation                count_noun           TRADE  < many.
transaction                  count_noun           TRADE  < many.
flux                         count_noun           TRADE  < many.
"flux* commercial*"          count_noun           TRADE  < many.
arrivée                      count_noun           TRADE  < many  { doubt(2) }.
chargement                   count_noun           chargement_n: TRADE  < many.
don                          count_noun           TRADE  < many.
engagement                   count_noun           TRADE  < many.
"engagement à l'exportation" count_noun           TRADE  < many.
export                       count_noun           = exportation  < masculine, many.
import                       count_noun           = importation  < masculine, many.

% Markets

"marché d'exportation"       count_noun           MARKET  < sur_place, with_article.
"marché à l'export"          count_noun           = marché_d'exportation  < sur_place, with_article.
"marché à l'exportation"     count_noun           = marché_d'exportation  < sur_place, with_article.
débouché                     count_noun           MARKET  < with_article.
destination                  count_noun           MARKET  < with_article.
"marché* boursier*"          count_noun           MARKET  < sur_place, with_article.
"marché* obligataire*"       count_noun           MARKET  < sur_place, with_article.
"marché du travail"          count_noun           MARKET  < sur_place, with_article.
"marché de l'emploi"         count_noun           = marché_du_travail  < sur_place, with_article.
"marché* immobilier*"        count_noun           MARKET  < sur_place, with_article.
"marché* unique*"            count_noun           MARKET  < sur_place, with_article.
"marché* noir*"              count_noun           MARKET  < sur_place, with_article.
"expédition à l'étranger"    count_noun           TRADE  < many.
"courant d'échanges"         count_noun           TRADE  < many.
"possibilité de vente"       count_noun           CIRCUMSTANCE  < many.
