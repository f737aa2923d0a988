%! format 1

% Fish

poisson                      mass_noun            FOOD.
"produits de la mer"         plural_noun          FOOD  < masculine.
"poisson de fond"            mass_noun            FOOD.
saumon                       mass_noun            FOOD.
"saumon* atlantique*"        mass_noun            FOOD.
"saumon de l'Atlantique"     mass_noun            = saumon_atlantique.
truite                       mass_noun            FOOD.
"truite arc-en-ciel"         mass_noun            FOOD.
"poisson-chat"               mass_noun            FOOD  < masculine.
barbue                       mass_noun            = poisson-chat.
tilapia                      mass_noun            FOOD  < masculine.
carpe                        mass_noun            FOOD  < feminine.
morue                        mass_noun            FOOD.
cabillaud                    mass_noun            = morue  { locale("fr-FR"), avoid(-5) }.
aiglefin                     mass_noun            FOOD  < masculine.
églefin                      mass_noun            = aiglefin  < masculine.
merlu                        mass_noun            FOOD  < masculine.
goberge                      mass_noun            FOOD  < feminine.
flétan                       mass_noun            FOOD  < masculine.
hareng                       mass_noun            FOOD  { onset_exception }.
maquereau                    mass_noun            FOOD.
sardine                      count_noun           FOOD  < many.
anchois                      count_noun           FOOD  < many.
thon                         mass_noun            FOOD.
"bar* commun*"               mass_noun            FOOD.
dorade                       mass_noun            FOOD.
daurade                      mass_noun            = dorade.
esturgeon                    mass_noun            FOOD.
anguille                     count_noun           FOOD  < many.
caviar                       mass_noun            FOOD.

% Shellfish

"mollusques et crustacés"    plural_noun          FOOD  < masculine.
crustacé                     count_noun           FOOD  < many, masculine.
mollusque                    count_noun           FOOD  < many, masculine.
crevette                     count_noun           FOOD  < many.
homard                       mass_noun            FOOD  { onset_exception }.
crabe                        mass_noun            FOOD.
"crabe des neiges"           mass_noun            FOOD.
huître                       count_noun           FOOD  < many.
moule                        count_noun           FOOD  < many, feminine.
pétoncle                     count_noun           FOOD  < many, masculine.
"coquille Saint-Jacques"     count_noun           = pétoncle  < many { locale("fr-FR"), avoid(-5) }.
palourde                     count_noun           FOOD  < many.
calmar                       mass_noun            FOOD.
filet                        count_noun           MEAT.
"farine de poisson"          mass_noun            PRODUCT.
"huile de poisson"           mass_noun            PRODUCT.
alevin                       count_noun           ANIMAL.

% Fishing and farming

aquaculture                  mass_noun            SECTOR.
pisciculture                 mass_noun            SECTOR.
conchyliculture              mass_noun            SECTOR  < feminine.
ostréiculture                mass_noun            SECTOR  < feminine.
pêcherie                     count_noun           SECTOR  < many.
"ferme* piscicole*"          count_noun           FACILITY.
criée                        count_noun           MARKET  < a_place, with_article.
pêcheur                      count_noun           TRADER.
pisciculteur                 count_noun           TRADER.
débarquements                plural_noun          FLOW  < masculine.
capture                      count_noun           FLOW  < many.
"d'élevage"                  fixed_adjective      PHYSICAL  { arg1 is not CATTLE|SWINE|SHEEP }.
"de pêche"                   fixed_adjective      PHYSICAL.
"produit de la pêche"        count_noun           FOOD  < many.
"produit de pêche"           count_noun           = produit_de_la_pêche  < many.
"conserve de thon"           count_noun           FOOD  < many.
"thon en conserve"           mass_noun            = conserve_de_thon.
"conserve de poisson"        count_noun           FOOD  < many.
"poisson en conserve"        mass_noun            = conserve_de_poisson.
pêche                        mass_noun            pêche_secteur: SECTOR  { agr.num = sg, doubt(2) }.
surpêche                     mass_noun            ACTIVITY  < feminine.
pélagique                    classifier           SECTORAL.
marin                        classifier           SECTORAL.
artisanal                    classifier           SECTORAL.
"marché du poisson"          count_noun           MARKET  < sur_place.
"marché de la pêche"         count_noun           = marché_du_poisson  < sur_place { doubt(4) }.
"produit de la pêche et de l'aquaculture" count_noun           FOOD  < many.
"produit* préparé* de la pêche" count_noun           FOOD  < many.
"produit* préparé* issu* de la pêche" count_noun           = produit_préparé_de_la_pêche  < many.
