%! format 1
% Feed grains, meals, oils and by-products.

% Grains
"hard wheat"                 mass_noun            GRAIN.
"breadmaking wheat"          mass_noun            GRAIN.
"bread-making wheat"         mass_noun            = breadmaking_wheat.
"intervention wheat"         mass_noun            GRAIN.
"intervention barley"        mass_noun            GRAIN.
"intervention grain"         mass_noun            GRAIN.
"western white wheat"        mass_noun            GRAIN.
"northern spring wheat"      mass_noun            GRAIN.
"dark northern spring wheat" mass_noun            GRAIN.

% Feeds, meals and oils
"meat and bonemeal"          mass_noun            PRODUCT.
bonemeal                     mass_noun            PRODUCT.
"bone meal"                  mass_noun            = bonemeal.
meatmeal                     mass_noun            PRODUCT.
"meat meal"                  mass_noun            = meatmeal.
"feather meal"               mass_noun            PRODUCT.
feathermeal                  mass_noun            = feather_meal.
"gluten meal"                mass_noun            PRODUCT.
"corn gluten meal"           mass_noun            = gluten_meal.
"linseed meal"               mass_noun            PRODUCT.
linmeal                      mass_noun            = linseed_meal.
"copra meal"                 mass_noun            PRODUCT.
"groundnut meal"             mass_noun            PRODUCT.
"peanut meal"                mass_noun            = groundnut_meal.
"palm kernel meal"           mass_noun            PRODUCT.
"linseed oil"                mass_noun            PRODUCT.
linoil                       mass_noun            = linseed_oil.
"castor oil"                 mass_noun            PRODUCT.
"corn oil"                   mass_noun            FOOD.
"maize oil"                  mass_noun            = corn_oil.
"tung oil"                   mass_noun            PRODUCT.
"palm stearin"               mass_noun            PRODUCT.
"palm stearine"              mass_noun            = palm_stearin.
soapstock                    mass_noun            PRODUCT.
"sun oil"                    mass_noun            = sunflowerseed_oil.
"rape oil"                   mass_noun            = rapeseed_oil.
"soyabean oil"               mass_noun            = soybean_oil.
soyaoil                      mass_noun            = soybean_oil.
"bean oil"                   mass_noun            = soybean_oil.
"soyabean meal"              mass_noun            = soybean_meal.
soyameal                     mass_noun            = soybean_meal.
"bean meal"                  mass_noun            = soybean_meal.
cottonoil                    mass_noun            = cottonseed_oil.
"cotton oil"                 mass_noun            = cottonseed_oil.
pellet                       count_noun           PRODUCT  < many.
"gluten feed"                mass_noun            = corn_gluten_feed.
cornglutenfeed               mass_noun            = corn_gluten_feed.
"corngluten feed"            mass_noun            = corn_gluten_feed.
"maize gluten feed"          mass_noun            = corn_gluten_feed.
"citrus pulp"                mass_noun            PRODUCT.
citruspulp                   mass_noun            = citrus_pulp.
millfeed                     mass_noun            PRODUCT.
"mill feed"                  mass_noun            = millfeed.
middlings                    plural_noun          PRODUCT.
"wheat middlings"            plural_noun          = middlings.
midds                        plural_noun          = middlings.
screenings                   plural_noun          PRODUCT.
tapioca                      mass_noun            PRODUCT.
"cereal substitute"          count_noun           INPUT.
"grain substitute"           count_noun           = cereal_substitute.
"feed ingredient"            count_noun           INPUT.
roughage                     mass_noun            INPUT.
shortening                   mass_noun            FOOD.
ghee                         mass_noun            DAIRY.
vanaspati                    mass_noun            FOOD.
fructose                     mass_noun            PRODUCT.
isoglucose                   mass_noun            PRODUCT.
"vegetable fat"              count_noun           FOOD.

% The state of a lot
pelleted                     classifier           PHYSICAL.
pelletized                   classifier           = pelleted.
bagged                       classifier           PHYSICAL.
degummed                     classifier           PHYSICAL.
denatured                    classifier           PHYSICAL.
sprouted                     classifier           PHYSICAL.
mouldy                       classifier           PHYSICAL.
moldy                        classifier           = mouldy.
contaminated                 classifier           PHYSICAL.
unshipped                    classifier           PHYSICAL.
undelivered                  classifier           PHYSICAL.

% Residues and impurities
residue                      count_noun           MATERIAL  < many.
impurity                     count_noun           MATERIAL  < many.
toxin                        count_noun           DISEASE.
hormone                      count_noun           INPUT.
dust                         mass_noun            MATERIAL.
soap                         mass_noun            MATERIAL.
radiation                    mass_noun            CIRCUMSTANCE.
radioactivity                mass_noun            CONDITION.
smut                         mass_noun            DISEASE.
strain                       count_noun           KIND  < takes_of.
