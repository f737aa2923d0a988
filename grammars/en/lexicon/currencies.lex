%! format 1

% Currencies as things that strengthen and weaken. Sums of money are in figures.lex.

"U.S. dollar"                count_noun           US_dollar_currency: CURRENCY.
"US dollar"                  count_noun           = US_dollar_currency.
"Canadian dollar"            count_noun           Canadian_dollar_currency: CURRENCY.
"Australian dollar"          count_noun           Australian_dollar_currency: CURRENCY.
"New Zealand dollar"         count_noun           CURRENCY.
"pound* sterling"            count_noun           sterling_currency: CURRENCY.
"British pound"              count_noun           = sterling_currency.
sterling                     mass_noun            = sterling_currency.
rupee                        count_noun           rupee_currency: CURRENCY.
rupiah                       count_noun           CURRENCY.
hryvnia                      count_noun           CURRENCY.
ringgit                      count_noun           ringgit_currency: CURRENCY.
baht                         count_noun           CURRENCY.
rand                         count_noun           CURRENCY.
zloty                        count_noun           zloty_currency: CURRENCY.
"Turkish lira"               count_noun           CURRENCY.
"Swiss franc"                count_noun           CURRENCY.
