%! format 1

% Blocs

"European Union"             the_name             TERRITORY.
EU                           the_name             TERRITORY  { onset_exception }.
"E.U."                       the_name             = EU.
EU-27                        the_name             TERRITORY  { onset_exception }.
EU27                         the_name             = EU-27.
EU-28                        the_name             TERRITORY  { onset_exception }.
EU28                         the_name             = EU-28.
EU-25                        the_name             TERRITORY  { onset_exception }.
EU-15                        the_name             TERRITORY  { onset_exception }.
"European Community"         the_name             TERRITORY.
EC                           the_name             TERRITORY.
EEC                          the_name             TERRITORY.
"euro area"                  the_name             TERRITORY.
eurozone                     the_name             = euro_area.
"euro zone"                  the_name             = euro_area.
"Soviet Union"               the_name             TERRITORY.
USSR                         the_name             TERRITORY.
"former Soviet Union"        the_name             TERRITORY.
"Former Soviet Union"        the_name             = former_Soviet_Union.
FSU                          the_name             = former_Soviet_Union.
FSU-12                       the_name             TERRITORY  { onset_exception }.
CIS                          the_name             TERRITORY.
"Commonwealth of Independent States" the_name             = CIS.
Mercosur                     proper_name          TERRITORY.
ASEAN                        proper_name          TERRITORY.
Benelux                      the_name             TERRITORY.

% Continents and regions of the world

Africa                       proper_name          TERRITORY.
"North Africa"               proper_name          TERRITORY.
"northern Africa"            proper_name          = North_Africa.
"West Africa"                proper_name          TERRITORY.
"East Africa"                proper_name          TERRITORY.
"Central Africa"             proper_name          TERRITORY.
"Southern Africa"            proper_name          TERRITORY.
"southern Africa"            proper_name          = Southern_Africa.
"Sub-Saharan Africa"         proper_name          TERRITORY.
"sub-Saharan Africa"         proper_name          = Sub-Saharan_Africa.
Maghreb                      the_name             TERRITORY.
Sahel                        the_name             TERRITORY.
America                      proper_name          TERRITORY.
Americas                     the_name             TERRITORY  < plural_name.
"North America"              proper_name          TERRITORY.
"South America"              proper_name          TERRITORY.
"Central America"            proper_name          TERRITORY.
"Latin America"              proper_name          TERRITORY.
Caribbean                    the_name             TERRITORY.
Asia                         proper_name          TERRITORY.
"East Asia"                  proper_name          TERRITORY.
"South Asia"                 proper_name          TERRITORY.
"Southeast Asia"             proper_name          TERRITORY.
"South-East Asia"            proper_name          = Southeast_Asia.
"Central Asia"               proper_name          TERRITORY.
"Middle East"                the_name             TERRITORY.
Mideast                      the_name             = Middle_East.
"Near East"                  the_name             TERRITORY.
"Far East"                   the_name             TERRITORY.
Europe                       proper_name          TERRITORY.
"Eastern Europe"             proper_name          TERRITORY.
"eastern Europe"             proper_name          = Eastern_Europe.
"Western Europe"             proper_name          TERRITORY.
"western Europe"             proper_name          = Western_Europe.
"Central Europe"             proper_name          TERRITORY.
"central Europe"             proper_name          = Central_Europe.
"Northern Europe"            proper_name          TERRITORY.
"northern Europe"            proper_name          = Northern_Europe.
"Southern Europe"            proper_name          TERRITORY.
"southern Europe"            proper_name          = Southern_Europe.
Scandinavia                  proper_name          TERRITORY.
Balkans                      the_name             TERRITORY  < plural_name.
"Baltic States"              the_name             TERRITORY  < plural_name.
"Baltic states"              the_name             = Baltic_States  < plural_name.
Oceania                      proper_name          TERRITORY.
Siberia                      proper_name          TERRITORY.
"Black Sea"                  the_name             TERRITORY.
"Black Sea region"           the_name             TERRITORY.
Mediterranean                the_name             TERRITORY.
Atlantic                     the_name             TERRITORY.
Pacific                      the_name             TERRITORY.
"Northern Hemisphere"        the_name             TERRITORY.
"northern hemisphere"        the_name             = Northern_Hemisphere.
"Southern Hemisphere"        the_name             TERRITORY.
"southern hemisphere"        the_name             = Southern_Hemisphere.
"Western Hemisphere"         the_name             TERRITORY.

