%! format 1

% Food in general

"produit* alimentaire*"      count_noun           FOOD  < many.
"denrée* alimentaire*"       count_noun           = produit_alimentaire  < many.
denrée                       count_noun           = produit_alimentaire  < many.
nourriture                   mass_noun            = produit_alimentaire.
"denrée de base"             count_noun           FOOD  < many.
"denrée* alimentaire* de base" count_noun           = denrée_de_base  < many.
"aliment de base"            count_noun           = denrée_de_base  < many.
"produit* alimentaire* de base" count_noun           = denrée_de_base  < many.
"produit* transformé*"       count_noun           FOOD  < many.
"aliment* transformé*"       count_noun           FOOD  < many.
"produit* préparé*"          count_noun           FOOD  < many.
"plat* cuisiné*"             count_noun           FOOD  < many.
"plat* préparé*"             count_noun           = plat_cuisiné  < many.
"produit* surgelé*"          count_noun           FOOD  < many.
conserve                     count_noun           FOOD  < many.
"aliment pour bébés"         count_noun           FOOD  < many.
"préparation* alimentaire*"  count_noun           FOOD  < many.
"préparation à base de fruits et légumes" count_noun           FOOD  < many.
"préparation à base de fruits et de légumes" count_noun           = préparation_à_base_de_fruits_et_légumes  < many.
"produit à base de fruits et légumes" count_noun           = préparation_à_base_de_fruits_et_légumes  < many.
"produit à base de fruits et de légumes" count_noun           = préparation_à_base_de_fruits_et_légumes  < many.
"produit à base de cacao"    count_noun           FOOD  < many.
"produit* céréalier*"        count_noun           FOOD  < many.
"produit à base de céréales" count_noun           = produit_céréalier  < many.
"produit* brut*"             count_noun           COMMODITY  < many.
"produit* agricole* brut*"   count_noun           COMMODITY  < many.

% Bakery and groceries

pain                         mass_noun            FOOD.
"produit de boulangerie"     count_noun           FOOD  < many.
pâtisserie                   count_noun           FOOD  < many.
biscuit                      count_noun           FOOD  < many.
gâteau                       count_noun           FOOD  < many.
"pâtes alimentaires"         plural_noun          FOOD  < feminine.
nouille                      count_noun           FOOD  < many.
"céréale pour petit déjeuner" count_noun           FOOD  < many.
malt                         mass_noun            PRODUCT.
gluten                       mass_noun            PRODUCT.
levure                       mass_noun            FOOD.
frites                       plural_noun          FOOD  < feminine.
croustilles                  plural_noun          FOOD  < feminine.
chips                        plural_noun          = croustilles  < feminine  { locale("fr-FR"), avoid(-5) }.
soupe                        count_noun           FOOD  < many.
sauce                        count_noun           FOOD  < many.
"concentré de tomates"       mass_noun            FOOD.
confiture                    mass_noun            FOOD.
vinaigre                     mass_noun            FOOD.
sel                          mass_noun            FOOD.
moutarde                     mass_noun            FOOD.
"beurre d'arachide"          mass_noun            FOOD.
tofu                         mass_noun            FOOD  < masculine.

% Sugar and sweets

sucre                        mass_noun            FOOD.
"sucre* brut*"               mass_noun            FOOD.
"sucre* roux*"               mass_noun            = sucre_brut.
"sucre* blanc*"              mass_noun            FOOD.
"sucre* raffiné*"            mass_noun            FOOD.
édulcorant                   count_noun           FOOD  < many.
"sirop de maïs à haute teneur en fructose" mass_noun            PRODUCT.
isoglucose                   mass_noun            = sirop_de_maïs_à_haute_teneur_en_fructose  < masculine.
glucose                      mass_noun            PRODUCT.
dextrose                     mass_noun            PRODUCT.
mélasse                      mass_noun            PRODUCT.
"sirop d'érable"             mass_noun            FOOD.
"produit de l'érable"        count_noun           FOOD  < many.
chocolat                     mass_noun            FOOD.
confiserie                   count_noun           FOOD  < many.
"beurre de cacao"            mass_noun            PRODUCT.
"pâte de cacao"              mass_noun            PRODUCT.

% Drinks

boisson                      count_noun           FOOD  < many.
"boisson* non alcoolisée*"   count_noun           FOOD  < many.
"boisson* alcoolisée*"       count_noun           FOOD  < many.
"boisson* alcoolique*"       count_noun           = boisson_alcoolisée  < many.
"boisson* gazeuse*"          count_noun           FOOD  < many.
soda                         count_noun           = boisson_gazeuse  < many.
"eau* minérale*"             mass_noun            FOOD.
"jus d'orange"               mass_noun            FOOD.
"jus de fruits"              mass_noun            FOOD.
vin                          mass_noun            FOOD.
"vin* rouge*"                mass_noun            FOOD.
"vin* blanc*"                mass_noun            FOOD.
"vin* rosé*"                 mass_noun            FOOD.
"vin* mousseux*"             mass_noun            FOOD.
"vin* effervescent*"         mass_noun            = vin_mousseux.
"vin* tranquille*"           mass_noun            FOOD.
"vin de table"               mass_noun            FOOD.
"vin en vrac"                mass_noun            FOOD.
"vin d'appellation"          count_noun           FOOD  < many.
"vin AOP"                    count_noun           FOOD  < many.
"vin IGP"                    count_noun           FOOD  < many.
"vin pour eaux-de-vie"       count_noun           FOOD  < many.
"vins et spiritueux"         plural_noun          FOOD  < masculine.
spiritueux                   plural_noun          FOOD  < masculine.
champagne                    mass_noun            FOOD  < masculine.  % lint: allow gender
cognac                       mass_noun            FOOD.
eau-de-vie                   mass_noun            FOOD  { form("p", "eaux-de-vie") }.
whisky                       mass_noun            FOOD.
rhum                         mass_noun            FOOD.
bière                        mass_noun            FOOD.
cidre                        mass_noun            FOOD.
alcool                       mass_noun            FOOD.
moût                         mass_noun            PRODUCT.
"ingrédient* alimentaire*"   count_noun           FOOD  < many.
"eau* potable*"              mass_noun            FOOD.
coproduit                    count_noun           PRODUCT  < many.
"pains et céréales"          plural_noun          FOOD  < masculine.
"pain et céréales"           plural_noun          = pains_et_céréales  < masculine.
