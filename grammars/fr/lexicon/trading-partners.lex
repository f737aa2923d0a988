%! format 1
% The towns, firms and institutions of the grain trade.

% Firms and institutions
"Comité de l'agriculture de la Chambre des représentants" masculine_country
    Comité_de_l_agriculture_de_la_Chambre_des_représentants: ORGANISATION.
"Comité de l'agriculture du Sénat" masculine_country    Comité_de_l_agriculture_du_Sénat: ORGANISATION.
"Chambre des représentants"  feminine_country     ORGANISATION  < a_place.
"Office australien du blé"   masculine_country    ORGANISATION.
"Office national des grains" masculine_country    ORGANISATION.
"Bureau central de la statistique" masculine_country    ORGANISATION.
"American Soybean Association" feminine_country     ORGANISATION  < a_place.
"National Corn Growers Association" feminine_country     ORGANISATION  < a_place.
"American Farm Bureau Federation" feminine_country     ORGANISATION  < a_place.
"American Meat Institute"    masculine_country    ORGANISATION.
"National Cattlemen's Association" feminine_country     National_Cattlemen_s_Association: ORGANISATION  < a_place.
"National Pork Producers Council" masculine_country    ORGANISATION.
"National Soybean Processors Association" feminine_country     ORGANISATION  < a_place.
"General Accounting Office"  masculine_country    ORGANISATION.
"Département d'État"         masculine_country    Département_d_État: ORGANISATION.
"Service météorologique national" masculine_country    ORGANISATION.
"Corps des ingénieurs de l'armée" masculine_country    Corps_des_ingénieurs_de_l_armée: ORGANISATION.
ONIC                         masculine_country    ORGANISATION.
ASCS                         masculine_country    ORGANISATION.
Comecon                      masculine_country    ORGANISATION.
Kremlin                      masculine_country    ORGANISATION.
Tass                         proper_name          ORGANISATION.
Pravda                       feminine_country     ORGANISATION  < a_place.
Xinhua                       proper_name          ORGANISATION.
Cargill                      proper_name          ORGANISATION.
Bunge                        proper_name          ORGANISATION.
Exportkhleb                  proper_name          ORGANISATION.
"administration Reagan"      feminine_country     ORGANISATION  < a_place.
"Grain and Feed Trade Association" feminine_country     ORGANISATION  < a_place.
"Office national de la viande" masculine_country    ORGANISATION.
"Australian Meat and Live-Stock Corporation" feminine_country     ORGANISATION  < a_place.
AMLC                         feminine_country     ORGANISATION  < a_place.
"Home Grown Cereals Authority" feminine_country     ORGANISATION  < a_place.

% Places
Tilbury                      proper_name          TOWN.
Liverpool                    proper_name          TOWN.
Taipei                       proper_name          TOWN.
Manille                      proper_name          TOWN.
Tunis                        proper_name          TOWN.
Rabat                        proper_name          TOWN.
Ankara                       proper_name          TOWN.
Bagdad                       proper_name          TOWN.
Téhéran                      proper_name          TOWN.
Riyad                        proper_name          TOWN.
Karachi                      proper_name          TOWN.
Islamabad                    proper_name          TOWN.
Bombay                       proper_name          TOWN.
Dacca                        proper_name          TOWN.
Colombo                      proper_name          TOWN.
Canberra                     proper_name          TOWN.
Wellington                   proper_name          TOWN.
Bonn                         proper_name          TOWN.
Copenhague                   proper_name          TOWN.
Belgrade                     proper_name          TOWN.
Prague                       proper_name          TOWN.
Budapest                     proper_name          TOWN.
Bucarest                     proper_name          TOWN.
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
Tchécoslovaquie              feminine_country     TERRITORY.
Zaïre                        masculine_country    TERRITORY.
yougoslave                   origin_adjective     PROVENANCE.
tchécoslovaque               origin_adjective     PROVENANCE.
zimbabwéen                   origin_adjective     PROVENANCE.
yéménite                     origin_adjective     PROVENANCE.

% Kinds of place
emplacement                  count_noun           PLACE.
site                         count_noun           PLACE.
centre                       count_noun           PLACE.
bassin                       count_noun           TERRITORY  { doubt(12) }.
désert                       count_noun           TERRITORY.
montagne                     count_noun           TERRITORY.
péninsule                    count_noun           TERRITORY.
circuit                      count_noun           MARKET.
