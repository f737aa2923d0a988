%! format 1

% Grains

maïs                         mass_noun            GRAIN.
blé                          mass_noun            GRAIN.
froment                      mass_noun            = blé.
orge                         mass_noun            GRAIN.
avoine                       mass_noun            GRAIN.
seigle                       mass_noun            GRAIN.
sorgho                       mass_noun            GRAIN.
millet                       mass_noun            GRAIN.
mil                          mass_noun            = millet.
triticale                    mass_noun            GRAIN.
sarrasin                     mass_noun            GRAIN  < masculine.
épeautre                     mass_noun            GRAIN.
quinoa                       mass_noun            GRAIN.
"graine à canaris"           count_noun           GRAIN  < many.
alpiste                      mass_noun            = graine_à_canaris.
céréale                      count_noun           GRAIN  < many.
grain                        count_noun           = céréale  < many  { doubt(2) }.
"céréale* secondaire*"       count_noun           GRAIN  < many.
"céréale* fourragère*"       count_noun           GRAIN  < many.
"grain* fourrager*"          count_noun           = céréale_fourragère  < many.
"céréale* vivrière*"         count_noun           GRAIN  < many.
"céréale à paille"           count_noun           GRAIN  < many.
"céréale d'hiver"            count_noun           GRAIN  < many.
"céréale de printemps"       count_noun           GRAIN  < many.
"céréale* mélangée*"         count_noun           GRAIN  < many.

% Wheat

"blé* toutes catégories"     mass_noun            GRAIN.
"blé* tendre*"               mass_noun            GRAIN.
"blé* dur*"                  mass_noun            GRAIN.
"blé d'hiver"                mass_noun            GRAIN.
"blé d'automne"              mass_noun            = blé_d'hiver.
"blé de printemps"           mass_noun            GRAIN.
"blé* tendre* d'hiver"       mass_noun            GRAIN.
"blé de force rouge d'hiver" mass_noun            GRAIN.
"blé de force roux de printemps" mass_noun            GRAIN.
"blé* tendre* rouge* d'hiver" mass_noun            GRAIN.
"blé HRW"                    mass_noun            GRAIN.
"blé HRS"                    mass_noun            GRAIN.
"blé SRW"                    mass_noun            GRAIN.
"blé* blanc*"                mass_noun            GRAIN.
"blé* fourrager*"            mass_noun            GRAIN.
"blé* meunier*"              mass_noun            GRAIN.
"blé de meunerie"            mass_noun            = blé_meunier.
"blé* panifiable*"           mass_noun            GRAIN.

% Barley and corn

"orge d'hiver"               mass_noun            GRAIN.
escourgeon                   mass_noun            = orge_d'hiver.
"orge de printemps"          mass_noun            GRAIN.
"orge* brassicole*"          mass_noun            GRAIN.
"orge de brasserie"          mass_noun            = orge_brassicole.
"orge* fourragère*"          mass_noun            GRAIN.
maïs-grain                   mass_noun            GRAIN  < masculine  { form("p", "maïs-grains") }.
"maïs* fourrager*"           mass_noun            GRAIN.
"maïs* fourrage"             mass_noun            = maïs_fourrager  { locale("fr-FR"), avoid(-5) }.
"maïs* ensilage"             mass_noun            = maïs_fourrager.
"maïs de semence"            mass_noun            GRAIN.
"maïs* semence"              mass_noun            = maïs_de_semence.
"maïs* jaune*"               mass_noun            GRAIN.
"maïs* blanc*"               mass_noun            GRAIN.
"maïs de deuxième récolte"   mass_noun            GRAIN.

% Rice

riz                          mass_noun            GRAIN.
"riz* toutes catégories"     mass_noun            GRAIN.
"riz à grain long"           mass_noun            GRAIN.
"riz à grains longs"         mass_noun            = riz_à_grain_long.
"riz à grain moyen"          mass_noun            GRAIN.
"riz à grains moyens"        mass_noun            = riz_à_grain_moyen.
"riz à grain court"          mass_noun            GRAIN.
"riz à grains courts"        mass_noun            = riz_à_grain_court.
"riz à grain moyen et court" mass_noun            GRAIN.
"riz* paddy"                 mass_noun            GRAIN.
"riz* brut*"                 mass_noun            = riz_paddy.
"riz* usiné*"                mass_noun            GRAIN.
"riz* blanchi*"              mass_noun            = riz_usiné.
"riz* usiné* et brun*"       mass_noun            GRAIN.
"riz* brun*"                 mass_noun            GRAIN.
"riz* cargo"                 mass_noun            = riz_brun.
"riz* blanc*"                mass_noun            GRAIN.
"brisures de riz"            plural_noun          GRAIN  < feminine.
"riz* étuvé*"                mass_noun            GRAIN.
"riz* parfumé*"              mass_noun            GRAIN.
"riz* basmati"               mass_noun            GRAIN.
"riz* sauvage*"              mass_noun            GRAIN.

% Groups of crops

