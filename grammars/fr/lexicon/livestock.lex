%! format 1

% Cattle

bovin                        count_noun           CATTLE  < many.
bouvillon                    count_noun           CATTLE  < male_animal.
génisse                      count_noun           CATTLE  < female_animal.
taure                        count_noun           = génisse  < génisse.
vache                        count_noun           CATTLE  < female_animal.
veau                         count_noun           CATTLE.
"bovin d'abattage"           count_noun           CATTLE  < many.
"vache de réforme"           count_noun           CATTLE  < vache.
"bouvillon d'engraissement"  count_noun           CATTLE  < bouvillon.

% Pigs and sheep

porc                         count_noun           SWINE.
ovin                         count_noun           SHEEP  < many.
mouton                       count_noun           = ovin.
agneau                       count_noun           SHEEP.

% Meat

viande                       mass_noun            MEAT.
bœuf                         mass_noun            MEAT.
"viande* bovine*"            mass_noun            = bœuf.
"viande de porc"             mass_noun            MEAT.
"viande de porcs"            mass_noun            = viande_de_porc.
"viande* porcine*"           mass_noun            = viande_de_porc.
porc                         mass_noun            porc_viande: MEAT.
"viande de veau"             mass_noun            MEAT.
"viande de mouton"           mass_noun            MEAT.
"viande* rouge*"             mass_noun            MEAT.
abattage                     count_noun           FLOW  < many.
"poids* vif*"                count_noun           TRAIT  < with_article.
abatteur                     count_noun           TRADER.

% Animals in general

bétail                       mass_noun            ANIMAL.
animal                       count_noun           ANIMAL.
mâle                         count_noun           ANIMAL  < male_animal { doubt(2) }.
femelle                      count_noun           ANIMAL  < female_animal { doubt(2) }.
"animal* reproducteur*"      count_noun           ANIMAL  < many.
reproducteur                 count_noun           = animal_reproducteur  < many.
"animal de boucherie"        count_noun           ANIMAL.
ruminant                     count_noun           ANIMAL.

% Cattle by age and sex

taureau                      count_noun           CATTLE  < male_animal.
"jeune* bovin*"              count_noun           CATTLE  < masculine.
taurillon                    count_noun           = jeune_bovin.
JB                           count_noun           = jeune_bovin  < masculine.
"gros* bovin*"               count_noun           CATTLE  < many, masculine.
"gros* bovin* mâle*"         count_noun           CATTLE  < many, masculine.
"bovin* mâle*"               count_noun           CATTLE  < many.
"bovin* femelle*"            count_noun           CATTLE  < many.
"bovin* jeune*"              count_noun           CATTLE  < many.
"bovin d'un an"              count_noun           CATTLE.
"bouvillon d'un an"          count_noun           CATTLE  < male_animal.
"génisse d'un an"            count_noun           CATTLE  < female_animal.
"veau* mâle* castré*"        count_noun           CATTLE.
"veau* femelle*"             count_noun           CATTLE.
velle                        count_noun           = veau_femelle.
"veau* mâle*"                count_noun           CATTLE.
broutard                     count_noun           CATTLE.
"veau* sevré*"               count_noun           CATTLE.
"veau* nouveau-né*"          count_noun           CATTLE.
"veau* naissant*"            count_noun           = veau_nouveau-né.
"petit* veau*"               count_noun           CATTLE  < masculine.
"veau* nourrisson*"          count_noun           = petit_veau.
"bœuf de boucherie"          count_noun           CATTLE  < male_animal.
"jeune* vache*"              count_noun           CATTLE  < feminine, female_animal.
"bovin d'élevage"            count_noun           CATTLE  < many.

% Cattle by use

