%! format 1

% Connectives

toutefois                    adverb               CONNECTIVE.
cependant                    adverb               = toutefois.
néanmoins                    adverb               CONNECTIVE.
pourtant                     adverb               = néanmoins.
"malgré tout"                adverb               = néanmoins.
"pour autant"                sentence_adverb      = néanmoins.
"tout de même"               adverb               = néanmoins.
également                    adverb               CONNECTIVE.
aussi                        adverb               = également.
"lui aussi"                  adverb               = également  { avoid(4) }.
"elle aussi"                 adverb               = également  { avoid(4) }.
"eux aussi"                  adverb               = également  { avoid(4) }.
"elles aussi"                adverb               = également  { avoid(4) }.
"en revanche"                sentence_adverb      CONNECTIVE.
"par contre"                 sentence_adverb      = en_revanche.
"en contrepartie"            sentence_adverb      = en_revanche.
"à l'inverse"                sentence_adverb      CONNECTIVE.
inversement                  sentence_adverb      = à_l'inverse.
"a contrario"                sentence_adverb      = à_l'inverse.
"à l'opposé"                 sentence_adverb      = à_l'inverse.
"au contraire"               sentence_adverb      CONNECTIVE.
"en outre"                   sentence_adverb      CONNECTIVE.
"de plus"                    sentence_adverb      = en_outre  { doubt(3) }.
"par ailleurs"               sentence_adverb      CONNECTIVE.
"de surcroît"                sentence_adverb      = par_ailleurs.
"qui plus est"               sentence_adverb      = par_ailleurs.
"par conséquent"             sentence_adverb      CONNECTIVE.
"en conséquence"             sentence_adverb      = par_conséquent.
"de ce fait"                 sentence_adverb      = par_conséquent.
"dès lors"                   sentence_adverb      = par_conséquent.
ainsi                        adverb               CONNECTIVE.
donc                         adverb               CONNECTIVE.
"de même"                    sentence_adverb      CONNECTIVE.
"de la même manière"         sentence_adverb      = de_même.
"de la même façon"           sentence_adverb      = de_même.
pareillement                 sentence_adverb      = de_même.
"dans le même temps"         sentence_adverb      CONNECTIVE.
parallèlement                sentence_adverb      = dans_le_même_temps.
"en parallèle"               sentence_adverb      = dans_le_même_temps.
"en même temps"              sentence_adverb      = dans_le_même_temps.
"pendant ce temps"           sentence_adverb      = dans_le_même_temps.
"dans un même temps"         sentence_adverb      = dans_le_même_temps.
"en effet"                   adverb               CONNECTIVE.
"en fait"                    adverb               CONNECTIVE.
"en réalité"                 adverb               = en_fait.
"de fait"                    adverb               = en_fait.
"par exemple"                adverb               CONNECTIVE.
"dans l'ensemble"            sentence_adverb      CONNECTIVE.
globalement                  adverb               = dans_l'ensemble.
"au global"                  sentence_adverb      = dans_l'ensemble.
enfin                        sentence_adverb      CONNECTIVE.
finalement                   adverb               CONNECTIVE.
"au final"                   sentence_adverb      = finalement.
"en fin de compte"           sentence_adverb      = finalement.
"en définitive"              sentence_adverb      = finalement.
"tout d'abord"               sentence_adverb      CONNECTIVE.
d'abord                      adverb               = tout_d'abord.
"en premier lieu"            sentence_adverb      = tout_d'abord.
"en second lieu"             sentence_adverb      CONNECTIVE.
"en deuxième lieu"           sentence_adverb      = en_second_lieu.
"d'une part"                 sentence_adverb      CONNECTIVE.
"d'un côté"                  sentence_adverb      = d'une_part.
"d'autre part"               sentence_adverb      CONNECTIVE.
"d'un autre côté"            sentence_adverb      = d'autre_part.
"autrement dit"              sentence_adverb      CONNECTIVE.
"en d'autres termes"         sentence_adverb      = autrement_dit.
"en résumé"                  sentence_adverb      CONNECTIVE.
"en bref"                    sentence_adverb      = en_résumé.
"en somme"                   sentence_adverb      = en_résumé.
"quoi qu'il en soit"         sentence_adverb      CONNECTIVE.
"en tout cas"                sentence_adverb      = quoi_qu'il_en_soit.
"en tout état de cause"      sentence_adverb      = quoi_qu'il_en_soit.
plutôt                       adverb               CONNECTIVE  { doubt(4) }.
sinon                        sentence_adverb      CONNECTIVE.
autrement                    sentence_adverb      = sinon.
"à cet égard"                sentence_adverb      CONNECTIVE.
"comme d'habitude"           sentence_adverb      CONNECTIVE.
"comme à l'accoutumée"       sentence_adverb      = comme_d'habitude.
"comme de coutume"           sentence_adverb      = comme_d'habitude.
"comme prévu"                sentence_adverb      CONNECTIVE.
"comme attendu"              sentence_adverb      = comme_prévu.
"pour rappel"                sentence_adverb      CONNECTIVE.
"pour mémoire"               sentence_adverb      = pour_rappel.
"en comparaison"             sentence_adverb      CONNECTIVE.
"à titre de comparaison"     sentence_adverb      = en_comparaison.
"par comparaison"            sentence_adverb      = en_comparaison.
"bien sûr"                   adverb               CONNECTIVE.
"bien entendu"               adverb               = bien_sûr.
évidemment                   adverb               = bien_sûr.
malheureusement              adverb               CONNECTIVE.
heureusement                 adverb               CONNECTIVE.
paradoxalement               adverb               CONNECTIVE.
logiquement                  adverb               CONNECTIVE.
ailleurs                     sentence_adverb      CONNECTIVE  { doubt(2) }.

