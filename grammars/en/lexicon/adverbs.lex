%! format 1

% Connectives

however                      sentence_adverb      CONNECTIVE.
nevertheless                 sentence_adverb      CONNECTIVE.
nonetheless                  sentence_adverb      = nevertheless.
"even so"                    sentence_adverb      = nevertheless.
also                         adverb               CONNECTIVE.
"as well"                    final_adverb         = also  { rank = adverbs }.
too                          final_adverb         = also  { rank = adverbs, doubt(4) }.
"by contrast"                sentence_adverb      CONNECTIVE.
"in contrast"                sentence_adverb      = by_contrast.
"on the other hand"          sentence_adverb      = by_contrast.
conversely                   sentence_adverb      CONNECTIVE.
"on the contrary"            sentence_adverb      CONNECTIVE.
"in addition"                sentence_adverb      CONNECTIVE.
additionally                 sentence_adverb      = in_addition.
besides                      sentence_adverb      = in_addition  { doubt(2) }.
moreover                     sentence_adverb      CONNECTIVE.
furthermore                  sentence_adverb      = moreover.
further                      sentence_adverb      = moreover  { doubt(6) }.
"as a result"                sentence_adverb      CONNECTIVE.
consequently                 sentence_adverb      = as_a_result.
accordingly                  sentence_adverb      = as_a_result.
"as a consequence"           sentence_adverb      = as_a_result.
thus                         adverb               CONNECTIVE.
thereby                      adverb               = thus.
hence                        sentence_adverb      = thus.
therefore                    adverb               CONNECTIVE.
so                           sentence_adverb      = therefore  { doubt(6) }.
similarly                    sentence_adverb      CONNECTIVE.
likewise                     sentence_adverb      = similarly.
meanwhile                    sentence_adverb      CONNECTIVE.
"at the same time"           sentence_adverb      = meanwhile.
"in the meantime"            sentence_adverb      = meanwhile.
"in parallel"                sentence_adverb      = meanwhile.
indeed                       sentence_adverb      CONNECTIVE.
"in fact"                    sentence_adverb      CONNECTIVE.
actually                     adverb               = in_fact.
"in reality"                 sentence_adverb      = in_fact.
"for example"                sentence_adverb      CONNECTIVE.
"for instance"               sentence_adverb      = for_example.
overall                      sentence_adverb      overall_adv: CONNECTIVE  { doubt(2) }.
"on the whole"               sentence_adverb      = overall_adv.
"all in all"                 sentence_adverb      = overall_adv.
"as a whole"                 sentence_adverb      = overall_adv  { doubt(4) }.
finally                      sentence_adverb      CONNECTIVE.
lastly                       sentence_adverb      = finally.
ultimately                   adverb               CONNECTIVE.
eventually                   adverb               = ultimately.
"in the end"                 sentence_adverb      = ultimately.
"first of all"               sentence_adverb      CONNECTIVE.
firstly                      sentence_adverb      = first_of_all.
secondly                     sentence_adverb      CONNECTIVE.
"on the one hand"            sentence_adverb      CONNECTIVE.
"in other words"             sentence_adverb      CONNECTIVE.
"in short"                   sentence_adverb      CONNECTIVE.
"in summary"                 sentence_adverb      = in_short.
"in any case"                sentence_adverb      CONNECTIVE.
"in any event"               sentence_adverb      = in_any_case.
instead                      sentence_adverb      CONNECTIVE.
otherwise                    sentence_adverb      CONNECTIVE.
"in this respect"            sentence_adverb      CONNECTIVE.
"in this regard"             sentence_adverb      = in_this_respect.
"as usual"                   sentence_adverb      CONNECTIVE.
"as expected"                sentence_adverb      CONNECTIVE.
"as anticipated"             sentence_adverb      = as_expected.
"as a reminder"              sentence_adverb      CONNECTIVE.
"by comparison"              sentence_adverb      CONNECTIVE.
"in comparison"              sentence_adverb      = by_comparison.
"of course"                  sentence_adverb      CONNECTIVE.
unfortunately                sentence_adverb      CONNECTIVE.
fortunately                  sentence_adverb      CONNECTIVE.
paradoxically                sentence_adverb      CONNECTIVE.
logically                    adverb               CONNECTIVE.
elsewhere                    sentence_adverb      CONNECTIVE.

% How sure, how often

