%! format 1
% Livestock sales, grades and price lines.

% Sales
encan                        count_noun           MARKET  < a_place, with_article.
"marché aux enchères"        count_noun           = encan  < sur_place, with_article { locale("fr-FR"), avoid(-4) }.
"vente aux enchères"         count_noun           = encan  < a_place, with_article.
"encan vidéo"                count_noun           MARKET  < a_place, with_article.
"encan* électronique*"       count_noun           MARKET  < a_place, with_article.
"marché au cadran"           count_noun           = encan_électronique  < sur_place, with_article.
"marché* terminal*"          count_noun           MARKET  < with_article, sur_place.
"parc à bestiaux"            count_noun           MARKET  < a_place, with_article.
"vente* directe*"            count_noun           TRADE  < many.
"vente de gré à gré"         count_noun           TRADE  < many.
"vente à prix de formule"    count_noun           TRADE  < many.
"vente* spéciale*"           count_noun           TRADE.
"vente de dispersion"        count_noun           TRADE.
"arrivage d'automne"         count_noun           TRADE  < many.
"quantité* offerte*"         count_noun           STOCK  < many.
"approvisionnement* captif*" mass_noun            STOCK.
encanteur                    count_noun           TRADER  < masculine.
"commissaire*-priseur*"      count_noun           = encanteur  < masculine { locale("fr-FR"), avoid(-4) }.
"acheteur à commission"      count_noun           TRADER.
consignateur                 count_noun           TRADER  < masculine.
enchérisseur                 count_noun           TRADER.
"marchand de bestiaux"       count_noun           TRADER.
bête                         count_noun           = animal.
"en vente directe"           fixed_adjective      GENERAL  { doubt(4) }.

% Grades
"lot en consignation"        count_noun           KIND.
"catégorie de qualité"       count_noun           KIND.
"catégorie de rendement"     count_noun           KIND.
"catégorie de poids"         count_noun           KIND.
"tranche de poids"           count_noun           KIND.
"strate de poids"            count_noun           = tranche_de_poids.
classement                   mass_noun            ACTIVITY.
"indice de classement"       count_noun           TRAIT  < with_article.
"grille de classement"       count_noun           INFORMATION.
"de catégorie Choice"        fixed_adjective      PHYSICAL.
Choice                       fixed_adjective      = de_catégorie_Choice.
"de catégorie Select"        fixed_adjective      PHYSICAL.
Select                       fixed_adjective      = de_catégorie_Select.
"de catégorie Prime"         fixed_adjective      PHYSICAL.
"de catégorie Utility"       fixed_adjective      PHYSICAL.
"de catégorie Cutter"        fixed_adjective      PHYSICAL.
"de catégorie Canner"        fixed_adjective      PHYSICAL.
"de catégorie Breaker"       fixed_adjective      PHYSICAL.
"de catégorie Boner"         fixed_adjective      PHYSICAL.
"de catégorie A"             fixed_adjective      PHYSICAL.
"de catégorie AA"            fixed_adjective      PHYSICAL.
AAA                          fixed_adjective      PHYSICAL.
"D1-2"                       fixed_adjective      PHYSICAL.
"D1,2"                       fixed_adjective      = D1-2.
"D1-D2"                      fixed_adjective      = D1-2.
D1                           fixed_adjective      grade_D1: PHYSICAL.
D2                           fixed_adjective      grade_D2: PHYSICAL.
D3                           fixed_adjective      grade_D3: PHYSICAL.
D4                           fixed_adjective      grade_D4: PHYSICAL.
"de catégorie E"             fixed_adjective      PHYSICAL.
"de classe E"                fixed_adjective      = de_catégorie_E.
"de catégorie S"             fixed_adjective      PHYSICAL.
"de classe S"                fixed_adjective      = de_catégorie_S.
"de catégorie U"             fixed_adjective      PHYSICAL.
"de type U"                  fixed_adjective      = de_catégorie_U.
U                            fixed_adjective      = de_catégorie_U.
"de catégorie R"             fixed_adjective      PHYSICAL.
"de type R"                  fixed_adjective      = de_catégorie_R.
R                            fixed_adjective      = de_catégorie_R.
"de catégorie O"             fixed_adjective      PHYSICAL.
"de type O"                  fixed_adjective      = de_catégorie_O.
O                            fixed_adjective      = de_catégorie_O.
"de catégorie P"             fixed_adjective      PHYSICAL.
"de type P"                  fixed_adjective      = de_catégorie_P.
P                            fixed_adjective      = de_catégorie_P.
"d'indice 100"               fixed_adjective      PHYSICAL.
"indice 100"                 fixed_adjective      = d'indice_100.
"à l'indice 100"             fixed_adjective      = d'indice_100.
"vendu* sur base carcasse"   classifier           PHYSICAL.
"à grande ossature"          fixed_adjective      PHYSICAL.
"de grand gabarit"           fixed_adjective      = à_grande_ossature.
"à ossature moyenne"         fixed_adjective      PHYSICAL.
"de gabarit moyen"           fixed_adjective      = à_ossature_moyenne.
"à petite ossature"          fixed_adjective      PHYSICAL.
"à ossature moyenne et grande" fixed_adjective      PHYSICAL.
"à rendement élevé"          fixed_adjective      PHYSICAL.
"à rendement moyen"          fixed_adjective      PHYSICAL.
"à faible rendement"         fixed_adjective      PHYSICAL.
"de poids léger"             fixed_adjective      PHYSICAL.
"de poids lourd"             fixed_adjective      PHYSICAL.
"de catégorie Good"          fixed_adjective      PHYSICAL.
"de catégorie Standard"      fixed_adjective      PHYSICAL.
classe                       count_noun           KIND.
grade                        count_noun           KIND.

% Prices and weights
"offre d'achat"              count_noun           PRICE  < with_article.
"prix* demandé*"             count_noun           PRICE  < with_article.
"prix* maximal*"             count_noun           PRICE  < with_article.
"prix* vif*"                 count_noun           PRICE  < with_article.
"prix sur pied"              count_noun           = prix_vif  < with_article.
"prix sur base carcasse"     count_noun           PRICE  < with_article.
"prix sur rail"              count_noun           = prix_sur_base_carcasse  < with_article.
"prix de formule"            count_noun           PRICE  < with_article.
"prix* négocié*"             count_noun           PRICE  < with_article.
"prix de pool"               count_noun           PRICE  < with_article.
"prix selon la grille"       count_noun           PRICE  < with_article.
freinte                      mass_noun            TRAIT  < feminine, with_article.
"poids* payable*"            count_noun           TRAIT  < with_article.
"poids de base"              count_noun           TRAIT  < with_article.
FAB                          final_adverb         BASIS.
"en poids réel"              final_adverb         BASIS.
rendu                        final_adverb         rendu_destination: BASIS  { target is MEASURE|quoted, doubt(4) }.

% A grade that stands for its animals at the start of a price line

"catégorie US"               mass_noun            GRADE.
"catégorie Choice"           mass_noun            GRADE.
"catégorie Good"             mass_noun            GRADE.
