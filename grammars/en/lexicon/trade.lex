%! format 1

% Trade

trade                        mass_noun            TRADE.
"foreign trade"              mass_noun            TRADE  < takes_in.
"external trade"             mass_noun            = foreign_trade  < takes_in.
"world trade"                mass_noun            TRADE  < takes_in.
"global trade"               mass_noun            = world_trade  < takes_in.
"international trade"        mass_noun            TRADE  < takes_in.
"free trade"                 mass_noun            TRADE.
sale                         count_noun           TRADE  < many.
"export sale"                count_noun           TRADE  < many.
"retail sale"                count_noun           TRADE  < many.
purchase                     count_noun           TRADE  < many.
buying                       mass_noun            = purchase.
purchasing                   mass_noun            = purchase.
procurement                  mass_noun            = purchase.
shipment                     count_noun           TRADE  < many.
delivery                     count_noun           TRADE  < many.
order                        count_noun           TRADE  < also_for, many.
re-export                    count_noun           TRADE  < many.
reexport                     count_noun           = re-export  < many.
transaction                  count_noun           TRADE  < many.
flow                         count_noun           TRADE  < many  { inflects_like("price") }.
"trade flow"                 count_noun           TRADE  < many  { inflects_like("price") }.
arrival                      count_noun           TRADE  < many.
loading                      count_noun           TRADE  < many.
donation                     count_noun           TRADE  < many.
commitment                   count_noun           TRADE  < many.
"export commitment"          count_noun           TRADE  < many.

% Markets

"export market"              count_noun           MARKET  < also_for.
outlet                       count_noun           MARKET  < also_for.
destination                  count_noun           MARKET  < also_for.
"stock market"               count_noun           MARKET.
"stock exchange"             count_noun           = stock_market.
"bond market"                count_noun           MARKET.
"labor market"               count_noun           MARKET.
"labour market"              count_noun           = labor_market.
"job market"                 count_noun           = labor_market.
"housing market"             count_noun           MARKET.
"real estate market"         count_noun           = housing_market.
"single market"              count_noun           MARKET.
"black market"               count_noun           MARKET.
"export shipment"            count_noun           TRADE  < many.
"trade pattern"              count_noun           TRADE  < many.
"sales opportunity"          count_noun           CIRCUMSTANCE  < many.
