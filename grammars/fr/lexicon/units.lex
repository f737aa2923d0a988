%! format 1

% Shares and points

"p. 100"                     unit_symbol          = pour_cent.
"point de pourcentage"       unit_noun            PERCENTAGE.
point                        unit_noun            PERCENTAGE.
pt                           unit_noun            = point.
"point de base"              unit_noun            PERCENTAGE.

% Currencies

EUR                          unit_symbol          = euro.
centime                      unit_noun            = cent.
ct                           unit_symbol          = cent.
cts                          unit_symbol          = cent.
"centime d'euro"             unit_noun            MONEY.
"c€"                         unit_symbol          = centime_d'euro.
"ct€"                        unit_symbol          = centime_d'euro.
"cts €"                      unit_symbol          = centime_d'euro.
"$ US"                       unit_symbol          dollar_us: MONEY.
"$US"                        unit_symbol          = dollar_us  { avoid(4) }.
USD                          unit_symbol          = dollar_us.
"dollar* américain*"         unit_noun            = dollar_us.
"dollar US"                  unit_noun            = dollar_us.
"$ CA"                       unit_symbol          dollar_ca: MONEY.
"$ CAN"                      unit_symbol          = dollar_ca.
CAD                          unit_symbol          = dollar_ca.
"dollar* canadien*"          unit_noun            = dollar_ca.
"dollar* australien*"        unit_noun            dollar_au: MONEY.
"livre sterling"             unit_noun            MONEY  < feminine.
"£"                          unit_symbol          = livre_sterling  < feminine.
yen                          unit_noun            MONEY.
yuan                         unit_noun            MONEY.
roupie                       unit_noun            MONEY.
peso                         unit_noun            MONEY.
rouble                       unit_noun            MONEY.
franc                        unit_noun            MONEY  < masculine.
zloty                        unit_noun            MONEY.
ringgit                      unit_noun            MONEY.
couronne                     unit_noun            MONEY.
écu                          unit_noun            MONEY.

% Weights, volumes, areas and the rest

"tonne* métrique*"           unit_noun            = tonne.
bu                           unit_symbol          = boisseau.
"tonne* courte*"             unit_noun            AMOUNT.
"tonne* longue*"             unit_noun            AMOUNT.
"tonne équivalent carcasse"  unit_noun            AMOUNT  < feminine.
tec                          unit_symbol          = tonne_équivalent_carcasse  < feminine.
téc                          unit_symbol          = tonne_équivalent_carcasse  < feminine.
quintal                      unit_noun            AMOUNT.
q                            unit_symbol          = quintal.
gramme                       unit_noun            AMOUNT.
g                            unit_symbol          = gramme.
once                         unit_noun            AMOUNT.
litre                        unit_noun            AMOUNT.
l                            unit_symbol          = litre.
L                            unit_symbol          = litre.
hectolitre                   unit_noun            AMOUNT.
hl                           unit_symbol          = hectolitre.
gallon                       unit_noun            AMOUNT.
baril                        unit_noun            AMOUNT.
balle                        unit_noun            AMOUNT.
sac                          unit_noun            AMOUNT.
boîte                        unit_noun            AMOUNT.
douzaine                     unit_noun            AMOUNT.
unité                        unit_noun            AMOUNT.
pièce                        unit_noun            AMOUNT.
lot                          unit_noun            AMOUNT.
chargement                   unit_noun            AMOUNT.
"mètre* cube*"               unit_noun            AMOUNT.
m3                           unit_symbol          = mètre_cube.
m³                           unit_symbol          = mètre_cube.
"mètre* carré*"              unit_noun            AMOUNT.
m2                           unit_symbol          = mètre_carré.
m²                           unit_symbol          = mètre_carré.
"kilomètre* carré*"          unit_noun            AMOUNT.
km²                          unit_symbol          = kilomètre_carré.
mètre                        unit_noun            AMOUNT.
kilomètre                    unit_noun            AMOUNT.
km                           unit_symbol          = kilomètre.
mille                        unit_noun            mille_amount: AMOUNT.
centimètre                   unit_noun            AMOUNT.
cm                           unit_symbol          = centimètre.
millimètre                   unit_noun            AMOUNT.
mm                           unit_symbol          = millimètre.
pouce                        unit_noun            AMOUNT.
degré                        unit_noun            AMOUNT.
"°C"                         unit_symbol          celsius: AMOUNT.
"degré Celsius"              unit_noun            = celsius.
"°F"                         unit_symbol          fahrenheit: AMOUNT.
"degré Fahrenheit"           unit_noun            = fahrenheit.
mégawattheure                unit_noun            AMOUNT  < masculine.
MWh                          unit_symbol          = mégawattheure.
kilowattheure                unit_noun            AMOUNT  < masculine.
kWh                          unit_symbol          = kilowattheure.
année                        unit_noun            = an  < feminine.
heure                        unit_noun            DURATION.
minute                       unit_noun            DURATION.
trimestre                    unit_noun            trimestres_durée: DURATION.
décennie                     unit_noun            décennies_durée: DURATION.

% On what basis a figure is counted


% Symbols that hold a scale

Mt                           unit_symbol          mégatonne: AMOUNT  < feminine.
kt                           unit_symbol          kilotonne: AMOUNT  < feminine.
Mha                          unit_symbol          mégahectare: AMOUNT.
kha                          unit_symbol          kilohectare: AMOUNT.
Mhl                          unit_symbol          mégahectolitre: AMOUNT.
Mq                           unit_symbol          mégaquintal: AMOUNT.
Mtec                         unit_symbol          mégatec: AMOUNT  < feminine.
Mtéc                         unit_symbol          = mégatec  < feminine.
ktec                         unit_symbol          kilotec: AMOUNT  < feminine.
ktéc                         unit_symbol          = kilotec  < feminine.
"k€"                         unit_symbol          kiloeuro: MONEY.
"M€"                         unit_symbol          mégaeuro: MONEY.
"Md€"                        unit_symbol          gigaeuro: MONEY.
"Mds€"                       unit_symbol          = gigaeuro.
"Mrd€"                       unit_symbol          = gigaeuro.
"G€"                         unit_symbol          = gigaeuro.
"M$"                         unit_symbol          mégadollar: MONEY.
"G$"                         unit_symbol          gigadollar: MONEY.
"Md$"                        unit_symbol          = gigadollar.
"Mds$"                       unit_symbol          = gigadollar.
