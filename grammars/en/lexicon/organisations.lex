%! format 1

% United States

USDA                         the_name             ORGANISATION.
usda                         the_name             = USDA.
"U.S. Department of Agriculture" the_name             ORGANISATION.
"United States Department of Agriculture" the_name             = U_S_Department_of_Agriculture.
"U.S. Agriculture Department" the_name             = U_S_Department_of_Agriculture.
"US Department of Agriculture" the_name             = U_S_Department_of_Agriculture.
"Department of Agriculture"  the_name             ORGANISATION.
"Agriculture Department"     the_name             = Department_of_Agriculture.
NASS                         proper_name          ORGANISATION.
"National Agricultural Statistics Service" the_name             ORGANISATION.
"Economic Research Service"  the_name             ORGANISATION.
ERS                          proper_name          ORGANISATION.
"Foreign Agricultural Service" the_name             ORGANISATION.
FAS                          proper_name          ORGANISATION.
"Farm Service Agency"        the_name             ORGANISATION.
CCC                          the_name             ORGANISATION.
"Commodity Credit Corporation" the_name             ORGANISATION.
"Commodity Credit Corp"      the_name             = Commodity_Credit_Corporation.
"Census Bureau"              the_name             ORGANISATION.
"Bureau of the Census"       the_name             = Census_Bureau.
"Bureau of Census"           the_name             = Census_Bureau.
"U.S. Census Bureau"         the_name             ORGANISATION.
"Department of Commerce"     the_name             ORGANISATION.
"Commerce Department"        the_name             = Department_of_Commerce.
"Energy Information Administration" the_name             ORGANISATION.
EIA                          the_name             ORGANISATION.
"Environmental Protection Agency" the_name             ORGANISATION.
EPA                          the_name             ORGANISATION.
FDA                          the_name             ORGANISATION.
CFTC                         the_name             ORGANISATION.
"Federal Reserve"            the_name             ORGANISATION.
Congress                     proper_name          ORGANISATION.
Senate                       the_name             ORGANISATION.
"White House"                the_name             ORGANISATION.
"National Oilseed Processors Association" the_name             ORGANISATION.
NOPA                         proper_name          ORGANISATION.
"North American Millers' Association" the_name             ORGANISATION.

% Canada

"Statistics Canada"          proper_name          ORGANISATION.
StatCan                      proper_name          = Statistics_Canada.
StatsCan                     proper_name          = Statistics_Canada.
"Agriculture and Agri-Food Canada" proper_name          ORGANISATION.
"Agriculture Canada"         proper_name          ORGANISATION.
AAFC                         proper_name          ORGANISATION.
"Canadian Grain Commission"  the_name             ORGANISATION.
"Canadian Wheat Board"       the_name             ORGANISATION.
"Canadian Dairy Commission"  the_name             ORGANISATION.
"Canadian Food Inspection Agency" the_name             ORGANISATION.
CFIA                         the_name             ORGANISATION.
"Farm Credit Canada"         proper_name          ORGANISATION.
"Bank of Canada"             the_name             ORGANISATION.
Canfax                       proper_name          ORGANISATION.
MAPAQ                        proper_name          ORGANISATION.

% Europe

"European Commission"        the_name             ORGANISATION.
"EU Commission"              the_name             = European_Commission.
"EC Commission"              the_name             = European_Commission.
"European Parliament"        the_name             ORGANISATION.
"European Council"           the_name             ORGANISATION.
"European Central Bank"      the_name             ORGANISATION.
ECB                          the_name             ORGANISATION.
Eurostat                     proper_name          ORGANISATION.
"Ministry of Agriculture"    the_name             ORGANISATION.
"Agriculture Ministry"       the_name             = Ministry_of_Agriculture.
"Ministry of Finance"        the_name             ORGANISATION.
"Finance Ministry"           the_name             = Ministry_of_Finance.
Agreste                      proper_name          ORGANISATION.
FranceAgriMer                proper_name          ORGANISATION.
INSEE                        proper_name          ORGANISATION.
Insee                        proper_name          = INSEE.
"Bank of France"             the_name             ORGANISATION.
"Bank of England"            the_name             ORGANISATION.
"Home-Grown Cereals Authority" the_name             ORGANISATION.
HGCA                         the_name             ORGANISATION.

