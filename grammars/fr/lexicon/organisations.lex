%! format 1

% United States

USDA                         masculine_country    ORGANISATION.
"département de l'Agriculture des États-Unis" masculine_country    ORGANISATION.
"département américain de l'Agriculture" masculine_country    = département_de_l'Agriculture_des_États-Unis.
"ministère américain de l'Agriculture" masculine_country    = département_de_l'Agriculture_des_États-Unis.
"département de l'Agriculture" masculine_country    ORGANISATION.
NASS                         masculine_country    ORGANISATION.
"Service national des statistiques agricoles" masculine_country    ORGANISATION.
"Service de recherche économique" masculine_country    ORGANISATION.
ERS                          masculine_country    ORGANISATION.
"Service agricole extérieur" masculine_country    ORGANISATION.
FAS                          masculine_country    ORGANISATION.
"Farm Service Agency"        feminine_country     ORGANISATION  < a_place.
CCC                          feminine_country     ORGANISATION  < a_place.
"Commodity Credit Corporation" feminine_country     ORGANISATION  < a_place.
"Bureau du recensement"      masculine_country    ORGANISATION.
"Bureau du recensement des États-Unis" masculine_country    ORGANISATION.
"département du Commerce"    masculine_country    ORGANISATION.
"Agence d'information sur l'énergie" feminine_country     ORGANISATION  < a_place.
EIA                          feminine_country     ORGANISATION  < a_place.
"Agence de protection de l'environnement" feminine_country     ORGANISATION  < a_place.
EPA                          feminine_country     ORGANISATION  < a_place.
FDA                          feminine_country     ORGANISATION  < a_place.
CFTC                         feminine_country     ORGANISATION  < a_place.
"Réserve fédérale"           feminine_country     ORGANISATION  < a_place.
Congrès                      masculine_country    ORGANISATION.
Sénat                        masculine_country    ORGANISATION.
Maison-Blanche               feminine_country     ORGANISATION  < a_place.
"National Oilseed Processors Association" feminine_country     ORGANISATION  < a_place.
NOPA                         feminine_country     ORGANISATION  < a_place.
"North American Millers' Association" feminine_country     ORGANISATION  < a_place.

% Canada

"Statistique Canada"         proper_name          ORGANISATION.
"Agriculture et Agroalimentaire Canada" proper_name          ORGANISATION.
"Agriculture Canada"         proper_name          ORGANISATION.
AAC                          proper_name          ORGANISATION.
"Commission canadienne des grains" feminine_country     ORGANISATION  < a_place.
"Commission canadienne du blé" feminine_country     ORGANISATION  < a_place.
"Commission canadienne du lait" feminine_country     ORGANISATION  < a_place.
"Agence canadienne d'inspection des aliments" feminine_country     ORGANISATION  < a_place.
ACIA                         feminine_country     ORGANISATION  < a_place.
"Financement agricole Canada" proper_name          ORGANISATION.
"Banque du Canada"           feminine_country     ORGANISATION  < a_place.
Canfax                       proper_name          ORGANISATION.
MAPAQ                        masculine_country    ORGANISATION.

% Europe

"Commission européenne"      feminine_country     ORGANISATION  < a_place.
"Parlement européen"         masculine_country    ORGANISATION.
"Conseil européen"           masculine_country    ORGANISATION.
"Banque centrale européenne" feminine_country     ORGANISATION  < a_place.
BCE                          feminine_country     ORGANISATION  < a_place.
Eurostat                     proper_name          ORGANISATION.
"ministère de l'Agriculture" masculine_country    ORGANISATION.
"ministère des Finances"     masculine_country    ORGANISATION.
Agreste                      proper_name          ORGANISATION.
FranceAgriMer                proper_name          ORGANISATION.
Insee                        masculine_country    ORGANISATION.
INSEE                        masculine_country    = Insee.
"Banque de France"           feminine_country     ORGANISATION  < a_place.
"Banque d'Angleterre"        feminine_country     ORGANISATION  < a_place.
"Home-Grown Cereals Authority" feminine_country     ORGANISATION  < a_place  { onset_exception }.
HGCA                         feminine_country     ORGANISATION  < a_place  { onset_exception }.

