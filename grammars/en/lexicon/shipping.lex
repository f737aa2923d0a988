%! format 1
% Ships, wagons, ports and freight.

% Ships and wagons
ship                         count_noun           cargo_ship: OBJECT.
barge                        count_noun           OBJECT.
vessel                       count_noun           OBJECT.
"bulk carrier"               count_noun           OBJECT.
bulker                       count_noun           = bulk_carrier.
tanker                       count_noun           OBJECT.
freighter                    count_noun           OBJECT.
railcar                      count_noun           OBJECT.
"rail car"                   count_noun           = railcar.
"freight car"                count_noun           = railcar.
"hopper car"                 count_noun           OBJECT.
"unit train"                 count_noun           OBJECT.
towboat                      count_noun           OBJECT.
tug                          count_noun           = towboat.
tugboat                      count_noun           = towboat.
truck                        count_noun           OBJECT.
lorry                        count_noun           = truck.
container                    count_noun           OBJECT.
crane                        count_noun           OBJECT.
machine                      count_noun           OBJECT.

% Sailing and loading
sail                         prepositional        CROSSING  { c1.marker = "from" }.
sail                         intransitive         sail_v: MOTION  { doubt(2) }.
berth                        intransitive         berth_v: MOTION.
dock                         intransitive         = berth_v.
depart                       intransitive         MOTION.
load                         intransitive         load_trade: MOTION  { arg1 is OBJECT, doubt(3) }.
unload                       intransitive         unload_v: MOTION  { arg1 is OBJECT, doubt(3) }.
wait                         intransitive         MOTION  { arg1 is OBJECT, doubt(1) }.
"run* aground"               intransitive         MOTION.

% Ways and ports
berth                        count_noun           FACILITY.
dock                         count_noun           FACILITY.
wharf                        count_noun           = dock.
quay                         count_noun           = dock.
harbour                      count_noun           = port.
harbor                       count_noun           = port.
lock                         count_noun           FACILITY  { doubt(3) }.
dam                          count_noun           FACILITY.
depot                        count_noun           FACILITY.
waterway                     count_noun           WAY.
canal                        count_noun           WAY.
seaway                       count_noun           WAY.
railway                      count_noun           WAY.
railroad                     count_noun           = railway.
granary                      count_noun           FACILITY.
bin                          count_noun           FACILITY.
pipeline                     count_noun           FACILITY.
airport                      count_noun           FACILITY.
border                       count_noun           WAY.
highway                      count_noun           WAY.
bridge                       count_noun           WAY.
route                        count_noun           WAY.
"shipping channel"           count_noun           WAY.
"navigation channel"         count_noun           = shipping_channel.

% Freight
cargo                        count_noun           TRADE.
shipload                     count_noun           = cargo.
boatload                     count_noun           = cargo.
parcel                       count_noun           TRADE  { doubt(3) }.
transhipment                 count_noun           TRADE.
transshipment                count_noun           = transhipment.
booking                      count_noun           TRADE.
registration                 count_noun           TRADE.
"export registration"        count_noun           TRADE.
barter                       mass_noun            TRADE.
countertrade                 mass_noun            TRADE.
traffic                      mass_noun            TRADE.
"freight rate"               count_noun           PRICE.
"ocean freight"              mass_noun            PRICE.
demurrage                    mass_noun            PRICE.
navigation                   mass_noun            ACTIVITY.
unloading                    mass_noun            ACTIVITY.
smuggling                    mass_noun            ACTIVITY.
carload                      unit_noun            AMOUNT.
car                          unit_noun            = carload  { doubt(2) }.
carlot                       unit_noun            = carload.
surcharge                    count_noun           PRICE.
surtax                       count_noun           = surcharge.
"ocean shipping"             mass_noun            ACTIVITY.
"ocean transportation"       mass_noun            = ocean_shipping.
shipping                     mass_noun            = transportation.

% People
seaman                       count_noun           PERSON.
docker                       count_noun           PERSON.
dockworker                   count_noun           = docker.
"dock worker"                count_noun           = docker.
longshoreman                 count_noun           = docker.
stevedore                    count_noun           = docker.
striker                      count_noun           PERSON.
crew                         count_noun           PERSON.
shipowner                    count_noun           TRADER.
charterer                    count_noun           TRADER.
"shipping agent"             count_noun           TRADER.
shipbroker                   count_noun           TRADER.
tenderer                     count_noun           TRADER.
"shipping source"            count_noun           PERSON.

% Delays
congestion                   mass_noun            CONDITION.
backlog                      count_noun           STOCK.
stalemate                    count_noun           CIRCUMSTANCE.
deadlock                     count_noun           = stalemate.
impasse                      count_noun           = stalemate.
"force majeure"              mass_noun            CIRCUMSTANCE.
"trade dispute"              count_noun           CIRCUMSTANCE.
"trade friction"             mass_noun            CIRCUMSTANCE.
"work stoppage"              count_noun           CIRCUMSTANCE.
walkout                      count_noun           = work_stoppage.

% Weather on the way
snowcover                    mass_noun            WEATHER.
downpour                     count_noun           WEATHER.
wetness                      mass_noun            WEATHER.
ice                          mass_noun            WEATHER.
thaw                         count_noun           WEATHER.
mud                          mass_noun            WEATHER.
"high water"                 mass_noun            WEATHER.
"low water"                  mass_noun            WEATHER.