% How sure, how often

toujours                     adverb               CONNECTIVE.
encore                       adverb               = toujours  { target is not MOVEMENT|ADJUSTMENT|INFLUENCE, target.polarity = positive, doubt(1) }.
"de nouveau"                 adverb               CONNECTIVE.
"à nouveau"                  adverb               = de_nouveau.
"une nouvelle fois"          adverb               = de_nouveau.
"une fois de plus"           adverb               = de_nouveau.
"encore une fois"            adverb               = de_nouveau.
probablement                 adverb               CONNECTIVE.
vraisemblablement            adverb               = probablement.
"sans doute"                 adverb               = probablement.
peut-être                    adverb               CONNECTIVE.
éventuellement               adverb               = peut-être.
potentiellement              adverb               CONNECTIVE.
certainement                 adverb               CONNECTIVE.
assurément                   adverb               = certainement.
"sans aucun doute"           adverb               = certainement.
apparemment                  adverb               CONNECTIVE.
clairement                   adverb               CONNECTIVE.
manifestement                adverb               = clairement.
vraiment                     adverb               CONNECTIVE.
réellement                   adverb               = vraiment.
nécessairement               adverb               CONNECTIVE.
forcément                    adverb               = nécessairement.
officiellement               adverb               CONNECTIVE.
généralement                 adverb               CONNECTIVE.
"en général"                 adverb               = généralement.
"de manière générale"        adverb               = généralement.
"d'une manière générale"     adverb               = généralement.
habituellement               adverb               CONNECTIVE.
d'ordinaire                  adverb               = habituellement.
d'habitude                   adverb               = habituellement.
normalement                  adverb               CONNECTIVE.
traditionnellement           adverb               CONNECTIVE.
souvent                      adverb               CONNECTIVE.
fréquemment                  adverb               = souvent.
parfois                      adverb               CONNECTIVE.
quelquefois                  adverb               = parfois.
occasionnellement            adverb               CONNECTIVE.
ponctuellement               adverb               = occasionnellement.
rarement                     adverb               CONNECTIVE.
constamment                  adverb               CONNECTIVE.
continuellement              adverb               = constamment.
"sans cesse"                 adverb               = constamment.
continûment                  adverb               = constamment.
systématiquement             adverb               CONNECTIVE.
initialement                 adverb               CONNECTIVE.
"au départ"                  adverb               = initialement.
"dans un premier temps"      adverb               = initialement.

% Extent

