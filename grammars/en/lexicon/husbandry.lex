%! format 1

% Herds

herd                         count_noun           STOCK.
"cow herd"                   count_noun           STOCK.
cowherd                      count_noun           = cow_herd.
"dairy herd"                 count_noun           STOCK.
"beef herd"                  count_noun           STOCK.
"breeding herd"              count_noun           STOCK.
number                       count_noun           head_count: STOCK  < many  { agr.num = pl, doubt(9) }.
"head count"                 count_noun           = head_count.
headcount                    count_noun           = head_count.
"calf crop"                  count_noun           FLOW.
"pig crop"                   count_noun           FLOW.
"lamb crop"                  count_noun           FLOW.
showlist                     count_noun           STOCK.
"show list"                  count_noun           = showlist.
placement                    count_noun           FLOW  < many.
"feedlot placement"          count_noun           FLOW  < many.
marketings                   plural_noun          TRADE.
farrowing                    count_noun           FLOW  < many.
"sows farrowing"             plural_noun          FLOW.
"sows farrowed"              plural_noun          = sows_farrowing.
calving                      count_noun           FLOW  < many.
lambing                      mass_noun            FLOW.
birth                        count_noun           FLOW  < many.
culling                      mass_noun            FLOW.
"heifer retention"           mass_noun            FLOW.
"death loss"                 count_noun           FLOW  < many.
"feed intake"                mass_noun            FLOW.
"farrowing intentions"       plural_noun          ESTIMATE.
"pigs per litter"            plural_noun          TRAIT.
"pigs saved per litter"      plural_noun          = pigs_per_litter.
"litter size"                count_noun           TRAIT.
"litter rate"                count_noun           = litter_size.
"weight gain"                count_noun           TRAIT.
"average daily gain"         count_noun           TRAIT.
"birth weight"               count_noun           TRAIT.
"weaning weight"             count_noun           TRAIT.
"placement weight"           count_noun           TRAIT.
"body condition"             mass_noun            TRAIT.
fertility                    mass_noun            TRAIT.
prolificacy                  mass_noun            TRAIT.
genetics                     mass_noun            TRAIT.
mortality                    mass_noun            RATE.
"feed conversion"            mass_noun            TRAIT.
"feed conversion ratio"      count_noun           = feed_conversion.
"feed efficiency"            mass_noun            TRAIT.
"culling rate"               count_noun           RATE.
"cull rate"                  count_noun           = culling_rate.
"replacement rate"           count_noun           RATE.
"stocking rate"              count_noun           RATE.
"stocking density"           count_noun           = stocking_rate.
"days on feed"               plural_noun          TRAIT.
"hog-corn ratio"             count_noun           RATE.
"hog/corn ratio"             count_noun           = hog-corn_ratio.
"steer-corn ratio"           count_noun           RATE.
"steer/corn ratio"           count_noun           = steer-corn_ratio.
"cost* of gain"              count_noun           PRICE.
"feeding margin"             count_noun           BALANCE.
"packer margin"              count_noun           BALANCE.
"margin* over feed"          count_noun           BALANCE.
"income over feed cost"      mass_noun            = margin_over_feed.
breed                        count_noun           KIND.
crossbreed                   count_noun           KIND.
litter                       count_noun           KIND.

% Rearing

rearing                      mass_noun            ACTIVITY.
husbandry                    mass_noun            = rearing.
fattening                    mass_noun            ACTIVITY.
finishing                    mass_noun            ACTIVITY.
backgrounding                mass_noun            ACTIVITY.
feeding                      mass_noun            ACTIVITY  { doubt(2) }.
"animal feeding"             mass_noun            ACTIVITY.
"animal nutrition"           mass_noun            = animal_feeding.
grazing                      mass_noun            ACTIVITY.
weaning                      mass_noun            ACTIVITY.
breeding                     mass_noun            ACTIVITY.
gestation                    mass_noun            ACTIVITY.
"artificial insemination"    mass_noun            ACTIVITY.
castration                   mass_noun            ACTIVITY.
shearing                     mass_noun            ACTIVITY.
"herd rebuilding"            mass_noun            ACTIVITY.
"herd liquidation"           mass_noun            ACTIVITY.
"livestock farming"          mass_noun            SECTOR.
"cattle farming"             mass_noun            SECTOR.
"cattle ranching"            mass_noun            = cattle_farming.
"hog farming"                mass_noun            SECTOR.
"pig farming"                mass_noun            = hog_farming.
"sheep farming"              mass_noun            SECTOR.
"dairy farming"              mass_noun            SECTOR.
beekeeping                   mass_noun            SECTOR.
"cattle cycle"               count_noun           CIRCUMSTANCE.
"hog cycle"                  count_noun           CIRCUMSTANCE.

% Places and people

