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
Halifax                      proper_name          TOWN.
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
Houston                      proper_name          TOWN.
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

Montreal                     proper_name          TOWN.
Montréal                     proper_name          = Montreal.
"Quebec City"                proper_name          TOWN.
"New Orleans"                proper_name          TOWN.
Philadelphia                 proper_name          TOWN.
"Mexico City"                proper_name          TOWN.
London                       proper_name          TOWN.
Brussels                     proper_name          TOWN.
Antwerp                      proper_name          TOWN.
Ghent                        proper_name          TOWN.
Hamburg                      proper_name          TOWN.
Frankfurt                    proper_name          TOWN.
Geneva                       proper_name          TOWN.
Vienna                       proper_name          TOWN.
Warsaw                       proper_name          TOWN.
Lisbon                       proper_name          TOWN.
Barcelona                    proper_name          TOWN.
Dunkirk                      proper_name          TOWN.
Marseille                    proper_name          TOWN.
Marseilles                   proper_name          = Marseille.
Moscow                       proper_name          TOWN.
Kyiv                         proper_name          TOWN.
Kiev                         proper_name          = Kyiv.
Odesa                        proper_name          TOWN.
Odessa                       proper_name          = Odesa.
Beijing                      proper_name          TOWN.
Seoul                        proper_name          TOWN.
Cairo                        proper_name          TOWN.
Algiers                      proper_name          TOWN.
"Sao Paulo"                  proper_name          TOWN.
"São Paulo"                  proper_name          = Sao_Paulo.
Paranagua                    proper_name          TOWN.
Paranaguá                    proper_name          = Paranagua.

% Waterways

"Mississippi River"          the_name             WAY  < on_place.
"St. Lawrence Seaway"        the_name             WAY  < on_place.
Rhine                        the_name             WAY  < on_place.
Danube                       the_name             WAY  < on_place.
"Panama Canal"               the_name             WAY.
"Suez Canal"                 the_name             WAY.

% Kinds of place

city                         count_noun           TOWN.
town                         count_noun           = city.
village                      count_noun           TOWN.
port                         count_noun           FACILITY  < at_place.
"export terminal"            count_noun           FACILITY  < at_place.
sea                          count_noun           WAY.
ocean                        count_noun           WAY.
river                        count_noun           WAY  < on_place.
lake                         count_noun           WAY.
