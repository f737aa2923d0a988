%! format 1
% Cash grain, feedstuffs and the meat trade.

% Grains and feeds
"hard wheat"                 mass_noun            GRAIN.
"breadmaking wheat"          mass_noun            GRAIN.
"bread-making wheat"         mass_noun            = breadmaking_wheat.
"denatured wheat"            mass_noun            GRAIN.
"intervention wheat"         mass_noun            GRAIN.
"intervention barley"        mass_noun            GRAIN.
"intervention grain"         mass_noun            GRAIN.
"free market wheat"          mass_noun            GRAIN.
"free market barley"         mass_noun            GRAIN.
"free market maize"          mass_noun            GRAIN.
"dark northern spring wheat" mass_noun            GRAIN.
"northern spring wheat"      mass_noun            = dark_northern_spring_wheat.
"western white wheat"        mass_noun            GRAIN.
"meat and bonemeal"          mass_noun            PRODUCT.
bonemeal                     mass_noun            PRODUCT.
"bone meal"                  mass_noun            = bonemeal.
meatmeal                     mass_noun            PRODUCT.
"meat meal"                  mass_noun            = meatmeal.
"feather meal"               mass_noun            PRODUCT.
feathermeal                  mass_noun            = feather_meal.
"gluten meal"                mass_noun            PRODUCT.
"corn gluten meal"           mass_noun            = gluten_meal.
"linseed meal"               mass_noun            PRODUCT.
linmeal                      mass_noun            = linseed_meal.
"copra meal"                 mass_noun            PRODUCT.
"groundnut meal"             mass_noun            PRODUCT.
"peanut meal"                mass_noun            = groundnut_meal.
"palm kernel meal"           mass_noun            PRODUCT.
"linseed oil"                mass_noun            PRODUCT.
linoil                       mass_noun            = linseed_oil.
"castor oil"                 mass_noun            PRODUCT.
"corn oil"                   mass_noun            PRODUCT.
"maize oil"                  mass_noun            = corn_oil.
"tung oil"                   mass_noun            PRODUCT.
"palm stearin"               mass_noun            PRODUCT.
"palm stearine"              mass_noun            = palm_stearin.
soapstock                    mass_noun            PRODUCT.
"sun oil"                    mass_noun            = sunflowerseed_oil.
"rape oil"                   mass_noun            = rapeseed_oil.
"soyabean oil"               mass_noun            = soybean_oil.
soyaoil                      mass_noun            = soybean_oil.
"bean oil"                   mass_noun            = soybean_oil.
"soyabean meal"              mass_noun            = soybean_meal.
soyameal                     mass_noun            = soybean_meal.
"bean meal"                  mass_noun            = soybean_meal.
cottonoil                    mass_noun            = cottonseed_oil.
"cotton oil"                 mass_noun            = cottonseed_oil.
pellet                       count_noun           PRODUCT  < many.
"gluten feed"                mass_noun            = corn_gluten_feed.
cornglutenfeed               mass_noun            = corn_gluten_feed.
"corngluten feed"            mass_noun            = corn_gluten_feed.
"maize gluten feed"          mass_noun            = corn_gluten_feed.
"citrus pulp"                mass_noun            INPUT.
citruspulp                   mass_noun            = citrus_pulp.
millfeed                     mass_noun            INPUT.
"mill feed"                  mass_noun            = millfeed.
middlings                    plural_noun          INPUT.
"wheat middlings"            plural_noun          = middlings.
midds                        plural_noun          = middlings.
screenings                   plural_noun          INPUT.
tapioca                      mass_noun            INPUT.
"cereal substitute"          count_noun           INPUT.
"grain substitute"           count_noun           = cereal_substitute.
"feed ingredient"            count_noun           INPUT.
roughage                     mass_noun            INPUT.