% Other countries

"National Bureau of Statistics" the_name             ORGANISATION.
NBS                          the_name             ORGANISATION.
"National Development and Reform Commission" the_name             ORGANISATION.
"China National Grain and Oils Information Center" the_name             ORGANISATION.
Conab                        proper_name          ORGANISATION.
CONAB                        proper_name          = Conab.
ABARES                       proper_name          ORGANISATION.

% International

"United Nations"             the_name             ORGANISATION.
UN                           the_name             ORGANISATION.
"U.N."                       the_name             = UN.
FAO                          the_name             ORGANISATION.
"Food and Agriculture Organization" the_name             ORGANISATION.
"Food and Agriculture Organisation" the_name             = Food_and_Agriculture_Organization.
"World Food Programme"       the_name             ORGANISATION.
"World Food Program"         the_name             = World_Food_Programme.
"World Trade Organization"   the_name             ORGANISATION.
"World Trade Organisation"   the_name             = World_Trade_Organization.
WTO                          the_name             ORGANISATION.
GATT                         the_name             ORGANISATION.
"World Health Organization"  the_name             ORGANISATION.
"World Health Organisation"  the_name             = World_Health_Organization.
"World Organisation for Animal Health" the_name             ORGANISATION.
OECD                         the_name             ORGANISATION.
OPEC                         proper_name          ORGANISATION.
"World Bank"                 the_name             ORGANISATION.
"International Monetary Fund" the_name             ORGANISATION.
IMF                          the_name             ORGANISATION.
"International Grains Council" the_name             ORGANISATION.
IGC                          the_name             ORGANISATION.
"International Wheat Council" the_name             ORGANISATION.
IWC                          the_name             ORGANISATION.
"International Sugar Organization" the_name             ORGANISATION.
"International Coffee Organization" the_name             ORGANISATION.
"International Cocoa Organization" the_name             ORGANISATION.
"Gulf Cooperation Council"   the_name             ORGANISATION.
GCC                          the_name             ORGANISATION.
GAFTA                        proper_name          ORGANISATION.
WAPA                         proper_name          ORGANISATION.
Reuters                      proper_name          ORGANISATION.
Bloomberg                    proper_name          ORGANISATION.

% Exchanges

"Chicago Mercantile Exchange" the_name             MARKET  < on_place.
CME                          the_name             MARKET  < on_place.
"Chicago Board of Trade"     the_name             MARKET  < on_place.
CBOT                         the_name             MARKET  < on_place.
CBT                          the_name             = CBOT  < on_place.
"Kansas City Board of Trade" the_name             MARKET  < on_place.
"Minneapolis Grain Exchange" the_name             MARKET  < on_place.
"Winnipeg Commodity Exchange" the_name             MARKET  < on_place.
"New York Stock Exchange"    the_name             MARKET  < on_place.
NYSE                         the_name             = New_York_Stock_Exchange  < on_place.
"Toronto Stock Exchange"     the_name             MARKET  < on_place.
TSX                          the_name             = Toronto_Stock_Exchange  < on_place.
ICE                          proper_name          MARKET  < on_place.
Euronext                     proper_name          MARKET  < on_place.
Matif                        the_name             MARKET  < on_place.
MATIF                        the_name             = Matif  < on_place.
Nasdaq                       the_name             MARKET  < on_place.
NASDAQ                       the_name             = Nasdaq  < on_place.
"Wall Street"                proper_name          MARKET  < on_place.
"Dow Jones"                  the_name             RATE.
"Dow Jones Industrial Average" the_name             = Dow_Jones.
Dow                          the_name             = Dow_Jones.
"CAC 40"                     the_name             RATE.
CAC40                        the_name             = CAC_40.
"S&P 500"                    the_name             RATE  { onset_exception }.
DAX                          the_name             RATE.
Dax                          the_name             = DAX.
