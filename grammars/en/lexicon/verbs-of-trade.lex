%! format 1

% Buying and selling

sell                         dative               DEALING  < handles_goods.
buy                          transitive_with      DEALING  < handles_goods  { c2.marker = "from" }.
purchase                     transitive_with      = buy  < handles_goods  { c2.marker = "from", doubt(3) }.
procure                      transitive_with      = buy  < handles_goods  { c2.marker = "from" }.
import                       transitive           import_v: IMPORTING  < handles_goods  { doubt(2) }.
export                       transitive           export_v: DEALING  < handles_goods  { doubt(2) }.
re-export                    transitive           re-export_dealing: DEALING  < handles_goods  { doubt(2) }.
pay                          dative               DEALING.
ship                         transitive           ship_v: DEALING  < handles_goods  { doubt(2) }.
dispatch                     transitive           = ship_v  < handles_goods.
deliver                      dative               DEALING  < handles_goods.
supply                       dative               supply_v: DEALING  < handles_goods  { doubt(6) }.
provide                      dative               = supply_v  < handles_goods  { doubt(2) }.
market                       transitive           market_v: DEALING  < handles_goods  { doubt(8) }.
trade                        transitive           trade_t: DEALING  < handles_goods  { doubt(8) }.
exchange                     transitive           = trade_t  < handles_goods  { doubt(8) }.
offer                        dative               offer_goods: DEALING  < handles_goods  { doubt(3) }.
order                        transitive           order_v: DEALING  < handles_goods  { doubt(8) }.
receive                      transitive_with      DEALING  < handles_goods  { c2.marker = "from" }.
obtain                       transitive           DEALING  < handles_goods.
get                          transitive           = obtain  < handles_goods  { doubt(3) }.
acquire                      transitive           DEALING  < handles_goods.
resell                       transitive           DEALING  < handles_goods.
"buy* back"                  transitive           DEALING  < handles_goods.
repurchase                   transitive           = buy_back  < handles_goods  { doubt(2) }.
send                         dative               DEALING  < handles_goods.
distribute                   dative               DEALING  < handles_goods.
donate                       dative               DEALING  < handles_goods.
give                         dative               = donate  < handles_goods  { doubt(2) }.
allocate                     dative               DEALING  < handles_goods.
allot                        dative               = allocate.
seek                         transitive           DEALING  < handles_goods.
look                         prepositional        = seek  < handles_goods  { c1.marker = "for" }.
spend                        transitive           DEALING  < handles_goods.
invest                       transitive_with      DEALING  < handles_goods  { c2.marker = "in" }.
earn                         transitive           DEALING  < handles_goods.
borrow                       transitive           DEALING  < handles_goods.
own                          transitive           DEALING  < handles_goods  { doubt(6) }.
hold                         transitive           = own  < handles_goods  { doubt(3) }.
possess                      transitive           = own  < handles_goods.
retain                       transitive           DEALING  < handles_goods.
withhold                     transitive           = retain  < handles_goods.
liquidate                    transitive           DEALING  < handles_goods.
"sell* off"                  transitive           = liquidate  < handles_goods.
withdraw                     transitive           DEALING  < handles_goods.
remove                       transitive           = withdraw  < handles_goods.
add                          dative               DEALING  { doubt(2) }.

% Producing and handling

produce                      transitive           DEALING  < handles_goods.
manufacture                  transitive           manufacture_v: DEALING  < handles_goods  { doubt(2) }.
process                      transitive           process_v: DEALING  < handles_goods  { doubt(4) }.
consume                      transitive           DEALING  < handles_goods.
use                          transitive           use_v: DEALING  < handles_goods  { doubt(5) }.
utilize                      transitive           = use_v  < handles_goods.
utilise                      transitive           = use_v  < handles_goods.
store                        transitive           store_v: DEALING  < handles_goods  { doubt(3) }.
stockpile                    transitive           = store_v  < handles_goods  { doubt(3) }.
transport                    transitive           transport_v: DEALING  < handles_goods  { doubt(5) }.
haul                         transitive           = transport_v  < handles_goods  { doubt(2) }.
carry                        transitive           = transport_v  < handles_goods  { doubt(5), arg2 is GOODS|MEASURE}.
load                         transitive           load_v: DEALING  < handles_goods  { doubt(4) }.
unload                       transitive           DEALING  < handles_goods.
discharge                    transitive           = unload  < handles_goods  { doubt(3) }.
collect                      transitive           collect_v: DEALING  < handles_goods.
gather                       transitive           = collect_v  < handles_goods.
package                      transitive           package_v: DEALING  < handles_goods  { doubt(5) }.
pack                         transitive           = package_v  < handles_goods  { doubt(5) }.
inspect                      transitive           DEALING  < handles_goods.
grade                        transitive           grade_v: DEALING  < handles_goods  { doubt(10) }.
classify                     transitive           = grade_v  < handles_goods.
sort                         transitive           sort_v: DEALING  < handles_goods  { doubt(5) }.
weigh                        transitive           weigh_t: DEALING  < handles_goods  { arg2 is GOODS, doubt(3) }.
blend                        transitive           blend_v: DEALING  < handles_goods  { doubt(3) }.
mix                          transitive           = blend_v  < handles_goods  { doubt(6) }.
refine                       transitive           DEALING  < handles_goods.
crush                        transitive           crush_v: DEALING  < handles_goods  { doubt(6) }.
mill                         transitive           mill_v: DEALING  < handles_goods  { doubt(8) }.
grind                        transitive           = mill_v  < handles_goods.
dry                          transitive           dry_dealing: DEALING  < handles_goods  { doubt(8) }.
freeze                       transitive           freeze_v: DEALING  < handles_goods  { doubt(5) }.
label                        transitive           label_v: DEALING  < handles_goods  { form("pr", "labeling"), form("ps3", "labeled"), form("pp", "labeled"), doubt(5) }.
label                        transitive           = label_v  < handles_goods  { doubt(5) }.
certify                      transitive           DEALING  < handles_goods.
recall                       transitive           recall_v: DEALING  < handles_goods  { doubt(3) }.
discard                      transitive           discard_v: DEALING  < handles_goods.
"throw* away"                transitive           = discard_v  < handles_goods.

