%! format 1

% Inputs in general

intrant                      count_noun           INPUT  < masculine, many.
"intrant* agricole*"         count_noun           INPUT  < masculine, many.
"intrant pour l'activité agricole" count_noun     = intrant_agricole  < masculine, many.
"moyen de production agricole" count_noun           = intrant_agricole  < many.
semence                      count_noun           INPUT  < many.
plant                        count_noun           INPUT  < many.
eau                          mass_noun            INPUT.
"matériel* agricole*"        mass_noun            INPUT.
"machinerie* agricole*"      mass_noun            = matériel_agricole.
"machine* agricole*"         count_noun           = matériel_agricole  < many.

% Feed

"aliment des animaux"        count_noun           = aliment_pour_animaux  < many.
moulée                       mass_noun            = aliment_pour_animaux  < feminine.
"aliment pour bétail"        count_noun           = aliment_du_bétail  < many.
"aliment* composé* pour animaux" count_noun           = aliment_composé  < many.
"aliment* composé* pour animaux de ferme" count_noun           INPUT  < many.
"aliment* bovin*"            count_noun           = aliment_pour_bovins  < many.
"aliment* porcin*"           count_noun           = aliment_pour_porcins  < many.
"aliment pour volaille"      count_noun           = aliment_pour_volailles  < many.
"aliment* volaille*"         count_noun           = aliment_pour_volailles  < many.
"aliment* volailles"         count_noun           = aliment_pour_volailles  < many.
"aliment pour animaux de compagnie" count_noun           INPUT  < many.
fourrage                     mass_noun            INPUT.
foin                         mass_noun            INPUT.
paille                       mass_noun            INPUT.
ensilage                     mass_noun            INPUT.
luzerne                      mass_noun            INPUT.
trèfle                       mass_noun            INPUT.
herbe                        mass_noun            INPUT.
"drêches de distillerie"     plural_noun          PRODUCT  < feminine.
drêches                      plural_noun          = drêches_de_distillerie  < feminine.
"aliment de gluten de maïs"  mass_noun            PRODUCT.
"pulpe de betterave"         mass_noun            PRODUCT.
"son de blé"                 mass_noun            PRODUCT.

% Fertiliser and crop protection

engrais                      count_noun           INPUT  < many.
fertilisant                  count_noun           = engrais  < masculine, many.
"engrais* azoté*"            count_noun           INPUT  < many.
"engrais* phosphaté*"        count_noun           INPUT  < many.
"engrais* potassique*"       count_noun           INPUT  < many.
"engrais* composé*"          count_noun           INPUT  < many.
"engrais* simple*"           count_noun           INPUT  < many.
"engrais* minéral*"          count_noun           INPUT  < many.
amendement                   count_noun           INPUT  < many.
"engrais et amendements"     plural_noun          INPUT  < masculine.
azote                        mass_noun            INPUT.
phosphate                    mass_noun            INPUT.
phosphore                    mass_noun            INPUT.
potasse                      mass_noun            INPUT.
potassium                    mass_noun            INPUT.
soufre                       mass_noun            INPUT.
urée                         mass_noun            INPUT.
ammoniac                     mass_noun            INPUT  < masculine.
"ammoniac* anhydre*"         mass_noun            INPUT  < masculine.
"nitrate d'ammonium"         mass_noun            INPUT.
ammonitrate                  mass_noun            = nitrate_d'ammonium  < masculine  { locale("fr-FR"), avoid(-5) }.
compost                      mass_noun            INPUT.
"élément* nutritif*"         count_noun           INPUT  < many.
nutriment                    count_noun           = élément_nutritif  < many.
pesticide                    count_noun           INPUT  < many.
herbicide                    count_noun           INPUT  < many.
fongicide                    count_noun           INPUT  < masculine, many.
insecticide                  count_noun           INPUT  < many.
glyphosate                   mass_noun            INPUT  < masculine.
"produit de protection des cultures" count_noun           INPUT  < many.
"produit* phytosanitaire*"   count_noun           = produit_de_protection_des_cultures  < many.
"produit* chimique*"         count_noun           INPUT  < many.

% Energy

énergie                      mass_noun            INPUT.
"énergie et lubrifiants"     plural_noun          INPUT  < masculine.  % lint: allow gender
lubrifiant                   count_noun           INPUT  < many.
carburant                    mass_noun            INPUT.
diesel                       mass_noun            INPUT.
gazole                       mass_noun            = diesel  { locale("fr-FR"), avoid(-5) }.
"gazole* non routier*"       mass_noun            INPUT.
essence                      mass_noun            INPUT.
mazout                       mass_noun            INPUT.
fioul                        mass_noun            = mazout  < masculine  { locale("fr-FR"), avoid(-5) }.
"pétrole* brut*"             mass_noun            INPUT.
pétrole                      mass_noun            = pétrole_brut.
"produit* pétrolier*"        count_noun           INPUT  < many.
"gaz* naturel*"              mass_noun            INPUT.
gaz                          mass_noun            INPUT.
propane                      mass_noun            INPUT.
électricité                  mass_noun            INPUT.
charbon                      mass_noun            INPUT.
éthanol                      mass_noun            MATERIAL  < masculine.
bioéthanol                   mass_noun            MATERIAL  < masculine.
biodiesel                    mass_noun            MATERIAL  < masculine.
biodiésel                    mass_noun            = biodiesel  < masculine.
"diesel* renouvelable*"      mass_noun            MATERIAL.
biocarburant                 count_noun           MATERIAL  < masculine, many.
biogaz                       mass_noun            MATERIAL  < masculine.
biomasse                     mass_noun            MATERIAL.
"ester* méthylique*"         mass_noun            MATERIAL.
or                           mass_noun            or_métal: MATERIAL  { doubt(4) }.
argent                       mass_noun            argent_métal: MATERIAL  { doubt(8) }.
"dioxyde de carbone"         mass_noun            MATERIAL.
CO2                          mass_noun            = dioxyde_de_carbone  < masculine.
carbone                      mass_noun            MATERIAL.
cuivre                       mass_noun            MATERIAL.
acier                        mass_noun            MATERIAL.
aluminium                    mass_noun            MATERIAL.
métal                        count_noun           MATERIAL  < many.
plastique                    mass_noun            MATERIAL.
"gaz à effet de serre"       count_noun           MATERIAL  < many.

% Machines

tracteur                     count_noun           OBJECT.
moissonneuse-batteuse        count_noun           OBJECT  < feminine  { form("p", "moissonneuses-batteuses") }.  % lint: allow gender
semoir                       count_noun           OBJECT.
pulvérisateur                count_noun           OBJECT.
"séchoir à grains"           count_noun           OBJECT.
