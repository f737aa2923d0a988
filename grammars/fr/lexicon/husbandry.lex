%! format 1

% Herds

cheptel                      count_noun           STOCK.
troupeau                     count_noun           = cheptel.
"cheptel de vaches"          count_noun           STOCK.
"cheptel* laitier*"          count_noun           STOCK.
"troupeau* laitier*"         count_noun           = cheptel_laitier.
"cheptel de boucherie"       count_noun           STOCK.
"cheptel* allaitant*"        count_noun           = cheptel_de_boucherie  { locale("fr-FR"), avoid(-5) }.
"cheptel* reproducteur*"     count_noun           STOCK.
"troupeau* reproducteur*"    count_noun           = cheptel_reproducteur.
effectif                     count_noun           STOCK  < many.
"production de veaux"        mass_noun            FLOW  { doubt(6) }.
"production de porcelets"    mass_noun            FLOW  { doubt(4) }.
"production d'agneaux"       mass_noun            FLOW  { doubt(6) }.
"liste de bovins à vendre"   count_noun           STOCK.
"mise en place"              count_noun           FLOW  < many.
placement                    count_noun           = mise_en_place  < many { doubt(4) }.
"mise en parc d'engraissement" count_noun           FLOW  < many.
"mises en marché"            plural_noun          TRADE  < feminine.
"mise bas"                   count_noun           FLOW  < many.
"mises bas de truies"        plural_noun          FLOW  < feminine.
vêlage                       count_noun           FLOW  < many.
agnelage                     count_noun           FLOW  < many.
naissance                    count_noun           FLOW  < many.
réforme                      mass_noun            mise_à_la_réforme: FLOW  { doubt(4) }.
"mise à la réforme"          mass_noun            = mise_à_la_réforme.
"rétention des génisses"     mass_noun            FLOW.
"perte par mortalité"        count_noun           FLOW  < many.
"prise* alimentaire*"        mass_noun            FLOW.
"intentions de mise bas"     plural_noun          ESTIMATE  < feminine.
"nombre de porcelets par portée" count_noun           TRAIT  < with_article.
"taille des portées"         count_noun           TRAIT  < with_article.
"gain de poids"              count_noun           TRAIT  < with_article.
"prise de poids"             count_noun           = gain_de_poids  < with_article.
"gain* moyen* quotidien*"    count_noun           TRAIT  < with_article.
"poids à la naissance"       count_noun           TRAIT  < with_article.
"poids au sevrage"           count_noun           TRAIT  < with_article.
"poids d'entrée"             count_noun           TRAIT  < with_article.
"état de chair"              mass_noun            TRAIT  < with_article.
"état d'engraissement"       mass_noun            = état_de_chair  < with_article.
fertilité                    mass_noun            TRAIT  < with_article.
prolificité                  mass_noun            TRAIT  < with_article.
génétique                    mass_noun            TRAIT  < with_article.
mortalité                    mass_noun            RATE  < with_article.
"conversion* alimentaire*"   mass_noun            TRAIT  < with_article.
"indice de consommation"     count_noun           = conversion_alimentaire  < with_article { locale("fr-FR"), avoid(-5) }.
"efficacité* alimentaire*"   mass_noun            TRAIT  < with_article.
"taux de réforme"            count_noun           RATE  < with_article.
"taux de remplacement"       count_noun           RATE  < with_article.
"taux de renouvellement"     count_noun           = taux_de_remplacement  < with_article.
"densité d'élevage"          count_noun           RATE  < with_article.
"durée d'engraissement"      count_noun           TRAIT  < with_article.
"ratio porc-maïs"            count_noun           RATE  < masculine, with_article.
"ratio bouvillon-maïs"       count_noun           RATE  < masculine, with_article.
"coût du gain"               count_noun           PRICE  < with_article.
"marge d'engraissement"      count_noun           BALANCE  < with_article.
"marge des abatteurs"        count_noun           BALANCE  < with_article.
"marge sur coût alimentaire" count_noun           BALANCE  < with_article.
race                         count_noun           KIND.
croisement                   count_noun           KIND.
portée                       count_noun           portée_n: KIND  { doubt(6) }.

