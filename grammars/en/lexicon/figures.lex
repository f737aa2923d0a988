%! format 1

% Scales

million                      scale                SCALE.
mln                          scale                = million.
billion                      scale                SCALE.

% Units

"%"                          unit_symbol          percent: PERCENTAGE.
percent                      unit_symbol          = percent.
"per cent"                   unit_symbol          = percent.
pct                          unit_symbol          = percent.
"$"                          currency_symbol      dollar: MONEY.
dollar                       unit_noun            = dollar.
dlr                          unit_noun            = dollar.
euro                         unit_noun            MONEY.
"€"                          currency_symbol      = euro.
cent                         unit_noun            MONEY.
pound                        unit_noun            AMOUNT.
lb                           unit_noun            = pound.
lb                           unit_symbol          = pound.
tonne                        unit_noun            AMOUNT.
ton                          unit_noun            = tonne.
"metric ton"                 unit_noun            = tonne.
cwt                          unit_symbol          AMOUNT.
hundredweight                unit_symbol          = cwt.
bushel                       unit_noun            AMOUNT.
head                         unit_symbol          AMOUNT.
kg                           unit_symbol          AMOUNT.
kilogram                     unit_noun            = kg.
hectare                      unit_noun            AMOUNT.
acre                         unit_noun            AMOUNT.
year                         unit_noun            years_long: DURATION.
month                        unit_noun            months_long: DURATION.
week                         unit_noun            weeks_long: DURATION.
day                          unit_noun            days_long: DURATION.

% Numbers in words

two                          numeral              NUMBER  { agr.num = pl }.
three                        numeral              NUMBER  { agr.num = pl }.
five                         numeral              NUMBER  { agr.num = pl }.

% Approximations

about                        adverb               APPROXIMATION.
approximately                adverb               = about.
around                       adverb               = about.
"more than"                  adverb               APPROXIMATION.
over                         adverb               = more_than.
nearly                       adverb               APPROXIMATION.
