%! format 1

% Milk and its products

lait                         mass_noun            DAIRY.
"lait* écrémé* en poudre"    mass_noun            DAIRY.
PLE                          mass_noun            DAIRY  < feminine.
LEP                          mass_noun            DAIRY  < masculine.

% Milks

"lait de vache"              mass_noun            DAIRY.
"lait de chèvre"             mass_noun            DAIRY.
"lait de brebis"             mass_noun            DAIRY.
"lait* cru*"                 mass_noun            DAIRY.
"lait* entier*"              mass_noun            DAIRY.
"lait* écrémé*"              mass_noun            DAIRY.
"lait* demi-écrémé*"         mass_noun            DAIRY.
"lait* partiellement écrémé*" mass_noun            = lait_demi-écrémé.
"lait de consommation"       mass_noun            DAIRY.
"lait* liquide*"             mass_noun            DAIRY.
"lait* conditionné*"         mass_noun            DAIRY.
"lait de transformation"     mass_noun            DAIRY.
"lait UHT"                   mass_noun            DAIRY.
"lait* concentré*"           mass_noun            DAIRY.
"lait* évaporé*"             mass_noun            DAIRY.
"lait* fermenté*"            mass_noun            DAIRY.
"lait* aromatisé*"           mass_noun            DAIRY.
"lait* ultrafiltré*"         mass_noun            DAIRY.
"préparation pour nourrissons" count_noun           DAIRY  < many.
"lait* infantile*"           mass_noun            = préparation_pour_nourrissons  { locale("fr-FR"), avoid(-5) }.
lactoremplaceur              count_noun           DAIRY  < masculine.
"aliment d'allaitement"      count_noun           = lactoremplaceur  { locale("fr-FR"), avoid(-5) }.
"lait de classe I"           mass_noun            DAIRY.
"lait de classe II"          mass_noun            DAIRY.
"lait de classe III"         mass_noun            DAIRY.
"lait de classe IV"          mass_noun            DAIRY.

% Products

"produit* laitier*"          count_noun           DAIRY  < many.
"produit* laitier* de grande consommation" count_noun           DAIRY  < many.
"ingrédient* laitier*"       count_noun           DAIRY  < many.
"produit* laitier* au lait de chèvre" count_noun           DAIRY  < many.
"produit* laitier* au lait de brebis" count_noun           DAIRY  < many.
"produit* laitier* au lait de vache" count_noun           DAIRY  < many.
"produit de référence"       count_noun           DAIRY  < many.
"produit à base de matière grasse laitière" count_noun           DAIRY  < many.
"produit contenant des matières grasses" count_noun           DAIRY  < many.
"produit du lactosérum"      count_noun           DAIRY  < many.
"produit à base de protéines laitières" count_noun           DAIRY  < many.
beurre                       mass_noun            DAIRY.
"huile de beurre"            mass_noun            DAIRY.
"matière* grasse* laitière* anhydre*" mass_noun            DAIRY.
MGLA                         mass_noun            DAIRY  < feminine.
crème                        mass_noun            DAIRY.
"crème* conditionnée*"       mass_noun            DAIRY.
"crème* sure*"               mass_noun            DAIRY.
"crème* glacée*"             mass_noun            DAIRY.
babeurre                     mass_noun            DAIRY.
yogourt                      mass_noun            DAIRY.
yaourt                       count_noun           = yogourt  < many { locale("fr-FR"), avoid(-5) }.
"dessert* lacté*"            count_noun           DAIRY  < many.

% Powders and components

"poudre de lait"             mass_noun            DAIRY.
"lait en poudre"             mass_noun            = poudre_de_lait.
"poudre de lait écrémé"      mass_noun            DAIRY.
"poudre de lait entier"      mass_noun            DAIRY.
"lait* entier* en poudre"    mass_noun            = poudre_de_lait_entier.
"poudre de babeurre"         mass_noun            DAIRY.
lactosérum                   mass_noun            DAIRY.
"poudre de lactosérum"       mass_noun            DAIRY.
"lactosérum en poudre"       mass_noun            = poudre_de_lactosérum.
"protéine de lactosérum"     count_noun           DAIRY  < many.
"concentré de protéines de lactosérum" count_noun           DAIRY.
"isolat de protéines de lactosérum" count_noun           DAIRY  < masculine.
"protéine* laitière*"        count_noun           DAIRY  < many.
"protéine* du lait"          count_noun           = protéine_laitière  < many.
"concentré de protéines laitières" count_noun           DAIRY.
perméat                      mass_noun            DAIRY  < masculine.
lactose                      mass_noun            DAIRY  < masculine.
caséine                      mass_noun            DAIRY  < feminine.  % lint: allow gender
caseine                      mass_noun            = caséine  < feminine.
caséinate                    count_noun           DAIRY  < masculine.
caseinate                    count_noun           = caséinate  < masculine.
"matière* grasse* laitière*" mass_noun            DAIRY.
"matière* grasse* du lait"   mass_noun            = matière_grasse_laitière.
"matière* grasse*"           count_noun           DAIRY  < many.
"solides non gras"           plural_noun          DAIRY  < masculine.
"solides du lait"            plural_noun          DAIRY  < masculine.
"matière* sèche* utile*"     mass_noun            = solides_du_lait  { locale("fr-FR"), avoid(-5) }.
poudre                       mass_noun            PRODUCT.

