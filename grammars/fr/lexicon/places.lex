%! format 1

% North America

Canada                       masculine_country    TERRITORY.
États-Unis                   plural_country       TERRITORY.
"É.-U."                      plural_country       = États-Unis.
USA                          plural_country       = États-Unis.
Mexique                      masculine_country    TERRITORY.

% Canadian provinces and regions

Québec                       masculine_country    TERRITORY.
Ontario                      masculine_country    TERRITORY  < en_place.
Alberta                      feminine_country     TERRITORY.
Saskatchewan                 feminine_country     TERRITORY.
Manitoba                     masculine_country    TERRITORY.
Colombie-Britannique         feminine_country     TERRITORY.
Nouveau-Brunswick            masculine_country    TERRITORY.
Nouvelle-Écosse              feminine_country     TERRITORY.
Île-du-Prince-Édouard        feminine_country     TERRITORY  < a_place.
Terre-Neuve-et-Labrador      proper_name          TERRITORY  < feminine.
Terre-Neuve                  proper_name          TERRITORY  < feminine.
Labrador                     masculine_country    TERRITORY.
Yukon                        masculine_country    TERRITORY.
Nunavut                      masculine_country    TERRITORY.
"Territoires du Nord-Ouest"  plural_country       TERRITORY  < dans_place.
Prairies                     plural_country       TERRITORY  < feminine, dans_place.
"provinces des Prairies"     plural_country       = Prairies  < feminine, dans_place.
Maritimes                    plural_country       TERRITORY  < feminine, dans_place.
"provinces de l'Atlantique"  plural_country       TERRITORY  < feminine, dans_place.
"Canada atlantique"          masculine_country    = provinces_de_l'Atlantique.
"Ouest canadien"             masculine_country    TERRITORY  < dans_place.
"Ouest du Canada"            masculine_country    = Ouest_canadien  < dans_place.
"ouest du Canada"            masculine_country    = Ouest_canadien  < dans_place.
"Est du Canada"              masculine_country    TERRITORY  < dans_place.
"est du Canada"              masculine_country    = Est_du_Canada  < dans_place.
"Est canadien"               masculine_country    = Est_du_Canada  < dans_place.
Kootenays                    plural_country       TERRITORY  < dans_place.
"île de Vancouver"           feminine_country     TERRITORY  < dans_place.

% States of the United States

Alabama                      masculine_country    TERRITORY  < en_place.
Alaska                       masculine_country    TERRITORY  < en_place.
Arizona                      masculine_country    TERRITORY  < en_place.
Arkansas                     masculine_country    TERRITORY  < en_place.
Californie                   feminine_country     TERRITORY.
Colorado                     masculine_country    TERRITORY.
Connecticut                  masculine_country    TERRITORY.
Delaware                     masculine_country    TERRITORY.
Floride                      feminine_country     TERRITORY.
Géorgie                      feminine_country     TERRITORY.
Hawaï                        proper_name          TERRITORY.
Idaho                        masculine_country    TERRITORY  < en_place.
Illinois                     masculine_country    TERRITORY  < en_place.
Indiana                      masculine_country    TERRITORY  < en_place.
Iowa                         masculine_country    TERRITORY  < en_place.
Kansas                       masculine_country    TERRITORY.
Kentucky                     masculine_country    TERRITORY.
Louisiane                    feminine_country     TERRITORY.
Maine                        masculine_country    TERRITORY  < dans_place.
Maryland                     masculine_country    TERRITORY.
Massachusetts                masculine_country    TERRITORY.
Michigan                     masculine_country    TERRITORY.
Minnesota                    masculine_country    TERRITORY.
Mississippi                  masculine_country    TERRITORY.
Missouri                     masculine_country    TERRITORY.
Montana                      masculine_country    TERRITORY.
Nebraska                     masculine_country    TERRITORY.
Nevada                       masculine_country    TERRITORY.
"New Hampshire"              masculine_country    TERRITORY.
"New Jersey"                 masculine_country    TERRITORY.
Nouveau-Mexique              masculine_country    TERRITORY.
"État de New York"           masculine_country    TERRITORY  < dans_place.
"Caroline du Nord"           feminine_country     TERRITORY.
"Dakota du Nord"             masculine_country    TERRITORY.
Ohio                         masculine_country    TERRITORY  < en_place.
Oklahoma                     masculine_country    TERRITORY  < en_place.
Oregon                       masculine_country    TERRITORY  < en_place.
Pennsylvanie                 feminine_country     TERRITORY.
"Rhode Island"               masculine_country    TERRITORY.
"Caroline du Sud"            feminine_country     TERRITORY.
"Dakota du Sud"              masculine_country    TERRITORY.
Tennessee                    masculine_country    TERRITORY.
Texas                        masculine_country    TERRITORY.
Utah                         masculine_country    TERRITORY  < en_place.
Vermont                      masculine_country    TERRITORY.
Virginie                     feminine_country     TERRITORY.
"État de Washington"         masculine_country    TERRITORY  < dans_place.
Virginie-Occidentale         feminine_country     TERRITORY.
Wisconsin                    masculine_country    TERRITORY.
Wyoming                      masculine_country    TERRITORY.
"Porto Rico"                 proper_name          TERRITORY.

% Regions of the United States

Midwest                      masculine_country    TERRITORY  < dans_place.
"nord du Midwest"            masculine_country    TERRITORY  < dans_place.
"Corn Belt"                  feminine_country     TERRITORY  < dans_place.
"ouest de la Corn Belt"      masculine_country    TERRITORY  < dans_place.
"est de la Corn Belt"        masculine_country    TERRITORY  < dans_place.
"Grandes Plaines"            plural_country       TERRITORY  < feminine, dans_place.
"Plaines du Nord"            plural_country       TERRITORY  < feminine, dans_place.
"Plaines du Sud"             plural_country       TERRITORY  < feminine, dans_place.
"Plaines centrales"          plural_country       TERRITORY  < feminine, dans_place.
"Panhandle du Texas"         masculine_country    TERRITORY  < dans_place.
Panhandle                    masculine_country    TERRITORY  < dans_place.
"Nord-Ouest du Pacifique"    masculine_country    TERRITORY  < dans_place.
Delta                        masculine_country    TERRITORY  < dans_place.
"golfe du Mexique"           masculine_country    TERRITORY  < dans_place.
Golfe                        masculine_country    TERRITORY  < dans_place.
"Grands Lacs"                plural_country       TERRITORY  < dans_place.
Dakotas                      plural_country       TERRITORY  < dans_place.
Nouvelle-Angleterre          feminine_country     TERRITORY.
"côte Ouest"                 feminine_country     TERRITORY  { where = "sur" }.
"côte ouest"                 feminine_country     = côte_Ouest  { where = "sur" }.
"côte Est"                   feminine_country     TERRITORY  { where = "sur" }.
"côte est"                   feminine_country     = côte_Est  { where = "sur" }.