% Growing regions abroad

"Mato Grosso"                proper_name          TERRITORY.
"Mato Grosso do Sul"         proper_name          TERRITORY.
Parana                       proper_name          TERRITORY.
Paraná                       proper_name          = Parana.
"Rio Grande do Sul"          proper_name          TERRITORY.
Goias                        proper_name          TERRITORY.
Goiás                        proper_name          = Goias.
"Minas Gerais"               proper_name          TERRITORY.
Gujarat                      proper_name          TERRITORY.
Punjab                       proper_name          TERRITORY.
Maharashtra                  proper_name          TERRITORY.
"Andhra Pradesh"             proper_name          TERRITORY.
"Madhya Pradesh"             proper_name          TERRITORY.
"Uttar Pradesh"              proper_name          TERRITORY.
Orissa                       proper_name          TERRITORY.
Odisha                       proper_name          = Orissa.
Xinjiang                     proper_name          TERRITORY.
Queensland                   proper_name          TERRITORY.
"New South Wales"            proper_name          TERRITORY.
"Western Australia"          proper_name          TERRITORY.
Andalusia                    proper_name          TERRITORY.
Catalonia                    proper_name          TERRITORY.
Bavaria                      proper_name          TERRITORY.
Flanders                     proper_name          TERRITORY.
Wallonia                     proper_name          TERRITORY.
Crete                        proper_name          TERRITORY.
Sicily                       proper_name          TERRITORY.
Madeira                      proper_name          TERRITORY.
"Canary Islands"             the_name             TERRITORY  < plural_name.
Canaries                     the_name             = Canary_Islands  < plural_name.

% France

"metropolitan France"        proper_name          TERRITORY.
"mainland France"            proper_name          = metropolitan_France.
Alsace                       proper_name          TERRITORY.
Aquitaine                    proper_name          TERRITORY.
Nouvelle-Aquitaine           proper_name          TERRITORY.
Auvergne                     proper_name          TERRITORY.
Auvergne-Rhône-Alpes         proper_name          TERRITORY.
Rhône-Alpes                  proper_name          TERRITORY.
Brittany                     proper_name          TERRITORY.
Burgundy                     proper_name          TERRITORY.
Bourgogne-Franche-Comté      proper_name          TERRITORY.
Franche-Comté                proper_name          TERRITORY.
"Centre-Val de Loire"        proper_name          TERRITORY.
Champagne                    proper_name          TERRITORY.
Charentes                    the_name             TERRITORY  < plural_name.
Poitou-Charentes             proper_name          TERRITORY.
Corsica                      proper_name          TERRITORY.
"Grand Est"                  the_name             TERRITORY.
Hauts-de-France              proper_name          TERRITORY.
Île-de-France                proper_name          TERRITORY.
Languedoc                    proper_name          TERRITORY.
Roussillon                   proper_name          TERRITORY.
Languedoc-Roussillon         proper_name          TERRITORY.
Limousin                     proper_name          TERRITORY.
Lorraine                     proper_name          TERRITORY.
Midi-Pyrénées                proper_name          TERRITORY.
Normandy                     proper_name          TERRITORY.
Occitanie                    proper_name          TERRITORY.
Occitania                    proper_name          = Occitanie.
"Pays de la Loire"           proper_name          TERRITORY.
Picardy                      proper_name          TERRITORY.
Provence                     proper_name          TERRITORY.
"Provence-Alpes-Côte d'Azur" proper_name          TERRITORY.
PACA                         proper_name          = Provence-Alpes-Côte_d'Azur.
Savoy                        proper_name          TERRITORY.
Jura                         the_name             TERRITORY.
Beaujolais                   proper_name          TERRITORY.
"Bordeaux region"            the_name             TERRITORY.
"Loire Valley"               the_name             TERRITORY.
"Rhône Valley"               the_name             TERRITORY.
"Rhone Valley"               the_name             = Rhône_Valley.
"Massif Central"             the_name             TERRITORY.
"Paris Basin"                the_name             TERRITORY.
Alps                         the_name             TERRITORY  < plural_name.
Pyrenees                     the_name             TERRITORY  < plural_name.
Guadeloupe                   proper_name          TERRITORY.
Martinique                   proper_name          TERRITORY.
"French Guiana"              proper_name          TERRITORY.
Réunion                      proper_name          TERRITORY.