% Other countries

"Bureau national des statistiques" masculine_country    ORGANISATION.
BNS                          masculine_country    ORGANISATION.
"Commission nationale du développement et de la réforme" feminine_country     ORGANISATION  < a_place.
"Centre national chinois d'information sur les céréales et les huiles" masculine_country    ORGANISATION.
Conab                        feminine_country     ORGANISATION  < a_place.
ABARES                       masculine_country    ORGANISATION.

% International

"Nations unies"              plural_country       ORGANISATION  < feminine.
"Nations Unies"              plural_country       = Nations_unies  < feminine.
ONU                          feminine_country     ORGANISATION  < a_place.
FAO                          feminine_country     ORGANISATION  < a_place.
"Organisation des Nations unies pour l'alimentation et l'agriculture" feminine_country     ORGANISATION  < a_place.
"Organisation pour l'alimentation et l'agriculture" feminine_country     = Organisation_des_Nations_unies_pour_l'alimentation_et_l'agriculture  < a_place.
"Programme alimentaire mondial" masculine_country    ORGANISATION.
"Organisation mondiale du commerce" feminine_country     ORGANISATION  < a_place.
OMC                          feminine_country     ORGANISATION  < a_place.
GATT                         masculine_country    ORGANISATION.
"Organisation mondiale de la santé" feminine_country     ORGANISATION  < a_place.
"Organisation mondiale de la santé animale" feminine_country     ORGANISATION  < a_place.
OCDE                         feminine_country     ORGANISATION  < a_place.
OPEP                         feminine_country     ORGANISATION  < a_place.
"Banque mondiale"            feminine_country     ORGANISATION  < a_place.
"Fonds monétaire international" masculine_country    ORGANISATION.
FMI                          masculine_country    ORGANISATION.
"Conseil international des céréales" masculine_country    ORGANISATION.
CIC                          masculine_country    ORGANISATION.
"Conseil international du blé" masculine_country    ORGANISATION.
CIB                          masculine_country    ORGANISATION.
"Organisation internationale du sucre" feminine_country     ORGANISATION  < a_place.
"Organisation internationale du café" feminine_country     ORGANISATION  < a_place.
"Organisation internationale du cacao" feminine_country     ORGANISATION  < a_place.
"Conseil de coopération du Golfe" masculine_country    ORGANISATION.
CCG                          masculine_country    ORGANISATION.
GAFTA                        feminine_country     ORGANISATION  < a_place.
WAPA                         feminine_country     ORGANISATION  < a_place.
Reuters                      proper_name          ORGANISATION.
Bloomberg                    proper_name          ORGANISATION.

% Exchanges

"Chicago Mercantile Exchange" masculine_country    MARKET.
CME                          masculine_country    MARKET.
"Chicago Board of Trade"     masculine_country    MARKET.
CBOT                         masculine_country    MARKET.
"Kansas City Board of Trade" masculine_country    MARKET.
"Minneapolis Grain Exchange" masculine_country    MARKET.
"Bourse des marchandises de Winnipeg" feminine_country     MARKET  < a_place.
"Bourse de New York"         feminine_country     MARKET  < a_place.
"Bourse de Toronto"          feminine_country     MARKET  < a_place.
ICE                          masculine_country    MARKET  < sur_place.
Euronext                     proper_name          MARKET  < sur_place.
Matif                        masculine_country    MARKET  < sur_place.
Nasdaq                       masculine_country    MARKET  < sur_place.
"Wall Street"                proper_name          MARKET.
"Dow Jones"                  masculine_country    RATE.
"Dow Jones Industrial Average" masculine_country    = Dow_Jones.
"CAC 40"                     masculine_country    RATE.
CAC40                        masculine_country    = CAC_40.
"S&P 500"                    masculine_country    RATE.
DAX                          masculine_country    RATE.
Dax                          masculine_country    = DAX.
