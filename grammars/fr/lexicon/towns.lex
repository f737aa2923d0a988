%! format 1

% Named alike in English and French

Toronto                      proper_name          TOWN.
Winnipeg                     proper_name          TOWN.
Calgary                      proper_name          TOWN.
Edmonton                     proper_name          TOWN.
Regina                       proper_name          TOWN.
Saskatoon                    proper_name          TOWN.
Vancouver                    proper_name          TOWN.
Ottawa                       proper_name          TOWN.
Guelph                       proper_name          TOWN.
Lethbridge                   proper_name          TOWN.
Brandon                      proper_name          TOWN.
"Thunder Bay"                proper_name          TOWN.
"Prince Rupert"              proper_name          TOWN.
Halifax                      proper_name          TOWN  { onset_exception }.
Saint-Hyacinthe              proper_name          TOWN.
"Moose Jaw"                  proper_name          TOWN.
"Red Deer"                   proper_name          TOWN.
Chicago                      proper_name          TOWN.
"Kansas City"                proper_name          TOWN.
Minneapolis                  proper_name          TOWN.
Omaha                        proper_name          TOWN.
"Sioux City"                 proper_name          TOWN.
"Sioux Falls"                proper_name          TOWN.
"Des Moines"                 proper_name          TOWN.
Peoria                       proper_name          TOWN.
Amarillo                     proper_name          TOWN.
"Dodge City"                 proper_name          TOWN.
"Oklahoma City"              proper_name          TOWN.
Denver                       proper_name          TOWN.
Duluth                       proper_name          TOWN.
Toledo                       proper_name          TOWN.
Decatur                      proper_name          TOWN.
Memphis                      proper_name          TOWN.
Houston                      proper_name          TOWN  { onset_exception }.
Portland                     proper_name          TOWN.
Seattle                      proper_name          TOWN.
"Los Angeles"                proper_name          TOWN.
"San Francisco"              proper_name          TOWN.
Atlanta                      proper_name          TOWN.
Boston                       proper_name          TOWN.
"New York"                   proper_name          TOWN.
Washington                   proper_name          TOWN.
"St. Louis"                  proper_name          TOWN.
"St. Paul"                   proper_name          TOWN.
"St. Joseph"                 proper_name          TOWN.
Indianapolis                 proper_name          TOWN.
Paris                        proper_name          TOWN.
Rouen                        proper_name          TOWN.
Bordeaux                     proper_name          TOWN.
Nantes                       proper_name          TOWN.
Rennes                       proper_name          TOWN.
Lyon                         proper_name          TOWN.
Toulouse                     proper_name          TOWN.
Lille                        proper_name          TOWN.
Rungis                       proper_name          TOWN.
Creil                        proper_name          TOWN.
"La Pallice"                 proper_name          TOWN.
Plérin                       proper_name          TOWN.
Cholet                       proper_name          TOWN.
Rotterdam                    proper_name          TOWN.
Amsterdam                    proper_name          TOWN.
Berlin                       proper_name          TOWN.
Madrid                       proper_name          TOWN.
Rome                         proper_name          TOWN.
Milan                        proper_name          TOWN.
Dublin                       proper_name          TOWN.
Sofia                        proper_name          TOWN.
"Buenos Aires"               proper_name          TOWN.
Rosario                      proper_name          TOWN.
Santos                       proper_name          TOWN.
Tokyo                        proper_name          TOWN.
Shanghai                     proper_name          TOWN.
Dalian                       proper_name          TOWN.
Bangkok                      proper_name          TOWN.
"Kuala Lumpur"               proper_name          TOWN.
Jakarta                      proper_name          TOWN.
"New Delhi"                  proper_name          TOWN.
Sydney                       proper_name          TOWN.

% Named differently

Montréal                     proper_name          TOWN.
"ville de Québec"            feminine_country     TOWN  < dans_place.
"La Nouvelle-Orléans"        proper_name          TOWN  < feminine.
Philadelphie                 proper_name          TOWN.
Mexico                       proper_name          TOWN.
Londres                      proper_name          TOWN.
Bruxelles                    proper_name          TOWN.
Anvers                       proper_name          TOWN.
Gand                         proper_name          TOWN.
Hambourg                     proper_name          TOWN.
Francfort                    proper_name          TOWN.
Genève                       proper_name          TOWN.
Vienne                       proper_name          TOWN.
Varsovie                     proper_name          TOWN.
Lisbonne                     proper_name          TOWN.
Barcelone                    proper_name          TOWN.
Dunkerque                    proper_name          TOWN.
Marseille                    proper_name          TOWN.
Moscou                       proper_name          TOWN.
Kiev                         proper_name          TOWN.
Kyiv                         proper_name          = Kiev.
Odessa                       proper_name          TOWN.
Pékin                        proper_name          TOWN.
Beijing                      proper_name          = Pékin.
Séoul                        proper_name          TOWN.
Caire                        masculine_country    TOWN.
Alger                        proper_name          TOWN.
"São Paulo"                  proper_name          TOWN.
"Sao Paulo"                  proper_name          = São_Paulo.
Paranaguá                    proper_name          TOWN.

% Waterways

"fleuve Mississippi"         masculine_country    WAY  { where = "sur" }.
"Voie maritime du Saint-Laurent" feminine_country     WAY  < dans_place.
Rhin                         masculine_country    WAY  { where = "sur" }.
Danube                       masculine_country    WAY  { where = "sur" }.
"canal de Panama"            masculine_country    WAY  < dans_place.
"canal de Suez"              masculine_country    WAY  < dans_place.

% Kinds of place

ville                        count_noun           TOWN.
village                      count_noun           TOWN.
port                         count_noun           FACILITY.
"terminal d'exportation"     count_noun           FACILITY.
mer                          count_noun           WAY.
océan                        count_noun           WAY.
"cours d'eau"                count_noun           WAY  < sur_place.
fleuve                       count_noun           = cours_d'eau  < sur_place.
rivière                      count_noun           = cours_d'eau  < sur_place.
lac                          count_noun           WAY.
