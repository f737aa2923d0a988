%! format 1

% Currencies as things that strengthen and weaken, not as sums of money

"dollar* néo-zélandais*"     count_noun           CURRENCY.
roupie                       count_noun           roupie_currency: CURRENCY.
"roupie* indonésienne*"      count_noun           CURRENCY.
hryvnia                      count_noun           CURRENCY  < feminine.
ringgit                      count_noun           ringgit_currency: CURRENCY  < masculine.
baht                         count_noun           CURRENCY  < masculine.
rand                         count_noun           CURRENCY  < masculine.
zloty                        count_noun           zloty_currency: CURRENCY.
"livre* turque*"             count_noun           CURRENCY  < feminine.
"franc* suisse*"             count_noun           CURRENCY  < masculine.
