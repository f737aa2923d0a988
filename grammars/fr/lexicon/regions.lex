%! format 1

% Blocs

"Union européenne"           feminine_country     TERRITORY  < dans_place.
"Union Européenne"           feminine_country     = Union_européenne  < dans_place.
Union                        feminine_country     = Union_européenne  < dans_place  { doubt(4) }.
UE                           feminine_country     TERRITORY  < dans_place.
UE-27                        feminine_country     TERRITORY  < dans_place.
UE27                         feminine_country     = UE-27  < dans_place.
"UE à 27"                    feminine_country     = UE-27  < dans_place.
UE-28                        feminine_country     TERRITORY  < dans_place.
UE28                         feminine_country     = UE-28  < dans_place.
"UE à 28"                    feminine_country     = UE-28  < dans_place.
UE-25                        feminine_country     TERRITORY  < dans_place.
"UE à 25"                    feminine_country     = UE-25  < dans_place.
UE-15                        feminine_country     TERRITORY  < dans_place.
"UE à 15"                    feminine_country     = UE-15  < dans_place.
"Communauté européenne"      feminine_country     TERRITORY  < dans_place.
CE                           feminine_country     TERRITORY  < dans_place.
CEE                          feminine_country     TERRITORY  < dans_place.
"zone euro"                  feminine_country     TERRITORY  < dans_place.
"Union soviétique"           feminine_country     TERRITORY.
URSS                         feminine_country     TERRITORY.
"ex-Union soviétique"        feminine_country     TERRITORY  < dans_place.
ex-URSS                      feminine_country     = ex-Union_soviétique  < dans_place.
ex-URSS-12                   feminine_country     TERRITORY  < dans_place.
CEI                          feminine_country     TERRITORY  < dans_place.
Mercosur                     masculine_country    TERRITORY  < dans_place.
ANASE                        feminine_country     TERRITORY  < dans_place.
ASEAN                        feminine_country     = ANASE  < dans_place.
Benelux                      masculine_country    TERRITORY.

% Continents and regions of the world

Afrique                      feminine_country     TERRITORY.
"Afrique du Nord"            feminine_country     TERRITORY.
"Afrique de l'Ouest"         feminine_country     TERRITORY.
"Afrique de l'Est"           feminine_country     TERRITORY.
"Afrique centrale"           feminine_country     TERRITORY.
"Afrique australe"           feminine_country     TERRITORY.
"Afrique subsaharienne"      feminine_country     TERRITORY.
"Afrique sub-saharienne"     feminine_country     = Afrique_subsaharienne.
"Afrique Sub-saharienne"     feminine_country     = Afrique_subsaharienne.
Maghreb                      masculine_country    TERRITORY.
Sahel                        masculine_country    TERRITORY.
Amérique                     feminine_country     TERRITORY.
Amériques                    plural_country       TERRITORY  < feminine, dans_place.
"Amérique du Nord"           feminine_country     TERRITORY.
"Amérique du Sud"            feminine_country     TERRITORY.
"Amérique centrale"          feminine_country     TERRITORY.
"Amérique latine"            feminine_country     TERRITORY.
Caraïbes                     plural_country       TERRITORY  < feminine, dans_place.
Asie                         feminine_country     TERRITORY.
"Asie de l'Est"              feminine_country     TERRITORY.
"Asie du Sud"                feminine_country     TERRITORY.
"Asie du Sud-Est"            feminine_country     TERRITORY.
"Asie centrale"              feminine_country     TERRITORY.
Moyen-Orient                 masculine_country    TERRITORY.
Proche-Orient                masculine_country    TERRITORY.
Extrême-Orient               masculine_country    TERRITORY  < en_place.
Europe                       feminine_country     TERRITORY.
"Europe de l'Est"            feminine_country     TERRITORY.
"Europe orientale"           feminine_country     = Europe_de_l'Est.
"Europe de l'Ouest"          feminine_country     TERRITORY.
"Europe occidentale"         feminine_country     = Europe_de_l'Ouest.
"Europe centrale"            feminine_country     TERRITORY.
"Europe du Nord"             feminine_country     TERRITORY.
"Europe du Sud"              feminine_country     TERRITORY.
Scandinavie                  feminine_country     TERRITORY.
Balkans                      plural_country       TERRITORY  < dans_place.
"pays baltes"                plural_country       TERRITORY  < dans_place.
Océanie                      feminine_country     TERRITORY.
Sibérie                      feminine_country     TERRITORY.
"mer Noire"                  feminine_country     TERRITORY.
"Mer Noire"                  feminine_country     = mer_Noire.
"région de la mer Noire"     feminine_country     TERRITORY  < dans_place.
Méditerranée                 feminine_country     TERRITORY.
Atlantique                   masculine_country    TERRITORY  < dans_place.
Pacifique                    masculine_country    TERRITORY  < dans_place.
"hémisphère Nord"            masculine_country    TERRITORY  < dans_place.
"hémisphère nord"            masculine_country    = hémisphère_Nord  < dans_place.
"hémisphère Sud"             masculine_country    TERRITORY  < dans_place.
"hémisphère sud"             masculine_country    = hémisphère_Sud  < dans_place.
"hémisphère occidental"      masculine_country    TERRITORY  < dans_place.

