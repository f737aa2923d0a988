%! format 1
% The cash grain trade: elevators, dealers, bids and terms of sale.

% Bids and business
prendre                      transitive           prendre_marchandise: DEALING  { doubt(6) }.
"appel d'offres"             count_noun           appel_d'offres_export: TRADE  { doubt(2) }.
"demande de prix"            count_noun           FLOW  < many { doubt(9) }.
"taux d'incorporation"       count_noun           taux_d'incorporation_aliments: RATE  < with_article { doubt(2) }.
"offre de vente"             count_noun           PRICE  < with_article.
coter                        transitive_with      ESTIMATION  { c2.marker = "à" }.
"lancer* un appel d'offres"  prepositional        lancer_appel: DEALING { c1.marker = "pour" }.
"fret* fluvial*"             mass_noun            PRICE  < masculine, with_article.
"stocks de fin de mois"      plural_noun          STOCK  < masculine.
"prime à la protéine"        count_noun           PRICE.
"prix* affiché* du comté"    count_noun           PRICE.
cotation                     count_noun           PRICE.
enlèvements                  plural_noun          TRADE  < masculine.
"récépissé d'entrepôt"       count_noun           récépissé_d_entrepôt: INFORMATION.
demander                     transitive           demander_v: DEALING  { doubt(12) }.
inscrire                     transitive           DEALING  { doubt(6) }.
retirer                      intransitive         retirer_v: BEHAVIOUR  < pronominal  { doubt(6) }.
"trop peu de"                quantifier           trop_peu_de: QUANTIFIER  { agr.num = pl }.
"base* offerte*"             count_noun           PRICE  < with_article.
"trop peu de"                quantifier           trop_peu_de_masse: QUANTIFIER  { agr.num = sg, countable = no }.

% The tone of the market
"de gros"                    fixed_adjective      de_gros_a: SECTORAL  { doubt(2) }.
"pression de la récolte"     mass_noun            CONDITION.
nervosité                    mass_noun            CONDITION.
réticence                    mass_noun            CONDITION.
intérieur                    classifier           intérieur_a: SECTORAL  { doubt(12) }.
"sans relief"                fixed_adjective      MARKET_TONE.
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
rare                         gradable             rare_a: MARKET_TONE  { doubt(12) }.
"stable* dans l'ensemble"    gradable             stable_dans_l_ensemble: MARKET_TONE.
"parfaitement stable*"       gradable             MARKET_TONE.
"du marché libre"            fixed_adjective      SECTORAL  { doubt(6) }.
"de routine"                 fixed_adjective      MARKET_TONE.
constructif                  gradable             GENERAL.

% Terms of sale
CAF                          final_adverb         BASIS.
"coût et fret"               final_adverb         BASIS.
"franco wagon"               final_adverb         BASIS.
"sur le marché intérieur"    final_adverb         BASIS  { doubt(9) }.
"pour expédition rapprochée" final_adverb         BASIS.
"pour livraison rapprochée"  final_adverb         BASIS.
"en poids expédié"           final_adverb         BASIS.
"en poids du produit"        final_adverb         en_poids_du_produit_b: BASIS.
"en vrac"                    final_adverb         BASIS.
"en sacs"                    final_adverb         BASIS.
"départ usine"               final_adverb         BASIS.
"départ entrepôt"            final_adverb         BASIS.
"départ ferme"               final_adverb         BASIS.
"entre parenthèses"          final_adverb         BASIS.

% Dealers and their premises
terminal                     count_noun           terminal_n: FACILITY  < with_article { doubt(3) }.
"silo de collecte"           count_noun           FACILITY  < a_place.
"silo* terminal*"            count_noun           FACILITY  < a_place.
"silo d'exportation"         count_noun           silo_d_exportation: FACILITY  < a_place.
"fabricant d'aliments composés" count_noun           fabricant_d_aliments_composés: TRADER.
minotier                     count_noun           TRADER.
"négociant au comptant"      count_noun           TRADER.
"usine de transformation"    count_noun           FACILITY  < a_place.
"maison de négoce"           count_noun           TRADER.
"maison de commerce"         count_noun           = maison_de_négoce.
meunerie                     mass_noun            SECTOR  { agr.num = sg }.
meunerie                     count_noun           = meunerie_d'aliments  { doubt(3) }.
distillateur                 count_noun           TRADER.

% Growing regions
zone                         count_noun           zone_n: TERRITORY  { doubt(12) }.
"ceinture du maïs"           count_noun           TERRITORY.
"ceinture du blé"            count_noun           TERRITORY.
"région* céréalière*"        count_noun           TERRITORY.
"humidité de la couche arable" mass_noun            TRAIT.
"humidité du sous-sol"       mass_noun            humidité_du_sous_sol: TRAIT.
