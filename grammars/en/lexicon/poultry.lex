%! format 1

% Birds

poultry                      mass_noun            POULTRY.
bird                         count_noun           POULTRY.
chicken                      count_noun           POULTRY.
broiler                      count_noun           POULTRY.
"broiler chicken"            count_noun           = broiler.
"meat poultry"               mass_noun            POULTRY.
roaster                      count_noun           POULTRY.
hen                          count_noun           POULTRY  < female_animal.
"laying hen"                 count_noun           POULTRY  < female_animal.
layer                        count_noun           = laying_hen  < female_animal.
"spent hen"                  count_noun           POULTRY  < female_animal.
"spent fowl"                 mass_noun            = spent_hen.
pullet                       count_noun           POULTRY  < female_animal.
"layer pullet"               count_noun           POULTRY  < female_animal.
rooster                      count_noun           POULTRY  < male_animal.
capon                        count_noun           POULTRY.
chick                        count_noun           POULTRY.
"broiler chick"              count_noun           POULTRY.
"broiler-type chick"         count_noun           = broiler_chick.
"layer chick"                count_noun           POULTRY.
"egg-type chick"             count_noun           = layer_chick.
"day-old chick"              count_noun           POULTRY.
"broiler breeder"            count_noun           POULTRY.
"breeder hen"                count_noun           POULTRY  < female_animal.
turkey                       count_noun           POULTRY.
"tom turkey"                 count_noun           POULTRY  < male_animal.
tom                          count_noun           = tom_turkey  < male_animal.
"hen turkey"                 count_noun           POULTRY  < female_animal.
"turkey hen"                 count_noun           = hen_turkey  < female_animal.
poult                        count_noun           POULTRY.
"turkey poult"               count_noun           = poult.
duck                         count_noun           POULTRY.
duckling                     count_noun           POULTRY.
"fattened duck"              count_noun           POULTRY.
"roasting duck"              count_noun           POULTRY.
"foie gras duck"             count_noun           duck_for_force-feeding: POULTRY.
"duck* for force-feeding"    count_noun           = duck_for_force-feeding.
"Muscovy duck"               count_noun           POULTRY.
"mule duck"                  count_noun           POULTRY.
goose                        count_noun           POULTRY.
gosling                      count_noun           POULTRY.
"guinea fowl"                mass_noun            POULTRY.
"guinea keet"                count_noun           POULTRY.
keet                         count_noun           = guinea_keet.
quail                        count_noun           POULTRY.
pigeon                       count_noun           POULTRY.
pheasant                     count_noun           POULTRY.
waterfowl                    plural_noun          POULTRY.
"game bird"                  count_noun           POULTRY.
"wild bird"                  count_noun           POULTRY.
"migratory bird"             count_noun           POULTRY.

% Poultry meat

"poultry meat"               mass_noun            MEAT.
poultrymeat                  mass_noun            = poultry_meat.
"chicken meat"               mass_noun            MEAT.
"broiler meat"               mass_noun            MEAT.
"turkey meat"                mass_noun            MEAT.
"duck meat"                  mass_noun            MEAT.
"guinea fowl meat"           mass_noun            MEAT.
"dark meat"                  mass_noun            MEAT.
"breast meat"                mass_noun            MEAT.
breast                       count_noun           MEAT.
"duck breast"                count_noun           MEAT.
"leg quarter"                count_noun           MEAT.
leg                          count_noun           MEAT.
thigh                        count_noun           MEAT.
drumstick                    count_noun           MEAT.
wing                         count_noun           MEAT.
"chicken paw"                count_noun           MEAT.
"chicken foot"               count_noun           = chicken_paw.
giblets                      plural_noun          MEAT.
"foie gras"                  mass_noun            MEAT.
"mechanically separated meat" mass_noun            MEAT.
"poultry product"            count_noun           MEAT.
feather                      count_noun           PRODUCT.

% Eggs

egg                          count_noun           FOOD  < many.
"table egg"                  count_noun           FOOD  < many.
"hatching egg"               count_noun           FOOD  < many.
"shell egg"                  count_noun           FOOD  < many.
"breaking egg"               count_noun           FOOD  < many.
"breaker egg"                count_noun           = breaking_egg  < many.
"egg product"                count_noun           FOOD  < many.
"liquid egg"                 mass_noun            FOOD.
"dried egg"                  mass_noun            FOOD.
"egg powder"                 mass_noun            = dried_egg.
"egg yolk"                   count_noun           FOOD.
yolk                         count_noun           = egg_yolk.
"egg white"                  count_noun           FOOD.
albumen                      mass_noun            PRODUCT.
albumin                      mass_noun            = albumen.

% Hatcheries and flocks

hatchery                     count_noun           FACILITY.
"poultry house"              count_noun           FACILITY.
"poultry barn"               count_noun           = poultry_house.
henhouse                     count_noun           = poultry_house.
"poultry farm"               count_noun           FACILITY  < on_place.
"egg grading station"        count_noun           FACILITY.
hatch                        mass_noun            FLOW.
hatching                     mass_noun            = hatch  { doubt(4) }.
"eggs set"                   plural_noun          FLOW.
"egg set"                    count_noun           = eggs_set  < many.
"chick placement"            count_noun           chicks_placed: FLOW  < many.
"chicks placed"              plural_noun          = chicks_placed.
flock                        count_noun           STOCK.
"laying flock"               count_noun           STOCK.
"layer flock"                count_noun           = laying_flock.
"breeder flock"              count_noun           STOCK.
"hatchery flock"             count_noun           = breeder_flock.
"hatchery supply flock"      count_noun           = breeder_flock.
"lay rate"                   count_noun           RATE.
"rate* of lay"               count_noun           = lay_rate.
"laying rate"                count_noun           = lay_rate.
hatchability                 mass_noun            TRAIT.
"eggs per layer"             plural_noun          TRAIT.
"egg laying"                 mass_noun            ACTIVITY.
incubation                   mass_noun            ACTIVITY.
molting                      mass_noun            ACTIVITY.
moulting                     mass_noun            = molting.
"force-feeding"              mass_noun            ACTIVITY.
"poultry farming"            mass_noun            SECTOR.
"poultry farmer"             count_noun           TRADER.
"hatchery operator"          count_noun           TRADER.
integrator                   count_noun           TRADER.
"cage-free"                  classifier           PHYSICAL.
"free-range"                 classifier           PHYSICAL.
caged                        classifier           PHYSICAL.
"barn-raised"                classifier           PHYSICAL.
eviscerated                  classifier           PHYSICAL.
"holiday poultry"            mass_noun            POULTRY.
"chicken sector"             count_noun           SECTOR.
"duck sector"                count_noun           SECTOR.
"turkey sector"              count_noun           SECTOR.
"chicken and duck meat"      mass_noun            MEAT.
"chicken and turkey meat"    mass_noun            MEAT.
