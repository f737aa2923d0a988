%! format 1

% Oilseeds

oléagineux                   count_noun           OILSEED  < many.
"graine* oléagineuse*"       count_noun           = oléagineux  < many.
soya                         mass_noun            OILSEED.
soja                         mass_noun            = soya  { locale("fr-FR"), avoid(-5) }.
"graine de soja"             count_noun           = soya  < many.
"graine de soya"             count_noun           = soya  < many.
"fève de soya"               count_noun           = soya  < many.
colza                        mass_noun            OILSEED.
"graine de colza"            count_noun           = colza  < many.
"colza d'hiver"              mass_noun            OILSEED.
"colza de printemps"         mass_noun            OILSEED.
canola                       mass_noun            OILSEED  < masculine.
tournesol                    mass_noun            OILSEED.
"graine de tournesol"        count_noun           = tournesol  < many.
"graine de coton"            count_noun           OILSEED  < many.
arachide                     count_noun           OILSEED  < many.
cacahuète                    count_noun           = arachide  < many.
lin                          mass_noun            OILSEED.
"graine de lin"              count_noun           = lin  < many.
"lin* oléagineux*"           mass_noun            = lin.
"graine de moutarde"         count_noun           OILSEED  < many.
carthame                     mass_noun            OILSEED  < masculine.
sésame                       mass_noun            OILSEED.
caméline                     mass_noun            OILSEED.
"graine de ricin"            count_noun           OILSEED  < many.
"graine de pavot"            count_noun           OILSEED  < many.
coprah                       mass_noun            OILSEED.
palmiste                     mass_noun            OILSEED.
"palmier à huile"            mass_noun            OILSEED.

% Oils and meals

huile                        mass_noun            PRODUCT.
tourteau                     mass_noun            PRODUCT.
protéine                     count_noun           PRODUCT  < many.
farine                       mass_noun            PRODUCT.
amidon                       mass_noun            PRODUCT.
fécule                       mass_noun            = amidon.
"son de céréales"            mass_noun            PRODUCT.
écale                        count_noun           PRODUCT  < many.
pulpe                        mass_noun            PRODUCT.
jus                          mass_noun            FOOD.
sirop                        mass_noun            FOOD.
semoule                      mass_noun            PRODUCT.
purée                        mass_noun            FOOD.
"huile* végétale*"           mass_noun            FOOD.
"huile* alimentaire*"        mass_noun            FOOD.
"huile de soya"              mass_noun            FOOD.
"huile de soja"              mass_noun            = huile_de_soya  { locale("fr-FR"), avoid(-5) }.
"huile de palme"             mass_noun            FOOD.
"huile de palme brute"       mass_noun            FOOD.
"huile de palmiste"          mass_noun            FOOD.
"oléine de palme"            mass_noun            FOOD.
"huile de colza"             mass_noun            FOOD.
"huile de tournesol"         mass_noun            FOOD.
"huile de coton"             mass_noun            FOOD.
"huile d'arachide"           mass_noun            FOOD.
"huile d'olive"              mass_noun            FOOD.
"huile de coco"              mass_noun            FOOD.
"huile de coprah"            mass_noun            = huile_de_coco.
"corps gras"                 plural_noun          FOOD  < masculine.
"huiles et graisses"         plural_noun          FOOD  < feminine.
"produit du soya"            count_noun           FOOD  < many.
"produit du soja"            count_noun           = produit_du_soya  < many  { locale("fr-FR"), avoid(-5) }.
margarine                    mass_noun            FOOD.
"tourteau de soya"           mass_noun            PRODUCT.
"tourteau de soja"           mass_noun            = tourteau_de_soya  { locale("fr-FR"), avoid(-5) }.
"tourteau de colza"          mass_noun            PRODUCT.
"tourteau de tournesol"      mass_noun            PRODUCT.
"tourteau de coton"          mass_noun            PRODUCT.
"tourteau* protéique*"       mass_noun            PRODUCT.
"tourteau* fourrager*"       count_noun           PRODUCT  < many.
