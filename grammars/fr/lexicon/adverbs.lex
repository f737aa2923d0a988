%! format 1

% Connectives

toutefois                    adverb               CONNECTIVE.
cependant                    adverb               = toutefois.
également                    adverb               CONNECTIVE.
aussi                        adverb               = également.

% Extent and focus

très                         adverb               EXTENT.
relativement                 adverb               EXTENT.
principalement               adverb               FOCUS.
notamment                    adverb               FOCUS.
"que prévu"                  final_adverb         EXTENT  { rank = complements }.
"à pied"                     final_adverb         MANNER.
