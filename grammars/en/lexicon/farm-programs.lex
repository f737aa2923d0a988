%! format 1
% The public schemes that govern grain prices and exports.

% Schemes and rules
"export rebate"              count_noun           = export_refund.
rebate                       count_noun           BALANCE.
restitution                  count_noun           = rebate.
"export licence"             count_noun           POLICY  < takes_for.
"export license"             count_noun           = export_licence  < takes_for.
"import licence"             count_noun           POLICY  < takes_for.
"import license"             count_noun           = import_licence  < takes_for.
"crush spread"               count_noun           = crush_margin.
"Export Enhancement Program" the_name             POLICY.
"export enhancement program" the_name             = Export_Enhancement_Program.
"Export Enhancement Programme" the_name             = Export_Enhancement_Program.
"export enhancement programme" the_name             = Export_Enhancement_Program.
EEP                          the_name             POLICY.
"Conservation Reserve Program" the_name             POLICY.
"conservation reserve program" the_name             = Conservation_Reserve_Program.
"acreage reduction program"  count_noun           POLICY.
"paid land diversion"        count_noun           POLICY.
"paid diversion"             count_noun           = paid_land_diversion.
set-aside                    mass_noun            set_aside: POLICY.
setaside                     mass_noun            = set_aside.
"marketing loan"             count_noun           STOCK.
"price support"              mass_noun            POLICY.
"income support"             mass_noun            POLICY.
"credit guarantee"           count_noun           POLICY.
"export credit"              count_noun           STOCK.
"export credit guarantee"    count_noun           POLICY.
"credit line"                count_noun           STOCK.
"line* of credit"            count_noun           = credit_line.
"letter* of credit"          count_noun           POLICY.
"generic certificate"        count_noun           POLICY.
"commodity certificate"      count_noun           POLICY.
payment-in-kind              mass_noun            payment_in_kind: POLICY.
"payment* in kind"           mass_noun            = payment_in_kind.
"dairy termination program"  count_noun           POLICY.
"trade bill"                 count_noun           POLICY.
"price package"              count_noun           POLICY.
"price freeze"               count_noun           POLICY.
pact                         count_noun           POLICY.
decree                       count_noun           POLICY.
clause                       count_noun           POLICY.
guideline                    count_noun           POLICY.
concession                   count_noun           POLICY.
boycott                      count_noun           POLICY.
safeguard                    count_noun           POLICY.
mandate                      count_noun           POLICY.
veto                         count_noun           POLICY.
ruling                       count_noun           POLICY.
loophole                     count_noun           POLICY.
specification                count_noun           POLICY.
"farmer-owned reserve"       count_noun           farmer_owned_reserve: STOCK.
stockpile                    count_noun           STOCK.
allocation                   count_noun           STOCK.
allotment                    count_noun           = allocation.
tranche                      count_noun           STOCK.
bill                         count_noun           bill_n: POLICY  { arg1 is not FLOW|INPUT, doubt(2) }.
package                      count_noun           POLICY  { doubt(7) }.
grant                        count_noun           BALANCE  { doubt(2) }.
"drought relief"             mass_noun            BALANCE.
formula                      count_noun           POLICY  { doubt(2) }.

% Prices, levies and payments
levy                         count_noun           PRICE.
"import levy"                count_noun           PRICE.
"export levy"                count_noun           PRICE.
"co-responsibility levy"     count_noun           co_responsibility_levy: PRICE.
"coresponsibility levy"      count_noun           = co_responsibility_levy.
bonus                        count_noun           PRICE.
"export bonus"               count_noun           BALANCE.
"threshold price"            count_noun           PRICE.
"guide price"                count_noun           PRICE.
"guaranteed price"           count_noun           PRICE.
"procurement price"          count_noun           PRICE.
"buying-in price"            count_noun           buying_in_price: PRICE.
"minimum export price"       count_noun           PRICE.
"release price"              count_noun           PRICE.
"deficiency payment"         count_noun           BALANCE.
"diversion payment"          count_noun           BALANCE.
"monetary compensatory amount" count_noun           BALANCE.
MCA                          count_noun           = monetary_compensatory_amount.
"green rate"                 count_noun           RATE.

% Running a scheme
rationing                    mass_noun            ACTIVITY.
hoarding                     mass_noun            ACTIVITY.
decoupling                   mass_noun            POLICY.
disposal                     mass_noun            ACTIVITY.
arbitration                  mass_noun            ACTIVITY.
confiscation                 mass_noun            ACTIVITY.
buyback                      count_noun           ACTIVITY.
redemption                   mass_noun            = buyback.
enrolment                    mass_noun            ACTIVITY.
enrollment                   mass_noun            = enrolment.
signup                       mass_noun            = enrolment.
sign-up                      mass_noun            = enrolment.
