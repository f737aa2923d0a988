%! format 1

% Scales

million                      scale                SCALE.
milliard                     scale                SCALE.

% Units

"%"                          unit_symbol          pour_cent: PERCENTAGE.
"pour cent"                  unit_symbol          = pour_cent.
"p. cent"                    unit_symbol          = pour_cent.
"$"                          unit_symbol          dollar: MONEY.
dollar                       unit_noun            = dollar.
euro                         unit_noun            MONEY.
"€"                          unit_symbol          = euro.
cent                         unit_noun            MONEY  { inflects_like("marché") }.
"¢"                          unit_symbol          = cent.
livre                        unit_noun            AMOUNT  < feminine.
lb                           unit_symbol          = livre.
tonne                        unit_noun            AMOUNT.
t                            unit_symbol          = tonne.
"quintal* américain*"        unit_noun            AMOUNT.
boisseau                     unit_noun            AMOUNT.
tête                         unit_noun            AMOUNT.
kg                           unit_symbol          AMOUNT.
kilogramme                   unit_noun            = kg.
kilo                         unit_noun            = kg.
hectare                      unit_noun            AMOUNT.
ha                           unit_symbol          = hectare.
acre                         unit_noun            AMOUNT  < feminine.
an                           unit_noun            DURATION.
mois                         unit_noun            mois_durée: DURATION.
semaine                      unit_noun            semaines_durée: DURATION.
jour                         unit_noun            jours_durée: DURATION.

% Numbers in words

deux                         numeral              NUMBER  { agr.num = pl }.
trois                        numeral              NUMBER  { agr.num = pl }.
cinq                         numeral              NUMBER  { agr.num = pl }.

% Approximations

environ                      adverb               APPROXIMATION.
"plus de"                    adverb               APPROXIMATION.
"près de"                    adverb               APPROXIMATION.

% Symbols that hold a scale

Mt                           unit_symbol          mégatonne: AMOUNT  < feminine.
