%! format 1
% Futures and options, and the trading day.

% Contracts
"contrat à terme"            count_noun           CONTRACT  < many, takes_sur, with_article.
contrat                      count_noun           CONTRACT  < takes_sur, with_article.
"contrat à livraison différée" count_noun           CONTRACT.
"échéance* rapprochée*"      count_noun           CONTRACT.
"échéance* éloignée*"        count_noun           CONTRACT < with_article.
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
option                       count_noun           option_contrat: CONTRACT  < with_article { doubt(3) }.
"ordre stop d'achat"         count_noun           ordre_stop_d_achat: CONTRACT.
"ordre stop de vente"        count_noun           CONTRACT.
"contrat à terme à règlement en espèces" count_noun           CONTRACT  < many, takes_sur, with_article.
"à échéance éloignée"        fixed_adjective      SECTORAL  { arg1 is CONTRACT }.
"à échéance rapprochée"      fixed_adjective      SECTORAL  { arg1 is CONTRACT }.
"en position acheteur"       fixed_adjective      GENERAL  { arg1 is CONTRACT, stacks = qualified }.
"en position vendeur"        fixed_adjective      GENERAL  { arg1 is CONTRACT, stacks = qualified }.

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
fonds                        count_noun           fonds_intervenant: TRADER  < many  { doubt(2) }.
"fonds de matières premières" count_noun           TRADER.
"fonds* indiciel*"           count_noun           TRADER.
"fonds* spéculatif*"         count_noun           TRADER.
"gestionnaire de fonds"      count_noun           TRADER  < masculine.
"chambre de compensation"    count_noun           ORGANISATION.
"analyste* technique*"       count_noun           PERSON  < masculine.
"source* du milieu"          count_noun           PERSON  < feminine.
"source* privée*"            count_noun           PERSON  < feminine.
"source* de l'industrie"     count_noun           PERSON  < feminine.
"complexe du soya"           count_noun           MARKET  < masculine, sur_place.
"New York Mercantile Exchange" masculine_country    MARKET.
NYMEX                        masculine_country    = New_York_Mercantile_Exchange.
"opérateur* commercial*"     count_noun           TRADER  < many.
"opérateur sur écarts"       count_noun           TRADER.
"spéculateur à très court terme" count_noun           TRADER.
marché                       count_noun           = marché  < dans_place, with_article { sem.definiteness = indefinite, doubt(1), avoid(-5) }.
COMEX                        masculine_country    MARKET.
"Coffee, Sugar and Cocoa Exchange" masculine_country    MARKET.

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
"vague de ventes"            count_noun           CHANGE  < with_article, feminine.
"correction* technique*"     count_noun           CHANGE  < with_article.
clôture                      count_noun           clôture_marché: PRICE  < with_article { doubt(4) }.
"sommet de la journée"       count_noun           LEVEL.
"creux de la journée"        count_noun           LEVEL.
"creux de la saison"         count_noun           LEVEL.
"soutien graphique"          mass_noun            LEVEL.
"résistance* graphique*"     mass_noun            LEVEL.
"sommet de la saison"        count_noun           LEVEL.
haut                         count_noun           LEVEL  { doubt(6) }.
bas                          count_noun           bas_n: LEVEL  { doubt(6) }.
gain                         count_noun           CHANGE  { doubt(2) }.

% Dealings
"prise de bénéfices"         count_noun           TRADE  < many.
"prise de profits"           count_noun           = prise_de_bénéfices  < many.
"rachat de positions vendeur" count_noun           TRADE  < many.
"couverture de positions courtes" count_noun           = rachat_de_positions_vendeur  < many.
"liquidation de positions acheteur" count_noun           TRADE  < many.
"achats à bon compte"        plural_noun          TRADE  < masculine.
"ventes de couverture"       plural_noun          TRADE  < feminine.
"ventes sur ordres stop"     plural_noun          TRADE  < feminine.
"achats de suivi"            plural_noun          TRADE  < masculine.
"ventes de suivi"            plural_noun          TRADE  < feminine.
"demande* reportée*"         mass_noun            FLOW.
"ajustement de positions"    count_noun           ACTIVITY  < many.
"opération sur écarts"       count_noun           ACTIVITY  < many.
"opération sur écarts à la hausse" count_noun           ACTIVITY  < many.
"opération sur écarts à la baisse" count_noun           ACTIVITY  < many.
"opération de couverture"    count_noun           ACTIVITY  < many.
arbitrage                    mass_noun            ACTIVITY.
spéculation                  mass_noun            ACTIVITY.
"règlement en espèces"       mass_noun            ACTIVITY.
expiration                   mass_noun            ACTIVITY.
"appel de marge"             count_noun           ACTIVITY.
"formation des prix"         mass_noun            ACTIVITY.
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
"effet d'entraînement"       count_noun           CONDITION  < with_article.
ton                          count_noun           ton_du_marché: CONDITION  < with_article.
règlement                    count_noun           règlement_paiement: ACTIVITY  < with_article { doubt(8) }.
"achats informatisés"        plural_noun          TRADE  < masculine.
"ventes informatisées"       plural_noun          TRADE  < feminine.
"achats de couverture"       plural_noun          TRADE  < masculine.
"achats sur ordres stop"     plural_noun          TRADE  < masculine.
"pression des ventes de couverture" mass_noun            CONDITION.
dénouement                   mass_noun            ACTIVITY.
"report de positions"        mass_noun            ACTIVITY.

