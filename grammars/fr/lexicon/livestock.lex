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
"viande* porcine*"           mass_noun            = viande_de_porc.
"viande de veau"             mass_noun            MEAT.
"viande de mouton"           mass_noun            MEAT.
"viande* rouge*"             mass_noun            MEAT.
abattage                     count_noun           FLOW  < many.
"poids* vif*"                count_noun           TRAIT  < with_article.
abatteur                     count_noun           TRADER.
