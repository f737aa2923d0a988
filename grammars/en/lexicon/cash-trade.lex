%! format 1
% The cash grain trade: elevators, dealers, bids and terms of sale.

% Bids and business
take                         transitive           take_goods: DEALING  < handles_goods { doubt(6) }.
tender                       count_noun           export_tender: TRADE  < takes_for.
inquiry                      mass_noun            buyer_inquiry: FLOW  < takes_for.
"compounding ratio"          count_noun           RATE.
offer                        count_noun           asking_offer: PRICE  { doubt(4) }.
quote                        transitive_with      quote_at: ESTIMATION  { c2.marker = "at" }.
tender                       prepositional        tender_for: DEALING  < handles_goods { c1.marker = "for" }.
"barge freight"              mass_noun            PRICE.
"month-end stocks"           plural_noun          STOCK.
"end-month stocks"           plural_noun          = month-end_stocks.
"spot basis"                 count_noun           PRICE.
"protein premium"            count_noun           PRICE.
"posted county price"        count_noun           PRICE.
quotation                    count_noun           PRICE.
offtake                      mass_noun            TRADE.
"warehouse receipt"          count_noun           INFORMATION.
ask                          transitive           ask_v: DEALING  { arg2 is MONEY|NUMBER, doubt(2) }.
enroll                       transitive           DEALING.
enrol                        transitive           = enroll.
ease                         transitive           ACTION  { arg2 is POLICY, doubt(-2) }.
withdraw                     intransitive         withdraw_v: BEHAVIOUR  { doubt(2) }.
"too few"                    quantifier           too_few: QUANTIFIER  { agr.num = pl }.
"on balance"                 sentence_adverb      = overall_adv.
"export business"            mass_noun            TRADE.
"basis bid"                  count_noun           PRICE.
"too little"                 quantifier           QUANTIFIER  { agr.num = sg, countable = no }.

% The tone of the market
wholesale                    classifier           wholesale_a: SECTORAL.
"harvest pressure"           mass_noun            CONDITION.
nervousness                  mass_noun            CONDITION.
reluctance                   mass_noun            CONDITION.
interior                     classifier           SECTORAL.
featureless                  gradable             MARKET_TONE.
sidelined                    simple_adjective     MARKET_TONE.
neutral                      gradable             MARKET_TONE.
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
easier                       trend_word           = down  { doubt(-2), avoid(9) }.
"in short supply"            simple_adjective     MARKET_TONE  { before_noun = no }.
"in tight supply"            simple_adjective     = in_short_supply  { before_noun = no }.
"unevenly steady"            simple_adjective     MARKET_TONE.
"fully steady"               simple_adjective     MARKET_TONE.
free-market                  classifier           SECTORAL.
"free market"                classifier           = free-market.
routine                      simple_adjective     MARKET_TONE.
steadier                     simple_adjective     MARKET_TONE.
constructive                 gradable             constructive_a: GENERAL  { doubt(3) }.

% Terms of sale
cif                          final_adverb         BASIS.
CIF                          final_adverb         = cif.
"c.i.f."                     final_adverb         = cif.
"cost and freight"           final_adverb         BASIS.
"c and f"                    final_adverb         = cost_and_freight.
"free on rail"               final_adverb         BASIS.
domestically                 final_adverb         BASIS.
"for nearby shipment"        final_adverb         BASIS.
"for prompt shipment"        final_adverb         = for_nearby_shipment.
"for nearby delivery"        final_adverb         BASIS.
"for prompt delivery"        final_adverb         = for_nearby_delivery.
"for spot delivery"          final_adverb         = for_nearby_delivery.
"shipped weight"             final_adverb         BASIS.
"product weight"             final_adverb         in_product_weight: BASIS  { doubt(4) }.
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

% Dealers and their premises
terminal                     count_noun           terminal_n: FACILITY  < at_place { doubt(3) }.
"country elevator"           count_noun           FACILITY.
"terminal elevator"          count_noun           FACILITY.
"export elevator"            count_noun           FACILITY.
compounder                   count_noun           TRADER.
"flour miller"               count_noun           TRADER.
merchandiser                 count_noun           TRADER.
"cash dealer"                count_noun           TRADER.
"cash trader"                count_noun           = cash_dealer.
plant                        count_noun           FACILITY  { agr.num = sg, doubt(3) }.
"processing plant"           count_noun           FACILITY.
"trading house"              count_noun           TRADER.
"trade house"                count_noun           = trading_house.
feedmill                     count_noun           = feed_mill.
"milling industry"           count_noun           SECTOR.
distiller                    count_noun           TRADER.

% Growing regions
belt                         count_noun           TERRITORY  { doubt(3) }.
"maize belt"                 count_noun           TERRITORY.
"wheat belt"                 count_noun           TERRITORY.
"grain belt"                 count_noun           TERRITORY.
"topsoil moisture"           mass_noun            TRAIT.
"subsoil moisture"           mass_noun            TRAIT.