% Points of the compass

North                        the_name             TERRITORY.
South                        the_name             TERRITORY.
East                         the_name             TERRITORY.
West                         the_name             TERRITORY.
Northeast                    the_name             TERRITORY.
North-East                   the_name             = Northeast.
Northwest                    the_name             TERRITORY.
North-West                   the_name             = Northwest.
Southeast                    the_name             TERRITORY.
South-East                   the_name             = Southeast.
Southwest                    the_name             TERRITORY.
South-West                   the_name             = Southwest.
Center-West                  the_name             TERRITORY.
Centre-West                  the_name             = Center-West.
Center-East                  the_name             TERRITORY.
Centre-East                  the_name             = Center-East.
north                        count_noun           TERRITORY.
south                        count_noun           TERRITORY.
east                         count_noun           TERRITORY.
west                         count_noun           TERRITORY.
northeast                    count_noun           TERRITORY.
north-east                   count_noun           = northeast.
northwest                    count_noun           TERRITORY.
north-west                   count_noun           = northwest.
southeast                    count_noun           TERRITORY.
south-east                   count_noun           = southeast.
southwest                    count_noun           TERRITORY.
south-west                   count_noun           = southwest.
northern                     origin_adjective     PROVENANCE.
southern                     origin_adjective     PROVENANCE.
eastern                      origin_adjective     PROVENANCE.
western                      origin_adjective     PROVENANCE.
northeastern                 origin_adjective     PROVENANCE.
northwestern                 origin_adjective     PROVENANCE.
southeastern                 origin_adjective     PROVENANCE.
southwestern                 origin_adjective     PROVENANCE.
coastal                      origin_adjective     PROVENANCE.

% Kinds of territory

country                      count_noun           TERRITORY.
nation                       count_noun           = country.
region                       count_noun           TERRITORY.
zone                         count_noun           TERRITORY.
area                         count_noun           = zone  { agr.num = sg, doubt(4) }.
area                         count_noun           = region  { agr.num = pl }.
province                     count_noun           TERRITORY.
state                        count_noun           state_territory: TERRITORY.
State                        count_noun           = state_territory.
county                       count_noun           TERRITORY.
district                     count_noun           TERRITORY.
territory                    count_noun           TERRITORY.
département                  count_noun           TERRITORY  { doubt(2) }.
world                        count_noun           world_n: TERRITORY.
"rest of the world"          the_name             TERRITORY.
"ACP country"                count_noun           TERRITORY.
"least developed countries"  plural_noun          TERRITORY.
coast                        count_noun           TERRITORY  < on_place.
"growing area"               count_noun           TERRITORY.
"growing region"             count_noun           = growing_area.
"production area"            count_noun           TERRITORY.
"producing area"             count_noun           = production_area.
"production region"          count_noun           = production_area.
"producing region"           count_noun           TERRITORY.
"wine region"                count_noun           TERRITORY.
"wine-growing area"          count_noun           = wine_region.
"exporting country"          count_noun           TERRITORY.
"importing country"          count_noun           TERRITORY.
"producing country"          count_noun           TERRITORY.
"developing country"         count_noun           TERRITORY.
"developed country"          count_noun           TERRITORY.
"emerging country"           count_noun           TERRITORY.
"non-EU country"             count_noun           TERRITORY.
"third country"              count_noun           = non-EU_country.
"member state"               count_noun           TERRITORY.
"member country"             count_noun           = member_state.
"Member State"               count_noun           = member_state.
valley                       count_noun           TERRITORY.
plain                        count_noun           TERRITORY.
plateau                      count_noun           plateau_land: TERRITORY  { doubt(2) }.
island                       count_noun           TERRITORY  < on_place.
continent                    count_noun           TERRITORY  < on_place.
hemisphere                   count_noun           TERRITORY.
"Central and South America"  proper_name          TERRITORY.
"Black Sea country"          count_noun           TERRITORY.
"Mediterranean basin"        the_name             TERRITORY.
"competing exporting country" count_noun           TERRITORY.
"competing exporter"         count_noun           = competing_exporting_country.
"candidate country"          count_noun           TERRITORY.
"applicant country"          count_noun           = candidate_country.
"northern European country"  count_noun           TERRITORY.