très                         adverb               EXTENT  { target is QUALITY, target is not COMPARISON }.
hautement                    adverb               = très.
relativement                 adverb               EXTENT.
assez                        adverb               EXTENT  { target is QUALITY }.
plutôt                       adverb               plutôt_extent: EXTENT.
"quelque peu"                adverb               EXTENT.
"un peu"                     adverb               EXTENT.
peu                          adverb               EXTENT  { target is EVENT }.
peu                          adverb               peu_qualité: EXTENT  { target is QUALITY }.
trop                         adverb               EXTENT.
si                           adverb               si_degré: EXTENT  { target is QUALITY, doubt(4) }.
extrêmement                  adverb               EXTENT.
particulièrement             adverb               EXTENT  { target is QUALITY }.
historiquement               adverb               EXTENT.
anormalement                 adverb               EXTENT.
suffisamment                 adverb               EXTENT.
insuffisamment               adverb               EXTENT.
excessivement                adverb               EXTENT.
"de plus en plus"            adverb               EXTENT.
"de moins en moins"          adverb               EXTENT.
"en partie"                  adverb               EXTENT.
partiellement                adverb               = en_partie.
"pour partie"                adverb               = en_partie.
"en partie seulement"        final_adverb         EXTENT  { rank = adverbs }.
"partiellement seulement"    adverb               = en_partie_seulement.
"en grande partie"           adverb               EXTENT.
"pour l'essentiel"           adverb               = en_grande_partie.
"dans une large mesure"      adverb               = en_grande_partie.
"en bonne partie"            adverb               = en_grande_partie.
"pour une large part"        adverb               = en_grande_partie.
largement                    adverb               EXTENT  { target is not COMPARISON }.
grandement                   adverb               EXTENT.
entièrement                  adverb               EXTENT.
totalement                   adverb               = entièrement.
complètement                 adverb               = entièrement.
pleinement                   adverb               = entièrement.
intégralement                adverb               = entièrement.
% Before a figure, presque and pratiquement are près de.
presque                      adverb               EXTENT  { doubt(2) }.
quasi                        adverb               = presque.
quasiment                    adverb               = presque  { doubt(2) }.
pratiquement                 adverb               EXTENT  { doubt(2) }.
"à peu près"                 adverb               EXTENT.
"plus ou moins"              adverb               = à_peu_près.
"peu ou prou"                adverb               = à_peu_près.
"à peine"                    adverb               à_peine_extent: EXTENT.
juste                        adverb               EXTENT.
"tout juste"                 adverb               = juste.
bien                         adverb               EXTENT  { target is COMPARISON }.
largement                    adverb               = bien  { target is COMPARISON }.
très                         adverb               = bien  { target is COMPARISON }.
beaucoup                     adverb               EXTENT.
bien                         adverb               = beaucoup  { target is MAGNITUDE|INTENSITY|MARKET_TONE|PHYSICAL, target.degree = comparative }.
encore                       adverb               encore_plus: EXTENT  { target is QUALITY, target.degree = comparative }.
davantage                    adverb               EXTENT  { target is not TREND }.
encore                       adverb               = de_nouveau  { target is MOVEMENT|ADJUSTMENT|INFLUENCE, target.polarity = positive, doubt(3) }.
"encore davantage"           adverb               = davantage.
moins                        adverb               moins_adv: EXTENT  { target is EVENT, compares = yes }.
plus                         adverb               plus_adv: EXTENT  { target is EVENT, compares = yes, doubt(4) }.
"de plus"                    final_adverb         tant_de_plus: COMPARISON  { target is MEASURE|TIME, rank = adverbs, compares = yes }.
"de moins"                   final_adverb         tant_de_moins: COMPARISON  { target is MEASURE|TIME, rank = adverbs, compares = yes }.
"le plus"                    adverb               le_plus_adv: EXTENT  { target is EVENT, doubt(4) }.
lourdement                   adverb               EXTENT.
massivement                  adverb               = lourdement.
durement                     adverb               = lourdement.
étroitement                  adverb               EXTENT.
directement                  adverb               EXTENT.
indirectement                adverb               EXTENT.
négativement                 adverb               EXTENT.
défavorablement              adverb               = négativement.
positivement                 adverb               EXTENT.
favorablement                adverb               = positivement.
"dans une certaine mesure"   adverb               EXTENT.
"que prévu"                  final_adverb         EXTENT  { rank = complements }.
"que attendu"                final_adverb         = que_prévu  { rank = complements }.
"que anticipé"               final_adverb         = que_prévu  { rank = complements }.
"que escompté"               final_adverb         = que_prévu  { rank = complements }.
"que initialement prévu"  final_adverb  que_prévu_précédemment: EXTENT  { rank = complements }.
"que prévu précédemment"  final_adverb  = que_prévu_précédemment  { rank = complements }.
"que prévu initialement"     final_adverb         = que_prévu_précédemment  { rank = complements }.
"que d'habitude"             final_adverb         EXTENT  { rank = complements }.
"que à l'accoutumée"         final_adverb         = que_d'habitude  { rank = complements }.
"que de coutume"             final_adverb         = que_d'habitude  { rank = complements }.
"que à l'ordinaire"          final_adverb         = que_d'habitude  { rank = complements }.
"que jamais"                 final_adverb         EXTENT  { rank = complements }.

