%! format 1

% Stocks

"end stocks"                 plural_noun          = ending_stocks.
"carryout stocks"            plural_noun          = ending_stocks.
"carry-out stocks"           plural_noun          = ending_stocks.
"carryin stocks"             plural_noun          = beginning_stocks.
"carry-in stocks"            plural_noun          = beginning_stocks.
"carry-over stocks"          plural_noun          = carryover.
"on-farm stocks"             plural_noun          STOCK.
"farm stocks"                plural_noun          = on-farm_stocks.
"off-farm stocks"            plural_noun          STOCK.
"buffer stocks"              plural_noun          STOCK.
"exportable supplies"        plural_noun          STOCK.
"exportable surplus"         mass_noun            = exportable_supplies.

% Area

area                         mass_noun            STOCK.
area                         mass_noun            = area  { c1[marker = "under", variant = "-", optional = no], compounds = no, arg1 is CROP, avoid(-5) }.
acreage                      mass_noun            = area.
"harvested area"             mass_noun            STOCK.
"area harvested"             mass_noun            = harvested_area.
"harvested acreage"          mass_noun            = harvested_area.
"harvested acres"            plural_noun          = harvested_area.
"planted area"               mass_noun            STOCK.
"area planted"               mass_noun            = planted_area.
"area* planted"              mass_noun            = planted_area  { c1[marker = "to", variant = "with", optional = no], compounds = no, arg1 is CROP, avoid(-7) }.
"planted acreage"            mass_noun            = planted_area.
"seeded area"                mass_noun            = planted_area.
"sown area"                  mass_noun            = planted_area.
"area sown"                  mass_noun            = planted_area.
"seeded acreage"             mass_noun            = planted_area.
"planted acres"              plural_noun          = planted_area.
"planted and harvested area" mass_noun            STOCK.
"cultivated area"            mass_noun            STOCK.
"crop area"                  mass_noun            = cultivated_area.
"irrigated area"             mass_noun            STOCK.
"bearing area"               mass_noun            STOCK.
"bearing acreage"            mass_noun            = bearing_area.
"utilized agricultural area" mass_noun            STOCK.
"utilised agricultural area" mass_noun            = utilized_agricultural_area.
"prevented planting area"    mass_noun            STOCK.
"prevented plantings"        plural_noun          = prevented_planting_area.

% Uses

"domestic disappearance"     mass_noun            = domestic_use.
"domestic utilization"       mass_noun            = domestic_use.
"feed use"                   mass_noun            FLOW  < also_for.
feeding                      mass_noun            = feed_use  { arg1 is CROP|PRODUCT, c1.optional = no }.
"seed use"                   mass_noun            FLOW.
"feed and residual use"      mass_noun            FLOW.
"feed and residual disappearance" mass_noun            = feed_and_residual_use.
"feed and residual"          mass_noun            = feed_and_residual_use.
"domestic and residual use"  mass_noun            FLOW.
"domestic use and residual"  mass_noun            = domestic_and_residual_use.
"domestic and residual"      mass_noun            = domestic_and_residual_use.
"consumption and residual"   mass_noun            FLOW.
"consumption and residual use" mass_noun            = consumption_and_residual.
"food and industrial use"    mass_noun            FLOW.
"food, seed, and industrial use" mass_noun            FLOW.
"food, seed and industrial use" mass_noun            = food_seed_and_industrial_use.
"food, seed, and industrial (FSI) use" mass_noun            = food_seed_and_industrial_use.
"FSI use"                    mass_noun            = food_seed_and_industrial_use.
"feed, waste and dockage"    mass_noun            FLOW.
"feed, waste, and dockage"   mass_noun            = feed_waste_and_dockage.
"mill use"                   mass_noun            FLOW.
crush                        mass_noun            FLOW.
crushing                     mass_noun            = crush.
crushings                    plural_noun          = crush.
milling                      mass_noun            FLOW.
grindings                    plural_noun          FLOW.
"use in feed"                mass_noun            inclusion_in_feed: FLOW.
"inclusion in feed"          mass_noun            = inclusion_in_feed.
"wine production"            mass_noun            FLOW.
"wine output"                mass_noun            = wine_production.
"crop production"            mass_noun            FLOW.
"vegetable production"       mass_noun            FLOW.
"crop loss"                  count_noun           FLOW  < many.
"export inspections"         plural_noun          TRADE.
"producer deliveries"        plural_noun          TRADE.
"farmer deliveries"          plural_noun          = producer_deliveries.

% Prices

"season-average price* received by producers" count_noun           = season-average_farm_price.
"season-average price* received by farmers" count_noun           = season-average_farm_price.
SAFP                         count_noun           PRICE.
"loan rate"                  count_noun           PRICE.

% Yields and ratios

"trend yield"                count_noun           TRAIT.
"crop yield"                 count_noun           TRAIT  < many.
"yield potential"            mass_noun            TRAIT.
"crop potential"             mass_noun            STOCK.
"milling yield"              count_noun           TRAIT.
"milling rate"               count_noun           = milling_yield.
"test weight"                count_noun           TRAIT.
"protein content"            mass_noun            TRAIT.
"oil content"                mass_noun            TRAIT.
"sugar content"              mass_noun            TRAIT.
"moisture content"           mass_noun            TRAIT.
"falling number"             count_noun           TRAIT.
"fruit size"                 mass_noun            TRAIT.
"stock-to-use ratio"         count_noun           = stocks-to-use_ratio.
"extraction rate"            count_noun           RATE.
"abandonment rate"           count_noun           RATE.
"seeding rate"               count_noun           RATE.
"crush margin"               count_noun           BALANCE  < many.
"crushing margin"            count_noun           = crush_margin  < many.
"planting intentions"        plural_noun          ESTIMATE.
"seeding intentions"         plural_noun          = planting_intentions.
"crop prospects"             plural_noun          ESTIMATE.
"harvest prospects"          plural_noun          = crop_prospects.
"supply and use balance sheet" count_noun           = balance_sheet.
"supply and demand balance sheet" count_noun           = balance_sheet.
"harvest results"            plural_noun          INFORMATION.
"crop report"                count_noun           INFORMATION.
"production schedule"        count_noun           INFORMATION.

% Both sides of a balance

"supply and use projection"  count_noun           ESTIMATE  < also_for.
"supply and demand projection" count_noun           = supply_and_use_projection  < also_for.
"supply and use estimate"    count_noun           ESTIMATE  < also_for.
"supply and demand estimate" count_noun           ESTIMATE  < also_for.
"supply and use forecast"    count_noun           ESTIMATE  < also_for.
"supply and demand forecast" count_noun           ESTIMATE  < also_for.
"supply and use outlook"     count_noun           ESTIMATE  < takes_for.
"supply and demand outlook"  count_noun           = supply_and_use_outlook  < takes_for.
"supply and use change"      count_noun           CHANGE  < also_for.
"supply and demand change"   count_noun           = supply_and_use_change  < also_for.
"production shortfall"       count_noun           BALANCE.
"feed and food use"          mass_noun            FLOW.
"food and feed use"          mass_noun            = feed_and_food_use.
