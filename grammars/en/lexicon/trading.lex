%! format 1
% Futures and options, and the trading day.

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
option                       count_noun           option_contract: CONTRACT  { doubt(3) }.
"buy stop"                   count_noun           CONTRACT.
"sell stop"                  count_noun           CONTRACT.
"cash settlement futures"    plural_noun          CONTRACT.
"cash-settled futures"       plural_noun          = cash_settlement_futures.
deferred                     classifier           SECTORAL  { arg1 is CONTRACT }.
nearby                       classifier           nearby_a: SECTORAL  { arg1 is CONTRACT, doubt(1) }.
long                         simple_adjective     held_long: GENERAL  { arg1 is CONTRACT }.
short                        simple_adjective     held_short: GENERAL  { arg1 is CONTRACT }.

% Markets and people
"futures market"             count_noun           MARKET.
"cash market"                count_noun           MARKET.
cash                         mass_noun            = cash_market  { doubt(8), avoid(12) }.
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
"wire house"                 count_noun           = commission_house.
speculator                   count_noun           TRADER.
hedger                       count_noun           TRADER.
fund                         count_noun           trading_fund: TRADER  < many  { doubt(2) }.
"commodity fund"             count_noun           TRADER.
"index fund"                 count_noun           TRADER.
"hedge fund"                 count_noun           TRADER.
"money manager"              count_noun           TRADER.
"fund manager"               count_noun           = money_manager.
"clearing house"             count_noun           ORGANISATION.
clearinghouse                count_noun           = clearing_house.
chartist                     count_noun           PERSON.
"technical analyst"          count_noun           = chartist.
"trade source"               count_noun           PERSON.
"private source"             count_noun           PERSON.
"industry source"            count_noun           PERSON.
"soy complex"                count_noun           MARKET.
"soybean complex"            count_noun           = soy_complex.
trading                      mass_noun            day_trading: MARKET  { doubt(3) }.
trade                        mass_noun            = day_trading  { doubt(7) }.
dealings                     plural_noun          = day_trading  { doubt(4) }.
"New York Mercantile Exchange" the_name             MARKET  < on_place.
NYMEX                        the_name             = New_York_Mercantile_Exchange  < on_place.
commercial                   count_noun           commercial_n: TRADER  < many  { doubt(8) }.
spreader                     count_noun           TRADER  { doubt(3) }.
scalper                      count_noun           TRADER.
COMEX                        the_name             MARKET  < on_place.
"Commodity Exchange"         the_name             = COMEX  < on_place { doubt(-1) }.
"Coffee, Sugar and Cocoa Exchange" the_name             MARKET  < on_place.

% Prices and levels
"cash price"                 count_noun           PRICE.
"spot price"                 count_noun           = cash_price.
"futures price"              count_noun           PRICE.
"forward price"              count_noun           PRICE.
"settlement price"           count_noun           PRICE.
"opening price"              count_noun           PRICE.
"closing price"              count_noun           PRICE.
"strike price"               count_noun           PRICE.
basis                        mass_noun            PRICE  { sem.definiteness = definite, doubt(8) }.
basis                        mass_noun            = basis  { sem.definiteness = indefinite, doubt(16) }.
"basis level"                count_noun           = basis.
"basis value"                count_noun           = basis  < many.
"cash basis"                 mass_noun            PRICE.
"price spread"               count_noun           PRICE.
"carrying charge"            count_noun           PRICE  < many.
"contract high"              count_noun           LEVEL.
"life-of-contract high"      count_noun           = contract_high.
"contract low"               count_noun           LEVEL.
"life-of-contract low"       count_noun           = contract_low.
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
"sell-off"                   count_noun           CHANGE.
selloff                      count_noun           = sell-off.
"technical correction"       count_noun           CHANGE.
close                        count_noun           market_close: PRICE  { doubt(4) }.
break                        count_noun           price_break: CHANGE  < takes_in { doubt(4) }.
rally                        count_noun           = rebound  < takes_in { doubt(2) }.
"day's high"                 count_noun           day_s_high: LEVEL.
"day's low"                  count_noun           day_s_low: LEVEL.
"season's low"               count_noun           season_s_low: LEVEL.
"season low"                 count_noun           = season_s_low.
"chart support"              mass_noun            LEVEL.
"chart resistance"           mass_noun            LEVEL.
"overhead resistance"        mass_noun            = chart_resistance.
spread                       count_noun           PRICE  { doubt(1) }.
"season's high"              count_noun           season_s_high: LEVEL.
"season high"                count_noun           = season_s_high.
"upper end"                  count_noun           LEVEL.
"high end"                   count_noun           = upper_end.
"top end"                    count_noun           = upper_end.
"lower end"                  count_noun           LEVEL.
"low end"                    count_noun           = lower_end.
"bottom end"                 count_noun           = lower_end.
boost                        count_noun           = increase_n  < takes_in  { doubt(3) }.
bottom                       count_noun           LEVEL  { doubt(3) }.
hike                         count_noun           = increase_n  < takes_in.
upswing                      count_noun           = increase_n.
runup                        count_noun           = increase_n.
run-up                       count_noun           = increase_n.
downswing                    count_noun           = decline_n.
pullback                     count_noun           = decline_n.
"reversal action"            mass_noun            = reversal.

