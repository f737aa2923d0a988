%! format 1

% Weather

météo                        mass_noun            WEATHER.
météorologie                 mass_noun            = météo.
temps                        mass_noun            temps_météo: WEATHER  { doubt(3) }.
"conditions météorologiques" plural_noun          WEATHER  < feminine.
"conditions météo"           plural_noun          = conditions_météorologiques  < feminine.
"conditions climatiques"     plural_noun          WEATHER  < feminine.
climat                       count_noun           WEATHER.
"changement* climatique*"    mass_noun            WEATHER.
"réchauffement* climatique*" mass_noun            WEATHER.
intempéries                  plural_noun          WEATHER  < feminine.
"mauvais* temps*"            mass_noun            = intempéries  < masculine.
"temps* sec*"                mass_noun            WEATHER.
"temps* humide*"             mass_noun            WEATHER.
"temps* chaud*"              mass_noun            WEATHER.
"temps* froid*"              mass_noun            WEATHER.
"aléa* climatique*"          count_noun           WEATHER  < many.
"aléa* météorologique*"      count_noun           = aléa_climatique  < many.
"événement* météorologique*" count_noun           WEATHER.
"évènement* météorologique*" count_noun           = événement_météorologique.
"événement* climatique*"     count_noun           = événement_météorologique.
"évènement* climatique*"     count_noun           = événement_météorologique.
sécheresse                   mass_noun            WEATHER.
sècheresse                   mass_noun            = sécheresse  < feminine.
"manque de pluie"            mass_noun            WEATHER.
"période* sèche*"            count_noun           WEATHER.
"épisode de sécheresse"      count_noun           = période_sèche.
"stress* hydrique*"          mass_noun            WEATHER.
"stress* thermique*"         mass_noun            WEATHER.
"pénurie d'eau"              count_noun           WEATHER.
"manque d'eau"               mass_noun            = pénurie_d'eau.
pluie                        count_noun           WEATHER.
"fortes pluies"              plural_noun          WEATHER  < feminine.
"fortes précipitations"      plural_noun          = fortes_pluies  < feminine.
"pluies abondantes"          plural_noun          = fortes_pluies  < feminine.
averse                       count_noun           WEATHER  < many.
mousson                      count_noun           WEATHER.
neige                        mass_noun            WEATHER.
"chutes de neige"            plural_noun          WEATHER  < feminine.
"couverture de neige"        mass_noun            WEATHER.
"manteau* neigeux*"          mass_noun            = couverture_de_neige.
"fonte des neiges"           mass_noun            WEATHER.
"tempête de neige"           count_noun           WEATHER.
blizzard                     count_noun           WEATHER.
"tempête* hivernale*"        count_noun           WEATHER.
tempête                      count_noun           WEATHER.
orage                        count_noun           WEATHER.
grêle                        mass_noun            WEATHER  < feminine.
"épisode de grêle"           count_noun           WEATHER.
"orage de grêle"             count_noun           = épisode_de_grêle.
gel                          mass_noun            WEATHER.
gelée                        count_noun           = gel.
"gel* printanier*"           mass_noun            WEATHER.
"gel de printemps"           mass_noun            = gel_printanier.
"gelée* printanière*"        count_noun           = gel_printanier.
"vague de froid"             count_noun           WEATHER  < feminine.
froid                        mass_noun            froid_n: WEATHER  { doubt(2) }.
chaleur                      mass_noun            WEATHER.
canicule                     count_noun           WEATHER  < feminine.  % lint: allow gender
"vague de chaleur"           count_noun           = canicule  < feminine.
"épisode de canicule"        count_noun           = canicule  < masculine.
"épisode* caniculaire*"      count_noun           = canicule  < masculine.
douceur                      mass_noun            WEATHER.
fraîcheur                    mass_noun            WEATHER.
ensoleillement               mass_noun            WEATHER.
soleil                       mass_noun            = ensoleillement.
vent                         count_noun           WEATHER.
brouillard                   mass_noun            WEATHER.
inondation                   count_noun           WEATHER  < many.
"excès d'humidité"           mass_noun            WEATHER.
"excès d'eau"                mass_noun            = excès_d'humidité.
ouragan                      count_noun           WEATHER.
cyclone                      count_noun           WEATHER.
typhon                       count_noun           WEATHER.
tornade                      count_noun           WEATHER.
"feu de forêt"               count_noun           WEATHER.
"incendie de forêt"          count_noun           = feu_de_forêt.
séisme                       count_noun           WEATHER.
"tremblement de terre"       count_noun           = séisme.
"El Niño"                    proper_name          WEATHER.
"La Niña"                    proper_name          WEATHER  < feminine.

% What is measured

température                  count_noun           TRAIT  < many.
précipitations               plural_noun          TRAIT  < feminine.
pluviométrie                 mass_noun            = précipitations.
humidité                     mass_noun            TRAIT.
"humidité du sol"            mass_noun            TRAIT.
"humidité des sols"          mass_noun            = humidité_du_sol.
"réserves en eau"            plural_noun          STOCK  < feminine.
"réserves d'eau"             plural_noun          = réserves_en_eau  < feminine.
"réserves d'eau d'irrigation" plural_noun          STOCK  < feminine.

% The same as weather, which can be mild or cold

température                  count_noun           température_temps: WEATHER  < many  { doubt(2) }.

% Adjectives

sec                          gradable             CLIMATIC.
humide                       gradable             CLIMATIC.
pluvieux                     gradable             CLIMATIC.
chaud                        gradable             CLIMATIC.
froid                        gradable             CLIMATIC.
frais                        gradable             frais_climat: CLIMATIC.
doux                         gradable             CLIMATIC.
clément                      gradable             = doux.
ensoleillé                   gradable             CLIMATIC.
nuageux                      gradable             CLIMATIC.
maussade                     gradable             maussade_temps: CLIMATIC.
orageux                      gradable             CLIMATIC.
venteux                      gradable             CLIMATIC.
neigeux                      gradable             CLIMATIC.
aride                        gradable             CLIMATIC.
caniculaire                  gradable             CLIMATIC.
tropical                     classifier           CLIMATIC.
tempéré                      classifier           CLIMATIC.
climatique                   classifier           SECTORAL.
météorologique               classifier           SECTORAL.
"épisode de gel"             count_noun           WEATHER  < many, masculine.
"douceur* printanière*"      mass_noun            WEATHER.
"douceur* hivernale*"        mass_noun            WEATHER.
"douceur* automnale*"        mass_noun            WEATHER.
"douceur des températures"   mass_noun            WEATHER  < feminine.