culture                      count_noun           culture_plante: CROP  < many.
"grande* culture*"           count_noun           CROP  < feminine, many.
"culture d'été"              count_noun           CROP  < many.
"culture d'hiver"            count_noun           CROP  < many.
"grande* culture* d'automne" count_noun           CROP  < feminine, many.
"grande* culture* d'été"     count_noun           = culture_d'été  < feminine, many.
"grande* culture* d'hiver"   count_noun           = culture_d'hiver  < feminine, many.
"culture de printemps"       count_noun           CROP  < many.
"culture d'automne"          count_noun           CROP  < many.
"culture en rangs"           count_noun           CROP  < many.
"culture* commerciale*"      count_noun           CROP  < many.
"culture de rente"           count_noun           = culture_commerciale  < many.
"culture de couverture"      count_noun           CROP  < many.
"couvert* végétal*"          count_noun           = culture_de_couverture  < many.
"culture* spéciale*"         count_noun           CROP  < many.
"culture* spécialisée*"      count_noun           = culture_spéciale  < many.
"culture* fourragère*"       count_noun           CROP  < many.
"culture* industrielle*"     count_noun           CROP  < many.
"culture* permanente*"       count_noun           CROP  < many.
"culture* vivrière*"         count_noun           CROP  < many.
"produit* végétal*"          count_noun           CROP  < many.
protéagineux                 count_noun           CROP  < masculine, many.
oléoprotéagineux             count_noun           CROP  < masculine, many.
oléo-protéagineux            count_noun           = oléoprotéagineux  < masculine, many.

% Pulses

légumineuse                  count_noun           CROP  < many.
"légume* sec*"               count_noun           = légumineuse  < masculine, many.
pois                         count_noun           CROP  < many.
"pois* sec*"                 count_noun           CROP  < many.
"pois* protéagineux*"        count_noun           = pois_sec  < many.
"pois* jaune*"               count_noun           CROP  < many.
"pois* fourrager*"           count_noun           CROP  < many.
"pois* chiche*"              count_noun           CROP  < many.
lentille                     count_noun           CROP  < many.
"lentille* rouge*"           count_noun           CROP  < many.
"lentille* verte*"           count_noun           CROP  < many.
haricot                      count_noun           CROP  < many.
"haricot* sec*"              count_noun           CROP  < many.
féverole                     count_noun           CROP  < many.
lupin                        mass_noun            CROP.

% Sugar, fibre and tropical crops

"betterave à sucre"          count_noun           CROP  < many.
"betterave* sucrière*"       count_noun           = betterave_à_sucre  < many.
"betterave* industrielle*"   count_noun           = betterave_à_sucre  < many  { locale("fr-FR"), avoid(-5) }.
betterave                    count_noun           CROP  < many.
"canne à sucre"              mass_noun            CROP.
tabac                        mass_noun            CROP.
houblon                      mass_noun            CROP.
chanvre                      mass_noun            CROP.
"lin* textile*"              mass_noun            CROP.
manioc                       mass_noun            CROP.
café                         mass_noun            CROP.
"café* vert*"                mass_noun            CROP.
arabica                      mass_noun            CROP.
robusta                      mass_noun            CROP.
cacao                        mass_noun            CROP.
"fève de cacao"              count_noun           CROP  < many.
thé                          mass_noun            CROP.
vanille                      mass_noun            CROP.
épice                        count_noun           CROP  < many.
fleur                        count_noun           CROP  < many.
"fleur* coupée*"             count_noun           CROP  < many.
coton                        mass_noun            MATERIAL.
"coton* upland"              mass_noun            MATERIAL.
"coton* pima"                mass_noun            MATERIAL.
"coton à fibres extra-longues" mass_noun            MATERIAL.
"coton* brut*"               mass_noun            MATERIAL.
fibre                        mass_noun            MATERIAL.
fil                          mass_noun            MATERIAL.
textile                      count_noun           MATERIAL  < many.
jute                         mass_noun            MATERIAL.
laine                        mass_noun            MATERIAL.
cuir                         mass_noun            MATERIAL.
soie                         mass_noun            MATERIAL.
papier                       mass_noun            MATERIAL.
cellulose                    mass_noun            MATERIAL.
caoutchouc                   mass_noun            MATERIAL.
bois                         mass_noun            MATERIAL.
"bois d'œuvre"               mass_noun            MATERIAL.

% Harvests

récolte                      count_noun           FLOW.
"récolte* exceptionnelle*"   count_noun           FLOW.
"récolte* principale*"       count_noun           FLOW.
"récolte de saison sèche"    count_noun           FLOW.
"récolte de saison des pluies" count_noun           FLOW.
"récolte* rabi"              count_noun           FLOW.
"récolte* kharif"            count_noun           FLOW.
"récolte* safrinha"          count_noun           FLOW.
vendange                     count_noun           FLOW.

% Rice is counted before or after milling

"en équivalent paddy"         final_adverb         BASIS.
"en équivalent riz usiné"     final_adverb         BASIS.
