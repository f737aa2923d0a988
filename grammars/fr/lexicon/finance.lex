%! format 1
% Debts, earnings and foreign money.

% Currencies
florin                       unit_noun            MONEY.
cruzado                      unit_noun            MONEY  < masculine.
dinar                        unit_noun            MONEY  < masculine.
riyal                        unit_noun            MONEY  < masculine.
escudo                       unit_noun            MONEY  < masculine.
drachme                      unit_noun            MONEY  < feminine.
lire                         unit_noun            MONEY  < feminine.
pence                        unit_symbol          MONEY  < masculine.
devises                      plural_noun          CURRENCY  < feminine.
"devises fortes"             plural_noun          CURRENCY  < feminine.
"livre sterling"             mass_noun            livre_sterling_n: CURRENCY  < feminine  { doubt(6) }.

% Debts and earnings
banquier                     count_noun           PERSON.
créancier                    count_noun           PERSON.
prêteur                      count_noun           PERSON.
emprunteur                   count_noun           PERSON.
remboursement                count_noun           remboursement_n: ACTIVITY  { doubt(12) }.
rééchelonnement              mass_noun            ACTIVITY  < masculine.
"recettes d'exportation"     plural_noun          recettes_d_exportation: BALANCE  < feminine.
recettes                     plural_noun          BALANCE  < feminine.
arriérés                     plural_noun          BALANCE  < masculine.
"conditions de vente"        plural_noun          POLICY  < feminine.
"conditions de crédit"       plural_noun          POLICY  < feminine.
"modalités de paiement"      plural_noun          POLICY  < feminine.
"allègement de la dette"     mass_noun            POLICY  < masculine.
tarification                 mass_noun            POLICY.
décaissement                 count_noun           ACTIVITY.
aubaine                      count_noun           CIRCUMSTANCE.
saisie                       count_noun           ACTIVITY.
dividende                    count_noun           BALANCE.
remboursement                count_noun           remboursement_trade: BALANCE  { doubt(12) }.
débiteur                     count_noun           PERSON.
vérificateur                 count_noun           PERSON.
vérification                 count_noun           INFORMATION.