% Rearing

élevage                      mass_noun            ACTIVITY.
engraissement                mass_noun            ACTIVITY.
finition                     mass_noun            ACTIVITY.
"semi-finition"              mass_noun            ACTIVITY  < feminine.
alimentation                 mass_noun            ACTIVITY.
"alimentation* animale*"     mass_noun            ACTIVITY.
paissance                    mass_noun            ACTIVITY  < feminine.
"mise à l'herbe"             mass_noun            = paissance.
sevrage                      mass_noun            ACTIVITY.
reproduction                 mass_noun            ACTIVITY.
gestation                    mass_noun            ACTIVITY.
"insémination* artificielle*" mass_noun            ACTIVITY.
castration                   mass_noun            ACTIVITY.
tonte                        mass_noun            ACTIVITY.
"reconstitution du cheptel"  mass_noun            ACTIVITY.
recapitalisation             mass_noun            = reconstitution_du_cheptel.
"liquidation du cheptel"     mass_noun            ACTIVITY.
décapitalisation             mass_noun            = liquidation_du_cheptel  { locale("fr-FR"), avoid(-5) }.
"élevage de bétail"          mass_noun            SECTOR  { doubt(6) }.
"élevage* bovin*"            mass_noun            SECTOR.
"élevage* porcin*"           mass_noun            SECTOR.
"élevage* ovin*"             mass_noun            SECTOR.
"élevage* laitier*"          mass_noun            SECTOR.
apiculture                   mass_noun            SECTOR.
"cycle* bovin*"              count_noun           CIRCUMSTANCE.
"cycle du porc"              count_noun           CIRCUMSTANCE.

% Places and people

"parc d'engraissement"       count_noun           FACILITY.
élevage                      count_noun           ferme_d'élevage: FACILITY  { doubt(2) }.
"ferme d'élevage"            count_noun           = ferme_d'élevage.
"ferme* porcine*"            count_noun           FACILITY.
"ferme* bovine*"             count_noun           FACILITY.
"exploitation vache-veau"    count_noun           FACILITY.
ranch                        count_noun           FACILITY.
étable                       count_noun           FACILITY.
"bâtiment d'élevage"         count_noun           = étable.
porcherie                    count_noun           FACILITY.
"bâtiment de finition"       count_noun           FACILITY.
"maternité* porcine*"        count_noun           FACILITY.
bergerie                     count_noun           FACILITY.
enclos                       count_noun           FACILITY.
"meunerie d'aliments"        count_noun           FACILITY.
"usine d'aliments"           count_noun           = meunerie_d'aliments  { locale("fr-FR"), avoid(-5) }.
ruche                        count_noun           FACILITY.
"éleveur de bovins"          count_noun           TRADER.
"éleveur de bétail"          count_noun           TRADER.
"engraisseur de bovins"      count_noun           TRADER.
engraisseur                  count_noun           TRADER.
finisseur                    count_noun           = engraisseur.
"éleveur* naisseur*"         count_noun           TRADER.
naisseur                     count_noun           = éleveur_naisseur.
"producteur vache-veau"      count_noun           = éleveur_naisseur.
"semi-finisseur"             count_noun           TRADER  < masculine.
sélectionneur                count_noun           TRADER.
apiculteur                   count_noun           TRADER.
"fabricant d'aliments pour animaux" count_noun           TRADER.

% Feed and other supplies

