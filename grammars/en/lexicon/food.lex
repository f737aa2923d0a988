%! format 1

% Food in general

food                         mass_noun            food_product: FOOD.
"food product"               count_noun           = food_product  < many.
foodstuff                    count_noun           = food_product  < many.
"staple food"                count_noun           FOOD  < many.
"basic foodstuff"            count_noun           = staple_food  < many.
"processed product"          count_noun           FOOD  < many.
"processed food"             count_noun           FOOD  < many.
"prepared food"              count_noun           FOOD  < many.
"prepared product"           count_noun           = prepared_food  < many.
"ready meal"                 count_noun           FOOD  < many.
"frozen food"                count_noun           FOOD  < many.
"canned food"                count_noun           FOOD  < many.
"canned goods"               plural_noun          = canned_food.
"baby food"                  mass_noun            FOOD.
"food preparation"           count_noun           FOOD  < many.
"fruit and vegetable preparation" count_noun           FOOD  < many.
"cocoa product"              count_noun           FOOD  < many.
"cereal product"             count_noun           FOOD  < many.
"grain product"              count_noun           = cereal_product  < many.
"raw product"                count_noun           COMMODITY  < many.
"unprocessed product"        count_noun           = raw_product  < many.
"raw agricultural product"   count_noun           COMMODITY  < many.
"unprocessed agricultural product" count_noun           = raw_agricultural_product  < many.

% Bakery and groceries

bread                        mass_noun            FOOD.
"bakery product"             count_noun           FOOD  < many.
"baked goods"                plural_noun          = bakery_product.
pastry                       count_noun           FOOD  < many.
cookie                       count_noun           FOOD  < many.
biscuit                      count_noun           = cookie  < many.
cake                         count_noun           FOOD  < many.
pasta                        mass_noun            FOOD.
noodle                       count_noun           FOOD  < many.
"breakfast cereal"           count_noun           FOOD  < many.
malt                         mass_noun            PRODUCT.
gluten                       mass_noun            PRODUCT.
yeast                        mass_noun            FOOD.
"French fries"               plural_noun          FOOD.
fries                        plural_noun          = French_fries.
"potato chips"               plural_noun          FOOD.
soup                         count_noun           FOOD  < many.
sauce                        count_noun           FOOD  < many.
"tomato paste"               mass_noun            FOOD.
jam                          mass_noun            FOOD.
vinegar                      mass_noun            FOOD.
salt                         mass_noun            FOOD.
mustard                      mass_noun            FOOD.
"peanut butter"              mass_noun            FOOD.
tofu                         mass_noun            FOOD.

% Sugar and sweets

sugar                        mass_noun            FOOD.
"raw sugar"                  mass_noun            FOOD.
"white sugar"                mass_noun            FOOD.
"refined sugar"              mass_noun            FOOD.
sweetener                    count_noun           FOOD  < many.
"high-fructose corn syrup"   mass_noun            PRODUCT.
HFCS                         mass_noun            = high-fructose_corn_syrup.
glucose                      mass_noun            PRODUCT.
dextrose                     mass_noun            PRODUCT.
molasses                     mass_noun            PRODUCT.
"maple syrup"                mass_noun            FOOD.
"maple product"              count_noun           FOOD  < many.
chocolate                    mass_noun            FOOD.
confectionery                mass_noun            FOOD.
candy                        mass_noun            = confectionery.
"cocoa butter"               mass_noun            PRODUCT.
"cocoa paste"                mass_noun            PRODUCT.
"cocoa liquor"               mass_noun            = cocoa_paste.

% Drinks

beverage                     count_noun           FOOD  < many.
drink                        count_noun           = beverage  < many.
"non-alcoholic beverage"     count_noun           FOOD  < many.
"nonalcoholic beverage"      count_noun           = non-alcoholic_beverage  < many.
"non-alcoholic drink"        count_noun           = non-alcoholic_beverage  < many.
"alcoholic beverage"         count_noun           FOOD  < many.
"alcoholic drink"            count_noun           = alcoholic_beverage  < many.
"soft drink"                 count_noun           FOOD  < many.
"mineral water"              mass_noun            FOOD.
"orange juice"               mass_noun            FOOD.
"fruit juice"                mass_noun            FOOD.
wine                         mass_noun            FOOD.
"red wine"                   mass_noun            FOOD.
"white wine"                 mass_noun            FOOD.
"rosé wine"                  mass_noun            FOOD.
"sparkling wine"             mass_noun            FOOD.
"still wine"                 mass_noun            FOOD.
"table wine"                 mass_noun            FOOD.
"bulk wine"                  mass_noun            FOOD.
"appellation wine"           count_noun           FOOD  < many.
"PDO wine"                   count_noun           FOOD  < many.
"PGI wine"                   count_noun           FOOD  < many.
"wine for brandy"            mass_noun            FOOD.
"wine and spirits"           plural_noun          FOOD.
"wines and spirits"          plural_noun          = wine_and_spirits.
spirits                      plural_noun          FOOD.
champagne                    mass_noun            FOOD.
cognac                       mass_noun            FOOD.
brandy                       mass_noun            FOOD.
whisky                       mass_noun            FOOD.
whiskey                      mass_noun            = whisky.
rum                          mass_noun            FOOD.
beer                         mass_noun            FOOD.
cider                        mass_noun            FOOD.
alcohol                      mass_noun            FOOD.
"grape must"                 mass_noun            PRODUCT.
"food ingredient"            count_noun           FOOD  < many.
"drinking water"             mass_noun            FOOD.
co-product                   count_noun           PRODUCT  < many.
coproduct                    count_noun           = co-product  < many.
"bread and cereal"           count_noun           bread_and_cereals: FOOD  < many.
