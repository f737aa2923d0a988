%! format 1
% Tenders, freight, and the public schemes that govern grain exports.

% Ships and ports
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
cargo                        count_noun           TRADE.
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
surcharge                    count_noun           PRICE.
levy                         count_noun           PRICE.
"import levy"                count_noun           PRICE.
"export levy"                count_noun           PRICE.
"co-responsibility levy"     count_noun           co_responsibility_levy: PRICE.
"coresponsibility levy"      count_noun           = co_responsibility_levy.
bonus                        count_noun           PRICE.
"export bonus"               count_noun           PRICE.
"threshold price"            count_noun           PRICE.
"guide price"                count_noun           PRICE.
"guaranteed price"           count_noun           PRICE.
"procurement price"          count_noun           PRICE.
"buying-in price"            count_noun           buying_in_price: PRICE.
"minimum export price"       count_noun           PRICE.
"release price"              count_noun           PRICE.
"deficiency payment"         count_noun           PRICE.
"diversion payment"          count_noun           PRICE.
"monetary compensatory amount" count_noun           PRICE.
MCA                          count_noun           = monetary_compensatory_amount.
"green rate"                 count_noun           PRICE.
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
"shipping source"            count_noun           TRADER.
congestion                   mass_noun            CIRCUMSTANCE.
backlog                      count_noun           CIRCUMSTANCE.
stalemate                    count_noun           CIRCUMSTANCE.
deadlock                     count_noun           = stalemate.
impasse                      count_noun           = stalemate.
walkout                      count_noun           CIRCUMSTANCE.
"work stoppage"              count_noun           = walkout.
"force majeure"              mass_noun            CIRCUMSTANCE.
"trade dispute"              count_noun           CIRCUMSTANCE.
"trade friction"             mass_noun            CIRCUMSTANCE.
navigation                   mass_noun            ACTIVITY.
unloading                    mass_noun            ACTIVITY.
shipping                     mass_noun            ACTIVITY.
rationing                    mass_noun            ACTIVITY.
smuggling                    mass_noun            ACTIVITY.
hoarding                     mass_noun            ACTIVITY.
decoupling                   mass_noun            ACTIVITY.
signup                       mass_noun            ACTIVITY.
sign-up                      mass_noun            = signup.
enrollment                   mass_noun            = signup.
enrolment                    mass_noun            = signup.
forfeiture                   mass_noun            ACTIVITY.
redemption                   mass_noun            ACTIVITY.
disposal                     mass_noun            ACTIVITY.
arbitration                  mass_noun            ACTIVITY.

