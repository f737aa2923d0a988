%! format 1

% Fixed by the date of the report

"aujourd'hui"                time_phrase          TIME_POINT.
hier                         time_phrase          TIME_POINT  { usual_onset }.
demain                       time_phrase          TIME_POINT.
"cette semaine"              time_phrase          TIME_POINT.
"cette année"                time_phrase          TIME_POINT.
"ce matin"                   time_phrase          TIME_POINT.
"cet après-midi"             time_phrase          TIME_POINT.
"hier soir"                  time_phrase          TIME_POINT  { usual_onset }.
"la semaine prochaine"       time_phrase          TIME_POINT.
"le mois prochain"           time_phrase          TIME_POINT.
"l'an prochain"              time_phrase          TIME_POINT.
"l'année prochaine"          time_phrase          = l'an_prochain.
"le trimestre dernier"       time_phrase          TIME_POINT.
"le trimestre prochain"      time_phrase          TIME_POINT.
"la campagne dernière"       time_phrase          TIME_POINT.
"la campagne passée"         time_phrase          = la_campagne_dernière.
"la saison dernière"         time_phrase          = la_campagne_dernière.
"la campagne prochaine"      time_phrase          TIME_POINT.
"la saison prochaine"        time_phrase          = la_campagne_prochaine.
"le printemps dernier"       time_phrase          TIME_POINT.
"l'été dernier"              time_phrase          TIME_POINT.
"l'automne dernier"          time_phrase          TIME_POINT.
"l'hiver dernier"            time_phrase          TIME_POINT.
"le printemps prochain"      time_phrase          TIME_POINT.
"l'été prochain"             time_phrase          TIME_POINT.
"l'automne prochain"         time_phrase          TIME_POINT.
"l'hiver prochain"           time_phrase          TIME_POINT.
"lundi dernier"              time_phrase          TIME_POINT.
"mardi dernier"              time_phrase          TIME_POINT.
"mercredi dernier"           time_phrase          TIME_POINT.
"jeudi dernier"              time_phrase          TIME_POINT.
"vendredi dernier"           time_phrase          TIME_POINT.
"un an plus tôt"             time_phrase          TIME_POINT.
"un an auparavant"           time_phrase          = un_an_plus_tôt.
"un mois plus tôt"           time_phrase          TIME_POINT.
"un mois auparavant"         time_phrase          = un_mois_plus_tôt.
"une semaine plus tôt"       time_phrase          TIME_POINT.
"une semaine auparavant"     time_phrase          = une_semaine_plus_tôt.
"un an plus tard"            time_phrase          TIME_POINT.
"un mois plus tard"          time_phrase          TIME_POINT.
"une semaine plus tard"      time_phrase          TIME_POINT.
"la veille"                  time_phrase          TIME_POINT.
"le lendemain"               time_phrase          TIME_POINT.
"plus tard dans l'année"     time_phrase          TIME_POINT.
"plus tard cette année"      time_phrase          = plus_tard_dans_l'année.
"plus tôt dans l'année"      time_phrase          TIME_POINT.
"plus tôt cette année"       time_phrase          = plus_tôt_dans_l'année.
"plus tôt dans la semaine"   time_phrase          TIME_POINT.
"plus tôt cette semaine"     time_phrase          = plus_tôt_dans_la_semaine.
"plus tôt dans le mois"      time_phrase          TIME_POINT.
"plus tôt ce mois-ci"        time_phrase          = plus_tôt_dans_le_mois.
"la même époque l'an dernier" time_phrase          TIME_POINT.
"l'année passée"             time_phrase          = l'an_dernier.
"il y a un an"               time_phrase          = l'an_dernier.
"le mois passé"              time_phrase          = le_mois_dernier.
"il y a un mois"             time_phrase          = le_mois_dernier.
"la semaine passée"          time_phrase          = la_semaine_dernière.
"il y a une semaine"         time_phrase          = la_semaine_dernière.

% Against an earlier period, or over a running one

"en un an"                   final_adverb         = sur_un_an.
"en glissement annuel"       final_adverb         = sur_un_an.
"d'une année à l'autre"      final_adverb         = sur_un_an.
"d'une année sur l'autre"    final_adverb         = sur_un_an.
"sur douze mois"             final_adverb         = sur_un_an.
"sur un mois"                final_adverb         REFERENCE_PERIOD.
"en un mois"                 final_adverb         = sur_un_mois.
"en glissement mensuel"      final_adverb         = sur_un_mois.
"d'un mois à l'autre"        final_adverb         = sur_un_mois.
"d'un mois sur l'autre"      final_adverb         = sur_un_mois.
"sur une semaine"            final_adverb         REFERENCE_PERIOD.
"en une semaine"             final_adverb         = sur_une_semaine.
"d'une semaine à l'autre"    final_adverb         = sur_une_semaine.
"sur un trimestre"           final_adverb         REFERENCE_PERIOD.
"en glissement trimestriel"  final_adverb         = sur_un_trimestre.
"d'un trimestre à l'autre"   final_adverb         = sur_un_trimestre.
"à ce jour"                  final_adverb         REFERENCE_PERIOD.
"jusqu'à présent"            final_adverb         = à_ce_jour.
"jusqu'ici"                  final_adverb         = à_ce_jour.
"jusqu'à maintenant"         final_adverb         = à_ce_jour.
"en cumul annuel"            final_adverb         REFERENCE_PERIOD.
"en cumul sur l'année"       final_adverb         = en_cumul_annuel.
"en cumul"                   final_adverb         REFERENCE_PERIOD.
"en cumulé"                  final_adverb         = en_cumul.
"à court terme"              final_adverb         REFERENCE_PERIOD.
"à moyen terme"              final_adverb         REFERENCE_PERIOD.
"à long terme"               final_adverb         REFERENCE_PERIOD.
"à plus long terme"          final_adverb         = à_long_terme.
"pour la première fois"      final_adverb         REFERENCE_PERIOD.
"pour la 1ère fois"          final_adverb         = pour_la_première_fois.
"pour la deuxième fois"      final_adverb         REFERENCE_PERIOD.
"pour la seconde fois"       final_adverb         = pour_la_deuxième_fois.
"pour la troisième fois"     final_adverb         REFERENCE_PERIOD.
"depuis le début des relevés" final_adverb         REFERENCE_PERIOD.
"pour le moment"             final_adverb         REFERENCE_PERIOD.
"pour l'instant"             final_adverb         = pour_le_moment.
"pour l'heure"               final_adverb         = pour_le_moment.
"à ce stade"                 final_adverb         REFERENCE_PERIOD.
"à cette époque de l'année"  final_adverb         REFERENCE_PERIOD.
"à cette période de l'année" final_adverb         = à_cette_époque_de_l'année.
"sur l'ensemble de l'année"  final_adverb         REFERENCE_PERIOD.
"pour l'ensemble de l'année" final_adverb         = sur_l'ensemble_de_l'année.
"sur l'ensemble de la campagne" final_adverb         REFERENCE_PERIOD.
"pour l'ensemble de la campagne" final_adverb         = sur_l'ensemble_de_la_campagne.

