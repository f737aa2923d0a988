%! format 1
% Cash grain, feedstuffs and the meat trade.

% Grains and feeds
"blé de force"               mass_noun            GRAIN.
"blé dénaturé"               mass_noun            GRAIN.
"blé d'intervention"         mass_noun            blé_d_intervention: GRAIN.
"orge d'intervention"        mass_noun            orge_d_intervention: GRAIN  < feminine.
"céréales d'intervention"    plural_noun          céréales_d_intervention: GRAIN  < feminine.
"blé du marché libre"        mass_noun            GRAIN.
"orge du marché libre"       mass_noun            GRAIN  < feminine.
"maïs du marché libre"       mass_noun            GRAIN.
"blé de printemps du Nord"   mass_noun            GRAIN.
"blé blanc de l'Ouest"       mass_noun            blé_blanc_de_l_Ouest: GRAIN.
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
"huile de maïs"              mass_noun            PRODUCT.
"huile d'abrasin"            mass_noun            huile_d_abrasin: PRODUCT.
"stéarine de palme"          mass_noun            PRODUCT  < feminine.
"pâte de neutralisation"     mass_noun            PRODUCT.
granulé                      count_noun           PRODUCT  < many.
"pulpe d'agrumes"            mass_noun            pulpe_d_agrumes: INPUT.
"issues de meunerie"         plural_noun          INPUT  < feminine.
remoulages                   plural_noun          INPUT  < masculine.
criblures                    plural_noun          INPUT  < feminine.
tapioca                      mass_noun            INPUT.
"produit de substitution des céréales" count_noun           INPUT.
"ingrédient d'aliments pour animaux" count_noun           ingrédient_d_aliments_pour_animaux: INPUT.
"fourrage* grossier*"        mass_noun            INPUT.

