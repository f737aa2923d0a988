%! format 1

% Contracts

futures                      plural_noun          CONTRACT.
"futures contract"           count_noun           = futures.
contract                     count_noun           CONTRACT.
"forward contract"           count_noun           CONTRACT.
"nearby contract"            count_noun           CONTRACT.
nearby                       count_noun           = nearby_contract.
nearbys                      plural_noun          = nearby_contract.
"front month"                count_noun           = nearby_contract.
"nearby month"               count_noun           = nearby_contract.
"deferred contract"          count_noun           CONTRACT.
deferreds                    plural_noun          = deferred_contract.
"back month"                 count_noun           = deferred_contract.
"deferred month"             count_noun           = deferred_contract.
"distant month"              count_noun           = deferred_contract.
"spot month"                 count_noun           CONTRACT.
"spot contract"              count_noun           = spot_month.
"contract month"             count_noun           CONTRACT.
"delivery month"             count_noun           = contract_month.
"call option"                count_noun           CONTRACT.
"put option"                 count_noun           CONTRACT.
swap                         count_noun           CONTRACT.
derivative                   count_noun           CONTRACT  < many.
"long position"              count_noun           CONTRACT.
"short position"             count_noun           CONTRACT.
"net long position"          count_noun           CONTRACT.
"net short position"         count_noun           CONTRACT.
"stop order"                 count_noun           CONTRACT.
"stop-loss order"            count_noun           = stop_order.
"buy order"                  count_noun           CONTRACT.
"sell order"                 count_noun           CONTRACT.

% Markets and people

"futures market"             count_noun           MARKET.
"cash market"                count_noun           MARKET.
"spot market"                count_noun           = cash_market.
"physical market"            count_noun           MARKET.
"commodity exchange"         count_noun           MARKET  < on_place.
pit                          count_noun           MARKET.
"trading pit"                count_noun           = pit.
"trading floor"              count_noun           MARKET  < on_place.
"exchange floor"             count_noun           = trading_floor  < on_place.
"bull market"                count_noun           MARKET.
"bear market"                count_noun           MARKET.
"floor trader"               count_noun           TRADER.
"pit trader"                 count_noun           = floor_trader.
local                        count_noun           local_trader: TRADER  < many { doubt(6) }.
"local trader"               count_noun           = local_trader  < many { doubt(4) }.
broker                       count_noun           TRADER.
"pit broker"                 count_noun           TRADER.
"floor broker"               count_noun           = pit_broker.
"commission house"           count_noun           TRADER.
"brokerage house"            count_noun           = commission_house.
brokerage                    count_noun           = commission_house.
"brokerage firm"             count_noun           = commission_house.
speculator                   count_noun           TRADER.
hedger                       count_noun           TRADER.
"commodity fund"             count_noun           TRADER.
"index fund"                 count_noun           TRADER.
"hedge fund"                 count_noun           TRADER.
"money manager"              count_noun           TRADER.
"fund manager"               count_noun           = money_manager.
"clearing house"             count_noun           ORGANISATION.
clearinghouse                count_noun           = clearing_house.
chartist                     count_noun           PERSON.
"technical analyst"          count_noun           = chartist.

% Prices and levels

"cash price"                 count_noun           PRICE.
"spot price"                 count_noun           = cash_price.
"futures price"              count_noun           PRICE.
"forward price"              count_noun           PRICE.
"settlement price"           count_noun           PRICE.
"opening price"              count_noun           PRICE.
"closing price"              count_noun           PRICE.
"strike price"               count_noun           PRICE.
basis                        mass_noun            PRICE  { doubt(8) }.
"basis level"                count_noun           = basis.
"basis value"                count_noun           = basis  < many.
"cash basis"                 mass_noun            PRICE.
"price spread"               count_noun           PRICE.
"carrying charge"            count_noun           PRICE  < many.
"contract high"              count_noun           LEVEL.
"contract low"               count_noun           LEVEL.
"session high"               count_noun           LEVEL.
"intraday high"              count_noun           = session_high.
"session low"                count_noun           LEVEL.
"intraday low"               count_noun           = session_low.
"daily limit"                count_noun           LEVEL.
"daily trading limit"        count_noun           = daily_limit.
"support level"              count_noun           LEVEL.
"resistance level"           count_noun           LEVEL.
"trading range"              count_noun           LEVEL.
"open interest"              mass_noun            STOCK.
"deliverable supply"         mass_noun            STOCK.
"trading volume"             count_noun           RATE.

% Dealings