% Focus

principalement               adverb               FOCUS.
essentiellement              adverb               = principalement.
"avant tout"                 adverb               = principalement.
surtout                      adverb               FOCUS.
majoritairement              adverb               = surtout.
"en majorité"                adverb               = surtout.
"pour la plupart"            adverb               = surtout.
notamment                    adverb               FOCUS.
"en particulier"             adverb               = notamment.
particulièrement             adverb               = notamment  { doubt(2) }.
"tout particulièrement"      adverb               = notamment.
"plus particulièrement"      adverb               = notamment.
"plus précisément"           adverb               FOCUS.
seulement                    adverb               seulement_focus: FOCUS.
seul                         restrictor           = seulement_focus  { avoid(-4) }.
uniquement                   adverb               = seulement_focus.
exclusivement                adverb               FOCUS.
même                         adverb               même_adv: FOCUS  { doubt(3) }.
respectivement               adverb               = respectivement  { habit = final, rank = detached, comma = yes, target is EVENT|MEASURE, doubt(3), avoid(-4) }.
respectivement               adverb               FOCUS.
"dans une moindre mesure"    adverb               FOCUS.
"à un degré moindre"         adverb               = dans_une_moindre_mesure.
"à un moindre degré"         adverb               = dans_une_moindre_mesure.
"entre autres"               adverb               FOCUS.

% Manner

"à pied"                     final_adverb         MANNER.
séparément                   final_adverb         MANNER.
ensemble                     final_adverb         ensemble_manner: MANNER  { doubt(6) }.
conjointement                final_adverb         MANNER.
simultanément                final_adverb         MANNER.
facilement                   final_adverb         MANNER.
aisément                     final_adverb         = facilement.
difficilement                degree_adverb        MANNER.
activement                   final_adverb         MANNER.
agressivement                final_adverb         MANNER.
prudemment                   degree_adverb        MANNER.
automatiquement              degree_adverb        MANNER.
mécaniquement                degree_adverb        = automatiquement.
différemment                 degree_adverb        MANNER.
diversement                  degree_adverb        = différemment.
"de façon inattendue"        final_adverb         MANNER.
"contre toute attente"       final_adverb         = de_façon_inattendue.
partout                      final_adverb         MANNER.
"de moitié"                  final_adverb         MANNER  { rank = figure }.
"à son tour"                 adverb               CONNECTIVE.
"pour sa part"               adverb               CONNECTIVE.
"pour leur part"             adverb               = pour_sa_part.
"quant à lui"                adverb               = pour_sa_part.
"quant à elle"               adverb               = pour_sa_part.
"quant à eux"                adverb               = pour_sa_part.
"quant à elles"              adverb               = pour_sa_part.
"de son côté"                adverb               = pour_sa_part.
"de leur côté"               adverb               = pour_sa_part.
"à leur tour"                adverb               = à_son_tour.
"là encore"                  sentence_adverb      CONNECTIVE.
"là aussi"                   sentence_adverb      = là_encore.
"si cette prévision se confirme" sentence_adverb      CONNECTIVE  { comma = yes }.
"fait important"             sentence_adverb      CONNECTIVE  { comma = yes }.
premièrement                 sentence_adverb      CONNECTIVE.
primo                        sentence_adverb      = premièrement.
troisièmement                sentence_adverb      CONNECTIVE.
tertio                       sentence_adverb      = troisièmement.
quatrièmement                sentence_adverb      CONNECTIVE.
"bien entendu"               sentence_adverb      CONNECTIVE.
subitement                   degree_adverb        EXTENT.
inexorablement               degree_adverb        EXTENT.
dangereusement               degree_adverb        EXTENT.
démesurément                 degree_adverb        EXTENT.
radicalement                 degree_adverb        EXTENT.
précisément                  adverb               EXTENT.
"presque exclusivement"      adverb               FOCUS.
"cette fois-ci"              adverb               CONNECTIVE.
"cette fois"                 adverb               = cette_fois-ci.
"si cette prévision se confirmait" sentence_adverb CONNECTIVE { comma = yes }.
