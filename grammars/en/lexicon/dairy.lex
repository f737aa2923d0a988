%! format 1

% Milk and its products

milk                         mass_noun            DAIRY.
"nonfat dry milk"            mass_noun            DAIRY.
NDM                          mass_noun            DAIRY.
NFDM                         mass_noun            = NDM.
"nonfat dry milk/skim milk powder" mass_noun            = nonfat_dry_milk.
"nonfat/skim milk powder"    mass_noun            = nonfat_dry_milk.
"nonfat dry milk powder"     mass_noun            = nonfat_dry_milk.
"NDM/SMP"                    mass_noun            = NDM.
"SMP/NDM"                    mass_noun            = NDM.
"skim milk/nonfat dry milk powder" mass_noun      = nonfat_dry_milk.
"skim milk powder/nonfat dry milk" mass_noun      = nonfat_dry_milk.
"nonfat dry/skim milk powder" mass_noun           = nonfat_dry_milk.
"non-fat dry milk"           mass_noun            = nonfat_dry_milk.

% Milks

"cow's milk"                 mass_noun            DAIRY.
"cow milk"                   mass_noun            = cow's_milk.
"cows' milk"                 mass_noun            = cow's_milk.
"goat's milk"                mass_noun            DAIRY.
"goat milk"                  mass_noun            = goat's_milk.
"sheep's milk"               mass_noun            DAIRY.
"sheep milk"                 mass_noun            = sheep's_milk.
"ewe's milk"                 mass_noun            = sheep's_milk.
"raw milk"                   mass_noun            DAIRY.
"whole milk"                 mass_noun            DAIRY.
"skim milk"                  mass_noun            DAIRY.
"skimmed milk"               mass_noun            = skim_milk.
"semi-skimmed milk"          mass_noun            DAIRY.
"reduced-fat milk"           mass_noun            = semi-skimmed_milk.
"fluid milk"                 mass_noun            DAIRY.
"drinking milk"              mass_noun            = fluid_milk.
"liquid milk"                mass_noun            DAIRY.
"packaged milk"              mass_noun            DAIRY.
"industrial milk"            mass_noun            DAIRY.
"manufacturing milk"         mass_noun            = industrial_milk.
"UHT milk"                   mass_noun            DAIRY.
"condensed milk"             mass_noun            DAIRY.
"evaporated milk"            mass_noun            DAIRY.
"fermented milk"             mass_noun            DAIRY.
"flavored milk"              mass_noun            DAIRY.
"ultrafiltered milk"         mass_noun            DAIRY.
"infant formula"             mass_noun            DAIRY.
"milk replacer"              count_noun           DAIRY.
"Class I milk"               mass_noun            DAIRY.
"Class I"                    mass_noun            = Class_I_milk.
"Class II milk"              mass_noun            DAIRY.
"Class II"                   mass_noun            = Class_II_milk.
"Class III"                  mass_noun            DAIRY.
"Class III milk"             mass_noun            = Class_III.
"class III"                  mass_noun            = Class_III.
"Class IV"                   mass_noun            DAIRY.
"Class IV milk"              mass_noun            = Class_IV.
"class IV"                   mass_noun            = Class_IV.

% Products

"dairy product"              count_noun           DAIRY  < many.
"consumer dairy product"     count_noun           DAIRY  < many.
"dairy ingredient"           count_noun           DAIRY  < many.
"goat's milk product"        count_noun           DAIRY  < many.
"sheep's milk product"       count_noun           DAIRY  < many.
"cow's milk product"         count_noun           DAIRY  < many.
"component product"          count_noun           DAIRY  < many.
"butterfat product"          count_noun           DAIRY  < many.
"fat-containing product"     count_noun           DAIRY  < many.
"whey product"               count_noun           DAIRY  < many.
"milk protein product"       count_noun           DAIRY  < many.
butter                       mass_noun            DAIRY.
butteroil                    mass_noun            DAIRY.
"butter oil"                 mass_noun            = butteroil.
"anhydrous milk fat"         mass_noun            DAIRY.
"anhydrous milkfat"          mass_noun            = anhydrous_milk_fat.
AMF                          mass_noun            DAIRY.
cream                        mass_noun            DAIRY.
"packaged cream"             mass_noun            DAIRY.
"sour cream"                 mass_noun            DAIRY.
"ice cream"                  mass_noun            DAIRY.
buttermilk                   mass_noun            DAIRY.
yogurt                       mass_noun            DAIRY.
yoghurt                      mass_noun            = yogurt.
"dairy dessert"              count_noun           DAIRY  < many.

% Powders and components

