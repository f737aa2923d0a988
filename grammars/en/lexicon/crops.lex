%! format 1

% Grains

corn                         mass_noun            GRAIN.
maize                        mass_noun            = corn.
wheat                        mass_noun            GRAIN.
barley                       mass_noun            GRAIN.
oat                          count_noun           GRAIN  < many.
rye                          mass_noun            GRAIN.
sorghum                      mass_noun            GRAIN.
"grain sorghum"              mass_noun            = sorghum.
milo                         mass_noun            = sorghum.
millet                       mass_noun            GRAIN.
triticale                    mass_noun            GRAIN.
buckwheat                    mass_noun            GRAIN.
spelt                        mass_noun            GRAIN.
quinoa                       mass_noun            GRAIN.
"canary seed"                mass_noun            GRAIN.
canaryseed                   mass_noun            = canary_seed.
grain                        count_noun           GRAIN  < many.
cereal                       count_noun           = grain  < many.
"cereal grain"               count_noun           = grain  < many.
"coarse grain"               count_noun           GRAIN  < many.
"feed grain"                 count_noun           GRAIN  < many.
feedgrain                    count_noun           = feed_grain  < many.
"food grain"                 count_noun           GRAIN  < many.
foodgrain                    count_noun           = food_grain  < many.
"small grain"                count_noun           GRAIN  < many.
"winter cereal"              count_noun           GRAIN  < many.
"winter grain"               count_noun           = winter_cereal  < many.
"spring cereal"              count_noun           GRAIN  < many.
"spring grain"               count_noun           = spring_cereal  < many.
"mixed grain"                count_noun           GRAIN  < many.

% Wheat

"all wheat"                  mass_noun            GRAIN.
"soft wheat"                 mass_noun            GRAIN.
"common wheat"               mass_noun            = soft_wheat.
"durum wheat"                mass_noun            GRAIN.
durum                        mass_noun            = durum_wheat.
"winter wheat"               mass_noun            GRAIN.
"spring wheat"               mass_noun            GRAIN.
"soft winter wheat"          mass_noun            GRAIN.
"hard red winter wheat"      mass_noun            GRAIN.
"hard red winter"            mass_noun            = hard_red_winter_wheat.
"Hard Red Winter wheat"      mass_noun            = hard_red_winter_wheat.
"Hard Red Winter"            mass_noun            = hard_red_winter_wheat.
"hard red spring wheat"      mass_noun            GRAIN.
"hard red spring"            mass_noun            = hard_red_spring_wheat.
"Hard Red Spring wheat"      mass_noun            = hard_red_spring_wheat.
"Hard Red Spring"            mass_noun            = hard_red_spring_wheat.
"soft red winter wheat"      mass_noun            GRAIN.
"soft red winter"            mass_noun            = soft_red_winter_wheat.
"Soft Red Winter wheat"      mass_noun            = soft_red_winter_wheat.
"Soft Red Winter"            mass_noun            = soft_red_winter_wheat.
"HRW wheat"                  mass_noun            GRAIN.
HRW                          mass_noun            = HRW_wheat.
"Hard Red Winter (HRW) wheat" mass_noun            = HRW_wheat.
"HRS wheat"                  mass_noun            GRAIN.
HRS                          mass_noun            = HRS_wheat.
"Hard Red Spring (HRS) wheat" mass_noun            = HRS_wheat.
"SRW wheat"                  mass_noun            GRAIN.
SRW                          mass_noun            = SRW_wheat.
"Soft Red Winter (SRW) wheat" mass_noun            = SRW_wheat.
"white wheat"                mass_noun            GRAIN.
"White wheat"                mass_noun            = white_wheat.
"feed wheat"                 mass_noun            GRAIN.
"milling wheat"              mass_noun            GRAIN.
"bread wheat"                mass_noun            GRAIN.

% Barley and corn

