%! format 1

% Quantities

price                        count_noun           PRICE  < also_for, many.
production    mass_noun    FLOW  < also_for.
output                       mass_noun            = production.
output        mass_noun    output_n: FLOW  { doubt(2) }.
consumption                  mass_noun            FLOW.
demand                       mass_noun            FLOW  < takes_for  { compounds = no }.
export                       count_noun           TRADE  < many.
import                       count_noun           TRADE  < many.
receipts                     plural_noun          TRADE.
stock                        count_noun           STOCK  < many.
supply                       mass_noun            STOCK.
weight                       count_noun           TRAIT.
yield                        count_noun           TRAIT.
yield                        mass_noun            = yield  { sem.number = singular, sem.definiteness = definite, avoid(-4) }.
level                        count_noun           LEVEL  < takes_of.
average                      count_noun           LEVEL.
forecast                     count_noun           ESTIMATE  < also_for.
increase                     count_noun           increase_n: CHANGE  < takes_in.
increase                     count_noun           = increase_n  < takes_to  { c1[variant = "-", optional = no], arg1 is OF_GOODS|ESTIMATE, doubt(6) }.
rise                         count_noun           = increase_n  < takes_in.
rise                         count_noun           rise_n: CHANGE  < takes_in { doubt(9) }.
gain                         count_noun           = increase_n  < takes_in.
decline                      count_noun           decline_n: CHANGE  < takes_in.
decline                      mass_noun            = decline_n  < takes_in  { doubt(9), avoid(12) }.
decrease                     count_noun           = decline_n  < takes_in.
decrease                     count_noun           decrease_n: CHANGE  < takes_in { doubt(9) }.
fall                         count_noun           = decline_n  < takes_in.
drop                         count_noun           drop_n: CHANGE  < takes_in.
data                         plural_noun          INFORMATION  < takes_on.
data                         mass_noun            = data  < takes_on  { agr.num = sg, doubt(3) }.
market                       count_noun           MARKET.

% People

producer                     count_noun           TRADER.
trader                       count_noun           TRADER.
"base price"                 count_noun           PRICE.

% Prices

"producer price"             count_noun           PRICE  < takes_for, many  { compounds = no }.
"farm price"                 count_noun           PRICE  < also_for, many.
"farm-gate price"            count_noun           = farm_price  < also_for, many.
"farmgate price"             count_noun           = farm_price  < also_for, many.
"consumer price"             count_noun           PRICE  < takes_for, many  { compounds = no }.
"purchase price"             count_noun           PRICE  < also_for, many  { compounds = no }.
"selling price"              count_noun           PRICE  < also_for, many  { compounds = no }.
"sale price"                 count_noun           = selling_price  < also_for, many  { compounds = no }.
"retail price"               count_noun           PRICE  < also_for, many.
"wholesale price"            count_noun           PRICE  < also_for, many.
"export price"               count_noun           PRICE  < also_for, many.
"import price"               count_noun           PRICE  < also_for, many.
"market price"               count_noun           PRICE  < also_for, many.
"food price"                 count_noun           PRICE  < also_for, many.
"reference price"            count_noun           PRICE.
"benchmark price"            count_noun           = reference_price.
"support price"              count_noun           PRICE.
"intervention price"         count_noun           PRICE.
"target price"               count_noun           PRICE.
"floor price"                count_noun           PRICE.
"ceiling price"              count_noun           PRICE.
"price cap"                  count_noun           = ceiling_price.
"shipping-point price"       count_noun           PRICE  < also_for, many.
"season-average price"       count_noun           PRICE.
"season-average farm price"  count_noun           PRICE.
"season-average producer price" count_noun           = season-average_farm_price.
cost                         count_noun           PRICE  < many.
"production cost"            count_noun           PRICE  < many.
"cost* of production"        count_noun           = production_cost  < many.
"transportation cost"        count_noun           PRICE  < many.
"transport cost"             count_noun           = transportation_cost  < many.
"shipping cost"              count_noun           = transportation_cost  < many.
"labor cost"                 count_noun           PRICE  < many.
"labour cost"                count_noun           = labor_cost  < many.
"operating cost"             count_noun           PRICE  < many.
"operating expense"          count_noun           = operating_cost  < many.
"cost* of living"            count_noun           PRICE.
value                        count_noun           PRICE  < takes_of.
value                        mass_noun            = value  { doubt(8), avoid(8) }.
valuation                    count_noun           PRICE  < takes_of.
premium                      count_noun           PRICE  < takes_on.
discount                     count_noun           PRICE  < takes_on.
fee                          count_noun           PRICE  < many.
wage                         count_noun           PRICE  < many.
salary                       count_noun           = wage  < many.
rent                         count_noun           PRICE.
freight                      mass_noun            PRICE.
expense                      count_noun           PRICE  < many.
spending                     mass_noun            PRICE  < takes_on.
expenditure                  count_noun           = spending  < takes_on.
outlay                       count_noun           = spending  < takes_on.
bill                         count_noun           PRICE  { doubt(4) }.

