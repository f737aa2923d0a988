%! format 1

% Contracts

"contrat à terme"            count_noun           CONTRACT  < many, takes_sur, with_article.
contrat                      count_noun           CONTRACT  < takes_sur, with_article.
"contrat à livraison différée" count_noun           CONTRACT.
"échéance* rapprochée*"      count_noun           CONTRACT.
"échéance* éloignée*"        count_noun           CONTRACT.
"échéance* courante*"        count_noun           CONTRACT.
"mois de livraison"          count_noun           CONTRACT.
"option d'achat"             count_noun           CONTRACT  < takes_sur, with_article.
"option de vente"            count_noun           CONTRACT  < takes_sur, with_article.
swap                         count_noun           CONTRACT  < masculine.
"produit* dérivé*"           count_noun           CONTRACT  < many.
"position* acheteur"         count_noun           CONTRACT.
"position* longue*"          count_noun           = position_acheteur.
"position* vendeur"          count_noun           CONTRACT.
"position* courte*"          count_noun           = position_vendeur.
"position* nette* acheteur"  count_noun           CONTRACT.
"position* nette* vendeur"   count_noun           CONTRACT.
"ordre stop"                 count_noun           CONTRACT.
"ordre d'achat"              count_noun           CONTRACT.
"ordre de vente"             count_noun           CONTRACT.

% Markets and people

"marché à terme"             count_noun           MARKET  < with_article, sur_place.
"marché au comptant"         count_noun           MARKET  < with_article, sur_place.
"marché spot"                count_noun           = marché_au_comptant  < with_article, sur_place.
"marché* physique*"          count_noun           MARKET  < with_article, sur_place.
"bourse de marchandises"     count_noun           MARKET  < a_place, with_article.
corbeille                    count_noun           MARKET  < a_place, with_article.
parquet                      count_noun           MARKET  < with_article, sur_place.
"marché* haussier*"          count_noun           MARKET  < with_article, sur_place.
"marché* baissier*"          count_noun           MARKET  < with_article, sur_place.
"négociateur de parquet"     count_noun           TRADER.
"négociateur* indépendant*"  count_noun           TRADER.
courtier                     count_noun           TRADER.
"courtier de parquet"        count_noun           TRADER.
"maison de courtage"         count_noun           TRADER.
spéculateur                  count_noun           TRADER.
"opérateur en couverture"    count_noun           TRADER.
"fonds de matières premières" count_noun           TRADER.
"fonds* indiciel*"           count_noun           TRADER.
"fonds* spéculatif*"         count_noun           TRADER.
"gestionnaire de fonds"      count_noun           TRADER  < masculine.
"chambre de compensation"    count_noun           ORGANISATION.
"analyste* technique*"       count_noun           PERSON  < masculine.

% Prices and levels

"prix au comptant"           count_noun           PRICE  < with_article.
"prix spot"                  count_noun           = prix_au_comptant  < with_article.
"prix à terme"               count_noun           PRICE  < with_article.
"cours à terme"              count_noun           = prix_à_terme  < with_article.
"prix à livraison différée"  count_noun           PRICE  < with_article.
"prix de règlement"          count_noun           PRICE  < with_article.
"cours de compensation"      count_noun           = prix_de_règlement  < with_article.
"cours d'ouverture"          count_noun           PRICE  < with_article.
"cours de clôture"           count_noun           PRICE  < with_article.
"prix d'exercice"            count_noun           PRICE  < with_article.
base                         mass_noun            base_de_prix: PRICE  < with_article { doubt(8) }.
"base au comptant"           mass_noun            PRICE  < with_article.
"écart de prix"              count_noun           PRICE  < with_article.
"frais de portage"           plural_noun          PRICE  < masculine, with_article.
"sommet du contrat"          count_noun           LEVEL  < with_article.
"creux du contrat"           count_noun           LEVEL  < with_article.
"sommet de la séance"        count_noun           LEVEL  < with_article.
"creux de la séance"         count_noun           LEVEL  < with_article.
"limite* quotidienne*"       count_noun           LEVEL  < with_article.
"niveau de soutien"          count_noun           LEVEL  < with_article.
"niveau de support"          count_noun           = niveau_de_soutien  < with_article.
"niveau de résistance"       count_noun           LEVEL  < with_article.
"fourchette de négociation"  count_noun           LEVEL  < with_article.
"positions ouvertes"         plural_noun          STOCK  < feminine.
"intérêt* en cours"          mass_noun            = positions_ouvertes.
"stock* livrable*"           count_noun           STOCK  < many.
"volume des transactions"    count_noun           RATE  < with_article.

