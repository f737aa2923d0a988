%! format 1

% Fish

fish                         mass_noun            FOOD.
seafood                      mass_noun            FOOD.
groundfish                   mass_noun            FOOD.
salmon                       mass_noun            FOOD.
"Atlantic salmon"            mass_noun            FOOD.
trout                        mass_noun            FOOD.
"rainbow trout"              mass_noun            FOOD.
catfish                      mass_noun            FOOD.
tilapia                      mass_noun            FOOD.
carp                         mass_noun            FOOD.
cod                          mass_noun            FOOD.
haddock                      mass_noun            FOOD.
hake                         mass_noun            FOOD.
pollock                      mass_noun            FOOD.
halibut                      mass_noun            FOOD.
herring                      mass_noun            FOOD.
mackerel                     mass_noun            FOOD.
sardine                      count_noun           FOOD  < many.
anchovy                      count_noun           FOOD  < many.
tuna                         mass_noun            FOOD.
"sea bass"                   mass_noun            FOOD.
"sea bream"                  mass_noun            FOOD.
sturgeon                     mass_noun            FOOD.
eel                          count_noun           FOOD  < many.
caviar                       mass_noun            FOOD.

% Shellfish

shellfish                    mass_noun            FOOD.
crustacean                   count_noun           FOOD  < many.
mollusk                      count_noun           FOOD  < many.
mollusc                      count_noun           = mollusk  < many.
shrimp                       mass_noun            FOOD.
prawn                        count_noun           = shrimp.
lobster                      mass_noun            FOOD.
crab                         mass_noun            FOOD.
"snow crab"                  mass_noun            FOOD.
oyster                       count_noun           FOOD  < many.
mussel                       count_noun           FOOD  < many.
scallop                      count_noun           FOOD  < many.
clam                         count_noun           FOOD  < many.
squid                        mass_noun            FOOD.
fillet                       count_noun           MEAT.
fishmeal                     mass_noun            PRODUCT.
"fish meal"                  mass_noun            = fishmeal.
"fish oil"                   mass_noun            PRODUCT.
fishoil                      mass_noun            = fish_oil.
fingerling                   count_noun           ANIMAL.

% Fishing and farming

aquaculture                  mass_noun            SECTOR.
"fish farming"               mass_noun            SECTOR.
"shellfish farming"          mass_noun            SECTOR.
"oyster farming"             mass_noun            SECTOR.
fishery                      count_noun           SECTOR  < many.
"fish farm"                  count_noun           FACILITY  < on_place.
"fish auction"               count_noun           MARKET  < at_place.
fisherman                    count_noun           TRADER.
"fish farmer"                count_noun           TRADER.
landings                     plural_noun          FLOW.
catch                        count_noun           FLOW.
"farm-raised"                classifier           PHYSICAL.
farmed                       classifier           = farm-raised.
"wild-caught"                classifier           PHYSICAL.
"fishery product"            count_noun           FOOD  < many.
"fisheries product"          count_noun           = fishery_product  < many.
"fish product"               count_noun           = fishery_product  < many.
"canned tuna"                mass_noun            FOOD.
"tinned tuna"                mass_noun            = canned_tuna.
"canned fish"                mass_noun            FOOD.
"tinned fish"                mass_noun            = canned_fish.
fishing                      mass_noun            SECTOR.
overfishing                  mass_noun            ACTIVITY.
pelagic                      classifier           SECTORAL.
marine                       classifier           SECTORAL.
artisanal                    classifier           SECTORAL.
"fish market"                count_noun           MARKET.
"fishery and aquaculture product" count_noun           FOOD  < many.
"prepared fishery product"   count_noun           FOOD  < many.