"winter barley"              mass_noun            GRAIN.
"spring barley"              mass_noun            GRAIN.
"malting barley"             mass_noun            GRAIN.
"malt barley"                mass_noun            = malting_barley.
"feed barley"                mass_noun            GRAIN.
"grain corn"                 mass_noun            GRAIN.
"corn for grain"             mass_noun            = grain_corn.
"grain maize"                mass_noun            = grain_corn.
"silage corn"                mass_noun            GRAIN.
"corn for silage"            mass_noun            = silage_corn.
"fodder corn"                mass_noun            = silage_corn.
"forage maize"               mass_noun            = silage_corn.
"seed corn"                  mass_noun            GRAIN.
"yellow corn"                mass_noun            GRAIN.
"yellow maize"               mass_noun            = yellow_corn.
"white corn"                 mass_noun            GRAIN.
"white maize"                mass_noun            = white_corn.
"second-crop corn"           mass_noun            GRAIN.
"safrinha corn"              mass_noun            = second-crop_corn.

% Rice

rice                         mass_noun            GRAIN.
"all rice"                   mass_noun            GRAIN.
all-rice                     mass_noun            = all_rice.
"long-grain rice"            mass_noun            GRAIN.
long-grain                   mass_noun            = long-grain_rice.
"medium-grain rice"          mass_noun            GRAIN.
medium-grain                 mass_noun            = medium-grain_rice.
"short-grain rice"           mass_noun            GRAIN.
short-grain                  mass_noun            = short-grain_rice.
"medium- and short-grain rice" mass_noun            GRAIN.
"medium- and short-grain"    mass_noun            = medium-_and_short-grain_rice.
"combined medium- and short-grain rice" mass_noun            = medium-_and_short-grain_rice.
"combined medium- and short-grain" mass_noun            = medium-_and_short-grain_rice.
"medium/short-grain rice"    mass_noun            = medium-_and_short-grain_rice.
"medium/short-grain"         mass_noun            = medium-_and_short-grain_rice.
"rough rice"                 mass_noun            GRAIN.
"paddy rice"                 mass_noun            = rough_rice.
paddy                        mass_noun            = rough_rice.
"milled rice"                mass_noun            GRAIN.
"milled and brown rice"      mass_noun            GRAIN.
"milled- and brown-rice"     mass_noun            = milled_and_brown_rice.
"combined milled- and brown-rice" mass_noun            = milled_and_brown_rice.
"combined milled and brown rice" mass_noun            = milled_and_brown_rice.
"brown rice"                 mass_noun            GRAIN.
"white rice"                 mass_noun            GRAIN.
"broken rice"                mass_noun            GRAIN.
brokens                      plural_noun          = broken_rice.
"parboiled rice"             mass_noun            GRAIN.
"fragrant rice"              mass_noun            GRAIN.
"aromatic rice"              mass_noun            = fragrant_rice.
"basmati rice"               mass_noun            GRAIN.
basmati                      mass_noun            = basmati_rice.
"wild rice"                  mass_noun            GRAIN.

% Groups of crops

crop                         count_noun           crop_plant: CROP  < many  { doubt(3) }.
"field crop"                 count_noun           CROP  < many.
"fall field crop"            count_noun           CROP  < many.
"summer crop"                count_noun           CROP  < many.
"winter crop"                count_noun           CROP  < many.
"spring crop"                count_noun           CROP  < many.
"fall crop"                  count_noun           CROP  < many.
"autumn crop"                count_noun           = fall_crop  < many.
"row crop"                   count_noun           CROP  < many.
"cash crop"                  count_noun           CROP  < many.
"cover crop"                 count_noun           CROP  < many.
"special crop"               count_noun           CROP  < many.
"specialty crop"             count_noun           = special_crop  < many.
"forage crop"                count_noun           CROP  < many.
"fodder crop"                count_noun           = forage_crop  < many.
"industrial crop"            count_noun           CROP  < many.
"permanent crop"             count_noun           CROP  < many.
"food crop"                  count_noun           CROP  < many.
"crop product"               count_noun           CROP  < many.
"protein crop"               count_noun           CROP  < many.
"oilseed and protein crop"   count_noun           CROP  < many.

% Pulses