% Public schemes
"Export Enhancement Program" the_name             POLICY.
"export enhancement program" the_name             = Export_Enhancement_Program.
"Export Enhancement Programme" the_name             = Export_Enhancement_Program.
"export enhancement programme" the_name             = Export_Enhancement_Program.
EEP                          the_name             POLICY.
"Conservation Reserve Program" the_name             POLICY.
"conservation reserve program" the_name             = Conservation_Reserve_Program.
"acreage reduction program"  count_noun           POLICY.
"paid land diversion"        count_noun           POLICY.
"paid diversion"             count_noun           = paid_land_diversion.
set-aside                    mass_noun            set_aside: POLICY.
setaside                     mass_noun            = set_aside.
"marketing loan"             count_noun           POLICY.
"price support"              mass_noun            POLICY.
"income support"             mass_noun            POLICY.
"credit guarantee"           count_noun           POLICY.
"export credit"              count_noun           POLICY.
"export credit guarantee"    count_noun           POLICY.
"credit line"                count_noun           POLICY.
"line* of credit"            count_noun           = credit_line.
"letter* of credit"          count_noun           POLICY.
"generic certificate"        count_noun           POLICY.
"commodity certificate"      count_noun           POLICY.
payment-in-kind              mass_noun            payment_in_kind: POLICY.
"payment* in kind"           mass_noun            = payment_in_kind.
"dairy termination program"  count_noun           POLICY.
"trade bill"                 count_noun           POLICY.
"price package"              count_noun           POLICY.
"price freeze"               count_noun           POLICY.
pact                         count_noun           POLICY.
decree                       count_noun           POLICY.
clause                       count_noun           POLICY.
guideline                    count_noun           POLICY.
concession                   count_noun           POLICY.
boycott                      count_noun           POLICY.
safeguard                    count_noun           POLICY.
mandate                      count_noun           POLICY.
veto                         count_noun           POLICY.
ruling                       count_noun           POLICY.
loophole                     count_noun           POLICY.
specification                count_noun           POLICY.
"farmer-owned reserve"       count_noun           farmer_owned_reserve: STOCK.
stockpile                    count_noun           STOCK.
allocation                   count_noun           STOCK.
allotment                    count_noun           = allocation.
tranche                      count_noun           STOCK.
"management committee"       count_noun           ORGANISATION.
"cereals management committee" count_noun           ORGANISATION.
"intervention board"         count_noun           ORGANISATION.
"intervention agency"        count_noun           = intervention_board.
"marketing board"            count_noun           ORGANISATION.
subcommittee                 count_noun           ORGANISATION.
panel                        count_noun           ORGANISATION.
delegation                   count_noun           ORGANISATION.
cabinet                      count_noun           ORGANISATION.
council                      count_noun           ORGANISATION.
board                        count_noun           ORGANISATION  { doubt(3) }.
bureau                       count_noun           ORGANISATION.
lobby                        count_noun           ORGANISATION.
"task force"                 count_noun           ORGANISATION.
"working group"              count_noun           = task_force.
"working party"              count_noun           = task_force.
subsidiary                   count_noun           ORGANISATION.
"joint venture"              count_noun           ORGANISATION.
consortium                   count_noun           ORGANISATION.
cartel                       count_noun           ORGANISATION.
exchequer                    count_noun           ORGANISATION.
treasury                     count_noun           = exchequer.
daily                        count_noun           daily_n: ORGANISATION  { doubt(8) }.
"news agency"                count_noun           ORGANISATION.
radio                        count_noun           ORGANISATION.
press                        mass_noun            ORGANISATION  { doubt(3) }.
"coast guard"                count_noun           ORGANISATION.
"port authority"             count_noun           ORGANISATION.
"House Agriculture Committee" the_name             ORGANISATION.
"Senate Agriculture Committee" the_name             ORGANISATION.
"House of Representatives"   the_name             ORGANISATION.
House                        the_name             = House_of_Representatives  { doubt(4) }.
"Australian Wheat Board"     the_name             ORGANISATION.
"National Grain Board"       the_name             ORGANISATION.
"Argentine Grain Board"      the_name             = National_Grain_Board.
"Central Bureau of Statistics" the_name             ORGANISATION.
"Central Statistics Bureau"  the_name             = Central_Bureau_of_Statistics.
"American Soybean Association" the_name             ORGANISATION.
"National Corn Growers Association" the_name             ORGANISATION.
"American Farm Bureau Federation" the_name             ORGANISATION.
"American Meat Institute"    the_name             ORGANISATION.
"National Cattlemen's Association" the_name             National_Cattlemen_s_Association: ORGANISATION.
"National Pork Producers Council" the_name             ORGANISATION.
"National Soybean Processors Association" the_name             ORGANISATION.
"General Accounting Office"  the_name             ORGANISATION.
"State Department"           the_name             ORGANISATION.
"National Weather Service"   the_name             ORGANISATION.
"Army Corps of Engineers"    the_name             ORGANISATION.
ONIC                         proper_name          ORGANISATION.
ASCS                         the_name             ORGANISATION.
"E.C."                       the_name             = EC.