% Farming

plant                        transitive           plant_v: DEALING  < handles_goods  { doubt(6) }.
sow                          transitive           = plant_v  < handles_goods  { doubt(8) }.
seed                         transitive           = plant_v  < handles_goods  { doubt(10) }.
replant                      transitive           DEALING  < handles_goods.
reseed                       transitive           = replant  < handles_goods.
grow                         transitive           grow_t: DEALING  < handles_goods  { arg2 is GOODS, doubt(2) }.
cultivate                    transitive           = grow_t  < handles_goods.
harvest                      transitive           harvest_v: DEALING  < handles_goods  { doubt(5) }.
reap                         transitive           = harvest_v  < handles_goods.
pick                         transitive           pick_v: DEALING  < handles_goods  { doubt(4) }.
irrigate                     transitive           DEALING  < handles_goods.
fertilize                    transitive           DEALING  < handles_goods.
fertilise                    transitive           = fertilize  < handles_goods.
uproot                       transitive           DEALING  < handles_goods.
"grub* up"                   transitive           = uproot  < handles_goods.
raise                        transitive           rear: DEALING  < handles_goods  { arg2 is ANIMAL, doubt(8) }.
rear                         transitive           = rear  < handles_goods  { doubt(2) }.
slaughter                    transitive           slaughter_v: DEALING  < handles_goods  { doubt(6) }.
kill                         transitive           = slaughter_v  < handles_goods  { doubt(4) }.
cull                         transitive           cull_v: DEALING  < handles_goods  { doubt(5) }.
fatten                       transitive           DEALING  < handles_goods.
feed                         transitive           feed_t: DEALING  < handles_goods  { arg2 is ANIMAL, doubt(8) }.
wean                         transitive           DEALING  < handles_goods.
vaccinate                    transitive           DEALING  < handles_goods.
place                        transitive           place_v: DEALING  < handles_goods  { arg2 is ANIMAL, doubt(4) }.
eat                          optional_transitive  FEEDING  < handles_goods.
graze                        optional_transitive  graze_v: FEEDING  < handles_goods.

% Fetching a price

sell                         trading_verb         sell_at: PRICING.
sell                         prepositional        = sell_at  { c1.marker = "at" }.
sell                         prepositional        = sell_at  { c1.marker = "for", doubt(1) }.
fetch                        transitive           = sell_at.
bring                        transitive           = sell_at  { arg2 is MEASURE, doubt(4) }.
trade                        trading_verb         trade_at: PRICING  { doubt(3) }.
trade                        prepositional        = trade_at  { c1.marker = "at", doubt(3) }.
close                        trading_verb         close_at: PRICING  { doubt(1) }.
close                        prepositional        = close_at  { c1.marker = "at", doubt(1) }.
settle                       trading_verb         = close_at.
settle                       prepositional        = close_at  { c1.marker = "at" }.
end                          trading_verb         end_at: PRICING  { doubt(2) }.
end                          prepositional        = end_at  { c1.marker = "at", doubt(2) }.
finish                       trading_verb         = end_at.
finish                       prepositional        = end_at  { c1.marker = "at" }.
open                         trading_verb         open_at: PRICING  { doubt(1) }.
open                         prepositional        = open_at  { c1.marker = "at", doubt(1) }.
start                        trading_verb         start_at: PRICING  { doubt(3) }.
start                        prepositional        = start_at  { c1.marker = "at", doubt(3) }.

% Moving

walk                         intransitive         MOTION.
arrive                       intransitive         MOTION.
circulate                    intransitive         MOTION.
transit                      intransitive         transit_v: MOTION  { doubt(6) }.
cross                        transitive           CROSSING.
enter                        transitive           CROSSING.
leave                        transitive           leave_v: CROSSING  { doubt(2) }.
exit                         transitive           = leave_v  { doubt(4) }.
keep                         transitive           keep_animals: DEALING  { arg2 is ANIMAL }.