% The cash trade
"silo de collecte"           count_noun           FACILITY  < a_place.
"silo* terminal*"            count_noun           FACILITY  < a_place.
"silo d'exportation"         count_noun           silo_d_exportation: FACILITY  < a_place.
meunerie                     count_noun           FACILITY.
"fabricant d'aliments composés" count_noun           fabricant_d_aliments_composés: TRADER.
minotier                     count_noun           TRADER.
"maison de commerce"         count_noun           TRADER.
"négociant au comptant"      count_noun           TRADER.
"opérateur* commercial*"     count_noun           TRADER  < many.
"opérateur sur écarts"       count_noun           TRADER.
"spéculateur à très court terme" count_noun           TRADER.
"offre d'achat sur la base"  count_noun           offre_d_achat_sur_la_base: PRICE.
"prime à la protéine"        count_noun           PRICE.
"prix* affiché* du comté"    count_noun           PRICE.
"prix* ferme*"               count_noun           PRICE.
cotation                     count_noun           PRICE.
"sommet de la saison"        count_noun           PRICE.
"sommet de la journée"       count_noun           LEVEL.
"creux de la journée"        count_noun           LEVEL.
"creux de la saison"         count_noun           LEVEL.
"soutien graphique"          mass_noun            LEVEL.
"résistance* graphique*"     mass_noun            LEVEL.
"ventes des producteurs"     plural_noun          ventes_des_producteurs_n: TRADE  < feminine  { doubt(12) }.
"ventes à l'exportation"     plural_noun          ventes_à_l_exportation: TRADE  < feminine.
"achats informatisés"        plural_noun          TRADE  < masculine.
"ventes informatisées"       plural_noun          TRADE  < feminine.
"achats de couverture"       plural_noun          TRADE  < masculine.
"achats sur ordres stop"     plural_noun          TRADE  < masculine.
enlèvements                  plural_noun          TRADE  < masculine.
"pression des ventes de couverture" mass_noun            CONDITION.
"pression de la récolte"     mass_noun            CONDITION.
nervosité                    mass_noun            CONDITION.
réticence                    mass_noun            CONDITION.
dénouement                   mass_noun            ACTIVITY.
"report de positions"        mass_noun            ACTIVITY.
"avis de livraison"          count_noun           INFORMATION.
"récépissé d'entrepôt"       count_noun           récépissé_d_entrepôt: INFORMATION.
"signal de vente"            count_noun           INFORMATION.
"signal d'achat"             count_noun           signal_d_achat: INFORMATION.
bête                         count_noun           ANIMAL.
intérieur                    classifier           intérieur_a: SECTORAL  { doubt(12) }.
"plus stable*"               gradable             MARKET_TONE.
"sans relief"                fixed_adjective      MARKET_TONE.
routinier                    gradable             MARKET_TONE.
"en retrait"                 fixed_adjective      MARKET_TONE  { doubt(9) }.
neutre                       gradable             MARKET_TONE.
pléthorique                  gradable             MARKET_TONE  { doubt(12) }.
"peu attrayant*"             gradable             MARKET_TONE.
"trop cher*"                 gradable             MARKET_TONE.
"non coté*"                  gradable             MARKET_TONE.
"non négocié*"               gradable             MARKET_TONE.
"non testé*"                 gradable             MARKET_TONE.
inégal                       gradable             inégal_a: MARKET_TONE  { doubt(12) }.
défensif                     gradable             MARKET_TONE.
granulé                      classifier           granulé_a: PHYSICAL.
ensaché                      classifier           PHYSICAL.
dégommé                      classifier           PHYSICAL.
dénaturé                     classifier           PHYSICAL.
germé                        classifier           PHYSICAL.
moisi                        classifier           PHYSICAL.
contaminé                    classifier           PHYSICAL.
"non expédié*"               classifier           PHYSICAL.
"non livré*"                 classifier           PHYSICAL.
"en vrac"                    final_adverb         BASIS.
"en sacs"                    final_adverb         BASIS.
"départ usine"               final_adverb         BASIS.
"départ entrepôt"            final_adverb         BASIS.
"départ ferme"               final_adverb         BASIS.
"entre parenthèses"          final_adverb         BASIS.
"au final"                   final_adverb         BASIS  { doubt(12) }.
"dans les derniers échanges" final_adverb         BASIS.
"dans un faible volume"      final_adverb         BASIS.
"dans un fort volume"        final_adverb         BASIS.
"dans des échanges de routine" final_adverb         BASIS.
"dans un marché agité"       final_adverb         BASIS.

% Pit and feedlot talk
"ordre stop d'achat"         count_noun           ordre_stop_d_achat: CONTRACT.
"ordre stop de vente"        count_noun           CONTRACT.
"estimation des professionnels" count_noun           ESTIMATE.
"perte* initiale*"           count_noun           CHANGE  < many.
"gain* initial*"             count_noun           CHANGE  < many.
"offre* contractuelle*"      count_noun           INFORMATION.
rare                         gradable             rare_a: MARKET_TONE  { doubt(12) }.
"stable* dans l'ensemble"    gradable             stable_dans_l_ensemble: MARKET_TONE.
"parfaitement stable*"       gradable             MARKET_TONE.
"usine de transformation"    count_noun           FACILITY  < a_place.
zone                         count_noun           zone_n: PLACE  { doubt(12) }.
"ceinture du maïs"           count_noun           PLACE.
"ceinture du blé"            count_noun           PLACE.
"région* céréalière*"        count_noun           PLACE.
"humidité de la couche arable" mass_noun            TRAIT.
"humidité du sous-sol"       mass_noun            humidité_du_sous_sol: TRAIT.
"affaires nouvelles"         plural_noun          TRADE  < feminine.
demander                     transitive           demander_v: DEALING  { doubt(12) }.
inscrire                     transitive           DEALING  { doubt(6) }.
retirer                      intransitive         retirer_v: BEHAVIOUR  < pronominal  { doubt(6) }.
"menacer* de représailles"   intransitive         BEHAVIOUR.
"trop peu de"                quantifier           trop_peu_de: QUANTIFIER.