% Adverbs of time

maintenant                   adverb               CONNECTIVE.
désormais                    adverb               = maintenant.
"à présent"                  adverb               = maintenant.
actuellement                 adverb               CONNECTIVE.
"à l'heure actuelle"         sentence_adverb      = actuellement.
déjà                         adverb               CONNECTIVE.
"d'ores et déjà"             adverb               = déjà.
récemment                    adverb               CONNECTIVE.
dernièrement                 adverb               = récemment.
précédemment                 adverb               CONNECTIVE.
auparavant                   adverb               = précédemment.
antérieurement               adverb               = précédemment.
ensuite                      adverb               CONNECTIVE.
"par la suite"               adverb               = ensuite.
puis                         sentence_adverb      = ensuite.
"à l'époque"                 sentence_adverb      CONNECTIVE.
alors                        sentence_adverb      = à_l'époque  { doubt(4) }.
bientôt                      adverb               CONNECTIVE.
prochainement                adverb               = bientôt.
immédiatement                adverb               CONNECTIVE.
provisoirement               adverb               CONNECTIVE.
"de façon saisonnière"       final_adverb         CONNECTIVE.
"de manière saisonnière"     final_adverb         = de_façon_saisonnière.
"à l'avenir"                 sentence_adverb      CONNECTIVE.
"par le passé"               final_adverb         CONNECTIVE.
"par an"                     final_adverb         annuellement: REFERENCE_PERIOD  { doubt(4) }.
annuellement                 final_adverb         = annuellement.
"pendant la nuit"            final_adverb         REFERENCE_PERIOD.
"du jour au lendemain"       final_adverb         = pendant_la_nuit.
"plus tard"                  time_phrase          TIME_POINT.
"plus tôt"                   time_phrase          TIME_POINT.
"ces dernières années"       final_adverb         REFERENCE_PERIOD.
"au cours des dernières années" final_adverb         = ces_dernières_années.
"au cours de ces dernières années" final_adverb         = ces_dernières_années.
"ces derniers mois"          final_adverb         REFERENCE_PERIOD.
"au cours des derniers mois" final_adverb         = ces_derniers_mois.
"au cours de ces derniers mois" final_adverb         = ces_derniers_mois.
"ces dernières semaines"     final_adverb         REFERENCE_PERIOD.
"au cours des dernières semaines" final_adverb         = ces_dernières_semaines.
"chaque année"               final_adverb         REFERENCE_PERIOD.
"tous les ans"               final_adverb         = chaque_année.
"chaque mois"                final_adverb         REFERENCE_PERIOD.
"tous les mois"              final_adverb         = chaque_mois.
"au cours des prochains trimestres" final_adverb         REFERENCE_PERIOD.
"au cours des prochains mois" final_adverb         REFERENCE_PERIOD.
"dans les prochains mois"    final_adverb         = au_cours_des_prochains_mois.
"dans les mois à venir"      final_adverb         = au_cours_des_prochains_mois.
"en fin de campagne"         final_adverb         REFERENCE_PERIOD  { doubt(20) }.
"toujours sur un an"         final_adverb         REFERENCE_PERIOD.
"pour la première fois de l'année" final_adverb         REFERENCE_PERIOD.
"en moyenne quinquennale"    final_adverb         REFERENCE_PERIOD.
"en moyenne sur cinq ans"    final_adverb         = en_moyenne_quinquennale.
"au cours des prochaines semaines" final_adverb         REFERENCE_PERIOD.
"dans les prochaines semaines" final_adverb         = au_cours_des_prochaines_semaines.
"dans les semaines à venir"  final_adverb         = au_cours_des_prochaines_semaines.
"depuis lors"                final_adverb         REFERENCE_PERIOD.
"en ce début de campagne"    final_adverb         REFERENCE_PERIOD.
"en ce début de campagne de commercialisation" final_adverb         = en_ce_début_de_campagne.
"en début d'année"           final_adverb         REFERENCE_PERIOD  { doubt(9) }.
"en début de campagne"       final_adverb         REFERENCE_PERIOD  { doubt(9) }.
"depuis le début du trimestre" final_adverb         REFERENCE_PERIOD  { doubt(4) }.
"depuis le début de la campagne" final_adverb     REFERENCE_PERIOD  { doubt(20) }.
