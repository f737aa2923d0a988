%! format 1

% Shares and points

"percentage point"           unit_noun            PERCENTAGE.
point                        unit_noun            PERCENTAGE.
"basis point"                unit_noun            PERCENTAGE.

% Currencies

EUR                          currency_symbol      = euro.
EUR                          unit_symbol          = euro.
euro                         unit_symbol          = euro  { avoid(4) }.
ct                           unit_noun            = cent.
cts                          unit_symbol          = cent.
"¢"                          unit_symbol          = cent.
"euro cent"                  unit_noun            MONEY.
eurocent                     unit_noun            = euro_cent.
"US$"                        currency_symbol      us_dollar: MONEY.
USD                          currency_symbol      = us_dollar.
"U.S. dollar"                unit_noun            = us_dollar.
"US dollar"                  unit_noun            = us_dollar.
"U.S. dlr"                   unit_noun            = us_dollar.
"C$"                         currency_symbol      can_dollar: MONEY.
CAD                          currency_symbol      = can_dollar.
"Can$"                       currency_symbol      = can_dollar.
"Canadian dollar"            unit_noun            = can_dollar.
"Canadian dlr"               unit_noun            = can_dollar.
"A$"                         currency_symbol      aus_dollar: MONEY.
AUD                          currency_symbol      = aus_dollar.
"Australian dollar"          unit_noun            = aus_dollar.
"£"                          currency_symbol      sterling_unit: MONEY.
GBP                          currency_symbol      = sterling_unit.
stg                          unit_symbol          = sterling_unit.
"pound* sterling"            unit_noun            = sterling_unit.
yen                          unit_symbol          MONEY.
yuan                         unit_symbol          MONEY.
rupee                        unit_noun            MONEY.
peso                         unit_noun            MONEY.
ruble                        unit_noun            MONEY.
rouble                       unit_noun            = ruble.
franc                        unit_noun            MONEY.
zloty                        unit_noun            MONEY.
ringgit                      unit_symbol          MONEY.
crown                        unit_noun            MONEY.
ECU                          unit_symbol          MONEY.
ecu                          unit_noun            = ECU.

% Weights, volumes, areas and the rest

lbs                          unit_symbol          = pound.
"lbs."                       unit_symbol          = pound.
"lb."                        unit_symbol          = pound.
"metric tonne"               unit_noun            = tonne.
MT                           unit_symbol          = tonne.
t                            unit_symbol          = tonne.
bu                           unit_symbol          = bushel.
"bu."                        unit_symbol          = bushel.
kilo                         unit_noun            = kg.
kilogramme                   unit_noun            = kg.
ha                           unit_symbol          = hectare.
"short ton"                  unit_noun            AMOUNT.
"long ton"                   unit_noun            AMOUNT.
"tonne* carcass weight equivalent" unit_noun            AMOUNT.
"tonne* CWE"                 unit_noun            = tonne_carcass_weight_equivalent.
quintal                      unit_noun            AMOUNT.
gram                         unit_noun            AMOUNT.
g                            unit_symbol          = gram.
ounce                        unit_noun            AMOUNT.
oz                           unit_symbol          = ounce.
liter                        unit_noun            AMOUNT.
litre                        unit_noun            = liter.
hectoliter                   unit_noun            AMOUNT.
hectolitre                   unit_noun            = hectoliter.
hl                           unit_symbol          = hectoliter.
gallon                       unit_noun            AMOUNT.
barrel                       unit_noun            AMOUNT.
bale                         unit_noun            AMOUNT.
bag                          unit_noun            AMOUNT.
box                          unit_noun            AMOUNT.
dozen                        unit_symbol          AMOUNT.
unit                         unit_noun            AMOUNT.
piece                        unit_noun            AMOUNT.
lot                          unit_noun            AMOUNT.
load                         unit_noun            AMOUNT.
truckload                    unit_noun            = load.
"cubic meter"                unit_noun            AMOUNT.
"cubic metre"                unit_noun            = cubic_meter.
"square meter"               unit_noun            AMOUNT.
"square metre"               unit_noun            = square_meter.
"square kilometer"           unit_noun            AMOUNT.
"square kilometre"           unit_noun            = square_kilometer.
meter                        unit_noun            AMOUNT.
metre                        unit_noun            = meter.
kilometer                    unit_noun            AMOUNT.
kilometre                    unit_noun            = kilometer.
km                           unit_symbol          = kilometer.
mile                         unit_noun            AMOUNT.
centimeter                   unit_noun            AMOUNT.
centimetre                   unit_noun            = centimeter.
cm                           unit_symbol          = centimeter.
millimeter                   unit_noun            AMOUNT.
millimetre                   unit_noun            = millimeter.
mm                           unit_symbol          = millimeter.
inch                         unit_noun            AMOUNT.
degree                       unit_noun            AMOUNT.
"°C"                         unit_symbol          celsius: AMOUNT.
"degree* Celsius"            unit_noun            = celsius.
"°F"                         unit_symbol          fahrenheit: AMOUNT.
"degree* Fahrenheit"         unit_noun            = fahrenheit.
"megawatt hour"              unit_noun            AMOUNT.
MWh                          unit_symbol          = megawatt_hour.
"kilowatt hour"              unit_noun            AMOUNT.
kWh                          unit_symbol          = kilowatt_hour.
yr                           unit_noun            = years_long.
hour                         unit_noun            DURATION.
minute                       unit_noun            DURATION.
quarter                      unit_noun            quarters_long: DURATION.
decade                       unit_noun            decades_long: DURATION.

% On what basis a figure is counted


% Symbols that hold a scale

MMT                          unit_symbol          megatonne: AMOUNT.
Mt                           unit_symbol          = megatonne.
Mha                          unit_symbol          megahectare: AMOUNT.