% The trading day
"jour de bourse"             count_noun           PERIOD.
"à la mi-séance"             final_adverb         BASIS.
"en milieu de séance"        final_adverb         = à_la_mi-séance.
"à la clôture"               final_adverb         BASIS.
"en clôture"                 final_adverb         = à_la_clôture.
"à l'ouverture"              final_adverb         BASIS.
"en début de séance"         final_adverb         BASIS.
"en fin de séance"           final_adverb         BASIS.
"pendant la séance de nuit"  final_adverb         BASIS.
"sur un faible volume"       final_adverb         BASIS.
"il y a une semaine"         time_phrase          TIME_POINT.
"sur la séance"              final_adverb         BASIS.
"depuis le début de la semaine" time_phrase          TIME_POINT  { doubt(6) }.
"dans les derniers échanges" final_adverb         BASIS.
"dans de faibles volumes"    final_adverb         BASIS.
"dans des volumes étoffés"   final_adverb         BASIS.
quinzaine                    count_noun           PERIOD.
"peu avant la clôture"       final_adverb         BASIS.
"en milieu de matinée"       final_adverb         BASIS.
"ce soir"                    time_phrase          TIME_POINT.
bimensuel                    time_adjective       TEMPORAL.

% Reports
"rapport sur les bovins en parc d'engraissement" count_noun           INFORMATION.
"rapport sur les effectifs porcins" count_noun           INFORMATION.
"rapport sur les effectifs bovins" count_noun           INFORMATION.
"rapport sur les stocks frigorifiques" count_noun           INFORMATION.
"rapport sur la production laitière" count_noun           INFORMATION.
"rapport sur les positions des opérateurs" count_noun           INFORMATION.
"rapport sur l'offre et la demande" count_noun           INFORMATION  < with_article.
"avis de livraison"          count_noun           INFORMATION.
"signal de vente"            count_noun           INFORMATION.
"signal d'achat"             count_noun           signal_d_achat: INFORMATION.
"estimation des professionnels" count_noun           ESTIMATE.

% Adjectives and adverbs
"au comptant"                fixed_adjective      SECTORAL.
spéculatif                   classifier           SECTORAL.
"de suivi"                   fixed_adjective      SECTORAL.
"de gré à gré"               fixed_adjective      SECTORAL.
suracheté                    gradable             MARKET_TONE.
survendu                     gradable             MARKET_TONE.
livrable                     gradable             MARKET_TONE.
porteur                      gradable             porteur_marché: MARKET_TONE  { doubt(6) }.
"peu fourni*"                gradable             MARKET_TONE.
encore                       adverb               encore_quantité: APPROXIMATION  { doubt(9) }.
"un total de"                adverb               APPROXIMATION  { doubt(9) }.
"à la limite de hausse"      fixed_adjective      MARKET_TONE.
"à la limite de baisse"      fixed_adjective      MARKET_TONE.
"bien représenté*"           gradable             MARKET_TONE.
"peu représenté*"            gradable             MARKET_TONE.
"sur une note ferme"         fixed_adjective      MARKET_TONE.
"sur une note faible"        fixed_adjective      MARKET_TONE.

% Verbs
porter                       active_verb          porter_à: BRINGING  < to_a_figure.
divulguer                    transitive           ACTION.
apporter                     transitive           apporter_appui: DISPLAY  { arg2 is CONDITION, doubt(4) }.
"passer* à la vente"         intransitive         BEHAVIOUR  { with_etre = yes }.
"passer* à l'achat"          intransitive         BEHAVIOUR  { with_etre = yes }.
clôturer                     intransitive         = clôturer  { arg1 is CONTRACT|PRICE, doubt(6) }.

% The crops that futures deliver, and the prices that traders call before the opening

"nouvelle récolte"           mass_noun            CROP  < feminine { doubt(4) }.
"ancienne récolte"           mass_noun            CROP  < feminine { doubt(4) }.
"prévision d'ouverture"      count_noun           ESTIMATE  < many.
"prix au comptant et à terme" count_noun           PRICE  < many, with_article.
"plutôt faible*"             gradable             MAGNITUDE.