"milk powder"                mass_noun            DAIRY.
"dry milk"                   mass_noun            = milk_powder.
"powdered milk"              mass_noun            = milk_powder.
"skim milk powder"           mass_noun            DAIRY.
"skimmed milk powder"        mass_noun            = skim_milk_powder.
SMP                          mass_noun            DAIRY.
"whole milk powder"          mass_noun            DAIRY.
"dry whole milk"             mass_noun            = whole_milk_powder.
WMP                          mass_noun            = whole_milk_powder.
"buttermilk powder"          mass_noun            DAIRY.
"dry buttermilk"             mass_noun            = buttermilk_powder.
whey                         mass_noun            DAIRY.
"dry whey"                   mass_noun            DAIRY.
"whey powder"                mass_noun            = dry_whey.
"dried whey"                 mass_noun            = dry_whey.
"whey protein"               mass_noun            DAIRY.
"whey protein concentrate"   count_noun           DAIRY.
WPC                          mass_noun            = whey_protein_concentrate.
"whey protein isolate"       count_noun           DAIRY.
"milk protein"               mass_noun            DAIRY.
"milk protein concentrate"   count_noun           DAIRY.
MPC                          mass_noun            = milk_protein_concentrate.
permeate                     mass_noun            DAIRY.
lactose                      mass_noun            DAIRY.
casein                       mass_noun            DAIRY.
caseinate                    count_noun           DAIRY.
butterfat                    mass_noun            DAIRY.
milkfat                      mass_noun            = butterfat.
"milk fat"                   mass_noun            = butterfat.
fat                          mass_noun            DAIRY.
"skim solids"                plural_noun          DAIRY.
"nonfat solids"              plural_noun          = skim_solids.
"skim solid"                 mass_noun            = skim_solids.
"skims-solids"               plural_noun          = skim_solids.
"solids-not-fat"             plural_noun          = skim_solids.
"milk solids"                plural_noun          DAIRY.
powder                       mass_noun            PRODUCT.

% Cheeses

cheese                       mass_noun            DAIRY.
"fresh cheese"               mass_noun            DAIRY.
"ripened cheese"             mass_noun            DAIRY.
"soft cheese"                mass_noun            DAIRY.
"hard cheese"                mass_noun            DAIRY.
"pressed cheese"             mass_noun            DAIRY.
"cooked pressed cheese"      mass_noun            DAIRY.
"uncooked pressed cheese"    mass_noun            DAIRY.
"blue cheese"                mass_noun            DAIRY.
"stretched-curd cheese"      mass_noun            DAIRY.
"pasta filata cheese"        mass_noun            = stretched-curd_cheese.
"processed cheese"           mass_noun            DAIRY.
"cream cheese"               mass_noun            DAIRY.
"cottage cheese"             mass_noun            DAIRY.
"specialty cheese"           mass_noun            DAIRY.
"goat cheese"                mass_noun            DAIRY.
"goat's milk cheese"         mass_noun            = goat_cheese.
"sheep's milk cheese"        mass_noun            DAIRY.
"cow's milk cheese"          mass_noun            DAIRY.
"raw milk cheese"            mass_noun            DAIRY.
"block cheese"               mass_noun            DAIRY.
"barrel cheese"              mass_noun            DAIRY.
"goat cheese log"            count_noun           DAIRY.
curd                         mass_noun            DAIRY.
cheddar                      mass_noun            DAIRY.
Cheddar                      mass_noun            = cheddar.
"cheddar cheese"             mass_noun            = cheddar.
mozzarella                   mass_noun            DAIRY.
Emmental                     mass_noun            DAIRY.
emmental                     mass_noun            = Emmental.
Comté                        mass_noun            DAIRY.
Camembert                    mass_noun            DAIRY.
camembert                    mass_noun            = Camembert.
Brie                         mass_noun            DAIRY.
brie                         mass_noun            = Brie.
Roquefort                    mass_noun            DAIRY.
roquefort                    mass_noun            = Roquefort.
Gouda                        mass_noun            DAIRY.
gouda                        mass_noun            = Gouda.
Parmesan                     mass_noun            DAIRY.
parmesan                     mass_noun            = Parmesan.
raclette                     mass_noun            DAIRY.
feta                         mass_noun            DAIRY.
"Ossau-Iraty"                mass_noun            DAIRY.

% Prices and yields

"all milk price"             count_noun           PRICE.
"class price"                count_noun           PRICE.
"blend price"                count_noun           PRICE.
"mailbox price"              count_noun           PRICE.
"price* at actual fat and protein content" count_noun           price_at_actual_composition: PRICE.
"price* at actual composition" count_noun           = price_at_actual_composition.
"price* at standard composition" count_noun           PRICE.
"milk per cow"               mass_noun            TRAIT.
"milk product"               count_noun           = dairy_product  < many.
"milk output per cow"        mass_noun            = milk_per_cow.
"milk production per cow"    mass_noun            = milk_per_cow.
"output per cow"             mass_noun            TRAIT.
"production per cow"         mass_noun            = output_per_cow.
"milk yield"                 count_noun           TRAIT.
"butterfat test"             count_noun           TRAIT.
"fat test"                   count_noun           = butterfat_test.
"protein test"               count_noun           TRAIT.
"somatic cell count"         count_noun           TRAIT.
"milk-feed ratio"            count_noun           RATE.
"milk-feed price ratio"      count_noun           = milk-feed_ratio.
collection                   mass_noun            FLOW.
"net removals"               plural_noun          FLOW.
"spring flush"               count_noun           FLOW.

