%! format 1

% Oilseeds

oilseed                      count_noun           OILSEED  < many.
soybean                      count_noun           OILSEED  < many.
"soya bean"                  count_noun           = soybean  < many.
soyabean                     count_noun           = soybean  < many.
soy                          mass_noun            = soybean.
soya                         mass_noun            = soybean.
rapeseed                     mass_noun            OILSEED.
"oilseed rape"               mass_noun            = rapeseed.
rape                         mass_noun            = rapeseed.
colza                        mass_noun            = rapeseed.
"winter rapeseed"            mass_noun            OILSEED.
"spring rapeseed"            mass_noun            OILSEED.
canola                       mass_noun            OILSEED.
sunflower                    mass_noun            sunflowerseed: OILSEED.
"sunflower seed"             mass_noun            = sunflowerseed.
sunflowerseed                mass_noun            = sunflowerseed.
sunseed                      mass_noun            = sunflowerseed.
cottonseed                   mass_noun            OILSEED.
peanut                       count_noun           OILSEED  < many.
groundnut                    count_noun           = peanut  < many.
flaxseed                     mass_noun            OILSEED.
linseed                      mass_noun            = flaxseed.
flax                         mass_noun            = flaxseed.
"mustard seed"               mass_noun            OILSEED.
safflower                    mass_noun            OILSEED.
sesame                       mass_noun            OILSEED.
"sesame seed"                mass_noun            = sesame.
camelina                     mass_noun            OILSEED.
castorseed                   mass_noun            OILSEED.
"castor bean"                count_noun           = castorseed  < many.
"poppy seed"                 mass_noun            OILSEED.
copra                        mass_noun            OILSEED.
"palm kernel"                mass_noun            OILSEED.
"oil palm"                   mass_noun            OILSEED.

% Oils and meals

oil                          mass_noun            PRODUCT.
meal                         mass_noun            PRODUCT.
oilcake                      count_noun           PRODUCT  < many.
"oil cake"                   count_noun           = oilcake  < many.
protein                      mass_noun            PRODUCT.
flour                        mass_noun            PRODUCT.
starch                       mass_noun            PRODUCT.
bran                         mass_noun            PRODUCT.
hull                         count_noun           PRODUCT  < many.
pulp                         mass_noun            PRODUCT.
juice                        mass_noun            FOOD.
syrup                        mass_noun            FOOD.
semolina                     mass_noun            PRODUCT.
puree                        mass_noun            FOOD.
purée                        mass_noun            = puree.
"vegetable oil"              mass_noun            FOOD.
vegoil                       mass_noun            = vegetable_oil.
"edible oil"                 mass_noun            FOOD.
"cooking oil"                mass_noun            = edible_oil.
"soybean oil"                mass_noun            FOOD.
soyoil                       mass_noun            = soybean_oil.
"soy oil"                    mass_noun            = soybean_oil.
"soya oil"                   mass_noun            = soybean_oil.
"palm oil"                   mass_noun            FOOD.
"crude palm oil"             mass_noun            FOOD.
"palm kernel oil"            mass_noun            FOOD.
"palm olein"                 mass_noun            FOOD.
"rapeseed oil"               mass_noun            FOOD.
rapeoil                      mass_noun            = rapeseed_oil.
"sunflower oil"              mass_noun            sunflowerseed_oil: FOOD.
"sunflowerseed oil"          mass_noun            = sunflowerseed_oil.
sunoil                       mass_noun            = sunflowerseed_oil.
"cottonseed oil"             mass_noun            FOOD.
"peanut oil"                 mass_noun            FOOD.
"groundnut oil"              mass_noun            = peanut_oil.
"olive oil"                  mass_noun            FOOD.
"coconut oil"                mass_noun            FOOD.
"fats and oils"              plural_noun          FOOD.
"oils and fats"              plural_noun          FOOD.
"soy product"                count_noun           FOOD  < many.
soyproduct                   count_noun           = soy_product  < many.
"soybean product"            count_noun           = soy_product  < many.
margarine                    mass_noun            FOOD.
"soybean meal"               mass_noun            PRODUCT.
soymeal                      mass_noun            = soybean_meal.
"soy meal"                   mass_noun            = soybean_meal.
"soya meal"                  mass_noun            = soybean_meal.
"rapeseed meal"              mass_noun            PRODUCT.
rapemeal                     mass_noun            = rapeseed_meal.
"sunflower meal"             mass_noun            sunflowerseed_meal: PRODUCT.
"sunflowerseed meal"         mass_noun            = sunflowerseed_meal.
sunmeal                      mass_noun            = sunflowerseed_meal.
"cottonseed meal"            mass_noun            PRODUCT.
"protein meal"               mass_noun            PRODUCT.
oilmeal                      mass_noun            = protein_meal.
"feed meal"                  mass_noun            PRODUCT.