still                        adverb               CONNECTIVE.
again                        adverb               CONNECTIVE  { habit = either }.
"once again"                 adverb               = again.
"once more"                  adverb               = again.
probably                     adverb               CONNECTIVE.
likely                       adverb               = probably  { doubt(1) }.
presumably                   adverb               = probably.
possibly                     adverb               CONNECTIVE.
perhaps                      adverb               = possibly.
maybe                        adverb               = possibly.
potentially                  adverb               CONNECTIVE.
certainly                    adverb               CONNECTIVE.
undoubtedly                  adverb               = certainly.
"no doubt"                   adverb               = certainly.
apparently                   adverb               CONNECTIVE.
seemingly                    adverb               = apparently.
clearly                      adverb               CONNECTIVE.
really                       adverb               CONNECTIVE.
necessarily                  adverb               CONNECTIVE.
officially                   adverb               CONNECTIVE.
generally                    adverb               CONNECTIVE.
"in general"                 adverb               = generally.
usually                      adverb               CONNECTIVE.
typically                    adverb               = usually.
ordinarily                   adverb               = usually.
normally                     adverb               CONNECTIVE.
traditionally                adverb               CONNECTIVE.
always                       adverb               CONNECTIVE.
often                        adverb               CONNECTIVE.
frequently                   adverb               = often.
sometimes                    adverb               CONNECTIVE.
instances                    adverb               = sometimes  { target is TREND, avoid(12) }.
"at times"                   adverb               = sometimes.
occasionally                 adverb               CONNECTIVE.
rarely                       adverb               CONNECTIVE.
seldom                       adverb               = rarely.
consistently                 adverb               CONNECTIVE.
constantly                   adverb               = consistently.
continuously                 adverb               = consistently.
continually                  adverb               = consistently.
systematically               adverb               CONNECTIVE.
initially                    adverb               CONNECTIVE.
originally                   adverb               = initially.
"at first"                   adverb               = initially.

% Extent

very                         adverb               EXTENT  { target is QUALITY }.
highly                       adverb               = very  { target is QUALITY }.
relatively                   adverb               EXTENT.
comparatively                adverb               = relatively.
fairly                       adverb               EXTENT  { target is QUALITY }.
quite                        adverb               = fairly  { target is QUALITY }.
pretty                       adverb               = fairly  { target is QUALITY, doubt(2) }.
rather                       adverb               EXTENT.
somewhat                     degree_adverb        EXTENT.
"a little"                   degree_adverb        EXTENT.
"a bit"                      degree_adverb        = a_little.
little                       degree_adverb        EXTENT  { target is EVENT, doubt(2) }.
"not very"                   adverb               EXTENT  { target is QUALITY }.
too                          adverb               too_much: EXTENT  { target is QUALITY }.
so                           adverb               so_much: EXTENT  { target is QUALITY, doubt(4) }.
extremely                    adverb               EXTENT.
particularly                 adverb               particularly_very: EXTENT  { target is QUALITY }.
especially                   adverb               = particularly_very  { target is QUALITY }.
historically                 adverb               EXTENT.
abnormally                   adverb               EXTENT.
sufficiently                 adverb               EXTENT.
insufficiently               adverb               EXTENT.
excessively                  adverb               EXTENT.
overly                       adverb               = excessively.
increasingly                 adverb               EXTENT.
"less and less"              adverb               EXTENT.
partly                       adverb               EXTENT.
partially                    adverb               = partly.
"in part"                    adverb               = partly.
"only partly"                adverb               EXTENT.
"only partially"             adverb               = only_partly.
largely                      adverb               EXTENT.
"in large part"              adverb               = largely.
"to a large extent"          adverb               = largely.
"for the most part"          adverb               = largely.
widely                       degree_adverb        EXTENT  { target is SAYING|ESTIMATION|DEALING|ACTION|QUALITY }.
comfortably                  adverb               EXTENT  { target is RIVALRY }.
far                          adverb               = comfortably  { target is RIVALRY }.
greatly                      degree_adverb        EXTENT.
fully                        adverb               EXTENT.
completely                   adverb               = fully.
totally                      adverb               = fully.
wholly                       adverb               = fully.
entirely                     adverb               EXTENT.
almost                       adverb               EXTENT.
nearly                       adverb               = almost  { doubt(1) }.
virtually                    adverb               EXTENT.
practically                  adverb               = virtually.
essentially                  adverb               = virtually  { doubt(1) }.
roughly                      adverb               EXTENT  { target is TREND|COMPARISON|MAGNITUDE, doubt(2) }.
about                        adverb               = roughly  { target is TREND|COMPARISON, doubt(2) }.
"more or less"               adverb               = roughly.
broadly                      adverb               = roughly.
barely                       adverb               barely_extent: EXTENT.
hardly                       adverb               = barely_extent.
scarcely                     adverb               = barely_extent.
just                         adverb               just_extent: EXTENT  { target is COMPARISON }.
well                         adverb               EXTENT  { target is COMPARISON }.
far                          adverb               = well  { target is COMPARISON }.
much                         adverb               EXTENT  { target is QUALITY, target is not COMPARISON }.
far                          adverb               = much  { target is MAGNITUDE|INTENSITY }.
"a lot"                      degree_adverb        = much.
even                         adverb               even_more: EXTENT  { target is QUALITY, target.degree = comparative }.
further                      degree_adverb        further_adv: EXTENT  { target is EVENT|TREND }.
less                         degree_adverb        less_adv: EXTENT  { target is EVENT, target is not VALUATION, compares = yes }.
more                         degree_adverb        more_adv: EXTENT  { target is EVENT, target is not VALUATION, habit = final, rank = adverbs, compares = yes, doubt(2) }.
more                         final_adverb         so_much_more: COMPARISON  { target is MEASURE|TIME, rank = adverbs, compares = yes, doubt(2) }.
less                         final_adverb         so_much_less: COMPARISON  { target is MEASURE|TIME, rank = adverbs, compares = yes, doubt(2) }.
"the most"                   final_adverb         EXTENT  { target is EVENT, rank = adverbs }.
heavily                      degree_adverb        EXTENT  { target is EVENT }.
closely                      degree_adverb        EXTENT.
directly                     degree_adverb        EXTENT.
indirectly                   degree_adverb        EXTENT.
negatively                   degree_adverb        EXTENT.
adversely                    degree_adverb        = negatively.
positively                   degree_adverb        EXTENT.
favorably                    degree_adverb        = positively.
"to some extent"             degree_adverb        EXTENT.
"to some degree"             degree_adverb        = to_some_extent.
"than expected"              final_adverb         EXTENT  { rank = complements }.
"than anticipated"           final_adverb         = than_expected  { rank = complements }.
"than forecast"              final_adverb         = than_expected  { rank = complements }.
"than projected"             final_adverb         = than_expected  { rank = complements }.
"than previously expected"   final_adverb         EXTENT  { rank = complements }.
"than previously forecast"   final_adverb         = than_previously_expected  { rank = complements }.
"than previously anticipated" final_adverb         = than_previously_expected  { rank = complements }.
"than previously projected"  final_adverb         = than_previously_expected  { rank = complements }.
"than earlier expected"      final_adverb         = than_previously_expected  { rank = complements }.
"than usual"                 final_adverb         EXTENT  { rank = complements }.
"than normal"                final_adverb         = than_usual  { rank = complements }.
"than ever"                  final_adverb         EXTENT  { rank = complements }.