% Flows and stocks

use                          mass_noun            FLOW  < also_for.
usage                        mass_noun            = use.
utilization                  mass_noun            = use.
utilisation                  mass_noun            = use.
disappearance                mass_noun            FLOW.
"domestic use"               mass_noun            FLOW  < takes_of.
"food use"                   mass_noun            FLOW  < takes_of, also_for.
"industrial use"             mass_noun            FLOW  < takes_of.
"residual use"               mass_noun            FLOW  < takes_of.
"apparent consumption"       mass_noun            FLOW  < takes_of.
"per capita consumption"     mass_noun            FLOW  < takes_of.
"consumer demand"            mass_noun            FLOW  < takes_for.
"export demand"              mass_noun            FLOW  < takes_for.
"import demand"              mass_noun            FLOW  < takes_for.
"demand* for imports"        mass_noun            = import_demand.
overproduction               mass_noun            FLOW.
need                         count_noun           FLOW  < takes_for, many.
requirement                  count_noun           = need  < takes_for, many.
processing                   mass_noun            FLOW.
manufacture                  mass_noun            FLOW  < takes_of.
manufacturing                mass_noun            = manufacture.
marketing                    mass_noun            FLOW.
distribution                 mass_noun            FLOW.
storage                      mass_noun            FLOW.
transportation               mass_noun            FLOW.
transport                    mass_noun            = transportation.
investment                   count_noun           FLOW  < takes_in.
loss                         count_noun           FLOW.
waste                        mass_noun            FLOW.
emission                     count_noun           FLOW  < many.
activity                     mass_noun            FLOW.
"sales revenue"              mass_noun            turnover: FLOW.
turnover                     mass_noun            = turnover.
"ending stocks"              plural_noun          STOCK.
"ending stock"               mass_noun            = ending_stocks.
"closing stocks"             plural_noun          = ending_stocks.
carryout                     mass_noun            = ending_stocks.
carry-out                    mass_noun            = ending_stocks.
"end-of-season stocks"       plural_noun          = ending_stocks.
"beginning stocks"           plural_noun          STOCK.
"beginning stock"            mass_noun            = beginning_stocks.
"opening stocks"             plural_noun          = beginning_stocks.
carryin                      mass_noun            = beginning_stocks.
carry-in                     mass_noun            = beginning_stocks.
carryover                    mass_noun            STOCK.
"carryover stocks"           mass_noun            = carryover.
carry-over                   mass_noun            = carryover.
"intervention stocks"        plural_noun          STOCK.
supplies                     plural_noun          STOCK.
availability                 mass_noun            STOCK.
reserve                      count_noun           STOCK  < many.
resource                     count_noun           STOCK  < many.
capacity                     mass_noun            STOCK.
"production capacity"        mass_noun            STOCK.
"storage capacity"           mass_noun            STOCK.
potential                    mass_noun            STOCK  < also_for  { doubt(3) }.
"production potential"       mass_noun            STOCK.
population                   count_noun           STOCK.
workforce                    count_noun           STOCK.
"labor force"                count_noun           = workforce.
"labour force"               count_noun           = workforce.
labor                        mass_noun            STOCK.
labour                       mass_noun            = labor.
employment                   mass_noun            STOCK.
job                          count_noun           STOCK  < many.

% Traits

quality                      mass_noun            TRAIT.
size                         count_noun           TRAIT.
productivity                 mass_noun            TRAIT.
efficiency                   mass_noun            TRAIT.
content                      count_noun           TRAIT.
composition                  count_noun           TRAIT.
age                          count_noun           TRAIT.
length                       count_noun           TRAIT  < takes_of.
duration                     count_noun           TRAIT  < takes_of.
performance                  mass_noun            TRAIT.

inventory                    count_noun           STOCK.
numbers                      plural_noun          = inventory  { arg1 is ANIMAL, c1.optional = no }.
"export and domestic demand" mass_noun            FLOW  < takes_for.
"domestic and export demand" mass_noun            = export_and_domestic_demand  < takes_for.
"year-end stocks" plural_noun STOCK.
"export and domestic demand" plural_noun = export_and_domestic_demand < takes_for { avoid(9) }.
"domestic and export demand" plural_noun = export_and_domestic_demand < takes_for { avoid(9) }.
"start-of-year stocks"       plural_noun          STOCK.
