%! format 1
"en têtes"                   final_adverb         BASIS.
"en nombre de têtes"         final_adverb         = en_têtes.
"en effectifs"               final_adverb         = en_têtes.
"en poids"                   final_adverb         BASIS.
"en volume"                  final_adverb         BASIS.
"en valeur"                  final_adverb         BASIS.
"en nombre"                  final_adverb         BASIS.
"en pourcentage"             final_adverb         BASIS.
"en moyenne"                 final_adverb         BASIS.
"en moyenne annuelle"        final_adverb         BASIS.
"au total"                   final_adverb         BASIS.
"en tout"                    final_adverb         = au_total.
"toutes catégories confondues" final_adverb         BASIS.
"toutes espèces confondues"  final_adverb         BASIS.
"tous types confondus"       final_adverb         BASIS.
"tous produits confondus"    final_adverb         BASIS.
"toutes destinations confondues" final_adverb         BASIS.
"toutes origines confondues" final_adverb         BASIS.
"en données corrigées des variations saisonnières" final_adverb         BASIS.
"en données désaisonnalisées" final_adverb         = en_données_corrigées_des_variations_saisonnières.
"en données CVS"             final_adverb         = en_données_corrigées_des_variations_saisonnières.
"sur une base désaisonnalisée" final_adverb         = en_données_corrigées_des_variations_saisonnières.
"en données brutes"          final_adverb         BASIS.
"en données non désaisonnalisées" final_adverb         = en_données_brutes.
"en données corrigées des jours ouvrables" final_adverb         BASIS.
"en données corrigées des jours ouvrés" final_adverb         = en_données_corrigées_des_jours_ouvrables.
"corrigé de l'année bissextile" final_adverb         BASIS.
"en données corrigées de l'année bissextile" final_adverb         = corrigé_de_l'année_bissextile.
"en termes réels"            final_adverb         BASIS.
"en valeur réelle"           final_adverb         = en_termes_réels.
"en termes nominaux"         final_adverb         BASIS.
"en valeur nominale"         final_adverb         = en_termes_nominaux.
"en valeur absolue"          final_adverb         BASIS.
"en termes absolus"          final_adverb         = en_valeur_absolue.
"en termes relatifs"         final_adverb         BASIS.
"à prix constants"           final_adverb         BASIS.
"à prix courants"            final_adverb         BASIS.
"en dollars constants"       final_adverb         BASIS.
"en dollars courants"        final_adverb         BASIS.
"en euros constants"         final_adverb         BASIS.
"en dollars"                 final_adverb         BASIS.
"en euros"                   final_adverb         BASIS.
"sur une base annuelle"      final_adverb         BASIS.
"en rythme annuel"           final_adverb         = sur_une_base_annuelle.
"en taux annualisé"          final_adverb         = sur_une_base_annuelle.
"sur une base mensuelle"     final_adverb         BASIS.
"sur une base hebdomadaire"  final_adverb         BASIS.
"sur une base quotidienne"   final_adverb         BASIS.
"par habitant"               final_adverb         BASIS.
"hors taxes"                 final_adverb         BASIS.
HT                           final_adverb         = hors_taxes.
"toutes taxes comprises"     final_adverb         BASIS.
TTC                          final_adverb         = toutes_taxes_comprises.
"au point médian"            final_adverb         BASIS.
"dans le bas de la fourchette" final_adverb         BASIS.
"au bas de la fourchette"    final_adverb         = dans_le_bas_de_la_fourchette.
"dans le haut de la fourchette" final_adverb         BASIS.
"au haut de la fourchette"   final_adverb         = dans_le_haut_de_la_fourchette.
"d'autant"                   final_adverb         BASIS.
"du côté de l'offre"         final_adverb         BASIS.
"côté offre"                 final_adverb         = du_côté_de_l'offre.
"du côté de la demande"      final_adverb         BASIS.
"côté demande"               final_adverb         = du_côté_de_la_demande.
"du côté de l'utilisation"   final_adverb         BASIS.
"à l'échelle nationale"      final_adverb         BASIS.
"au niveau national"         final_adverb         = à_l'échelle_nationale.
"au plan national"           final_adverb         = à_l'échelle_nationale.
"sur le plan national"       final_adverb         = à_l'échelle_nationale.
"à l'échelle mondiale"       final_adverb         BASIS.
"au niveau mondial"          final_adverb         = à_l'échelle_mondiale.
"à l'échelle européenne"     final_adverb         BASIS.
"au niveau européen"         final_adverb         = à_l'échelle_européenne.
"à l'échelle régionale"      final_adverb         BASIS.
"au niveau régional"         final_adverb         = à_l'échelle_régionale.
"au niveau de l'exploitation" final_adverb         BASIS.
"au détail"                  final_adverb         BASIS.
"en gros"                    final_adverb         BASIS.
"à l'exportation"            final_adverb         BASIS.
"à l'importation"            final_adverb         BASIS.
"à l'export"                 final_adverb         = à_l'exportation.
"à l'étranger"               final_adverb         BASIS.
"aux deux extrémités"        final_adverb         BASIS.
"aux deux extrémités de la fourchette" final_adverb         BASIS.
"dans son ensemble"          final_adverb         BASIS.
"dans leur ensemble"         final_adverb         = dans_son_ensemble.
"quelle que soit la catégorie" final_adverb         BASIS.
"quelles que soient les catégories" final_adverb         = quelle_que_soit_la_catégorie.
"tous types de lait confondus" final_adverb         BASIS.
"tous types de laits confondus" final_adverb         = tous_types_de_lait_confondus.
"quel que soit le type de lait" final_adverb         = tous_types_de_lait_confondus.
"par classe"                 final_adverb         BASIS.
localement                   final_adverb         BASIS.
géographiquement             final_adverb         BASIS.
"entrée abattoir"            final_adverb         BASIS.
"entrée abattoirs"           final_adverb         = entrée_abattoir.
"à teneurs réelles"          final_adverb         BASIS  { doubt(6) }.
"semences comprises"         final_adverb         BASIS.
"y compris semences"         final_adverb         = semences_comprises.
"y.c. semences"              final_adverb         = semences_comprises.
"à la production"            final_adverb         à_la_production_adv: BASIS  { target is PRICE|FLOW, doubt(2) }.
"après révision"             final_adverb         BASIS.
