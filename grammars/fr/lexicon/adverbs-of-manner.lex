%! format 1
% How a thing is done, and on whose word.

% Of a whole statement
"selon certaines sources"    adverb               CONNECTIVE.
prétendument                 adverb               CONNECTIVE.
certes                       adverb               CONNECTIVE.
officieusement               adverb               CONNECTIVE.
"à plusieurs reprises"       adverb               CONNECTIVE.
"en principe"                adverb               CONNECTIVE.
"en pratique"                adverb               CONNECTIVE.
"en théorie"                 adverb               CONNECTIVE.
"de toute façon"             sentence_adverb      CONNECTIVE.
"au total"                   adverb               au_total_adv: CONNECTIVE  { doubt(12) }.
"dans certains cas"          adverb               CONNECTIVE.
"sous peu"                   adverb               CONNECTIVE.
"sans tarder"                adverb               CONNECTIVE.

% In what respect
psychologiquement            adverb               EXTENT.
politiquement                adverb               EXTENT.
économiquement               adverb               EXTENT.
financièrement               adverb               EXTENT.
commercialement              adverb               EXTENT.
techniquement                adverb               EXTENT.
fondamentalement             adverb               EXTENT.
artificiellement             adverb               EXTENT.

% Of a deed
collectivement               final_adverb         MANNER.
"à l'unanimité"              final_adverb         à_l_unanimité: MANNER.
unilatéralement              final_adverb         MANNER.
publiquement                 final_adverb         MANNER.
"en privé"                   final_adverb         MANNER.
secrètement                  final_adverb         MANNER.
illégalement                 final_adverb         MANNER.
volontairement               final_adverb         MANNER.
indéfiniment                 final_adverb         MANNER.
"d'urgence"                  final_adverb         d_urgence: MANNER.
attentivement                final_adverb         MANNER.
librement                    final_adverb         MANNER.
"à crédit"                   final_adverb         MANNER.
"dans les délais"            final_adverb         MANNER.
"dès que possible"           final_adverb         MANNER.
"jusqu'à nouvel ordre"       final_adverb         jusqu_à_nouvel_ordre: MANNER.
"par téléphone"              final_adverb         MANNER.
"à deux reprises"            final_adverb         MANNER.
ici                          final_adverb         MANNER.
"plus tôt"                   final_adverb         plus_tôt_adv: MANNER  { doubt(6) }.
"plus tôt que prévu"         final_adverb         MANNER.
"plus tôt que d'habitude"    final_adverb         plus_tôt_que_d_habitude: MANNER.
