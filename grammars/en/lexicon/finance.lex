%! format 1
% Debts, earnings and foreign money.

% Currencies
guilder                      unit_noun            MONEY.
cruzado                      unit_noun            MONEY.
dinar                        unit_noun            MONEY.
riyal                        unit_noun            MONEY.
escudo                       unit_noun            MONEY.
drachma                      unit_noun            MONEY.
lire                         unit_symbol          MONEY.
pence                        unit_symbol          MONEY.
"foreign exchange"           mass_noun            CURRENCY.
"hard currency"              mass_noun            CURRENCY.
sterling                     mass_noun            CURRENCY.
zloties                      unit_symbol          = zloty  { agr.num = pl, avoid(9) }.
"European currency unit"     unit_noun            = ECU.

% Debts and earnings
banker                       count_noun           PERSON.
creditor                     count_noun           PERSON.
lender                       count_noun           PERSON.
borrower                     count_noun           PERSON.
repayment                    count_noun           ACTIVITY.
rescheduling                 mass_noun            ACTIVITY.
"export earnings"            plural_noun          BALANCE.
proceeds                     plural_noun          BALANCE.
arrears                      plural_noun          BALANCE.
"sales terms"                plural_noun          POLICY.
"terms* of sale"             plural_noun          = sales_terms.
"credit terms"               plural_noun          POLICY.
"payment terms"              plural_noun          POLICY.
"debt relief"                mass_noun            POLICY.
pricing                      mass_noun            POLICY.
disbursement                 count_noun           ACTIVITY.
windfall                     count_noun           CIRCUMSTANCE.
foreclosure                  count_noun           ACTIVITY.
royalty                      count_noun           PRICE.
dividend                     count_noun           BALANCE.
reimbursement                count_noun           BALANCE.
debtor                       count_noun           PERSON.
auditor                      count_noun           PERSON.
audit                        count_noun           INFORMATION.