% The cash trade
"country elevator"           count_noun           FACILITY.
"terminal elevator"          count_noun           FACILITY.
"export elevator"            count_noun           FACILITY.
feedmill                     count_noun           FACILITY.
compounder                   count_noun           TRADER.
"flour miller"               count_noun           TRADER.
merchandiser                 count_noun           TRADER.
"trade house"                count_noun           TRADER.
"trading house"              count_noun           = trade_house.
"wire house"                 count_noun           = commission_house.
"cash dealer"                count_noun           TRADER.
"cash trader"                count_noun           = cash_dealer.
commercial                   count_noun           commercial_n: TRADER  < many  { doubt(8) }.
spreader                     count_noun           TRADER  { doubt(3) }.
scalper                      count_noun           TRADER.
"basis bid"                  count_noun           PRICE.
"spot basis"                 count_noun           PRICE.
"protein premium"            count_noun           PRICE.
"posted county price"        count_noun           PRICE.
"flat price"                 count_noun           PRICE.
quotation                    count_noun           PRICE.
"season's high"              count_noun           season_s_high: PRICE.
"seasonal high"              count_noun           = season_s_high.
"season high"                count_noun           = season_s_high.
"life-of-contract high"      count_noun           = contract_high.
"life-of-contract low"       count_noun           = contract_low.
"day's high"                 count_noun           day_s_high: LEVEL.
"day's low"                  count_noun           day_s_low: LEVEL.
"season's low"               count_noun           season_s_low: LEVEL.
"season low"                 count_noun           = season_s_low.
"chart support"              mass_noun            LEVEL.
"chart resistance"           mass_noun            LEVEL.
"overhead resistance"        mass_noun            = chart_resistance.
"country selling"            mass_noun            TRADE.
"export business"            mass_noun            TRADE.
"computer buying"            mass_noun            TRADE.
"computer house buying"      mass_noun            = computer_buying.
"computer selling"           mass_noun            TRADE.
"computer house selling"     mass_noun            = computer_selling.
"hedge buying"               mass_noun            TRADE.
"stop-loss buying"           mass_noun            stop_loss_buying: TRADE.
shortcovering                mass_noun            = short_covering.
short-covering               mass_noun            = short_covering.
profittaking                 mass_noun            = profit-taking.
"profit taking"              mass_noun            = profit-taking.
offtake                      mass_noun            TRADE.
"hedge pressure"             mass_noun            CONDITION.
"hedging pressure"           mass_noun            = hedge_pressure.
"harvest pressure"           mass_noun            CONDITION.
nervousness                  mass_noun            CONDITION.
reluctance                   mass_noun            CONDITION.
"evening up"                 mass_noun            = position_squaring.
evening-up                   mass_noun            = position_squaring.
"position evening"           mass_noun            = position_squaring.
unwinding                    mass_noun            ACTIVITY.
switching                    mass_noun            ACTIVITY.
"delivery notice"            count_noun           INFORMATION.
"warehouse receipt"          count_noun           INFORMATION.
"sell signal"                count_noun           INFORMATION.
"buy signal"                 count_noun           INFORMATION.
beast                        count_noun           ANIMAL.
interior                     classifier           SECTORAL.
steadier                     simple_adjective     MARKET_TONE.
featureless                  gradable             MARKET_TONE.
routine                      simple_adjective     MARKET_TONE.
sidelined                    simple_adjective     MARKET_TONE.
neutral                      gradable             MARKET_TONE.
friendly                     gradable             = bullish  { doubt(3) }.
constructive                 gradable             = bullish  { doubt(2) }.
burdensome                   gradable             MARKET_TONE.
unattractive                 gradable             MARKET_TONE.
overpriced                   simple_adjective     MARKET_TONE.
unquoted                     simple_adjective     MARKET_TONE.
untraded                     simple_adjective     MARKET_TONE.
untested                     simple_adjective     MARKET_TONE.
spotty                       gradable             MARKET_TONE.
defensive                    gradable             MARKET_TONE.
listless                     gradable             = sluggish.
lifeless                     gradable             = sluggish.
pelleted                     classifier           PHYSICAL.
pelletized                   classifier           = pelleted.
bagged                       classifier           PHYSICAL.
degummed                     classifier           PHYSICAL.
denatured                    classifier           PHYSICAL.
sprouted                     classifier           PHYSICAL.
mouldy                       classifier           PHYSICAL.
moldy                        classifier           = mouldy.
contaminated                 classifier           PHYSICAL.
unshipped                    classifier           PHYSICAL.
undelivered                  classifier           PHYSICAL.
"in bulk"                    final_adverb         BASIS.
"in bags"                    final_adverb         BASIS.
ex-mill                      final_adverb         ex_mill: BASIS.
"ex mill"                    final_adverb         = ex_mill.
ex-store                     final_adverb         ex_store: BASIS.
"ex store"                   final_adverb         = ex_store.
ex-warehouse                 final_adverb         = ex_store.
ex-farm                      final_adverb         ex_farm: BASIS.
"ex farm"                    final_adverb         = ex_farm.
"in brackets"                final_adverb         BASIS.
"in parentheses"             final_adverb         = in_brackets.
"on balance"                 final_adverb         BASIS.
"in quiet trading"           final_adverb         = in_light_trade.
"in quiet dealings"          final_adverb         = in_light_trade.
"in light trading"           final_adverb         = in_light_trade.
"in light dealings"          final_adverb         = in_light_trade.
"in thin trading"            final_adverb         = in_light_trade.
"in thin dealings"           final_adverb         = in_light_trade.
"in moderate trading"        final_adverb         = in_moderate_trade.
"in fairly active trade"     final_adverb         = in_moderate_trade.
"in latest trade"            final_adverb         BASIS.
"in light volume"            final_adverb         BASIS.
"on light volume"            final_adverb         = in_light_volume.
"in heavy volume"            final_adverb         BASIS.
"on heavy volume"            final_adverb         = in_heavy_volume.
"in routine trade"           final_adverb         BASIS.
"in choppy trade"            final_adverb         BASIS.
"in choppy trading"          final_adverb         = in_choppy_trade.