pulse                        count_noun           CROP  < many.
"pulse crop"                 count_noun           = pulse  < many.
pea                          count_noun           CROP  < many.
"dry pea"                    count_noun           CROP  < many.
"field pea"                  count_noun           = dry_pea  < many.
"yellow pea"                 count_noun           CROP  < many.
"feed pea"                   count_noun           CROP  < many.
chickpea                     count_noun           CROP  < many.
"chick pea"                  count_noun           = chickpea  < many.
lentil                       count_noun           CROP  < many.
"red lentil"                 count_noun           CROP  < many.
"green lentil"               count_noun           CROP  < many.
bean                         count_noun           CROP  < many.
"dry bean"                   count_noun           CROP  < many.
"dry edible bean"            count_noun           = dry_bean  < many.
"faba bean"                  count_noun           CROP  < many.
"fava bean"                  count_noun           = faba_bean  < many.
"field bean"                 count_noun           = faba_bean  < many.
lupin                        count_noun           CROP  < many.
lupine                       count_noun           = lupin  < many.

% Sugar, fibre and tropical crops

"sugar beet"                 count_noun           CROP  < many.
sugarbeet                    count_noun           = sugar_beet  < many.
beet                         count_noun           CROP  < many.
sugarcane                    mass_noun            CROP.
"sugar cane"                 mass_noun            = sugarcane.
cane                         mass_noun            = sugarcane.
tobacco                      mass_noun            CROP.
hop                          count_noun           CROP  < many.
hemp                         mass_noun            CROP.
"fiber flax"                 mass_noun            CROP.
"fibre flax"                 mass_noun            = fiber_flax.
cassava                      mass_noun            CROP.
manioc                       mass_noun            = cassava.
coffee                       mass_noun            CROP.
"green coffee"               mass_noun            CROP.
arabica                      mass_noun            CROP.
"arabica coffee"             mass_noun            = arabica.
robusta                      mass_noun            CROP.
"robusta coffee"             mass_noun            = robusta.
cocoa                        mass_noun            CROP.
"cocoa bean"                 count_noun           CROP  < many.
tea                          mass_noun            CROP.
vanilla                      mass_noun            CROP.
spice                        count_noun           CROP  < many.
flower                       count_noun           CROP  < many.
"cut flower"                 count_noun           CROP  < many.
cotton                       mass_noun            MATERIAL.
"upland cotton"              mass_noun            MATERIAL.
"pima cotton"                mass_noun            MATERIAL.
"Pima cotton"                mass_noun            = pima_cotton.
"extra-long staple cotton"   mass_noun            MATERIAL.
"ELS cotton"                 mass_noun            = extra-long_staple_cotton.
"raw cotton"                 mass_noun            MATERIAL.
fiber                        mass_noun            MATERIAL.
fibre                        mass_noun            = fiber.
yarn                         mass_noun            MATERIAL.
textile                      count_noun           MATERIAL  < many.
jute                         mass_noun            MATERIAL.
wool                         mass_noun            MATERIAL.
leather                      mass_noun            MATERIAL.
silk                         mass_noun            MATERIAL.
paper                        mass_noun            MATERIAL.
cellulose                    mass_noun            MATERIAL.
rubber                       mass_noun            MATERIAL.
wood                         mass_noun            MATERIAL.
lumber                       mass_noun            MATERIAL.
timber                       mass_noun            = lumber.

% Harvests

crop                         count_noun           FLOW.
harvest                      count_noun           FLOW.
"bumper crop"                count_noun           FLOW.
"bumper harvest"             count_noun           = bumper_crop.
"main-season crop"           count_noun           FLOW.
"main crop"                  count_noun           = main-season_crop.
"dry-season crop"            count_noun           FLOW.
"wet-season crop"            count_noun           FLOW.
"rainy-season crop"          count_noun           = wet-season_crop.
"rabi crop"                  count_noun           FLOW.
"Rabi crop"                  count_noun           = rabi_crop.
"kharif crop"                count_noun           FLOW.
"Kharif crop"                count_noun           = kharif_crop.
"safrinha crop"              count_noun           FLOW.
safrinha                     count_noun           = safrinha_crop.
"grape harvest"              count_noun           FLOW.

% Rice is counted before or after milling

"on a rough-rice basis"       final_adverb         BASIS.
"rough-rice basis"            final_adverb         = on_a_rough-rice_basis.
"rough basis"                 final_adverb         = on_a_rough-rice_basis.
"on a milled basis"           final_adverb         BASIS.
"milled basis"                final_adverb         = on_a_milled_basis.
