%! format 1

% Kinds of meat

"viande* blanche*"           mass_noun            MEAT.
"viande* ovine*"             mass_noun            MEAT.
"viande d'agneau"            mass_noun            MEAT.
"viande de chèvre"           mass_noun            MEAT.
"viande* caprine*"           mass_noun            = viande_de_chèvre.
"viande de cheval"           mass_noun            MEAT.
"viande* chevaline*"         mass_noun            = viande_de_cheval.
"viande de lapin"            mass_noun            MEAT.
"viande de bison"            mass_noun            MEAT.
venaison                     mass_noun            MEAT.
gibier                       mass_noun            MEAT.
"viande de boucherie"        mass_noun            MEAT.
"viande de bovins gras"      mass_noun            bœuf_de_bovins_gras: MEAT.
"viande de bovins non engraissés" mass_noun       bœuf_de_bovins_non_engraissés: MEAT.
"viande de vache"            mass_noun            MEAT.
"bœuf de transformation"     mass_noun            MEAT.
"bœuf en caisse"             mass_noun            MEAT.
"bœuf en boîte"              mass_noun            = bœuf_en_caisse.
"bœuf* haché*"               mass_noun            MEAT.
"porc* haché*"               mass_noun            MEAT.
"viande* concurrente*"       count_noun           MEAT  < many.
"viande* hachée*"            mass_noun            MEAT.
"viande de veau de grain"    mass_noun            MEAT.
"viande de veau de lait"     mass_noun            MEAT.
"viande* transformée*"       mass_noun            MEAT.
charcuterie                  mass_noun            MEAT.
salaison                     count_noun           MEAT  < many.
"produit* carné*"            count_noun           MEAT  < many.
"produit de viande"          count_noun           = produit_carné  < many.
"produit du porc"            count_noun           MEAT  < many.
"produit* porcin*"           count_noun           = produit_du_porc  < many.
"produit du bœuf"            count_noun           MEAT  < many.
"substitut de viande"        count_noun           MEAT.
"protéine* animale*"         count_noun           MEAT  < many.

% Cuts

carcasse                     count_noun           PRODUCT.
"demi-carcasse"              count_noun           PRODUCT  < feminine.
"coupe de viande"            count_noun           MEAT.
"morceau de viande"          count_noun           = coupe_de_viande.
"coupe de bœuf"              count_noun           MEAT.
"coupe de porc"              count_noun           MEAT.
"coupe* primaire*"           count_noun           MEAT.
"coupes du milieu"           plural_noun          MEAT  < feminine.
"coupe d'extrémité"          count_noun           MEAT.
"quartier avant"             count_noun           MEAT.
"quartier arrière"           count_noun           MEAT.
longe                        count_noun           MEAT.
"filet* mignon*"             count_noun           MEAT.
"contre-filet"               count_noun           MEAT  < masculine.
surlonge                     count_noun           MEAT  < feminine.
"faux-filet"                 count_noun           MEAT  < masculine.
entrecôte                    count_noun           = faux-filet  < feminine.
côte                         count_noun           MEAT  { doubt(2) }.
"côte* levée*"               count_noun           MEAT  < many.
"travers de porc"            count_noun           = côte_levée  < many.
"côte de dos"                count_noun           MEAT  < many.
"bloc d'épaule"              count_noun           MEAT.
paleron                      count_noun           = bloc_d'épaule.
"pointe de poitrine"         count_noun           MEAT.
bavette                      count_noun           MEAT.
"intérieur de ronde"         count_noun           MEAT.
"extérieur de ronde"         count_noun           MEAT.
jarret                       count_noun           MEAT.
épaule                       count_noun           MEAT.
"épaule picnic"              count_noun           MEAT.
"soc de porc"                count_noun           MEAT.
échine                       count_noun           = soc_de_porc  { locale("fr-FR"), avoid(-5) }.
flanc                        count_noun           MEAT.
poitrine                     count_noun           = flanc  { locale("fr-FR"), avoid(-5), doubt(4) }.
"flanc de porc"              count_noun           MEAT.
"poitrine de porc"           count_noun           = flanc_de_porc  { locale("fr-FR"), avoid(-5) }.
jambon                       count_noun           MEAT.
bacon                        mass_noun            MEAT.
saucisse                     count_noun           MEAT.
saucisson                    count_noun           MEAT.
bifteck                      count_noun           MEAT.
steak                        count_noun           = bifteck.
"steak* haché*"              count_noun           MEAT.
"galette de bœuf"            count_noun           = steak_haché.
rôti                         count_noun           MEAT.
côtelette                    count_noun           MEAT.
"gigot d'agneau"             count_noun           MEAT.
gigot                        count_noun           = gigot_d'agneau.
"carré d'agneau"             count_noun           MEAT.
parures                      plural_noun          MEAT  < feminine.

% Offal and by-products

abats                        plural_noun          MEAT  < masculine.
foie                         count_noun           MEAT.
rognon                       count_noun           MEAT.
tripes                       plural_noun          MEAT  < feminine.
peau                         count_noun           PRODUCT.
fourrure                     count_noun           PRODUCT.
boyau                        count_noun           PRODUCT  < many.
suif                         mass_noun            PRODUCT.
saindoux                     mass_noun            FOOD.
"graisse* animale*"          mass_noun            PRODUCT.
graisse                      mass_noun            PRODUCT.
gélatine                     mass_noun            PRODUCT.
"farine de viande et d'os"   mass_noun            PRODUCT.
"farine de sang"             mass_noun            PRODUCT.
"produit* animal*"           count_noun           PRODUCT  < many.
"produit d'origine animale"  count_noun           = produit_animal  < many.
"produit de l'élevage"       count_noun           PRODUCT  < many.