% Dealings

ventes                       plural_noun          ventes_en_bourse: FLOW  < feminine.
"prise de bénéfices"         count_noun           FLOW  < many.
"prise de profits"           count_noun           = prise_de_bénéfices  < many.
"rachat de positions vendeur" count_noun           FLOW  < many.
"couverture de positions courtes" count_noun           = rachat_de_positions_vendeur  < many.
"liquidation de positions acheteur" count_noun           FLOW  < many.
"achats à bon compte"        plural_noun          FLOW  < masculine.
"achats des fonds"           plural_noun          FLOW  < masculine.
"ventes des fonds"           plural_noun          FLOW  < feminine.
"ventes de couverture"       plural_noun          FLOW  < feminine.
"ventes des producteurs"     plural_noun          FLOW  < feminine.
"ventes sur ordres stop"     plural_noun          FLOW  < feminine.
"achats de suivi"            plural_noun          FLOW  < masculine.
"ventes de suivi"            plural_noun          FLOW  < feminine.
"demande* reportée*"         mass_noun            FLOW.
"ajustement de positions"    count_noun           FLOW  < many.
"opération sur écarts"       count_noun           FLOW  < many.
"opération sur écarts à la hausse" count_noun           FLOW  < many.
"opération sur écarts à la baisse" count_noun           FLOW  < many.
transactions                 plural_noun          transactions_en_bourse: FLOW  < feminine.
"opération de couverture"    count_noun           ACTIVITY  < many.
arbitrage                    mass_noun            ACTIVITY.
spéculation                  mass_noun            ACTIVITY.
"règlement en espèces"       mass_noun            ACTIVITY.
expiration                   mass_noun            ACTIVITY.
"appel de marge"             count_noun           ACTIVITY.
"formation des prix"         mass_noun            ACTIVITY.
"vague de ventes"            count_noun           CHANGE  < with_article, feminine.
"correction* technique*"     count_noun           CHANGE  < with_article.
"intérêt des acheteurs"      mass_noun            CONDITION  < with_article.
"pression* vendeuse*"        mass_noun            CONDITION  < with_article.
"effet d'entraînement haussier" mass_noun            CONDITION  < with_article.
"effet d'entraînement baissier" mass_noun            CONDITION  < with_article.
"tendance de fond"           count_noun           CONDITION  < with_article.
déport                       mass_noun            CONDITION  < with_article.
contango                     mass_noun            CONDITION  < masculine, with_article.
"facteurs fondamentaux"      plural_noun          CIRCUMSTANCE  < masculine.
fondamentaux                 plural_noun          = facteurs_fondamentaux  < masculine.
"configuration* graphique*"  count_noun           CIRCUMSTANCE.
"jour de bourse"             count_noun           PERIOD.

% Reports

"rapport sur les bovins en parc d'engraissement" count_noun           INFORMATION.
"rapport sur les effectifs porcins" count_noun           INFORMATION.
"rapport sur les effectifs bovins" count_noun           INFORMATION.
"rapport sur les stocks frigorifiques" count_noun           INFORMATION.
"rapport sur la production laitière" count_noun           INFORMATION.
"rapport sur les positions des opérateurs" count_noun           INFORMATION.

% Adjectives and adverbs

"au comptant"                fixed_adjective      SECTORAL.
spéculatif                   classifier           SECTORAL.
"de suivi"                   fixed_adjective      SECTORAL.
"de gré à gré"               fixed_adjective      SECTORAL.
suracheté                    gradable             MARKET_TONE.
survendu                     gradable             MARKET_TONE.
livrable                     gradable             MARKET_TONE.
"à la mi-séance"             final_adverb         BASIS.
"en milieu de séance"        final_adverb         = à_la_mi-séance.
"à la clôture"               final_adverb         BASIS.
"en clôture"                 final_adverb         = à_la_clôture.
"à l'ouverture"              final_adverb         BASIS.
"en début de séance"         final_adverb         BASIS.
"en fin de séance"           final_adverb         BASIS.
"pendant la séance de nuit"  final_adverb         BASIS.
"dans un marché actif"       final_adverb         BASIS.
"dans un marché modérément actif" final_adverb         BASIS.
"dans un marché peu actif"   final_adverb         BASIS.
"sur un faible volume"       final_adverb         BASIS.

