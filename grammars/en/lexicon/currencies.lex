%! format 1

% Currencies as things that strengthen and weaken, not as sums of money

"New Zealand dollar"         count_noun           CURRENCY.
rupee                        count_noun           rupee_currency: CURRENCY.
rupiah                       count_noun           CURRENCY.
hryvnia                      count_noun           CURRENCY.
ringgit                      count_noun           ringgit_currency: CURRENCY.
baht                         count_noun           CURRENCY.
rand                         count_noun           CURRENCY.
zloty                        count_noun           zloty_currency: CURRENCY.
"Turkish lira"               count_noun           CURRENCY.
"Swiss franc"                count_noun           CURRENCY.
