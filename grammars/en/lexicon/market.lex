%! format 1

% Quantities

price                        count_noun           PRICE  < also_for, many.
production                   mass_noun            FLOW.
output                       mass_noun            = production.
consumption                  mass_noun            FLOW.
demand                       mass_noun            FLOW  < takes_for.
export                       count_noun           TRADE  < many.
import                       count_noun           TRADE  < many.
receipts                     plural_noun          TRADE.
stock                        count_noun           STOCK  < many.
supply                       mass_noun            STOCK.
weight                       count_noun           TRAIT.
yield                        count_noun           TRAIT.
level                        count_noun           LEVEL  < takes_of.
average                      count_noun           LEVEL.
forecast                     count_noun           ESTIMATE  < also_for.
increase                     count_noun           increase_n: CHANGE  < takes_in.
rise                         count_noun           = increase_n  < takes_in.
gain                         count_noun           = increase_n  < takes_in.
decline                      count_noun           decline_n: CHANGE  < takes_in.
decrease                     count_noun           = decline_n  < takes_in.
fall                         count_noun           = decline_n  < takes_in.
drop                         count_noun           = decline_n  < takes_in.
data                         plural_noun          INFORMATION  < takes_on.
market                       count_noun           MARKET.

% People

producer                     count_noun           TRADER.
trader                       count_noun           TRADER.
"base price"                 count_noun           PRICE.