% Weights and values

"poids de carcasse"          count_noun           TRAIT  < with_article.
"poids carcasse"             count_noun           = poids_de_carcasse  < with_article.
"poids* habillé*"            count_noun           TRAIT  < with_article.
"poids* paré*"               count_noun           = poids_habillé  < with_article.
"poids d'abattage"           count_noun           TRAIT  < with_article.
"poids à l'abattage"         count_noun           = poids_d'abattage  < with_article.
"poids de marché"            count_noun           TRAIT  < with_article.
"poids de carcasse chaude"   count_noun           TRAIT  < with_article.
"poids de produit"           count_noun           TRAIT  < with_article.
"poids au détail"            count_noun           TRAIT  < with_article.
"rendement de carcasse"      count_noun           TRAIT  < with_article.
"rendement carcasse"         count_noun           = rendement_de_carcasse  < with_article.
"rendement en viande maigre" count_noun           TRAIT  < with_article.
"taux de muscle"             count_noun           = rendement_en_viande_maigre  < with_article.
"gras* dorsal*"              mass_noun            TRAIT  < masculine, with_article.
persillage                   mass_noun            TRAIT  < with_article, masculine.
conformation                 mass_noun            TRAIT  < with_article.
tendreté                     mass_noun            TRAIT  < with_article.
"valeur de découpe"          count_noun           PRICE  < with_article.
"valeur de la découpe"       count_noun           = valeur_de_découpe  < with_article.
"valeur de la carcasse reconstituée" count_noun           = valeur_de_découpe  < with_article.
"prix de carcasse"           count_noun           PRICE  < with_article.
"valeur du cinquième quartier" count_noun           PRICE  < with_article.
"en équivalent carcasse"     final_adverb         BASIS.
"en équivalent-carcasse"     final_adverb         = en_équivalent_carcasse.
"sur une base carcasse"      final_adverb         BASIS.
"sur une base vivante"       final_adverb         BASIS.
"en vif"                     final_adverb         = sur_une_base_vivante.
"en poids de détail"         final_adverb         BASIS.

% Plants and their work

abattoir                     count_noun           FACILITY.
"usine d'abattage"           count_noun           FACILITY.
"établissement d'abattage"   count_noun           = usine_d'abattage.
"atelier de découpe"         count_noun           FACILITY.
"usine d'équarrissage"       count_noun           FACILITY.
boucherie                    count_noun           FACILITY  { doubt(4) }.
"entreprise d'abattage"      count_noun           TRADER.
boucher                      count_noun           TRADER.
équarrisseur                 count_noun           TRADER.
"industrie de l'abattage"    count_noun           SECTOR.
"activité d'abattage"        mass_noun            ACTIVITY.
désossage                    mass_noun            ACTIVITY  < masculine.
équarrissage                 mass_noun            ACTIVITY.
découpe                      mass_noun            ACTIVITY.
"abattage sous inspection fédérale" count_noun           FLOW  < many.
"abattage sous inspection provinciale" count_noun           FLOW  < many.
"abattage à la ferme"        count_noun           FLOW  < many.
"abattage à forfait"         count_noun           FLOW  < many.
"consommation* indigène*"    mass_noun            FLOW.
"consommation* calculée*"    mass_noun            FLOW.
"consommation* calculée* par bilan" mass_noun            = consommation_calculée.
"production* indigène* brute*" mass_noun            FLOW.
"cadence d'abattage"         count_noun           RATE  < with_article.
"stock* frigorifique*"       count_noun           STOCK  < many.

% Qualities of meat

désossé                      classifier           PHYSICAL.
"non désossé*"               classifier           PHYSICAL.
"avec os"                    fixed_adjective      = non_désossé.
"sans peau"                  fixed_adjective      PHYSICAL.
réfrigéré                    classifier           PHYSICAL.
fumé                         classifier           PHYSICAL.
cuit                         classifier           PHYSICAL.
"non cuit*"                  classifier           PHYSICAL.
maigre                       gradable             PHYSICAL.
persillé                     gradable             PHYSICAL.
"prêt* à cuire"              classifier           PHYSICAL.
"prêt* à manger"             classifier           PHYSICAL.
"prêt* à la vente"           classifier           PHYSICAL.
"emballé* sous vide"         classifier           PHYSICAL.
halal                        fixed_adjective      PHYSICAL.
casher                       fixed_adjective      PHYSICAL.
"sous inspection fédérale"   fixed_adjective      PHYSICAL.

% Other terms

"préparation de viande"      count_noun           MEAT.
"parures de bœuf"            plural_noun          MEAT  < feminine.
"parures de porc"            plural_noun          MEAT  < feminine.
"bœuf* salé*"                mass_noun            MEAT.
"jambon* cuit*"              mass_noun            MEAT.
"jambon* sec*"               mass_noun            MEAT.
"viandes et graisses porcines" plural_noun          MEAT  < feminine.
"viande et graisse porcines" plural_noun          = viandes_et_graisses_porcines  < feminine.
viandes                      plural_noun          sortes_de_viande: MEAT  < feminine { doubt(9) }.
"gros animaux"               plural_noun          ANIMAL  < masculine.
"composition des abattages"  count_noun           PART.