% Cargoes and their faults
carload                      unit_noun            AMOUNT.
carlot                       unit_noun            = carload.
shipload                     count_noun           = cargo.
boatload                     count_noun           = cargo.
granary                      count_noun           FACILITY.
bin                          count_noun           FACILITY.
pipeline                     count_noun           FACILITY.
airport                      count_noun           FACILITY.
border                       count_noun           WAY.
highway                      count_noun           WAY.
bridge                       count_noun           WAY.
residue                      count_noun           MATERIAL  < many.
impurity                     count_noun           MATERIAL  < many.
toxin                        count_noun           MATERIAL.
hormone                      count_noun           MATERIAL.
dust                         mass_noun            MATERIAL.
soap                         mass_noun            MATERIAL.
radiation                    mass_noun            CIRCUMSTANCE.
radioactivity                mass_noun            CIRCUMSTANCE.
smut                         mass_noun            DISEASE.
snowcover                    mass_noun            WEATHER.
downpour                     count_noun           WEATHER.
wetness                      mass_noun            WEATHER.
shortening                   mass_noun            PRODUCT.
ghee                         mass_noun            PRODUCT.
vanaspati                    mass_noun            PRODUCT.
fructose                     mass_noun            PRODUCT.
isoglucose                   mass_noun            PRODUCT.
distiller                    count_noun           TRADER.

% Trading partners and their money
Peking                       proper_name          = Beijing.
Tilbury                      proper_name          TOWN.
Liverpool                    proper_name          TOWN.
Taipei                       proper_name          TOWN.
Manila                       proper_name          TOWN.
Tunis                        proper_name          TOWN.
Rabat                        proper_name          TOWN.
Ankara                       proper_name          TOWN.
Baghdad                      proper_name          TOWN.
Tehran                       proper_name          TOWN.
Riyadh                       proper_name          TOWN.
Karachi                      proper_name          TOWN.
Islamabad                    proper_name          TOWN.
Bombay                       proper_name          TOWN.
Dhaka                        proper_name          TOWN.
Colombo                      proper_name          TOWN.
Canberra                     proper_name          TOWN.
Wellington                   proper_name          TOWN.
Bonn                         proper_name          TOWN.
Copenhagen                   proper_name          TOWN.
Belgrade                     proper_name          TOWN.
Prague                       proper_name          TOWN.
Budapest                     proper_name          TOWN.
Bucharest                    proper_name          TOWN.
Nairobi                      proper_name          TOWN.
Harare                       proper_name          TOWN.
Lagos                        proper_name          TOWN.
Pretoria                     proper_name          TOWN.
Johannesburg                 proper_name          TOWN.
Caracas                      proper_name          TOWN.
Bogota                       proper_name          TOWN.
Lima                         proper_name          TOWN.
Baltimore                    proper_name          TOWN.
Norfolk                      proper_name          TOWN.
Wichita                      proper_name          TOWN.
Czechoslovakia               proper_name          TERRITORY.
Zaire                        proper_name          TERRITORY.
Comecon                      proper_name          ORGANISATION.
Kremlin                      the_name             ORGANISATION.
Tass                         proper_name          ORGANISATION.
Pravda                       proper_name          ORGANISATION.
Xinhua                       proper_name          ORGANISATION.
"New China News Agency"      the_name             = Xinhua.
Cargill                      proper_name          ORGANISATION.
Bunge                        proper_name          ORGANISATION.
Exportkhleb                  proper_name          ORGANISATION.
"Reagan administration"      the_name             ORGANISATION.
"Reagan Administration"      the_name             = Reagan_administration.
Yugoslav                     origin_adjective     PROVENANCE.
Czechoslovak                 origin_adjective     PROVENANCE.
Zimbabwean                   origin_adjective     PROVENANCE.
Yemeni                       origin_adjective     PROVENANCE.
guilder                      unit_noun            MONEY.
cruzado                      unit_noun            MONEY.
dinar                        unit_noun            MONEY.
riyal                        unit_noun            MONEY.
escudo                       unit_noun            MONEY.
drachma                      unit_noun            MONEY.
lire                         unit_symbol          MONEY.
pence                        unit_symbol          MONEY.
