%! format 1

% Quantities

prix                         count_noun           PRICE  < with_article, many.
cours                        count_noun           = prix  < with_article, many.
production                   mass_noun            FLOW.
consommation                 mass_noun            FLOW.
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
prévision                    count_noun           ESTIMATE.
hausse                       count_noun           CHANGE  < with_article.
augmentation                 count_noun           = hausse  < with_article.
progression                  count_noun           = hausse  < with_article.
baisse                       count_noun           CHANGE  < with_article.
diminution                   count_noun           = baisse  < with_article.
recul                        count_noun           = baisse  < with_article.
repli                        count_noun           = baisse  < with_article.
données                      plural_noun          INFORMATION  < feminine, takes_sur.
marché                       count_noun           MARKET  < sur_place, with_article.

% People

producteur                   count_noun           TRADER.
éleveur                      count_noun           = producteur.
négociant                    count_noun           TRADER.
"prix de base"               count_noun           PRICE  < with_article.
