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

% Scales and numbers in words

thousand                     scale                SCALE.
bn                           scale                = billion.
bln                          scale                = billion.
trillion                     scale                SCALE.
one                          numeral              NUMBER  { agr.num = sg, doubt(2) }.
four                         numeral              NUMBER  { agr.num = pl }.
six                          numeral              NUMBER  { agr.num = pl }.
seven                        numeral              NUMBER  { agr.num = pl }.
eight                        numeral              NUMBER  { agr.num = pl }.
nine                         numeral              NUMBER  { agr.num = pl }.
ten                          numeral              NUMBER  { agr.num = pl }.
eleven                       numeral              NUMBER  { agr.num = pl }.
twelve                       numeral              NUMBER  { agr.num = pl }.
thirteen                     numeral              NUMBER  { agr.num = pl }.
fourteen                     numeral              NUMBER  { agr.num = pl }.
fifteen                      numeral              NUMBER  { agr.num = pl }.
sixteen                      numeral              NUMBER  { agr.num = pl }.
seventeen                    numeral              NUMBER  { agr.num = pl }.
eighteen                     numeral              NUMBER  { agr.num = pl }.
nineteen                     numeral              NUMBER  { agr.num = pl }.
twenty                       numeral              NUMBER  { agr.num = pl }.
twenty-five                  numeral              NUMBER  { agr.num = pl }.
thirty                       numeral              NUMBER  { agr.num = pl }.
forty                        numeral              NUMBER  { agr.num = pl }.
fifty                        numeral              NUMBER  { agr.num = pl }.
sixty                        numeral              NUMBER  { agr.num = pl }.
"a hundred"                  numeral              NUMBER  { agr.num = pl }.
"one hundred"                numeral              = a_hundred  { agr.num = pl }.
"a thousand"                 numeral              NUMBER  { agr.num = pl }.
"one thousand"               numeral              = a_thousand  { agr.num = pl }.

% Fractions

half                         numeral              PERCENTAGE  { agr.num = sg }.
one-half                     numeral              = half  { agr.num = sg }.
one-third                    numeral              PERCENTAGE  { agr.num = sg }.
"a third"                    numeral              = one-third  { agr.num = sg }.
two-thirds                   numeral              PERCENTAGE  { agr.num = pl }.
one-quarter                  numeral              PERCENTAGE  { agr.num = sg }.
"a quarter"                  numeral              = one-quarter  { agr.num = sg }.
one-fourth                   numeral              = one-quarter  { agr.num = sg }.
three-quarters               numeral              PERCENTAGE  { agr.num = pl }.
three-fourths                numeral              = three-quarters  { agr.num = pl }.
one-fifth                    numeral              PERCENTAGE  { agr.num = sg }.
"a fifth"                    numeral              = one-fifth  { agr.num = sg }.
one-tenth                    numeral              PERCENTAGE  { agr.num = sg }.
"a tenth"                    numeral              = one-tenth  { agr.num = sg }.

% Further approximations

roughly                      adverb               = about.
some                         adverb               = about  { doubt(3) }.
"an estimated"               adverb               = about.
"an average"                 adverb               an_average: APPROXIMATION  { doubt(2) }.
"a revised"                  adverb               a_revised: APPROXIMATION.
almost                       adverb               = nearly.
"close to"                   adverb               = nearly.
"less than"                  adverb               APPROXIMATION.
under                        adverb               = less_than.
"fewer than"                 adverb               = less_than.
"at least"                   adverb               APPROXIMATION.
"at most"                    adverb               APPROXIMATION.
"no more than"               adverb               = at_most.
"up to"                      adverb               APPROXIMATION  { doubt(4) }.
"as much as"                 adverb               = up_to.
"as many as"                 adverb               = up_to.
"just over"                  adverb               APPROXIMATION.
"slightly more than"         adverb               = just_over.
"slightly over"              adverb               = just_over.
"a little over"              adverb               = just_over.
"a little more than"         adverb               = just_over.
"just under"                 adverb               APPROXIMATION.
"slightly less than"         adverb               = just_under.
"slightly under"             adverb               = just_under.
"a little under"             adverb               = just_under.
"a little less than"         adverb               = just_under.
"well over"                  adverb               APPROXIMATION.
only                         adverb               APPROXIMATION.
just                         adverb               = only.
barely                       adverb               APPROXIMATION.
exactly                      adverb               APPROXIMATION.