% Dealings
selling                      mass_noun            TRADE.
"profit-taking"              mass_noun            TRADE.
profittaking                 mass_noun            = profit-taking.
"profit taking"              mass_noun            = profit-taking.
"short covering"             mass_noun            TRADE.
shortcovering                mass_noun            = short_covering.
short-covering               mass_noun            = short_covering.
"long liquidation"           mass_noun            TRADE.
"bargain hunting"            mass_noun            TRADE.
"bargain buying"             mass_noun            = bargain_hunting.
"hedge selling"              mass_noun            TRADE.
"stop-loss selling"          mass_noun            TRADE.
"follow-through buying"      mass_noun            TRADE.
"followthrough buying"       mass_noun            = follow-through_buying.
"follow-through selling"     mass_noun            TRADE.
"followthrough selling"      mass_noun            = follow-through_selling.
"carryover demand"           mass_noun            FLOW.
"position squaring"          mass_noun            ACTIVITY.
"book squaring"              mass_noun            = position_squaring.
"evening up"                 mass_noun            = position_squaring.
evening-up                   mass_noun            = position_squaring.
"position evening"           mass_noun            = position_squaring.
spreading                    mass_noun            ACTIVITY  { doubt(6) }.
"spread trading"             mass_noun            = spreading.
"bull spreading"             mass_noun            ACTIVITY.
"bear spreading"             mass_noun            ACTIVITY.
dealings                     plural_noun          TRADE.
hedging                      mass_noun            ACTIVITY.
arbitrage                    mass_noun            ACTIVITY.
speculation                  mass_noun            ACTIVITY.
"cash settlement"            mass_noun            ACTIVITY.
expiration                   mass_noun            ACTIVITY.
expiry                       mass_noun            = expiration.
"margin call"                count_noun           ACTIVITY.
"price discovery"            mass_noun            ACTIVITY.
"buying interest"            mass_noun            CONDITION.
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
spillover                    mass_noun            CONDITION.
tone                         count_noun           market_tone: CONDITION  < takes_to.
settlement                   count_noun           settlement_n: ACTIVITY  { doubt(3) }.
"computer buying"            mass_noun            TRADE.
"computer house buying"      mass_noun            = computer_buying.
"computer selling"           mass_noun            TRADE.
"computer house selling"     mass_noun            = computer_selling.
"hedge buying"               mass_noun            TRADE.
"stop-loss buying"           mass_noun            stop_loss_buying: TRADE.
"hedge pressure"             mass_noun            CONDITION.
"hedging pressure"           mass_noun            = hedge_pressure.
unwinding                    mass_noun            ACTIVITY.
switching                    mass_noun            ACTIVITY  { doubt(6) }.

