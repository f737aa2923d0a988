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
environ                      final_adverb         = environ.
"plus de"                    adverb               APPROXIMATION.
"près de"                    adverb               APPROXIMATION.


% Scales and numbers in words

millier                      scale                SCALE.
billion                      scale                SCALE.
un                           numeral              un_nombre: NUMBER  { agr[num = sg, gender = masc], layer = core, doubt(20) }.
un            numeral  = un_nombre  { agr[num = sg, gender = masc], layer = dated, doubt(11) }.
une                          numeral              = un_nombre  { agr[num = sg, gender = fem], layer = core, doubt(20) }.
une           numeral  = un_nombre  { agr[num = sg, gender = fem], layer = dated, doubt(13) }.
quatre                       numeral              NUMBER  { agr.num = pl }.
six                          numeral              NUMBER  { agr.num = pl }.
sept                         numeral              NUMBER  { agr.num = pl }.
huit                         numeral              NUMBER  { agr.num = pl }.
neuf                         numeral              NUMBER  { agr.num = pl }.
dix                          numeral              NUMBER  { agr.num = pl }.
onze                         numeral              NUMBER  { agr.num = pl }.
douze                        numeral              NUMBER  { agr.num = pl }.
treize                       numeral              NUMBER  { agr.num = pl }.
quatorze                     numeral              NUMBER  { agr.num = pl }.
quinze                       numeral              NUMBER  { agr.num = pl }.
seize                        numeral              NUMBER  { agr.num = pl }.
dix-sept                     numeral              NUMBER  { agr.num = pl }.
dix-huit                     numeral              NUMBER  { agr.num = pl }.
dix-neuf                     numeral              NUMBER  { agr.num = pl }.
vingt                        numeral              NUMBER  { agr.num = pl }.
vingt-cinq                   numeral              NUMBER  { agr.num = pl }.
trente                       numeral              NUMBER  { agr.num = pl }.
quarante                     numeral              NUMBER  { agr.num = pl }.
cinquante                    numeral              NUMBER  { agr.num = pl }.
soixante                     numeral              NUMBER  { agr.num = pl }.
cent                         numeral              cent_nombre: NUMBER  { agr.num = pl, doubt(4) }.
mille                        numeral              NUMBER  { agr.num = pl }.

% Fractions

"la moitié"                  numeral              PERCENTAGE  { agr[num = sg, gender = fem] }.
"un tiers"                   numeral              PERCENTAGE  { agr[num = sg, gender = masc] }.
"le tiers"                   numeral              = un_tiers  { agr[num = sg, gender = masc] }.
"les deux tiers"             numeral              PERCENTAGE  { agr[num = pl, gender = masc] }.
"deux tiers"                 numeral              = les_deux_tiers  { agr[num = pl, gender = masc] }.
"un quart"                   numeral              PERCENTAGE  { agr[num = sg, gender = masc] }.
"le quart"                   numeral              = un_quart  { agr[num = sg, gender = masc] }.
"les trois quarts"           numeral              PERCENTAGE  { agr[num = pl, gender = masc] }.
"trois quarts"               numeral              = les_trois_quarts  { agr[num = pl, gender = masc] }.
"un cinquième"               numeral              PERCENTAGE  { agr[num = sg, gender = masc] }.
"un dixième"                 numeral              PERCENTAGE  { agr[num = sg, gender = masc] }.

% Further approximations

approximativement            adverb               = environ.
quelque                      adverb               = environ.
"à peu près"                 adverb               = environ.
"autour de"                  adverb               = environ.
"de l'ordre de"              adverb               = environ.
"aux alentours de"           adverb               = environ.
presque                      adverb               = près_de.
pratiquement                 adverb               = près_de.
quasiment                    adverb               = près_de.
"moins de"                   adverb               APPROXIMATION.
"au moins"                   adverb               APPROXIMATION.
"au plus"                    adverb               APPROXIMATION.
"jusqu'à"                    adverb               APPROXIMATION  { doubt(4) }.
"un peu plus de"             adverb               APPROXIMATION.
"un peu moins de"            adverb               APPROXIMATION.
"bien plus de"               adverb               APPROXIMATION.
seulement                    adverb               APPROXIMATION.
"à peine"                    adverb               APPROXIMATION.
exactement                   adverb               APPROXIMATION.
