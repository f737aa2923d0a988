%! format 1

% Field work

planting                     mass_noun            ACTIVITY.
sowing                       mass_noun            = planting.
seeding                      mass_noun            = planting.
plantings                    plural_noun          = planting.
sowings                      plural_noun          = planting.
"spring planting"            mass_noun            ACTIVITY.
"spring seeding"             mass_noun            = spring_planting.
"spring sowing"              mass_noun            = spring_planting.
"fall planting"              mass_noun            ACTIVITY.
"fall seeding"               mass_noun            = fall_planting.
"autumn sowing"              mass_noun            = fall_planting.
replanting                   mass_noun            ACTIVITY.
reseeding                    mass_noun            = replanting.
"planting progress"          mass_noun            RATE.
"seeding progress"           mass_noun            = planting_progress.
"harvest progress"           mass_noun            RATE.
harvesting                   mass_noun            ACTIVITY.
picking                      mass_noun            ACTIVITY.
fieldwork                    mass_noun            ACTIVITY.
"field work"                 mass_noun            = fieldwork.
tillage                      mass_noun            ACTIVITY.
plowing                      mass_noun            ACTIVITY.
ploughing                    mass_noun            = plowing.
no-till                      mass_noun            ACTIVITY.
irrigation                   mass_noun            ACTIVITY.
drainage                     mass_noun            ACTIVITY.
fertilization                mass_noun            ACTIVITY.
fertilisation                mass_noun            = fertilization.
spraying                     mass_noun            ACTIVITY.
weeding                      mass_noun            ACTIVITY.
"weed control"               mass_noun            = weeding.
pruning                      mass_noun            ACTIVITY.
thinning                     mass_noun            ACTIVITY.
grubbing-up                  mass_noun            ACTIVITY.
forcing                      mass_noun            ACTIVITY.
"setting in trays"           mass_noun            ACTIVITY.
sorting                      mass_noun            ACTIVITY.
threshing                    mass_noun            ACTIVITY.
ginning                      mass_noun            ACTIVITY.
refining                     mass_noun            ACTIVITY.
distillation                 mass_noun            ACTIVITY.
winemaking                   mass_noun            ACTIVITY.
"crop rotation"              mass_noun            ACTIVITY.
"double cropping"            mass_noun            ACTIVITY.
cultivation                  mass_noun            ACTIVITY.
"crop protection"            mass_noun            ACTIVITY.

% Crop stages

germination                  mass_noun            ACTIVITY.
tillering                    mass_noun            ACTIVITY.
heading                      mass_noun            ACTIVITY.
flowering                    mass_noun            ACTIVITY.
bloom                        mass_noun            = flowering.
pollination                  mass_noun            ACTIVITY.
silking                      mass_noun            ACTIVITY.
"grain fill"                 mass_noun            ACTIVITY.
"grain filling"              mass_noun            = grain_fill.
"pod fill"                   mass_noun            ACTIVITY.
"pod filling"                mass_noun            = pod_fill.
"fruit set"                  mass_noun            ACTIVITY.
"bud break"                  mass_noun            ACTIVITY.
ripening                     mass_noun            ACTIVITY.
maturation                   mass_noun            = ripening.
dormancy                     mass_noun            CIRCUMSTANCE.
"crop development"           mass_noun            ACTIVITY.
maturity                     mass_noun            CIRCUMSTANCE.
earliness                    mass_noun            CONDITION.
vegetation                   mass_noun            CIRCUMSTANCE.
"crop conditions"            plural_noun          CIRCUMSTANCE.
"crop condition"             mass_noun            = crop_conditions.
"growing conditions"         plural_noun          CIRCUMSTANCE.
"crop damage"                mass_noun            CIRCUMSTANCE.
winterkill                   mass_noun            CIRCUMSTANCE.
lodging                      mass_noun            CIRCUMSTANCE.
sprouting                    mass_noun            CIRCUMSTANCE.
"soil erosion"               mass_noun            CIRCUMSTANCE.

% Pests and diseases

pest                         count_noun           DISEASE  < many.
insect                       count_noun           DISEASE  < many.
weed                         count_noun           DISEASE  < many.
aphid                        count_noun           DISEASE  < many.
"sugarcane aphid"            count_noun           DISEASE.
locust                       count_noun           DISEASE  < many.
grasshopper                  count_noun           DISEASE  < many.
"fall armyworm"              mass_noun            DISEASE.
"corn borer"                 count_noun           DISEASE.
"flea beetle"                count_noun           DISEASE  < many.
"downy mildew"               mass_noun            DISEASE.
mildew                       mass_noun            = downy_mildew.
"powdery mildew"             mass_noun            DISEASE.
botrytis                     mass_noun            DISEASE.
"gray mold"                  mass_noun            = botrytis.
rust                         mass_noun            DISEASE.
fusarium                     mass_noun            DISEASE.
"fusarium head blight"       mass_noun            = fusarium.
ergot                        mass_noun            DISEASE.
rot                          mass_noun            DISEASE.
mold                         mass_noun            DISEASE.
mould                        mass_noun            = mold.
"beet yellows"               mass_noun            DISEASE.
"virus yellows"              mass_noun            = beet_yellows.
mycotoxin                    count_noun           DISEASE  < many.
aflatoxin                    mass_noun            DISEASE.
vomitoxin                    mass_noun            DISEASE.
infestation                  count_noun           DISEASE.