% Pit and feedlot talk
easier                       trend_word           = down  { doubt(-2), avoid(9) }.
"in sympathy with"           preposition          = like  { arg2 is COMMODITY|MARKET, avoid(9) }.
"in sympathy with"           preposition          = because_of  { arg2 is ABSTRACTION, avoid(9) }.
"following the lead of"      preposition          = like  { avoid(9) }.
"ahead of"                   preposition          = before  { arg2 is DAY|INFORMATION|ACTIVITY, avoid(9), doubt(2) }.
spread                       count_noun           PRICE  { agr.num = pl }.
"crush spread"               count_noun           = crush_margin.
"buy stop"                   count_noun           CONTRACT.
"sell stop"                  count_noun           CONTRACT.
"trade guess"                count_noun           trade_guess_n: ESTIMATE  < many.
"early loss"                 count_noun           CHANGE  < many.
"early gain"                 count_noun           CHANGE  < many.
"contract offer"             count_noun           INFORMATION.
"in short supply"            simple_adjective     MARKET_TONE  { before_noun = no }.
"in tight supply"            simple_adjective     = in_short_supply  { before_noun = no }.
"unevenly steady"            simple_adjective     MARKET_TONE.
"fully steady"               simple_adjective     MARKET_TONE.
plant                        count_noun           FACILITY  { agr.num = sg, doubt(3) }.
"processing plant"           count_noun           FACILITY.
belt                         count_noun           PLACE  { doubt(3) }.
"maize belt"                 count_noun           PLACE.
"wheat belt"                 count_noun           PLACE.
"grain belt"                 count_noun           PLACE.
"topsoil moisture"           mass_noun            TRAIT.
"subsoil moisture"           mass_noun            TRAIT.
"fresh business"             mass_noun            TRADE.
"new business"               mass_noun            = fresh_business.
ask                          transitive           ask_v: DEALING  { arg2 is MONEY|NUMBER, doubt(2) }.
enroll                       transitive           DEALING.
enrol                        transitive           = enroll.
ease                         transitive           ACTION  { arg2 is POLICY, doubt(-2) }.
withdraw                     intransitive         withdraw_v: BEHAVIOUR  { doubt(2) }.
"threaten* retaliation"      intransitive         BEHAVIOUR.
sail                         prepositional        CROSSING  { c1.marker = "from" }.
"too few"                    quantifier           too_few: QUANTIFIER  { agr.num = pl }.
