%! format 1

% Kinds of meat

"white meat"                 mass_noun            MEAT.
"sheep meat"                 mass_noun            MEAT.
sheepmeat                    mass_noun            = sheep_meat.
"lamb and mutton"            mass_noun            = sheep_meat.
"lamb meat"                  mass_noun            MEAT.
lamb                         mass_noun            = lamb_meat  { doubt(2) }.
"competing meat"             count_noun           MEAT  < many.
"goat meat"                  mass_noun            MEAT.
"horse meat"                 mass_noun            MEAT.
horsemeat                    mass_noun            = horse_meat.
"rabbit meat"                mass_noun            MEAT.
"bison meat"                 mass_noun            MEAT.
venison                      mass_noun            MEAT.
"game meat"                  mass_noun            MEAT.
"butcher's meat"             mass_noun            MEAT.
"fed beef"                   mass_noun            MEAT.
"non-fed beef"               mass_noun            MEAT.
"nonfed beef"                mass_noun            = non-fed_beef.
"cow beef"                   mass_noun            MEAT.
"cow meat"                   mass_noun            = cow_beef.
"processing beef"            mass_noun            MEAT.
"processing-grade beef"      mass_noun            = processing_beef.
"manufacturing beef"         mass_noun            = processing_beef.
"boxed beef"                 mass_noun            MEAT.
"ground beef"                mass_noun            MEAT.
"ground pork"                mass_noun            MEAT.
"ground meat"                mass_noun            MEAT.
"minced meat"                mass_noun            = ground_meat.
"grain-fed veal"             mass_noun            MEAT.
"milk-fed veal"              mass_noun            MEAT.
"processed meat"             mass_noun            MEAT.
"deli meat"                  mass_noun            MEAT.
charcuterie                  mass_noun            = deli_meat.
"cured meat"                 mass_noun            MEAT.
"meat product"               count_noun           MEAT.
"pork product"               count_noun           MEAT.
"beef product"               count_noun           MEAT.
"meat substitute"            count_noun           MEAT.
"animal protein"             mass_noun            MEAT.

% Cuts

carcass                      count_noun           PRODUCT.
carcase                      count_noun           = carcass.
"half carcass"               count_noun           PRODUCT.
"cut* of meat"               count_noun           cut_of_meat: MEAT.
"meat cut"                   count_noun           = cut_of_meat.
"beef cut"                   count_noun           MEAT.
"pork cut"                   count_noun           MEAT.
"primal cut"                 count_noun           MEAT.
primal                       count_noun           = primal_cut.
"middle meats"               plural_noun          MEAT.
"end cut"                    count_noun           MEAT.
"end meats"                  plural_noun          = end_cut.
forequarter                  count_noun           MEAT.
hindquarter                  count_noun           MEAT.
loin                         count_noun           MEAT.
tenderloin                   count_noun           MEAT.
striploin                    count_noun           MEAT.
sirloin                      count_noun           MEAT.
ribeye                       count_noun           MEAT.
"rib eye"                    count_noun           = ribeye.
rib                          count_noun           MEAT.
sparerib                     count_noun           MEAT  < many.
"spare rib"                  count_noun           = sparerib  < many.
"back rib"                   count_noun           MEAT  < many.
chuck                        mass_noun            MEAT.
brisket                      count_noun           MEAT.
"flank steak"                count_noun           MEAT.
"inside round"               count_noun           MEAT.
"outside round"              count_noun           MEAT.
shank                        count_noun           MEAT.
shoulder                     count_noun           MEAT.
"picnic shoulder"            count_noun           MEAT.
"pork butt"                  count_noun           MEAT.
"Boston butt"                count_noun           = pork_butt.
butt                         count_noun           = pork_butt.
belly                        count_noun           MEAT.
"pork belly"                 count_noun           MEAT.
ham                          count_noun           MEAT.
bacon                        mass_noun            MEAT.
sausage                      count_noun           MEAT.
"dry sausage"                count_noun           MEAT.
steak                        count_noun           MEAT.
"hamburger patty"            count_noun           MEAT.
"beef patty"                 count_noun           = hamburger_patty.
roast                        count_noun           MEAT.
chop                         count_noun           MEAT.
"leg* of lamb"               count_noun           MEAT.
"rack* of lamb"              count_noun           MEAT.
trimmings                    plural_noun          MEAT.

% Offal and by-products

offal                        mass_noun            MEAT.
"variety meat"               count_noun           = offal  < many.
liver                        count_noun           MEAT.
kidney                       count_noun           MEAT.
tripe                        mass_noun            MEAT.
hide                         count_noun           PRODUCT.
pelt                         count_noun           PRODUCT.
casing                       count_noun           PRODUCT  < many.
tallow                       mass_noun            PRODUCT.
lard                         mass_noun            FOOD.
"animal fat"                 mass_noun            PRODUCT.
grease                       mass_noun            PRODUCT.
gelatin                      mass_noun            PRODUCT.
gelatine                     mass_noun            = gelatin.
"meat and bone meal"         mass_noun            PRODUCT.
"blood meal"                 mass_noun            PRODUCT.
"animal product"             count_noun           PRODUCT.
"livestock product"          count_noun           PRODUCT.