% Growing regions abroad

"Mato Grosso"                masculine_country    TERRITORY.
"Mato Grosso do Sul"         masculine_country    TERRITORY.
Paraná                       masculine_country    TERRITORY.
Parana                       masculine_country    = Paraná.
"Rio Grande do Sul"          masculine_country    TERRITORY.
Goiás                        masculine_country    TERRITORY.
Goias                        masculine_country    = Goiás.
"Minas Gerais"               masculine_country    TERRITORY.
Gujarat                      masculine_country    TERRITORY.
Pendjab                      masculine_country    TERRITORY.
Maharashtra                  masculine_country    TERRITORY.
"Andhra Pradesh"             masculine_country    TERRITORY  < en_place.
"Madhya Pradesh"             masculine_country    TERRITORY.
"Uttar Pradesh"              masculine_country    TERRITORY  < en_place.
Orissa                       masculine_country    TERRITORY  < en_place.
Xinjiang                     masculine_country    TERRITORY.
Queensland                   masculine_country    TERRITORY.
"Nouvelle-Galles du Sud"     feminine_country     TERRITORY.
Australie-Occidentale        feminine_country     TERRITORY.
Andalousie                   feminine_country     TERRITORY.
Catalogne                    feminine_country     TERRITORY.
Bavière                      feminine_country     TERRITORY.
Flandre                      feminine_country     TERRITORY.
Wallonie                     feminine_country     TERRITORY.
Crète                        feminine_country     TERRITORY.
Sicile                       feminine_country     TERRITORY.
Madère                       proper_name          TERRITORY  < feminine.
Canaries                     plural_country       TERRITORY  < feminine.
"îles Canaries"              plural_country       = Canaries  < feminine.

% France

"France métropolitaine"      feminine_country     TERRITORY.
Alsace                       feminine_country     TERRITORY.
Aquitaine                    feminine_country     TERRITORY.
Nouvelle-Aquitaine           feminine_country     TERRITORY.
Auvergne                     feminine_country     TERRITORY.
Auvergne-Rhône-Alpes         feminine_country     TERRITORY.
Rhône-Alpes                  bare_country         TERRITORY  < en_place.
Bretagne                     feminine_country     TERRITORY.
Bourgogne                    feminine_country     TERRITORY.
Bourgogne-Franche-Comté      feminine_country     TERRITORY.
Franche-Comté                feminine_country     TERRITORY.
"Centre-Val de Loire"        masculine_country    TERRITORY  < dans_place.
Champagne                    feminine_country     TERRITORY.
Charentes                    plural_country       TERRITORY  < feminine, dans_place.
Poitou-Charentes             masculine_country    TERRITORY  < en_place.
Corse                        feminine_country     TERRITORY.
"Grand Est"                  masculine_country    TERRITORY  < dans_place.
Hauts-de-France              plural_country       TERRITORY  < dans_place  { onset_exception }.
Île-de-France                feminine_country     TERRITORY.
Languedoc                    masculine_country    TERRITORY  < en_place.
Roussillon                   masculine_country    TERRITORY  < dans_place.
Languedoc-Roussillon         masculine_country    TERRITORY  < en_place.
Limousin                     masculine_country    TERRITORY  < dans_place.
Lorraine                     feminine_country     TERRITORY.
Midi-Pyrénées                bare_country         TERRITORY  < en_place.
Normandie                    feminine_country     TERRITORY.
Occitanie                    feminine_country     TERRITORY.
"Pays de la Loire"           plural_country       TERRITORY  < dans_place.
Picardie                     feminine_country     TERRITORY.
Provence                     feminine_country     TERRITORY.
"Provence-Alpes-Côte d'Azur" feminine_country     TERRITORY.
Paca                         bare_country         = Provence-Alpes-Côte_d'Azur  < feminine, en_place.
PACA                         bare_country         = Provence-Alpes-Côte_d'Azur  < feminine, en_place.
Savoie                       feminine_country     TERRITORY.
Jura                         masculine_country    TERRITORY  < dans_place.
Beaujolais                   masculine_country    TERRITORY  < dans_place.
Bordelais                    masculine_country    TERRITORY  < dans_place.
bordelais                    masculine_country    = Bordelais  < dans_place.
"Val de Loire"               masculine_country    TERRITORY  < dans_place.
"vallée de la Loire"         feminine_country     = Val_de_Loire  < dans_place.
"vallée du Rhône"            feminine_country     TERRITORY  < dans_place.
"Vallée du Rhône"            feminine_country     = vallée_du_Rhône  < dans_place.
"Massif central"             masculine_country    TERRITORY  < dans_place.
"Bassin parisien"            masculine_country    TERRITORY  < dans_place.
Alpes                        plural_country       TERRITORY  < feminine, dans_place.
Pyrénées                     plural_country       TERRITORY  < feminine, dans_place.
Guadeloupe                   feminine_country     TERRITORY.
Martinique                   feminine_country     TERRITORY.
Guyane                       feminine_country     TERRITORY.
"La Réunion"                 proper_name          TERRITORY  < feminine.

