%! format 1

% Currencies as things that strengthen and weaken. Sums of money are in figures.lex.

"dollar* américain*"         count_noun           dollar_américain_monnaie: CURRENCY.
"dollar* canadien*"          count_noun           dollar_canadien_monnaie: CURRENCY.
"dollar* australien*"        count_noun           dollar_australien_monnaie: CURRENCY.
"dollar* néo-zélandais*"     count_noun           CURRENCY.
"livre* sterling"            count_noun           livre_sterling_monnaie: CURRENCY  < feminine.
"real* brésilien*"           count_noun           = réal_brésilien  < masculine.
roupie                       count_noun           roupie_currency: CURRENCY.
"roupie* indonésienne*"      count_noun           CURRENCY.
hryvnia                      count_noun           CURRENCY  < feminine.
ringgit                      count_noun           ringgit_currency: CURRENCY  < masculine.
baht                         count_noun           CURRENCY  < masculine.
rand                         count_noun           CURRENCY  < masculine.
zloty                        count_noun           zloty_currency: CURRENCY.
"livre* turque*"             count_noun           CURRENCY  < feminine.
"franc* suisse*"             count_noun           CURRENCY  < masculine.