% Other terms

"représentant de maison de courtage" count_noun           PERSON.
"intérêt des abatteurs"      mass_noun            CONDITION  < with_article.

% The trading day

clôture                      count_noun           clôture_marché: PRICE  < with_article { doubt(4) }.
"il y a une semaine"         time_phrase          TIME_POINT.
"source* du milieu"          count_noun           PERSON  < feminine.
"source* privée*"            count_noun           PERSON  < feminine.
"source* de l'industrie"     count_noun           PERSON  < feminine.
"effet d'entraînement"       count_noun           CONDITION  < with_article.
porteur                      gradable             porteur_marché: MARKET_TONE  { doubt(6) }.
"complexe du soya"           count_noun           MARKET  < masculine, sur_place.
"sur la séance"              final_adverb         BASIS.

% Words of the wires

"New York Mercantile Exchange" masculine_country    MARKET.
NYMEX                        masculine_country    = New_York_Mercantile_Exchange.
"depuis le début de la semaine" time_phrase          TIME_POINT  { doubt(6) }.
prendre                      transitive           prendre_marchandise: DEALING  { doubt(6) }.
ton                          count_noun           ton_du_marché: CONDITION  < with_article.
rumeur                       count_noun           rumeur_de_marché: INFORMATION  < many { doubt(4) }.
"appel d'offres"             count_noun           appel_d'offres_export: TRADE  { doubt(2) }.
"de gros"                    fixed_adjective      de_gros_a: SECTORAL  { doubt(2) }.
"peu fourni*"                gradable             MARKET_TONE.
"demande de prix"            count_noun           FLOW  < many { doubt(9) }.
ministère                    count_noun           ministère_organisme: ORGANISATION  { doubt(4) }.
"taux d'incorporation"       count_noun           taux_d'incorporation_aliments: RATE  < with_article { doubt(2) }.
navire                       count_noun           navire_de_charge: OBJECT  { doubt(1) }.

% Export business and cash markets

porter                       active_verb          porter_à: BRINGING  < to_a_figure.
encore                       adverb               encore_quantité: APPROXIMATION  { doubt(9) }.
"un total de"                adverb               APPROXIMATION  { doubt(9) }.
CAF                          final_adverb         BASIS.
"coût et fret"               final_adverb         BASIS.
"franco wagon"               final_adverb         BASIS.
"sur le marché intérieur"    final_adverb         BASIS  { doubt(9) }.
"pour expédition rapprochée" final_adverb         BASIS.
"pour livraison rapprochée"  final_adverb         BASIS.
"offre de vente"             count_noun           PRICE  < with_article.
coter                        transitive_with      ESTIMATION  { c2.marker = "à" }.
divulguer                    transitive           ACTION.
"lancer* un appel d'offres"  prepositional        lancer_appel: DEALING { c1.marker = "pour" }.
ambassade                    count_noun           ORGANISATION  < with_article.
"office des céréales"        count_noun           ORGANISATION  < masculine, with_article.
terminal                     count_noun           terminal_n: FACILITY  < with_article { doubt(3) }.
barge                        count_noun           FACILITY  < with_article.
"fret* fluvial*"             mass_noun            PRICE  < masculine, with_article.
douanes                      plural_noun          ORGANISATION  < feminine, with_article.
option                       count_noun           option_contrat: CONTRACT  < with_article { doubt(3) }.
règlement                    count_noun           règlement_paiement: ACTIVITY  < with_article { doubt(8) }.
"nouvelle* fraîche*"         count_noun           INFORMATION  < many, feminine.
"certificat d'exportation"   count_noun           POLICY  < with_article.
"certificat d'importation"   count_noun           POLICY  < with_article.
Commission                   feminine_country     la_Commission: ORGANISATION  < a_place  { doubt(2) }.

% Phrases of the wires

"en poids expédié"           final_adverb         BASIS.
"en poids du produit"        final_adverb         en_poids_du_produit_b: BASIS.
"stocks de fin de mois"      plural_noun          STOCK  < masculine.
"rapport sur l'offre et la demande" count_noun           INFORMATION  < with_article.