% Cheeses

fromage                      mass_noun            DAIRY.
"fromage* frais*"            mass_noun            DAIRY.
"fromage* affiné*"           mass_noun            DAIRY.
"fromage à pâte molle"       mass_noun            DAIRY.
"fromage* à pâtes molles"    mass_noun            = fromage_à_pâte_molle.
"pâte* molle*"               count_noun           = fromage_à_pâte_molle  < many.
"fromage à pâte dure"        mass_noun            DAIRY.
"fromage à pâte ferme"       mass_noun            = fromage_à_pâte_dure.
"fromage à pâte pressée"     mass_noun            DAIRY.
"fromage* à pâtes pressées"  mass_noun            = fromage_à_pâte_pressée.
"pâte* pressée*"             count_noun           = fromage_à_pâte_pressée  < many.
"fromage à pâte pressée cuite" mass_noun            DAIRY.
"fromage* à pâtes pressées cuites" mass_noun            = fromage_à_pâte_pressée_cuite.
"pâte* pressée* cuite*"      count_noun           = fromage_à_pâte_pressée_cuite  < many.
"fromage à pâte pressée non cuite" mass_noun            DAIRY.
"fromage* à pâtes pressées non cuites" mass_noun            = fromage_à_pâte_pressée_non_cuite.
"pâte* pressée* non cuite*"  count_noun           = fromage_à_pâte_pressée_non_cuite  < many.
"fromage à pâte persillée"   mass_noun            DAIRY.
"fromage* à pâtes persillées" mass_noun            = fromage_à_pâte_persillée.
"pâte* persillée*"           count_noun           = fromage_à_pâte_persillée  < many.
"fromage à pâte filée"       mass_noun            DAIRY.
"pâte* filée*"               count_noun           = fromage_à_pâte_filée  < many.
"fromage* fondu*"            mass_noun            DAIRY.
"fromage à la crème"         mass_noun            DAIRY.
"fromage cottage"            mass_noun            DAIRY.
"fromage de spécialité"      mass_noun            DAIRY.
"fromage* fin*"              mass_noun            = fromage_de_spécialité.
"fromage de chèvre"          mass_noun            DAIRY.
"fromage au lait de chèvre"  mass_noun            = fromage_de_chèvre.
"fromage pur chèvre"         mass_noun            = fromage_de_chèvre.
"fromage de brebis"          mass_noun            DAIRY.
"fromage au lait de brebis"  mass_noun            = fromage_de_brebis.
"fromage au lait de vache"   mass_noun            DAIRY.
"fromage de vache"           mass_noun            = fromage_au_lait_de_vache.
"fromage au lait cru"        mass_noun            DAIRY.
"fromage en blocs"           mass_noun            DAIRY.
"fromage en barils"          mass_noun            DAIRY.
bûchette                     count_noun           DAIRY  < feminine.
"bûchette de chèvre"         count_noun           = bûchette  < feminine.
caillé                       mass_noun            DAIRY  < masculine.
cheddar                      mass_noun            DAIRY  < masculine.
mozzarella                   mass_noun            DAIRY  < feminine.
emmental                     mass_noun            DAIRY  < masculine  { form("p", "emmentals") }.
comté                        mass_noun            fromage_comté: DAIRY  < masculine.
camembert                    mass_noun            DAIRY  < masculine.
brie                         mass_noun            DAIRY  < masculine.
roquefort                    mass_noun            DAIRY  < masculine.
gouda                        mass_noun            DAIRY  < masculine.
parmesan                     mass_noun            DAIRY  < masculine.
raclette                     mass_noun            DAIRY  < feminine.
feta                         mass_noun            DAIRY  < feminine.
"ossau-iraty"                mass_noun            DAIRY  < masculine.

% Prices and yields

