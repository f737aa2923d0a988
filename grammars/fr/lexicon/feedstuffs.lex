%! format 1
% Feed grains, meals, oils and by-products.

% Grains
"blé de force"               mass_noun            GRAIN.
"blé d'intervention"         mass_noun            blé_d_intervention: GRAIN.
"orge d'intervention"        mass_noun            orge_d_intervention: GRAIN  < feminine.
"céréales d'intervention"    plural_noun          céréales_d_intervention: GRAIN  < feminine.
"blé blanc de l'Ouest"       mass_noun            blé_blanc_de_l_Ouest: GRAIN.
"blé de printemps du Nord"   mass_noun            GRAIN.
"blé de printemps Dark Northern" mass_noun            GRAIN.

% Feeds, meals and oils
"farine d'os"                mass_noun            farine_d_os: PRODUCT.
"farine de viande"           mass_noun            PRODUCT.
"farine de plumes"           mass_noun            PRODUCT.
"farine de gluten de maïs"   mass_noun            PRODUCT.
"tourteau de lin"            mass_noun            PRODUCT.
"tourteau de coprah"         mass_noun            PRODUCT.
"tourteau d'arachide"        mass_noun            tourteau_d_arachide: PRODUCT.
"tourteau de palmiste"       mass_noun            PRODUCT.
"huile de lin"               mass_noun            PRODUCT.
"huile de ricin"             mass_noun            PRODUCT.
"huile de maïs"              mass_noun            FOOD.
"huile d'abrasin"            mass_noun            huile_d_abrasin: PRODUCT.
"stéarine de palme"          mass_noun            PRODUCT  < feminine.
"pâte de neutralisation"     mass_noun            PRODUCT.
granulé                      count_noun           PRODUCT  < many.
"pulpe d'agrumes"            mass_noun            pulpe_d_agrumes: PRODUCT.
"issues de meunerie"         plural_noun          PRODUCT  < feminine.
remoulages                   plural_noun          PRODUCT  < masculine.
criblures                    plural_noun          PRODUCT  < feminine.
tapioca                      mass_noun            PRODUCT.
"produit de substitution des céréales" count_noun           INPUT.
"ingrédient d'aliments pour animaux" count_noun           ingrédient_d_aliments_pour_animaux: INPUT.
"fourrage* grossier*"        mass_noun            INPUT.
shortening                   mass_noun            FOOD  < masculine.
ghee                         mass_noun            DAIRY  < masculine.
vanaspati                    mass_noun            FOOD  < masculine.
fructose                     mass_noun            PRODUCT  < masculine.
isoglucose                   mass_noun            PRODUCT  < masculine  { doubt(12) }.
"graisse* végétale*"         count_noun           FOOD.

% The state of a lot
granulé                      classifier           granulé_a: PHYSICAL.
ensaché                      classifier           PHYSICAL.
dégommé                      classifier           PHYSICAL.
dénaturé                     classifier           PHYSICAL.
germé                        classifier           PHYSICAL.
moisi                        classifier           PHYSICAL.
contaminé                    classifier           PHYSICAL.
"non expédié*"               classifier           PHYSICAL.
"non livré*"                 classifier           PHYSICAL.

% Residues and impurities
résidu                       count_noun           MATERIAL  < many.
impureté                     count_noun           MATERIAL  < many.
toxine                       count_noun           DISEASE.
hormone                      count_noun           INPUT.
poussière                    mass_noun            MATERIAL.
savon                        mass_noun            MATERIAL.
rayonnement                  mass_noun            CIRCUMSTANCE.
radioactivité                mass_noun            CONDITION.
charbon                      mass_noun            charbon_n: DISEASE  { doubt(12) }.
souche                       count_noun           KIND.
