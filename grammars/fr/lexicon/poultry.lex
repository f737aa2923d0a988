%! format 1

% Birds

volaille                     mass_noun            POULTRY.
oiseau                       count_noun           POULTRY.
poulet                       count_noun           POULTRY.
"poulet à griller"           count_noun           POULTRY.
"poulet de chair"            count_noun           = poulet_à_griller  { locale("fr-FR"), avoid(-5) }.
"volaille de chair"          count_noun           POULTRY  < many.
"poulet à rôtir"             count_noun           POULTRY.
poule                        count_noun           POULTRY  < female_animal.
"poule* pondeuse*"           count_noun           POULTRY  < female_animal.
pondeuse                     count_noun           = poule_pondeuse  < female_animal.
"poule de ponte"             count_noun           = poule_pondeuse  < female_animal.
"poule de réforme"           count_noun           POULTRY  < female_animal.
poulette                     count_noun           POULTRY  < female_animal.
"poulette de ponte"          count_noun           POULTRY  < female_animal.
coq                          count_noun           POULTRY  < male_animal.
chapon                       count_noun           POULTRY.
poussin                      count_noun           POULTRY.
"poussin de chair"           count_noun           POULTRY.
"poussin de ponte"           count_noun           POULTRY.
"poussin d'un jour"          count_noun           POULTRY.
"reproducteur de poulets à griller" count_noun           POULTRY.
"poule* reproductrice*"      count_noun           POULTRY  < female_animal.
dinde                        count_noun           POULTRY.
dindon                       count_noun           POULTRY  < male_animal.
"dinde* femelle*"            count_noun           POULTRY  < female_animal.
dindonneau                   count_noun           POULTRY.
canard                       count_noun           POULTRY.
caneton                      count_noun           POULTRY.
"canard* gras*"              count_noun           POULTRY.
"canard à rôtir"             count_noun           POULTRY.
"canard à gaver"             count_noun           POULTRY.
"canard de Barbarie"         count_noun           POULTRY.
"canard* mulard*"            count_noun           POULTRY.
oie                          count_noun           POULTRY.
oison                        count_noun           POULTRY.
pintade                      count_noun           POULTRY.
pintadeau                    count_noun           POULTRY.
caille                       count_noun           POULTRY.
pigeon                       count_noun           POULTRY.
faisan                       count_noun           POULTRY.
palmipède                    count_noun           POULTRY  < many, masculine.
"gibier à plumes"            mass_noun            POULTRY.
"oiseau* sauvage*"           count_noun           POULTRY.
"oiseau* migrateur*"         count_noun           POULTRY.

% Poultry meat

"viande de volaille"         mass_noun            MEAT.
"viande* de volailles"       mass_noun            = viande_de_volaille.
"viande de poulet"           mass_noun            MEAT.
"viande* de poulets"         mass_noun            = viande_de_poulet.
"viande de poulet à griller" mass_noun            MEAT.
"viande de poulet de chair"  mass_noun            = viande_de_poulet_à_griller  { locale("fr-FR"), avoid(-5) }.
"viande de dinde"            mass_noun            MEAT.
"viande de canard"           mass_noun            MEAT.
"viande de pintade"          mass_noun            MEAT.
"viande* brune*"             mass_noun            MEAT.
"viande de poitrine"         mass_noun            MEAT.
poitrine                     count_noun           poitrine: MEAT.
magret                       count_noun           MEAT.
"magret de canard"           count_noun           = magret.
"quart de cuisse"            count_noun           MEAT.
cuisse                       count_noun           MEAT.
"haut de cuisse"             count_noun           MEAT  < masculine { onset_exception }.
pilon                        count_noun           MEAT.
aile                         count_noun           MEAT.
"patte de poulet"            count_noun           MEAT.
abattis                      plural_noun          MEAT  < masculine.
"foie* gras*"                mass_noun            MEAT.
"viande* séparée* mécaniquement" mass_noun            MEAT.
"produit* avicole*"          count_noun           MEAT  < many.
"produit de l'aviculture"    count_noun           = produit_avicole  < many.
plume                        count_noun           PRODUCT.

% Eggs

œuf                          count_noun           FOOD  < many.
"œuf de consommation"        count_noun           FOOD  < many.
"œuf d'incubation"           count_noun           FOOD  < many.
"œuf à couver"               count_noun           = œuf_d'incubation  < many { locale("fr-FR"), avoid(-5) }.
"œuf en coquille"            count_noun           FOOD  < many.
"œuf coquille"               count_noun           = œuf_en_coquille  < many.
"œuf de transformation"      count_noun           FOOD  < many.
ovoproduit                   count_noun           FOOD  < many, masculine.
"œuf* liquide*"              count_noun           FOOD  < many.
"poudre d'œuf"               mass_noun            FOOD.
"jaune d'œuf"                count_noun           FOOD  < masculine.
"blanc d'œuf"                count_noun           FOOD  < masculine.
albumine                     mass_noun            PRODUCT.

% Hatcheries and flocks

couvoir                      count_noun           FACILITY.
poulailler                   count_noun           FACILITY.
"ferme* avicole*"            count_noun           FACILITY.
"élevage* avicole*"          count_noun           = ferme_avicole  { locale("fr-FR"), avoid(-5) }.
"élevage de volailles"       count_noun           = ferme_avicole.
"poste de classement des œufs" count_noun           FACILITY  < masculine.
éclosion                     count_noun           FLOW  < many.
"mise en incubation d'œufs"  count_noun           FLOW  < many.
"mise en place de poussins"  count_noun           FLOW  < many { doubt(6) }.
troupeau                     count_noun           troupeau_d_oiseaux: STOCK  { doubt(6) }.
"cheptel de pondeuses"       count_noun           STOCK.
"cheptel de volailles reproductrices" count_noun           STOCK.
"taux de ponte"              count_noun           RATE  < with_article.
"taux d'éclosion"            count_noun           TRAIT  < with_article.
"nombre d'œufs par pondeuse" count_noun           TRAIT  < with_article.
ponte                        mass_noun            ACTIVITY  < feminine.
incubation                   mass_noun            ACTIVITY.
mue                          mass_noun            ACTIVITY.
gavage                       mass_noun            ACTIVITY.
aviculture                   mass_noun            SECTOR.
aviculteur                   count_noun           TRADER.
accouveur                    count_noun           TRADER.
intégrateur                  count_noun           TRADER.
"hors cage"                  fixed_adjective      PHYSICAL.
"de plein air"               fixed_adjective      PHYSICAL.
"plein air"                  fixed_adjective      = de_plein_air.
"en libre parcours"          fixed_adjective      = de_plein_air.
"en cage"                    fixed_adjective      PHYSICAL.
"élevé* au sol"              classifier           PHYSICAL.
éviscéré                     classifier           PHYSICAL.
"volaille* festive*"         count_noun           POULTRY  < many.
"filière du poulet"          count_noun           SECTOR.
"filière poulet"             count_noun           = filière_du_poulet.
"filière poulets"            count_noun           = filière_du_poulet.
"filière du canard"          count_noun           SECTOR.
"filière canard"             count_noun           = filière_du_canard.
"filière canards"            count_noun           = filière_du_canard.
"filière de la dinde"        count_noun           SECTOR.
"filière dinde"              count_noun           = filière_de_la_dinde.
"filière dindes"             count_noun           = filière_de_la_dinde.
"viande de poulet et de canard" mass_noun            MEAT.
"viande de poulet et de dinde" mass_noun            MEAT.