"prix du lait toutes classes confondues" count_noun           PRICE  < with_article.
"prix des classes de lait"   count_noun           prix_de_classe: PRICE  < with_article.
"prix de classe"             count_noun           = prix_de_classe  < with_article.
"prix* pondéré*"             count_noun           PRICE  < with_article.
"prix* net* à la ferme"      count_noun           PRICE  < with_article.
"prix à teneurs réelles"     count_noun           PRICE  < with_article.
"prix à teneur réelle"       count_noun           = prix_à_teneurs_réelles  < with_article.
"prix à teneurs standard"    count_noun           PRICE  < with_article.
"production de lait par vache" mass_noun            TRAIT  < with_article.
"production par vache"       mass_noun            TRAIT  < with_article.
"rendement* laitier*"        count_noun           TRAIT  < with_article.
"taux de matière grasse"     count_noun           TRAIT  < with_article.
"taux* butyreux*"            count_noun           = taux_de_matière_grasse  < with_article { locale("fr-FR"), avoid(-5) }.
"taux* protéique*"           count_noun           TRAIT  < with_article.
"taux de cellules somatiques" count_noun           TRAIT  < with_article.
"ratio lait-aliments"        count_noun           RATE  < masculine, with_article.
collecte                     mass_noun            FLOW.
"retraits nets"              plural_noun          FLOW  < masculine.
"pic* printanier* de production laitière" count_noun           FLOW.

% Milk equivalents

"sur la base des matières grasses" final_adverb         BASIS.
"sur la base des solides non gras" final_adverb         BASIS.
"sur la base des matières grasses et des solides non gras" final_adverb         BASIS.
"en équivalent lait"         final_adverb         BASIS.
"sur la base des matières grasses" fixed_adjective      base_matières_grasses: SECTORAL.
"sur la base des solides non gras" fixed_adjective      base_solides_non_gras: SECTORAL.
"sur la base des matières grasses et des solides non gras" fixed_adjective      base_matières_grasses_et_solides_non_gras: SECTORAL.

% Farms and plants

"ferme* laitière*"           count_noun           FACILITY.
"exploitation* laitière*"    count_noun           = ferme_laitière  { locale("fr-FR"), avoid(-5) }.
laiterie                     count_noun           FACILITY.
"usine* laitière*"           count_noun           = laiterie.
fromagerie                   count_noun           FACILITY.
"salle de traite"            count_noun           FACILITY.
"bassin* laitier*"           count_noun           TERRITORY.
"producteur* laitier*"       count_noun           TRADER.
"éleveur* laitier*"          count_noun           = producteur_laitier.
fromager                     count_noun           fromager_n: TRADER.
"robot de traite"            count_noun           OBJECT.
"quota* laitier*"            count_noun           RATE.
"ordonnance* fédérale* de commercialisation du lait" count_noun           POLICY.
traite                       mass_noun            ACTIVITY.
lactation                    count_noun           ACTIVITY.
séchage                      mass_noun            ACTIVITY.
pasteurisation               mass_noun            ACTIVITY.
affinage                     mass_noun            ACTIVITY.
pasteurisé                   classifier           PHYSICAL.
"sans lactose"               fixed_adjective      PHYSICAL.
allégé                       classifier           PHYSICAL.
râpé                         classifier           PHYSICAL.
salé                         classifier           PHYSICAL.
"non salé*"                  classifier           PHYSICAL.
AOP                          fixed_adjective      PHYSICAL.
IGP                          fixed_adjective      PHYSICAL.

% Other terms

"fromage de type américain"  mass_noun            DAIRY.
"fromage* suisse*"           mass_noun            DAIRY.
"produit* laitier* frais*"   count_noun           DAIRY  < many.
"produit* laitier* au lait de chèvre et au lait de brebis" count_noun           DAIRY  < many.
"produit* laitier* au lait de chèvre et de brebis" count_noun           = produit_laitier_au_lait_de_chèvre_et_au_lait_de_brebis  < many.
"au lait de chèvre"          fixed_adjective      SECTORAL  { doubt(4) }.
"au lait de brebis"          fixed_adjective      SECTORAL  { doubt(4) }.
"lait de chèvre et de brebis" mass_noun            DAIRY.
"lait de vache, de chèvre et de brebis" mass_noun            DAIRY.
"produit à base de beurre"   count_noun           DAIRY  < many.
"produit à base de protéines de lactosérum" count_noun           DAIRY  < many.
"produit de lactosérum sec"  count_noun           DAIRY  < many.
"prix des composants"        count_noun           PRICE  < many, with_article.
"fromage pur chèvre"         count_noun           DAIRY  < many.
"lait* de chèvre conditionné*" mass_noun            DAIRY.
"lait* conditionné* de chèvre" mass_noun            = lait_de_chèvre_conditionné.
"lait* conditionné* au lait de chèvre" mass_noun            = lait_de_chèvre_conditionné.
"produit* écrémé*"           count_noun           DAIRY  < many.
"prix des classes de lait"   count_noun           PRICE  < many.
"produit* à base de matière grasse du lait" count_noun           DAIRY  < many.