selling                      mass_noun            FLOW.
"profit-taking"              mass_noun            FLOW.
"short covering"             mass_noun            FLOW.
"long liquidation"           mass_noun            FLOW.
"bargain hunting"            mass_noun            FLOW.
"bargain buying"             mass_noun            = bargain_hunting.
"fund buying"                mass_noun            FLOW.
"fund selling"               mass_noun            FLOW.
"hedge selling"              mass_noun            FLOW.
"farmer selling"             mass_noun            FLOW.
"stop-loss selling"          mass_noun            FLOW.
"follow-through buying"      mass_noun            FLOW.
"followthrough buying"       mass_noun            = follow-through_buying.
"follow-through selling"     mass_noun            FLOW.
"followthrough selling"      mass_noun            = follow-through_selling.
"carryover demand"           mass_noun            FLOW.
"position squaring"          mass_noun            FLOW.
"book squaring"              mass_noun            = position_squaring.
spreading                    mass_noun            FLOW  { doubt(6) }.
"spread trading"             mass_noun            = spreading.
"bull spreading"             mass_noun            FLOW.
"bear spreading"             mass_noun            FLOW.
dealings                     plural_noun          FLOW.
hedging                      mass_noun            ACTIVITY.
arbitrage                    mass_noun            ACTIVITY.
speculation                  mass_noun            ACTIVITY.
"cash settlement"            mass_noun            ACTIVITY.
expiration                   mass_noun            ACTIVITY.
expiry                       mass_noun            = expiration.
"margin call"                count_noun           ACTIVITY.
"price discovery"            mass_noun            ACTIVITY.
"sell-off"                   count_noun           CHANGE.
selloff                      count_noun           = sell-off.
"technical correction"       count_noun           CHANGE.
"buying interest"            mass_noun            CONDITION.
"buyer interest"             mass_noun            = buying_interest.
"selling pressure"           mass_noun            CONDITION.
"spillover strength"         mass_noun            CONDITION.
"spillover support"          mass_noun            = spillover_strength.
"spillover weakness"         mass_noun            CONDITION.
"spillover pressure"         mass_noun            = spillover_weakness.
undertone                    count_noun           CONDITION.
backwardation                mass_noun            CONDITION.
contango                     mass_noun            CONDITION.
fundamentals                 plural_noun          CIRCUMSTANCE.
"chart picture"              count_noun           CIRCUMSTANCE.
"trading day"                count_noun           PERIOD.

% Reports

"Cattle on Feed report"      count_noun           INFORMATION.
"cattle on feed report"      count_noun           = Cattle_on_Feed_report.
"Hogs and Pigs report"       count_noun           INFORMATION.
"hogs and pigs report"       count_noun           = Hogs_and_Pigs_report.
"Quarterly Hogs and Pigs report" count_noun           = Hogs_and_Pigs_report.
"Cattle report"              count_noun           INFORMATION.
"Cattle Inventory report"    count_noun           = Cattle_report.
"Cold Storage report"        count_noun           INFORMATION.
"cold storage report"        count_noun           = Cold_Storage_report.
"Milk Production report"     count_noun           INFORMATION.
"Commitments of Traders report" count_noun           INFORMATION.

% Adjectives and adverbs

cash                         classifier           SECTORAL  { doubt(2) }.
spot                         classifier           = cash.
speculative                  classifier           SECTORAL.
"follow-through"             classifier           SECTORAL.
followthrough                classifier           = follow-through.
"over-the-counter"           classifier           SECTORAL.
overbought                   simple_adjective     MARKET_TONE.
oversold                     simple_adjective     MARKET_TONE.
deliverable                  simple_adjective     MARKET_TONE.
"at midsession"              final_adverb         BASIS.
"at the close"               final_adverb         BASIS.
"at the open"                final_adverb         BASIS.
"at the opening"             final_adverb         = at_the_open.
"in early trade"             final_adverb         BASIS.
"in early dealings"          final_adverb         = in_early_trade.
"in early trading"           final_adverb         = in_early_trade.
"in late trade"              final_adverb         BASIS.
"in late dealings"           final_adverb         = in_late_trade.
"in late trading"            final_adverb         = in_late_trade.
"in overnight trade"         final_adverb         BASIS.
"in overnight trading"       final_adverb         = in_overnight_trade.
"in active trade"            final_adverb         BASIS.
"in active trading"          final_adverb         = in_active_trade.
"in moderate trade"          final_adverb         BASIS.
"in moderately active trade" final_adverb         = in_moderate_trade.
"in light trade"             final_adverb         BASIS.
"in thin trade"              final_adverb         = in_light_trade.
"in slow trade"              final_adverb         = in_light_trade.
"in quiet trade"             final_adverb         = in_light_trade.
"on a light test"            final_adverb         BASIS.

% Other terms

"commission house representative" count_noun           PERSON.
"packer interest"            mass_noun            CONDITION.

% The trading day

close                        count_noun           market_close: PRICE  { doubt(4) }.
"week ago"                   time_phrase          week_ago_figure: TIME_POINT.
"one week ago"               time_phrase          = week_ago_figure.
"trade source"               count_noun           PERSON.
"private source"             count_noun           PERSON.
"industry source"            count_noun           PERSON.
spillover                    mass_noun            CONDITION.
supportive                   gradable             MARKET_TONE.
"soy complex"                count_noun           MARKET.
"soybean complex"            count_noun           = soy_complex.
"on the day"                 final_adverb         BASIS.

% Senses that the wires give to common words