% Milk equivalents

"on a fat basis"             final_adverb         BASIS.
"on a milk-fat basis"        final_adverb         = on_a_fat_basis.
"on a fats basis"            final_adverb         = on_a_fat_basis.
"on a butterfat basis"       final_adverb         = on_a_fat_basis.
"on a milkfat basis"         final_adverb         = on_a_fat_basis.
"on the fat basis"           final_adverb         = on_a_fat_basis.
"on a skim-solids basis"     final_adverb         BASIS.
"on a skim-solid basis"      final_adverb         = on_a_skim-solids_basis.
"on a skims-solids basis"    final_adverb         = on_a_skim-solids_basis.
"on a skim basis"            final_adverb         = on_a_skim-solids_basis.
"on the skim-solids basis"   final_adverb         = on_a_skim-solids_basis.
"on both a fat and skim-solids basis" final_adverb         BASIS.
"on a fat and skim-solids basis" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on both a fat and a skim-solids basis" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on both a fat basis and a skim-solids basis" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on both fat and skim-solids bases" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on both the fat and skim-solids bases" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"for both fat and skim-solids bases" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on both a fat and skim-solid basis" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on both a skim-solids and fat basis" final_adverb         = on_both_a_fat_and_skim-solids_basis.
"on a milk-equivalent basis" final_adverb         BASIS.
"in milk equivalent"         final_adverb         = on_a_milk-equivalent_basis.
"fat basis"                  classifier           SECTORAL.
"skim-solids basis"          classifier           SECTORAL.
"skim-solid basis"           classifier           = skim-solids_basis.
"skim basis"                 classifier           = skim-solids_basis.
"fat and skim-solids basis"  classifier           SECTORAL.
"fat and skim-solid basis"   classifier           = fat_and_skim-solids_basis.
"fat and skim basis"         classifier           = fat_and_skim-solids_basis.
"fat basis and skim-solids"  classifier           = fat_and_skim-solids_basis.
"fat basis and skim-solids basis" classifier           = fat_and_skim-solids_basis.
"fat- and skim-solids basis" classifier           = fat_and_skim-solids_basis.

% Farms and plants

"dairy farm"                 count_noun           FACILITY  < on_place.
"dairy operation"            count_noun           = dairy_farm  < on_place.
"dairy plant"                count_noun           FACILITY.
creamery                     count_noun           = dairy_plant.
"cheese plant"               count_noun           FACILITY.
"cheese factory"             count_noun           = cheese_plant.
"milking parlor"             count_noun           FACILITY.
"milking parlour"            count_noun           = milking_parlor.
"dairy region"               count_noun           TERRITORY.
milkshed                     count_noun           = dairy_region.
"dairy farmer"               count_noun           TRADER.
dairyman                     count_noun           = dairy_farmer.
cheesemaker                  count_noun           TRADER.
"cheese maker"               count_noun           = cheesemaker.
"milking robot"              count_noun           OBJECT.
"milk quota"                 count_noun           RATE.
"Federal Milk Marketing Order" count_noun           POLICY.
"federal order"              count_noun           = Federal_Milk_Marketing_Order.
milking                      mass_noun            ACTIVITY.
lactation                    count_noun           ACTIVITY.
drying                       mass_noun            ACTIVITY.
pasteurization               mass_noun            ACTIVITY.
"cheese ripening"            mass_noun            ACTIVITY.
pasteurized                  classifier           PHYSICAL.
pasteurised                  classifier           = pasteurized.
"lactose-free"               classifier           PHYSICAL.
"low-fat"                    classifier           PHYSICAL.
grated                       classifier           PHYSICAL.
salted                       classifier           PHYSICAL.
unsalted                     classifier           PHYSICAL.
PDO                          classifier           PHYSICAL.
PGI                          classifier           PHYSICAL.

% Other terms

"American-type cheese"       mass_noun            DAIRY.
"American cheese"            mass_noun            = American-type_cheese.
"Swiss cheese"               mass_noun            DAIRY.
"fresh dairy product"        count_noun           DAIRY  < many.
"goat's and sheep's milk product" count_noun           DAIRY  < many.
"goat's milk"                classifier           goat's_milk_a: SECTORAL  { doubt(20), predicative = no }.
"sheep's milk"               classifier           sheep's_milk_a: SECTORAL  { doubt(20), predicative = no }.
"goat's and sheep's milk"    mass_noun            DAIRY.
"cow's, goat's and sheep's milk" mass_noun            DAIRY.
"butter product"             count_noun           DAIRY  < many.
"whey protein product"       count_noun           DAIRY  < many.
"dry whey product"           count_noun           DAIRY  < many.
"component price"            count_noun           PRICE  < many.
"pure goat's milk cheese"    mass_noun            DAIRY.
"packaged goat's milk"       mass_noun            DAIRY.
"skim product"               count_noun           DAIRY  < many.
"Class price"                count_noun           PRICE  < many.
"milk fat product"           count_noun           DAIRY  < many.