"bovin* gras*"               count_noun           CATTLE  < many.
"bovin* engraissé*"          count_noun           = bovin_gras  < many.
"bovin* fini*"               count_noun           CATTLE  < many.
"bovin* non engraissé*"      count_noun           CATTLE  < many.
"bouvillon* gras*"           count_noun           CATTLE  < male_animal.
"génisse* grasse*"           count_noun           CATTLE  < female_animal.
"bovin d'engraissement"      count_noun           CATTLE  < many.
"bovin* maigre*"             count_noun           = bovin_d'engraissement  < many { locale("fr-FR"), avoid(-5) }.
"génisse d'engraissement"    count_noun           CATTLE  < female_animal.
"taure d'engraissement"      count_noun           = génisse_d'engraissement  < female_animal.
"taureau d'engraissement"    count_noun           CATTLE  < male_animal.
"veau d'embouche"            count_noun           CATTLE.
"veau d'engraissement"       count_noun           = veau_d'embouche.
"vache d'engraissement"      count_noun           CATTLE  < female_animal.
"bovin de semi-finition"     count_noun           CATTLE  < many.
"bovin* semi-fini*"          count_noun           = bovin_de_semi-finition  < many.
"bovin de pâturage"          count_noun           CATTLE  < many.
"bovin de court engraissement" count_noun           CATTLE  < many.
"bovin en parc d'engraissement" count_noun           CATTLE  < many.
"bovin à l'engraissement"    count_noun           = bovin_en_parc_d'engraissement  < many.
"bouvillon d'abattage"       count_noun           CATTLE  < male_animal.
"génisse d'abattage"         count_noun           CATTLE  < female_animal.
"taure d'abattage"           count_noun           = génisse_d'abattage  < female_animal.
"taureau d'abattage"         count_noun           CATTLE  < male_animal.
"veau d'abattage"            count_noun           CATTLE.
"taureau de réforme"         count_noun           CATTLE  < male_animal.
"bovin de réforme"           count_noun           CATTLE  < many.
"bovin de boucherie"         count_noun           CATTLE  < many.
"bovin à viande"             count_noun           = bovin_de_boucherie  < many.
"jeune* bovin* de boucherie" count_noun           CATTLE  < many, masculine.
"vache de boucherie"         count_noun           CATTLE  < female_animal.
"vache à viande"             count_noun           = vache_de_boucherie  < female_animal.
"vache* allaitante*"         count_noun           CATTLE  < female_animal.
"génisse de boucherie"       count_noun           CATTLE  < female_animal.
"bovin* laitier*"            count_noun           CATTLE  < many.
"vache* laitière*"           count_noun           CATTLE  < female_animal.
"génisse* laitière*"         count_noun           CATTLE  < female_animal.
"bouvillon* laitier*"        count_noun           CATTLE  < male_animal.
"veau* laitier*"             count_noun           CATTLE.
"vache* tarie*"              count_noun           CATTLE  < female_animal.
"vache* laitière* de réforme" count_noun           CATTLE  < female_animal.
"veau de boucherie"          count_noun           CATTLE.
"veau* de boucheries"        count_noun           = veau_de_boucherie.
"veau de grain"              count_noun           CATTLE.
"veau de lait"               count_noun           CATTLE.
"veau d'élevage"             count_noun           CATTLE.
"génisse de remplacement"    count_noun           CATTLE  < female_animal.
"génisse de renouvellement"  count_noun           = génisse_de_remplacement  < female_animal { locale("fr-FR"), avoid(-5) }.
"vache de remplacement"      count_noun           CATTLE  < female_animal.
"vache* gestante*"           count_noun           CATTLE  < female_animal.
"génisse* gestante*"         count_noun           CATTLE  < female_animal.
"génisse* non gestante*"     count_noun           CATTLE  < female_animal.
"vache* non gestante*"       count_noun           CATTLE  < female_animal.
"vache* reproductrice*"      count_noun           CATTLE  < female_animal.
"taureau* reproducteur*"     count_noun           CATTLE  < male_animal.
"paire vache-veau"           count_noun           CATTLE.
"couple vache-veau"          count_noun           = paire_vache-veau.
"bouvillon Holstein"         count_noun           CATTLE  < male_animal.
"vache Holstein"             count_noun           CATTLE  < female_animal.
"veau Holstein"              count_noun           CATTLE.
bison                        count_noun           CATTLE.

% Pigs

porcin                       count_noun           SWINE  < many.
truie                        count_noun           SWINE  < female_animal.
cochette                     count_noun           SWINE  < female_animal.
castrat                      count_noun           SWINE  < male_animal.
verrat                       count_noun           SWINE  < male_animal.
porcelet                     count_noun           SWINE.
"porc de marché"             count_noun           SWINE.
"porc* charcutier*"          count_noun           = porc_de_marché  { locale("fr-FR"), avoid(-5) }.
"porc d'abattage"            count_noun           SWINE.
"porc d'engraissement"       count_noun           SWINE.
"porc à l'engrais"           count_noun           = porc_d'engraissement.
"porcelet* sevré*"           count_noun           SWINE.
"porcelet* sevré* précocement" count_noun           SWINE.
"porc* maigre*"              count_noun           SWINE.
"porc en finition"           count_noun           SWINE.
"porc de finition"           count_noun           = porc_en_finition.
"porc* reproducteur*"        count_noun           SWINE.
"truie* reproductrice*"      count_noun           SWINE  < female_animal.
"truie de réforme"           count_noun           SWINE  < female_animal.
coche                        count_noun           = truie_de_réforme  < female_animal, feminine.
"truie d'abattage"           count_noun           SWINE  < female_animal.
sanglier                     count_noun           SWINE.
"porc* sauvage*"             count_noun           SWINE.

% Sheep, goats and others

brebis                       count_noun           SHEEP  < female_animal.
bélier                       count_noun           SHEEP  < male_animal.
"mouton* castré*"            count_noun           SHEEP  < male_animal.
agnelle                      count_noun           SHEEP  < female_animal.
"agneau d'abattage"          count_noun           SHEEP.
"agneau de boucherie"        count_noun           = agneau_d'abattage.
"agneau de marché"           count_noun           SHEEP.
"agneau d'engraissement"     count_noun           SHEEP.
"agneau* maigre*"            count_noun           = agneau_d'engraissement.
"agneau de lait"             count_noun           SHEEP.
"agneau de l'année"          count_noun           SHEEP.
"ovin de réforme"            count_noun           SHEEP  < many.
"brebis de réforme"          count_noun           SHEEP  < female_animal.
"brebis d'abattage"          count_noun           SHEEP  < female_animal.
"brebis* laitière*"          count_noun           SHEEP  < female_animal.
"brebis* allaitante*"        count_noun           SHEEP  < female_animal.
chèvre                       count_noun           SHEEP.
caprin                       count_noun           = chèvre  < many.
chevreau                     count_noun           SHEEP.
bouc                         count_noun           SHEEP  < male_animal.
"chèvre* laitière*"          count_noun           SHEEP.
"caprin de réforme"          count_noun           SHEEP  < many.
"chèvre de réforme"          count_noun           = caprin_de_réforme  < many.
cheval                       count_noun           ANIMAL.
équidé                       count_noun           ANIMAL  < many.
lapin                        count_noun           ANIMAL.
cerf                         count_noun           ANIMAL.
wapiti                       count_noun           ANIMAL.
vison                        count_noun           ANIMAL.
abeille                      count_noun           ANIMAL.
% lint: allow gender
"vaches et taureaux de réforme" plural_noun          CATTLE  < masculine.
"secteur de l'élevage"       count_noun           SECTOR.
