%! format 1
% The towns, firms and institutions of the grain trade.

% Firms and institutions
"House Agriculture Committee" the_name             ORGANISATION.
"Senate Agriculture Committee" the_name             ORGANISATION.
"House of Representatives"   the_name             ORGANISATION.
House                        the_name             = House_of_Representatives  { doubt(4) }.
"Australian Wheat Board"     the_name             ORGANISATION.
"National Grain Board"       the_name             ORGANISATION.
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
"Grain and Feed Trade Association" the_name             ORGANISATION.
"National Meat Board"        the_name             ORGANISATION.
"National Meat board"        the_name             = National_Meat_Board.
"Australian Meat and Live-Stock Corporation" the_name             ORGANISATION.
"Australian Meat and Live-Stock Corp" the_name             = Australian_Meat_and_Live-Stock_Corporation.
"Australian Meat and Livestock Corporation" the_name             = Australian_Meat_and_Live-Stock_Corporation.
AMLC                         the_name             ORGANISATION.
"Home Grown Cereals Authority" the_name             ORGANISATION.

% Places
"E.C."                       the_name             = EC.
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
Yugoslav                     origin_adjective     PROVENANCE.
Czechoslovak                 origin_adjective     PROVENANCE.
Zimbabwean                   origin_adjective     PROVENANCE.
Yemeni                       origin_adjective     PROVENANCE.

% Kinds of place
location                     count_noun           PLACE.
site                         count_noun           PLACE.
centre                       count_noun           PLACE.
center                       count_noun           = centre.
basin                        count_noun           TERRITORY.
desert                       count_noun           TERRITORY.
mountain                     count_noun           TERRITORY.
peninsula                    count_noun           TERRITORY.
channel                      count_noun           MARKET.