% The trading day
"trading day"                count_noun           PERIOD.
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
"on a light test"            final_adverb         BASIS.
"week ago"                   time_phrase          week_ago_figure: TIME_POINT.
"one week ago"               time_phrase          = week_ago_figure.
"on the day"                 final_adverb         BASIS.
"week to date"               time_phrase          TIME_POINT.
"in latest trade"            final_adverb         BASIS.
"in light volume"            final_adverb         BASIS.
"on light volume"            final_adverb         = in_light_volume.
"in heavy volume"            final_adverb         BASIS.
"on heavy volume"            final_adverb         = in_heavy_volume.
fortnight                    count_noun           PERIOD.
"late in the session"        final_adverb         BASIS.
"late in the day"            final_adverb         = late_in_the_session.
"early in the session"       final_adverb         BASIS.
early                        final_adverb         = early_in_the_session  { target is PRICING|MOVEMENT, doubt(3) }.
"early in the day"           final_adverb         = early_in_the_session.
"near the close"             final_adverb         BASIS.
"toward the close"           final_adverb         = near_the_close.
"towards the close"          final_adverb         = near_the_close.
"at midmorning"              final_adverb         BASIS.
"at mid-morning"             final_adverb         = at_midmorning.
tonight                      time_phrase          TIME_POINT.
biannual                     time_adjective       TEMPORAL.
bi-annual                    time_adjective       = biannual.
fortnightly                  time_adjective       TEMPORAL.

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
guess                        count_noun           trade_guess: ESTIMATE  { doubt(2) }.
talk                         mass_noun            market_talk: INFORMATION  < takes_of { doubt(2) }.
"supply-demand report"       count_noun           INFORMATION.
"supply/demand report"       count_noun           = supply-demand_report.
"supply and demand report"   count_noun           = supply-demand_report.
"delivery notice"            count_noun           INFORMATION.
"sell signal"                count_noun           INFORMATION.
"buy signal"                 count_noun           INFORMATION.
"trade guess"                count_noun           trade_guess_n: ESTIMATE  < many.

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
supportive                   gradable             MARKET_TONE.
near                         adverb               = nearly  { doubt(4) }.
thin                         gradable             thin_market: MARKET_TONE.
another                      adverb               another_amount: APPROXIMATION.
"a further"                  adverb               = another_amount.
"an additional"              adverb               = another_amount.
"a total of"                 adverb               APPROXIMATION  { doubt(9) }.
"a year"                     final_adverb         = annually  { doubt(6) }.
light                        gradable             = light_volume  { arg1 is MARKET }.
fresh                        gradable             = new  { arg1 is FLOW, doubt(3) }.
fresh                        gradable             = new  { arg1 is INFORMATION|LEVEL, doubt(1) }.
friendly                     gradable             = bullish  { arg1 is INFORMATION|MEASURE_FUNCTION|MARKET, doubt(3) }.
constructive                 gradable             = bullish  { arg1 is INFORMATION|MEASURE_FUNCTION|MARKET, doubt(2) }.
busy                         gradable             MARKET_TONE.
"limit up"                   simple_adjective     MARKET_TONE  { before_noun = no }.
limit-up                     simple_adjective     = limit_up.
"limit down"                 simple_adjective     MARKET_TONE  { before_noun = no }.
limit-down                   simple_adjective     = limit_down.
"well tested"                simple_adjective     MARKET_TONE.
"lightly tested"             simple_adjective     MARKET_TONE.
"on a strong note"           simple_adjective     MARKET_TONE  < postposed.
"on a firm note"             simple_adjective     = on_a_strong_note  < postposed.
"on a weak note"             simple_adjective     MARKET_TONE  < postposed.
"on a soft note"             simple_adjective     = on_a_weak_note  < postposed.

% Verbs
stand                        trading_verb         = trade_at  { doubt(4) }.
range                        trading_verb         = trade_at  { doubt(2) }.
drift                        trading_verb         = trade_at  { doubt(2) }.
run                          linking_verb         = remain  { doubt(6) }.
see                          transitive_with      = forecast_v  { c2.marker = "at", doubt(5) }.
bring                        regular_verb         bring_to: BRINGING  < to_a_figure.
disclose                     transitive           ACTION.
"range* from"                trading_verb         = trade_at  { doubt(2) }.
"come* to an end"            intransitive         = end_v.
"come* to a close"           intransitive         = end_v.
lend                         transitive           lend_strength: DISPLAY  { arg2 is CONDITION }.
"turn* seller"               intransitive         BEHAVIOUR.
"turn* sellers"              intransitive         = turn_seller.
"turn* buyer"                intransitive         BEHAVIOUR.
"turn* buyers"               intransitive         = turn_buyer.
close                        intransitive         = close_at  { arg1 is CONTRACT|PRICE, doubt(6) }.

% Causes
"following the lead of"      preposition          = like  { avoid(9) }.
"ahead of"                   preposition          = before  { arg2 is DAY|INFORMATION|ACTIVITY, avoid(9), doubt(2) }.
"in sympathy with"           preposition          = like  { arg2 is COMMODITY|MARKET, avoid(9) }.
"in sympathy with"           preposition          = because_of  { arg2 is ABSTRACTION, avoid(9) }.

% The crops that futures deliver, and the prices that traders call before the opening

"new crop"                   mass_noun            new_crop: CROP  { doubt(2) }.
new-crop                     mass_noun            = new_crop  { doubt(2) }.
"old crop"                   mass_noun            old_crop: CROP  { doubt(2) }.
old-crop                     mass_noun            = old_crop  { doubt(2) }.
"opening call"               count_noun           ESTIMATE  < many.
call                         count_noun           = opening_call  < many { doubt(5) }.
"cash and futures price"     count_noun           PRICE  < many, also_for.
"cash market and futures price" count_noun           = cash_and_futures_price  < many, also_for.
"touch* off"                 transitive           = trigger_v.
"bid* up"                    transitive           = push_up  { arg2 is PRICE }.
"living costs"               plural_noun          = cost_of_living.
gulf                         the_name             = Gulf  { doubt(4) }.
"on the light side"          simple_adjective     MAGNITUDE  {before_noun = no}.
