%! format 1

% Inputs in general

input                        count_noun           INPUT  < many.
"farm input"                 count_noun           INPUT  < many.
"agricultural input"         count_noun           = farm_input  < many.
seed                         mass_noun            INPUT.
seedling                     count_noun           INPUT  < many.
water                        mass_noun            INPUT.
"farm machinery"             mass_noun            INPUT.
"agricultural machinery"     mass_noun            = farm_machinery.
"farm equipment"             mass_noun            = farm_machinery.

% Feed

feedstuff                    count_noun           = feed  < many.
feedingstuff                 count_noun           = feed  < many.
"mixed feed"                 mass_noun            = compound_feed.
"compound livestock feed"    mass_noun            INPUT.
"swine feed"                 mass_noun            = hog_feed.
"pet food"                   mass_noun            INPUT.
forage                       mass_noun            INPUT.
fodder                       mass_noun            = forage.
hay                          mass_noun            INPUT.
straw                        mass_noun            INPUT.
silage                       mass_noun            INPUT.
alfalfa                      mass_noun            INPUT.
lucerne                      mass_noun            = alfalfa.
clover                       mass_noun            INPUT.
grass                        mass_noun            INPUT.
"distillers grains"          plural_noun          PRODUCT.
"distillers' grains"         plural_noun          = distillers_grains.
"distillers dried grains"    plural_noun          = distillers_grains.
DDGS                         plural_noun          = distillers_grains.
"corn gluten feed"           mass_noun            PRODUCT.
"beet pulp"                  mass_noun            PRODUCT.
"wheat bran"                 mass_noun            PRODUCT.

% Fertiliser and crop protection

fertilizer                   mass_noun            INPUT.
fertiliser                   mass_noun            = fertilizer.
"nitrogen fertilizer"        mass_noun            INPUT.
"nitrogen fertiliser"        mass_noun            = nitrogen_fertilizer.
"phosphate fertilizer"       mass_noun            INPUT.
"phosphate fertiliser"       mass_noun            = phosphate_fertilizer.
"potash fertilizer"          mass_noun            INPUT.
"potash fertiliser"          mass_noun            = potash_fertilizer.
"compound fertilizer"        mass_noun            INPUT.
"compound fertiliser"        mass_noun            = compound_fertilizer.
"straight fertilizer"        mass_noun            INPUT.
"straight fertiliser"        mass_noun            = straight_fertilizer.
"mineral fertilizer"         mass_noun            INPUT.
"mineral fertiliser"         mass_noun            = mineral_fertilizer.
"soil amendment"             count_noun           INPUT  < many.
"soil improver"              count_noun           = soil_amendment  < many.
"soil conditioner"           count_noun           = soil_amendment  < many.
"fertilizer and soil amendment" count_noun           INPUT  < many.
"fertilizers and soil amendments" plural_noun          = fertilizer_and_soil_amendment.
nitrogen                     mass_noun            INPUT.
phosphate                    mass_noun            INPUT.
phosphorus                   mass_noun            INPUT.
potash                       mass_noun            INPUT.
potassium                    mass_noun            INPUT.
sulfur                       mass_noun            INPUT.
sulphur                      mass_noun            = sulfur.
urea                         mass_noun            INPUT.
ammonia                      mass_noun            INPUT.
"anhydrous ammonia"          mass_noun            INPUT.
"ammonium nitrate"           mass_noun            INPUT.
"liquid manure"              mass_noun            = slurry.
compost                      mass_noun            INPUT.
nutrient                     count_noun           INPUT  < many.
pesticide                    count_noun           INPUT  < many.
herbicide                    count_noun           INPUT  < many.
fungicide                    count_noun           INPUT  < many.
insecticide                  count_noun           INPUT  < many.
glyphosate                   mass_noun            INPUT.
"crop protection product"    count_noun           INPUT  < many.
"plant protection product"   count_noun           = crop_protection_product  < many.
chemical                     count_noun           INPUT  < many.

% Energy

energy                       mass_noun            INPUT.
"energy and lubricant"       count_noun           INPUT  < many.
lubricant                    count_noun           INPUT  < many.
fuel                         mass_noun            INPUT.
diesel                       mass_noun            INPUT.
"diesel fuel"                mass_noun            = diesel.
"off-road diesel"            mass_noun            INPUT.
gasoline                     mass_noun            INPUT.
petrol                       mass_noun            = gasoline.
"heating oil"                mass_noun            INPUT.
"fuel oil"                   mass_noun            = heating_oil.
"crude oil"                  mass_noun            INPUT.
petroleum                    mass_noun            = crude_oil.
"petroleum product"          count_noun           INPUT  < many.
"natural gas"                mass_noun            INPUT.
gas                          mass_noun            INPUT.
propane                      mass_noun            INPUT.
electricity                  mass_noun            INPUT.
coal                         mass_noun            INPUT.
ethanol                      mass_noun            MATERIAL.
bioethanol                   mass_noun            MATERIAL.
biodiesel                    mass_noun            MATERIAL.
"renewable diesel"           mass_noun            MATERIAL.
biofuel                      count_noun           MATERIAL  < many.
biogas                       mass_noun            MATERIAL.
biomass                      mass_noun            MATERIAL.
"methyl ester"               mass_noun            MATERIAL.
gold                         mass_noun            MATERIAL.
silver                       mass_noun            MATERIAL.
"carbon dioxide"             mass_noun            MATERIAL.
CO2                          mass_noun            = carbon_dioxide.
carbon                       mass_noun            MATERIAL.
copper                       mass_noun            MATERIAL.
steel                        mass_noun            MATERIAL.
aluminum                     mass_noun            MATERIAL.
aluminium                    mass_noun            = aluminum.
metal                        count_noun           MATERIAL  < many.
plastic                      mass_noun            MATERIAL.
"greenhouse gas"             count_noun           MATERIAL  < many.

% Machines

tractor                      count_noun           OBJECT.
"combine harvester"          count_noun           OBJECT.
seeder                       count_noun           OBJECT.
"seed drill"                 count_noun           = seeder.
sprayer                      count_noun           OBJECT.
"grain dryer"                count_noun           OBJECT.