near                         adverb               = nearly  { doubt(4) }.
stand                        trading_verb         = trade_at  { doubt(4) }.
range                        trading_verb         = trade_at  { doubt(2) }.
drift                        trading_verb         = trade_at  { doubt(2) }.
run                          linking_verb         = remain  { doubt(6) }.
see                          transitive_with      = forecast_v  { c2.marker = "at", doubt(5) }.

% Words of the wires

trading                      mass_noun            day_trading: MARKET  { doubt(3) }.
trade                        mass_noun            = day_trading  { doubt(7) }.
dealings                     plural_noun          = day_trading  { doubt(4) }.
"New York Mercantile Exchange" the_name             MARKET  < on_place.
NYMEX                        the_name             = New_York_Mercantile_Exchange  < on_place.
"week to date"               time_phrase          TIME_POINT.
take                         transitive           take_goods: DEALING  < handles_goods { doubt(6) }.
tone                         count_noun           market_tone: CONDITION  < takes_to.
guess                        count_noun           trade_guess: ESTIMATE  { doubt(2) }.
talk                         mass_noun            market_talk: INFORMATION  < takes_of { doubt(2) }.
tender                       count_noun           export_tender: TRADE  < takes_for.
wholesale                    classifier           wholesale_a: SECTORAL.
thin                         gradable             thin_market: MARKET_TONE.
inquiry                      mass_noun            buyer_inquiry: FLOW  < takes_for.
department                   count_noun           government_department: ORGANISATION.
"compounding ratio"          count_noun           RATE.
break                        count_noun           price_break: CHANGE  < takes_in { doubt(4) }.
ship                         count_noun           cargo_ship: OBJECT.

% Export business and cash markets

bring                        regular_verb         bring_to: BRINGING  < to_a_figure.
another                      adverb               another_amount: APPROXIMATION.
"a further"                  adverb               = another_amount.
"an additional"              adverb               = another_amount.
"a total of"                 adverb               APPROXIMATION  { doubt(9) }.
cif                          final_adverb         BASIS.
CIF                          final_adverb         = cif.
"c.i.f."                     final_adverb         = cif.
"cost and freight"           final_adverb         BASIS.
"c and f"                    final_adverb         = cost_and_freight.
"free on rail"               final_adverb         BASIS.
"a year"                     final_adverb         = annually  { doubt(6) }.
domestically                 final_adverb         BASIS.
"for nearby shipment"        final_adverb         BASIS.
"for prompt shipment"        final_adverb         = for_nearby_shipment.
"for nearby delivery"        final_adverb         BASIS.
"for prompt delivery"        final_adverb         = for_nearby_delivery.
"for spot delivery"          final_adverb         = for_nearby_delivery.
rally                        count_noun           = rebound  < takes_in { doubt(2) }.
rebate                       count_noun           = export_refund.
"export rebate"              count_noun           = export_refund.
restitution                  count_noun           = export_refund.
offer                        count_noun           asking_offer: PRICE  { doubt(4) }.
quote                        transitive_with      quote_at: ESTIMATION  { c2.marker = "at" }.
disclose                     transitive           ACTION.
tender                       prepositional        tender_for: DEALING  < handles_goods { c1.marker = "for" }.
"range* from"                trading_verb         = trade_at  { doubt(2) }.
light                        gradable             = light_volume  { arg1 is MARKET }.
fresh                        gradable             = new  { arg1 is FLOW, doubt(3) }.
embassy                      count_noun           ORGANISATION.
"grain board"                count_noun           ORGANISATION.
terminal                     count_noun           terminal_n: FACILITY  < at_place { doubt(3) }.
barge                        count_noun           FACILITY.
"barge freight"              mass_noun            PRICE.
customs                      plural_noun          ORGANISATION.
option                       count_noun           option_contract: CONTRACT  { doubt(3) }.
settlement                   count_noun           settlement_n: ACTIVITY  { doubt(3) }.
"fresh news"                 mass_noun            INFORMATION.
"export licence"             count_noun           POLICY  < takes_for.
"export license"             count_noun           = export_licence  < takes_for.
"import licence"             count_noun           POLICY  < takes_for.
"import license"             count_noun           = import_licence  < takes_for.
Commission                   the_name             the_Commission: ORGANISATION  { doubt(2) }.

% Phrases of the wires

"shipped weight"             final_adverb         BASIS.
"product weight"             final_adverb         in_product_weight: BASIS  { doubt(4) }.
early                        final_adverb         = early_in_the_session  { target is PRICING|MOVEMENT, doubt(3) }.
car                          unit_noun            = carload  { doubt(2) }.
"come* to an end"            intransitive         = end_v.
"come* to a close"           intransitive         = end_v.
lend                         transitive           = offer_v  { arg2 is CONDITION }.
"month-end stocks"           plural_noun          STOCK.
"end-month stocks"           plural_noun          = month-end_stocks.
"supply-demand report"       count_noun           INFORMATION.
"supply/demand report"       count_noun           = supply-demand_report.
"supply and demand report"   count_noun           = supply-demand_report.
