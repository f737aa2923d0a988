%! format 1
% How a thing is done, and on whose word.

% Of a whole statement
reportedly                   adverb               CONNECTIVE.
allegedly                    adverb               CONNECTIVE.
alternatively                sentence_adverb      CONNECTIVE.
definitely                   adverb               = certainly.
obviously                    adverb               CONNECTIVE.
evidently                    adverb               = obviously.
admittedly                   sentence_adverb      CONNECTIVE.
unofficially                 adverb               CONNECTIVE.
formally                     adverb               = officially.
tentatively                  adverb               CONNECTIVE.
repeatedly                   adverb               CONNECTIVE.
"on several occasions"       final_adverb         = repeatedly.
"in principle"               adverb               CONNECTIVE.
"in practice"                adverb               CONNECTIVE.
"in theory"                  adverb               CONNECTIVE.
anyway                       sentence_adverb      CONNECTIVE.
altogether                   adverb               CONNECTIVE.
"in instances"               adverb               CONNECTIVE.
"in some instances"          adverb               = in_instances.
"in some cases"              adverb               = in_instances.
"in spots"                   adverb               = in_instances.
shortly                      adverb               CONNECTIVE.
promptly                     adverb               CONNECTIVE.

% In what respect
psychologically              adverb               EXTENT.
politically                  adverb               EXTENT.
economically                 adverb               EXTENT.
financially                  adverb               EXTENT.
commercially                 adverb               EXTENT.
technically                  adverb               EXTENT.
fundamentally                adverb               EXTENT.
artificially                 adverb               EXTENT.

% Of a deed
collectively                 final_adverb         MANNER.
unanimously                  adverb               MANNER  { habit = either }.
unilaterally                 final_adverb         MANNER.
publicly                     final_adverb         MANNER.
privately                    final_adverb         MANNER.
secretly                     final_adverb         MANNER.
illegally                    final_adverb         MANNER.
voluntarily                  final_adverb         MANNER.
indefinitely                 final_adverb         MANNER.
urgently                     final_adverb         MANNER.
carefully                    final_adverb         MANNER.
freely                       final_adverb         MANNER.
"on credit"                  final_adverb         MANNER.
"on schedule"                final_adverb         MANNER.
"as soon as possible"        final_adverb         MANNER.
"until further notice"       final_adverb         MANNER.
"by telephone"               final_adverb         MANNER.
twice                        final_adverb         MANNER.
here                         final_adverb         MANNER.
sooner                       final_adverb         MANNER.
"earlier than expected"      final_adverb         MANNER.
"sooner than expected"       final_adverb         = earlier_than_expected.
"earlier than usual"         final_adverb         MANNER.
"earlier than normal"        final_adverb         = earlier_than_usual.
"sooner than usual"          final_adverb         = earlier_than_usual.
"sooner than normal"         final_adverb         = earlier_than_usual.

% Prepositions and conjunctions
"in the wake of"             preposition          = after  { avoid(9) }.
"in view of"                 preposition          = based_on  { avoid(9) }.
"in light of"                preposition          = based_on  { avoid(9) }.
"in the light of"            preposition          = based_on  { avoid(9) }.
"on account of"              preposition          = because_of  { avoid(9) }.
"apart from"                 preposition          = except  { avoid(9) }.
concerning                   preposition          = regarding  { avoid(9) }.
"with regard to"             preposition          = regarding  { avoid(9) }.
"with respect to"            preposition          = regarding  { avoid(9) }.
amongst                      preposition          = among  { avoid(9) }.
amidst                       preposition          = amid  { avoid(9) }.
till                         preposition          = until  { avoid(9) }.
"in reaction to"             preposition          = because_of  { avoid(9) }.
whilst                       subordinator         = while  { avoid(9) }.