feedlot                      count_noun           FACILITY.
feedyard                     count_noun           = feedlot.
"feed yard"                  count_noun           = feedlot.
"livestock farm"             count_noun           FACILITY  < on_place.
"livestock operation"        count_noun           = livestock_farm  < on_place.
"hog farm"                   count_noun           FACILITY  < on_place.
"pig farm"                   count_noun           = hog_farm  < on_place.
"hog operation"              count_noun           = hog_farm  < on_place.
"cattle farm"                count_noun           FACILITY  < on_place.
"cattle operation"           count_noun           = cattle_farm  < on_place.
"cow-calf operation"         count_noun           FACILITY.
ranch                        count_noun           FACILITY  < on_place.
barn                         count_noun           FACILITY.
"hog barn"                   count_noun           FACILITY.
piggery                      count_noun           = hog_barn.
"finishing barn"             count_noun           FACILITY.
"farrowing barn"             count_noun           FACILITY.
"sheep barn"                 count_noun           FACILITY.
pen                          count_noun           FACILITY.
"feed mill"                  count_noun           FACILITY.
hive                         count_noun           FACILITY.
beehive                      count_noun           = hive.
rancher                      count_noun           TRADER.
cattleman                    count_noun           = rancher.
"cattle producer"            count_noun           = rancher.
"livestock producer"         count_noun           TRADER.
"livestock farmer"           count_noun           = livestock_producer.
"cattle feeder"              count_noun           TRADER.
"feedlot operator"           count_noun           = cattle_feeder.
finisher                     count_noun           TRADER.
"cow-calf producer"          count_noun           TRADER.
backgrounder                 count_noun           TRADER.
breeder                      count_noun           TRADER.
beekeeper                    count_noun           TRADER.
"feed manufacturer"          count_noun           TRADER.
"feed compounder"            count_noun           = feed_manufacturer.

% Feed and other supplies

feed                         mass_noun            INPUT.
"animal feed"                mass_noun            = feed.
"livestock feed"             mass_noun            INPUT.
"compound feed"              mass_noun            INPUT.
"cattle feed"                mass_noun            INPUT.
"adult cattle feed"          mass_noun            INPUT.
"calf feed"                  mass_noun            INPUT.
"hog feed"                   mass_noun            INPUT.
"pig feed"                   mass_noun            = hog_feed.
"sheep feed"                 mass_noun            INPUT.
"goat feed"                  mass_noun            INPUT.
"poultry feed"               mass_noun            INPUT.
"layer feed"                 mass_noun            INPUT.
ration                       count_noun           INPUT.
"feed additive"              count_noun           INPUT.
premix                       count_noun           INPUT.
bedding                      mass_noun            INPUT.
manure                       mass_noun            INPUT.
slurry                       mass_noun            INPUT.
semen                        mass_noun            PRODUCT.
embryo                       count_noun           PRODUCT.
honey                        mass_noun            FOOD.

% Adjectives

dairy                        classifier           SECTORAL.
% French has adjectives where English has a noun before a noun: these are written, and seldom read.
cattle                       classifier           bovine: SECTORAL  { predicative = no, doubt(20) }.
bovine                       classifier           = bovine.
hog                          classifier           porcine: SECTORAL  { predicative = no, doubt(20) }.
porcine                      classifier           = porcine.
sheep                        classifier           ovine: SECTORAL  { predicative = no, doubt(20) }.
ovine                        classifier           = ovine.
goat                         classifier           caprine: SECTORAL  { predicative = no, doubt(20) }.
caprine                      classifier           = caprine.
avian                        classifier           SECTORAL.
live                         classifier           PHYSICAL.
"grass-fed"                  classifier           PHYSICAL.
"grain-fed"                  classifier           PHYSICAL.
weaned                       classifier           PHYSICAL.
unweaned                     classifier           PHYSICAL.
preconditioned               classifier           PHYSICAL.
castrated                    classifier           PHYSICAL.
purebred                     classifier           PHYSICAL.
crossbred                    classifier           PHYSICAL.
"market-ready"               classifier           PHYSICAL.
"well-conformed"             simple_adjective     PHYSICAL  { gives = neutral }.
fleshy                       simple_adjective     PHYSICAL.
"hormone-free"               classifier           PHYSICAL.
"antibiotic-free"            classifier           PHYSICAL.

% Trades named by their animals

poultry                      classifier           avicultural: SECTORAL  { predicative = no, doubt(20) }.
aquacultural                 classifier           SECTORAL.
"foie gras sector"           count_noun           SECTOR.
"sheep farmer"               count_noun           TRADER.
shepherd                     count_noun           = sheep_farmer.
"goat farmer"                count_noun           TRADER.
"contract grower"            count_noun           TRADER.
"hog herd"                   count_noun           STOCK.
"swine herd"                 count_noun           = hog_herd.
"pig herd"                   count_noun           = hog_herd.
"cattle herd"                count_noun           STOCK.
"sheep flock"                count_noun           STOCK.
"goat herd"                  count_noun           STOCK.
"custom feeding"             mass_noun            ACTIVITY.
checkoff                     count_noun           PRICE.
"check-off"                  count_noun           = checkoff.

% Herds of cows

"dairy cow herd"             count_noun           STOCK.
"milk cow herd"              count_noun           = dairy_cow_herd.
"beef cow herd"              count_noun           STOCK.
species                      count_noun           KIND  { inflects_like("sheep"), agr.num = pl }.
species                      count_noun           = species  { inflects_like("sheep"), agr.num = sg, doubt(2), avoid(-4) }.
"livestock production"       mass_noun            FLOW.
"animal production"          mass_noun            = livestock_production.
"farming system"             count_noun           KIND.
"bird weight"                count_noun           TRAIT  < many.
"weight increase"            count_noun           CHANGE  < takes_in.
"get* heavier"               intransitive         MOVEMENT.
male                         classifier           male_a: PHYSICAL  { arg1 is ANIMAL, doubt(3) }.
female                       classifier           female_a: PHYSICAL  { arg1 is ANIMAL, doubt(3) }.
"marketing pace"             count_noun           RATE  < also_for.
"pace* of marketings"        count_noun           = marketing_pace  < also_for.
"avian influenza crisis"     count_noun           CIRCUMSTANCE.