% Focus

mainly                       adverb               FOCUS.
primarily                    adverb               = mainly.
chiefly                      adverb               = mainly.
principally                  adverb               = mainly.
mostly                       adverb               FOCUS  { target is not NUMBER|MONEY }.
mostly                       adverb               = mostly  { target is NUMBER|MONEY, avoid(-4), doubt(16) }.
predominantly                adverb               = mostly.
especially                   adverb               FOCUS.
particularly                 adverb               = especially.
notably                      adverb               FOCUS.
"in particular"              adverb               = especially.
"most notably"               adverb               = especially.
specifically                 adverb               FOCUS.
"more specifically"          adverb               = specifically.
only                         adverb               only_focus: FOCUS  { sem.position = plain }.
solely                       adverb               = only_focus.
merely                       adverb               = only_focus.
exclusively                  adverb               FOCUS.
even                         adverb               FOCUS  { doubt(2) }.
respectively                 adverb               FOCUS  { habit = final, rank = detached, comma = yes, target is SITUATION|MEASURE }.
respectively                 adverb               = respectively  { doubt(14), avoid(4) }.
"to a lesser extent"         adverb               FOCUS.
"to a lesser degree"         adverb               = to_a_lesser_extent.
"among others"               adverb               FOCUS.

% Manner

"on foot"                    final_adverb         MANNER.
separately                   final_adverb         MANNER.
together                     final_adverb         MANNER.
jointly                      degree_adverb        jointly_manner: MANNER.
simultaneously               degree_adverb        MANNER.
easily                       degree_adverb        MANNER.
readily                      degree_adverb        = easily.
"with difficulty"            final_adverb         MANNER.
actively                     degree_adverb        MANNER.
aggressively                 degree_adverb        MANNER.
cautiously                   degree_adverb        MANNER.
automatically                degree_adverb        MANNER.
differently                  final_adverb         MANNER.
unexpectedly                 degree_adverb        MANNER.
everywhere                   final_adverb         MANNER.
"across the board"           final_adverb         = everywhere.
"by half"                    final_adverb         MANNER  { rank = figure }.
"in turn"                    adverb               CONNECTIVE.
"here again"                 sentence_adverb      CONNECTIVE.
"if realized"                sentence_adverb      CONNECTIVE.
"if realised"                sentence_adverb      = if_realized.
importantly                  sentence_adverb      CONNECTIVE.
firstly                      sentence_adverb      CONNECTIVE.
thirdly                      sentence_adverb      CONNECTIVE.
fourthly                     sentence_adverb      CONNECTIVE.
suddenly                     degree_adverb        suddenly_adv: EXTENT.
inexorably                   degree_adverb        EXTENT.
dangerously                  degree_adverb        EXTENT.
disproportionately           degree_adverb        EXTENT.
radically                    degree_adverb        radically_adv: EXTENT.
precisely                    adverb               EXTENT.
"almost exclusively"         adverb               FOCUS.
"this time"                  adverb               this_time_adv: CONNECTIVE  { doubt(3) }.