% Weights and values

"carcass weight"             count_noun           TRAIT.
"dressed weight"             count_noun           TRAIT.
"slaughter weight"           count_noun           TRAIT.
"market weight"              count_noun           TRAIT.
"hot carcass weight"         count_noun           TRAIT.
"product weight"             count_noun           TRAIT.
"retail weight"              count_noun           TRAIT.
"dressing percentage"        count_noun           TRAIT.
"carcass yield"              count_noun           = dressing_percentage.
"lean yield"                 count_noun           TRAIT.
backfat                      mass_noun            TRAIT.
marbling                     mass_noun            TRAIT.
conformation                 mass_noun            TRAIT.
tenderness                   mass_noun            TRAIT.
"cutout value"               count_noun           PRICE.
cutout                       count_noun           = cutout_value.
"cut-out value"              count_noun           = cutout_value.
"carcass price"              count_noun           PRICE.
"drop credit"                count_noun           PRICE.
"drop value"                 count_noun           = drop_credit.
"on a carcass weight basis"  final_adverb         BASIS.
"in carcass weight equivalent" final_adverb         = on_a_carcass_weight_basis.
"carcass weight"             final_adverb         = on_a_carcass_weight_basis  { doubt(6), avoid(4) }.
"on a dressed basis"         final_adverb         BASIS.
"on a dressed weight basis"  final_adverb         = on_a_dressed_basis.
"on the rail"                final_adverb         = on_a_dressed_basis.
"in the beef"                final_adverb         = on_a_dressed_basis.
"on a live basis"            final_adverb         BASIS.
"on a live weight basis"     final_adverb         = on_a_live_basis.
"on a retail weight basis"   final_adverb         BASIS.

% Plants and their work

slaughterhouse               count_noun           FACILITY.
abattoir                     count_noun           = slaughterhouse.
"slaughter plant"            count_noun           = slaughterhouse.
"slaughtering plant"         count_noun           = slaughterhouse.
"packing plant"              count_noun           FACILITY.
"meatpacking plant"          count_noun           = packing_plant.
"packing house"              count_noun           = packing_plant.
"cutting plant"              count_noun           FACILITY.
"rendering plant"            count_noun           FACILITY.
"butcher shop"               count_noun           FACILITY.
meatpacker                   count_noun           TRADER.
"meat packer"                count_noun           = meatpacker.
"packing company"            count_noun           = meatpacker.
butcher                      count_noun           TRADER.
renderer                     count_noun           TRADER.
"meatpacking industry"       count_noun           SECTOR.
"packing industry"           count_noun           = meatpacking_industry.
slaughtering                 mass_noun            ACTIVITY.
deboning                     mass_noun            ACTIVITY.
rendering                    mass_noun            ACTIVITY.
"meat cutting"               mass_noun            ACTIVITY.
kill                         count_noun           FLOW  { doubt(4) }.
"federally inspected slaughter" mass_noun            FLOW.
"provincially inspected slaughter" mass_noun            FLOW.
"farm slaughter"             mass_noun            FLOW.
"on-farm slaughter"          mass_noun            = farm_slaughter.
"custom slaughter"           mass_noun            FLOW.
"indigenous consumption"     mass_noun            FLOW  < takes_of.
"calculated consumption"     mass_noun            FLOW  < takes_of.
"gross indigenous production" mass_noun            FLOW.
"chain speed"                count_noun           RATE.
"line speed"                 count_noun           = chain_speed.
"cold storage stock"         count_noun           STOCK  < many.
"cold storage holdings"      plural_noun          = cold_storage_stock.

% Qualities of meat

boneless                     classifier           PHYSICAL.
"bone-in"                    classifier           PHYSICAL.
skinless                     classifier           PHYSICAL.
chilled                      classifier           PHYSICAL.
smoked                       classifier           PHYSICAL.
cooked                       classifier           PHYSICAL.
uncooked                     classifier           PHYSICAL.
lean                         gradable             PHYSICAL.
marbled                      simple_adjective     PHYSICAL.
"ready-to-cook"              classifier           PHYSICAL.
"ready-to-eat"               classifier           PHYSICAL.
"case-ready"                 classifier           PHYSICAL.
"vacuum-packed"              classifier           PHYSICAL.
halal                        classifier           PHYSICAL.
kosher                       classifier           PHYSICAL.
"federally inspected"        classifier           PHYSICAL.

% Other terms

"meat preparation"           count_noun           MEAT.
"beef trimmings"             plural_noun          MEAT.
"beef trim"                  mass_noun            = beef_trimmings.
"pork trimmings"             plural_noun          MEAT.
"pork trim"                  mass_noun            = pork_trimmings.
"corned beef"                mass_noun            MEAT.
"cooked ham"                 mass_noun            MEAT.
"dry-cured ham"              mass_noun            MEAT.
"pork and pork fat"          mass_noun            MEAT.
"consumption from domestic production" mass_noun            FLOW  < takes_of.
meats                        plural_noun          kinds_of_meat: MEAT.
"large livestock"            plural_noun          ANIMAL.
"slaughter mix"              count_noun           PART.