% Points of the compass

Nord                         masculine_country    TERRITORY  < dans_place.
"bassin Nord"                masculine_country    = Nord  < dans_place.
Sud                          masculine_country    TERRITORY  < dans_place.
Est                          masculine_country    TERRITORY  < dans_place  { doubt(2) }.
"bassin Est"                 masculine_country    = Est  < dans_place.
Ouest                        masculine_country    TERRITORY  < dans_place.
"bassin Ouest"               masculine_country    = Ouest  < dans_place.
Nord-Est                     masculine_country    TERRITORY  < dans_place.
Nord-Ouest                   masculine_country    TERRITORY  < dans_place.
Sud-Est                      masculine_country    TERRITORY  < dans_place.
"bassin Sud-Est"             masculine_country    = Sud-Est  < dans_place.
Sud-Ouest                    masculine_country    TERRITORY  < dans_place.
"bassin Sud-Ouest"           masculine_country    = Sud-Ouest  < dans_place.
Centre-Ouest                 masculine_country    TERRITORY  < dans_place.
"bassin Centre-Ouest"        masculine_country    = Centre-Ouest  < dans_place.
Centre-Est                   masculine_country    TERRITORY  < dans_place.
"bassin Centre-Est"          masculine_country    = Centre-Est  < dans_place.
nord                         count_noun           TERRITORY.
sud                          count_noun           TERRITORY.
est                          count_noun           est_n: TERRITORY  { doubt(8) }.
ouest                        count_noun           TERRITORY.
nord-est                     count_noun           TERRITORY.
nord-ouest                   count_noun           TERRITORY.
sud-est                      count_noun           TERRITORY.
sud-ouest                    count_noun           TERRITORY.
"du nord"                    fixed_adjective      PROVENANCE.
"du sud"                     fixed_adjective      PROVENANCE.
"de l'est"                   fixed_adjective      PROVENANCE.
"de l'ouest"                 fixed_adjective      PROVENANCE.
"du nord-est"                fixed_adjective      PROVENANCE.
"du nord-ouest"              fixed_adjective      PROVENANCE.
"du sud-est"                 fixed_adjective      PROVENANCE.
"du sud-ouest"               fixed_adjective      PROVENANCE.
côtier                       origin_adjective     PROVENANCE.

% Kinds of territory

pays                         count_noun           TERRITORY.
nation                       count_noun           = pays.
région                       count_noun           TERRITORY.
zone                         count_noun           TERRITORY.
province                     count_noun           TERRITORY.
État                         count_noun           État_territoire: TERRITORY  < masculine.
état                         count_noun           = État_territoire  { doubt(10) }.
comté                        count_noun           comté_territoire: TERRITORY.
district                     count_noun           TERRITORY.
territoire                   count_noun           TERRITORY.
département                  count_noun           département_territoire: TERRITORY.
monde                        count_noun           TERRITORY.
"reste du monde"             masculine_country    TERRITORY  < dans_place.
"pays ACP"                   count_noun           TERRITORY.
"pays les moins avancés"     plural_noun          TERRITORY  < masculine.
côte                         count_noun           côte_littoral: TERRITORY  < sur_place.
"zone de culture"            count_noun           TERRITORY.
"bassin de production"       count_noun           TERRITORY.
"zone de production"         count_noun           = bassin_de_production.
bassin                       count_noun           = bassin_de_production.
"région* productrice*"       count_noun           TERRITORY.
"bassin* viticole*"          count_noun           TERRITORY.
"région* viticole*"          count_noun           = bassin_viticole.
"pays* exportateur*"         count_noun           TERRITORY.
"pays* importateur*"         count_noun           TERRITORY.
"pays* producteur*"          count_noun           TERRITORY.
"pays en développement"      count_noun           TERRITORY.
"pays en voie de développement" count_noun           = pays_en_développement.
"pays* développé*"           count_noun           TERRITORY.
"pays* émergent*"            count_noun           TERRITORY.
"pays* tiers*"               count_noun           TERRITORY.
"État membre"                count_noun           TERRITORY  < masculine  { form("p", "États membres") }.
vallée                       count_noun           TERRITORY.
plaine                       count_noun           TERRITORY.
plateau                      count_noun           plateau_relief: TERRITORY  { doubt(2) }.
île                          count_noun           TERRITORY.
continent                    count_noun           TERRITORY  < sur_place.
hémisphère                   count_noun           TERRITORY.
"Amérique centrale et du Sud" feminine_country     TERRITORY.
"pays de la mer Noire"       count_noun           TERRITORY.
"pourtour méditerranéen"     masculine_country    TERRITORY  < dans_place.
"pays* exportateur* concurrent*" count_noun           TERRITORY.
"pays* candidat*"            count_noun           TERRITORY.
"pays du nord de l'Europe"   count_noun           TERRITORY.
"pays d'Europe du Nord"      count_noun           = pays_du_nord_de_l'Europe.
