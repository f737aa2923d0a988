%! format 1

% Connectives

however                      sentence_adverb      CONNECTIVE.
also                         adverb               CONNECTIVE.

% Extent and focus

very                         adverb               EXTENT.
relatively                   adverb               EXTENT.
mainly                       adverb               FOCUS.
primarily                    adverb               = mainly.
especially                   adverb               FOCUS.
"than expected"              final_adverb         EXTENT  { rank = complements }.
"than anticipated"           final_adverb         = than_expected  { rank = complements }.
"on foot"                    final_adverb         MANNER.