"aliment pour animaux"       count_noun           INPUT  < many.
aliment                      count_noun           = aliment_pour_animaux  < many { c1.variant = "pour", doubt(2) }.
"aliment du bétail"          count_noun           INPUT  < many.
"aliment pour le bétail"     count_noun           = aliment_du_bétail  < many.
"aliment* composé*"          count_noun           INPUT  < many.
"aliment pour bovins"        count_noun           INPUT  < many.
"aliment pour gros bovins"   count_noun           INPUT  < many.
"aliment pour veaux"         count_noun           INPUT  < many.
"aliment pour porcins"       count_noun           INPUT  < many.
"aliment pour porcs"         count_noun           = aliment_pour_porcins  < many.
"aliment pour ovins"         count_noun           INPUT  < many.
"aliment pour caprins"       count_noun           INPUT  < many.
"aliment pour volailles"     count_noun           INPUT  < many.
"aliment pour pondeuses"     count_noun           INPUT  < many.
"aliment pour poules pondeuses" count_noun           = aliment_pour_pondeuses  < many.
ration                       count_noun           INPUT.
"additif pour l'alimentation animale" count_noun           INPUT.
prémélange                   count_noun           INPUT  < masculine.
litière                      mass_noun            INPUT.
fumier                       mass_noun            INPUT.
lisier                       mass_noun            INPUT.
"semence* animale*"          mass_noun            PRODUCT.
embryon                      count_noun           PRODUCT.
miel                         mass_noun            FOOD.

% Adjectives

laitier                      classifier           SECTORAL.
bovin                        classifier           bovin_adj: SECTORAL.
porcin                       classifier           porcin_adj: SECTORAL.
ovin                         classifier           ovin_adj: SECTORAL.
caprin                       classifier           caprin_adj: SECTORAL.
aviaire                      classifier           SECTORAL.
vivant                       classifier           PHYSICAL.
"nourri* à l'herbe"          classifier           PHYSICAL.
"nourri* au grain"           classifier           PHYSICAL.
sevré                        classifier           PHYSICAL.
"non sevré*"                 classifier           PHYSICAL.
préconditionné               classifier           PHYSICAL.
castré                       classifier           PHYSICAL.
"de race pure"               fixed_adjective      PHYSICAL.
croisé                       classifier           PHYSICAL.
"prêt* pour l'abattage"      classifier           PHYSICAL.
"bien conformé*"             gradable             PHYSICAL.
"bien en chair"              fixed_adjective      PHYSICAL.
"sans hormones"              fixed_adjective      PHYSICAL.
"sans antibiotiques"         fixed_adjective      PHYSICAL.

% Trades named by their animals

avicole                      classifier           SECTORAL.
aquacole                     classifier           SECTORAL.
"filière* canards gras"      count_noun           SECTOR.
"filière* canard gras"       count_noun           = filière_canards_gras.
"filière* gras"              count_noun           = filière_canards_gras.
"éleveur d'ovins"            count_noun           TRADER.
"éleveur de chèvres"         count_noun           TRADER.
"éleveur sous contrat"       count_noun           TRADER.
"cheptel* porcin*"           count_noun           STOCK.
"cheptel* bovin*"            count_noun           STOCK.
"cheptel* ovin*"             count_noun           STOCK.
"cheptel* caprin*"           count_noun           STOCK.
"engraissement à forfait"    mass_noun            ACTIVITY.
"prélèvement* obligatoire*"  count_noun           PRICE.

% Herds of cows

"cheptel de vaches laitières" count_noun           STOCK.
"cheptel de vaches de boucherie" count_noun           STOCK.
espèce                       count_noun           KIND.
"production* animale*"       count_noun           FLOW.
"mode d'élevage"             count_noun           KIND  < masculine.
"poids des volailles"        count_noun           TRAIT.
alourdissement               count_noun           CHANGE  < with_article.
alourdir                     intransitive         s'alourdir: MOVEMENT  < pronominal.
mâle                         classifier           mâle_a: PHYSICAL  { arg1 is ANIMAL, doubt(3) }.
femelle                      classifier           femelle_a: PHYSICAL  { arg1 is ANIMAL, doubt(3) }.
"rythme des mises en marché" count_noun           RATE.
"crise de l'influenza aviaire" count_noun           CIRCUMSTANCE.
"crise* aviaire*"            count_noun           = crise_de_l'influenza_aviaire.
"crise d'influenza aviaire"  count_noun           = crise_de_l'influenza_aviaire.