% Land and buildings

farm                         count_noun           FACILITY  < on_place.
"family farm"                count_noun           FACILITY  < on_place.
"grain farm"                 count_noun           FACILITY  < on_place.
land                         mass_noun            FACILITY.
pasture                      count_noun           FACILITY.
"winter pasture"             mass_noun            FACILITY.
pastureland                  mass_noun            = pasture.
grassland                    mass_noun            FACILITY.
meadow                       count_noun           = grassland.
forest                       count_noun           FACILITY.
field                        count_noun           FACILITY.
plot                         count_noun           FACILITY.
orchard                      count_noun           FACILITY.
vineyard                     count_noun           FACILITY.
plantation                   count_noun           FACILITY.
greenhouse                   count_noun           FACILITY.
glasshouse                   count_noun           = greenhouse.
"rice field"                 count_noun           FACILITY.
"paddy field"                count_noun           = rice_field.
soil                         mass_noun            FACILITY.
farmland                     mass_noun            FACILITY.
"agricultural land"          mass_noun            = farmland.
cropland                     mass_noun            FACILITY.
"arable land"                mass_noun            FACILITY.
fallow                       mass_noun            FACILITY.
summerfallow                 mass_noun            = fallow.
"fallow land"                mass_noun            = fallow.
reservoir                    count_noun           FACILITY.
"grain elevator"             count_noun           FACILITY.
elevator                     count_noun           = grain_elevator.
silo                         count_noun           FACILITY.
mill                         count_noun           FACILITY.
"flour mill"                 count_noun           FACILITY.
"crushing plant"             count_noun           FACILITY.
"crush plant"                count_noun           = crushing_plant.
"sugar mill"                 count_noun           FACILITY.
"sugar factory"              count_noun           = sugar_mill.
refinery                     count_noun           FACILITY.
distillery                   count_noun           FACILITY.
brewery                      count_noun           FACILITY.
winery                       count_noun           FACILITY.
bakery                       count_noun           FACILITY.

% Growers and trades

"grain farmer"               count_noun           TRADER.
"grain grower"               count_noun           = grain_farmer.
winegrower                   count_noun           TRADER.
"wine grower"                count_noun           = winegrower.
"fruit grower"               count_noun           TRADER.
"market gardener"            count_noun           TRADER.
"vegetable grower"           count_noun           = market_gardener.
"greenhouse grower"          count_noun           TRADER.
miller                       count_noun           TRADER.
crusher                      count_noun           TRADER.
refiner                      count_noun           TRADER.
maltster                     count_noun           TRADER.
brewer                       count_noun           TRADER.
baker                        count_noun           TRADER.
horticulture                 mass_noun            SECTOR.
viticulture                  mass_noun            SECTOR.
winegrowing                  mass_noun            = viticulture.
"market gardening"           mass_noun            SECTOR.
"fruit growing"              mass_noun            SECTOR.

% Seasons of a crop

"growing season"             count_noun           PERIOD.
"planting season"            count_noun           PERIOD.
"sowing season"              count_noun           = planting_season.
"harvest season"             count_noun           PERIOD.
"rainy season"               count_noun           PERIOD.
"wet season"                 count_noun           = rainy_season.
"dry season"                 count_noun           PERIOD.

% Adjectives

new-crop                     classifier           PHYSICAL.
old-crop                     classifier           PHYSICAL.
irrigated                    classifier           PHYSICAL.
non-irrigated                classifier           PHYSICAL.
nonirrigated                 classifier           = non-irrigated.
rainfed                      classifier           = non-irrigated.
dryland                      classifier           = non-irrigated.
unharvested                  classifier           PHYSICAL.
ripe                         gradable             PHYSICAL.
"genetically modified"       classifier           PHYSICAL.
GM                           classifier           = genetically_modified.
transgenic                   classifier           PHYSICAL.
hybrid                       classifier           PHYSICAL.
late-maturing                classifier           PHYSICAL.
drought-tolerant             classifier           PHYSICAL.
drought-resistant            classifier           = drought-tolerant.
high-yielding                classifier           PHYSICAL.
high-protein                 classifier           PHYSICAL.
canned                       classifier           PHYSICAL.
refined                      classifier           PHYSICAL.
edible                       classifier           PHYSICAL.
perishable                   classifier           PHYSICAL.
greenhouse-grown             classifier           PHYSICAL.
field-grown                  classifier           PHYSICAL.
fresh-market                 classifier           PHYSICAL.
wine-growing                 classifier           SECTORAL.
horticultural                classifier           SECTORAL.
grain-growing                classifier           SECTORAL.
fruit-growing                classifier           SECTORAL.
vegetable-growing            classifier           SECTORAL.
beet-growing                 classifier           SECTORAL.
rice-growing                 classifier           SECTORAL.
sugar-producing              classifier           SECTORAL.
agronomic                    classifier           SECTORAL.
varietal                     classifier           SECTORAL.
vegetative                   classifier           SECTORAL.
phytosanitary                classifier           SECTORAL.
plant-based                  classifier           SECTORAL.
"farm type"                  count_noun           KIND.
"specialist livestock farm"  count_noun           FACILITY  < on_place.
"specialist crop farm"       count_noun           FACILITY  < on_place.
"grazing conditions"         plural_noun          CIRCUMSTANCE.
"greenhouse area"            mass_noun            STOCK.
"crop health"                mass_noun            CIRCUMSTANCE.
