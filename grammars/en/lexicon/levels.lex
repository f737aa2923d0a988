%! format 1

% Rates, shares and numbers

rate                         count_noun           RATE.
pace                         count_noun           RATE  < takes_of.
speed                        count_noun           RATE  < takes_of.
"growth rate"                count_noun           RATE.
share                        count_noun           RATE  < takes_of.
"market share"               count_noun           RATE  < many.
proportion                   count_noun           RATE  < takes_of.
percentage                   count_noun           RATE  < takes_of.
ratio                        count_noun           RATE.
"stocks-to-use ratio"        count_noun           RATE.
number                       count_noun           number_n: RATE  < takes_of  { doubt(3) }.
volume                       count_noun           RATE.
volume                       mass_noun            = volume  { doubt(6), avoid(8) }.
quantity                     count_noun           RATE  < takes_of.
amount                       count_noun           = quantity  < takes_of.
sum                          count_noun           RATE  < takes_of.
tonnage                      count_noun           RATE.
index                        count_noun           RATE  { form("p", "indexes") }.
indices                      plural_noun          = index.
"price index"                count_noun           RATE.
"consumer price index"       count_noun           RATE.
CPI                          count_noun           = consumer_price_index.
"producer price index"       count_noun           RATE.
PPI                          count_noun           = producer_price_index.
"food price index"           count_noun           RATE.
indicator                    count_noun           RATE.
coefficient                  count_noun           RATE  < takes_of.
frequency                    count_noun           RATE  < takes_of.
extent                       count_noun           RATE  < takes_of.
magnitude                    count_noun           = extent  < takes_of.
scale                        count_noun           = extent  < takes_of  { doubt(3) }.
degree                       count_noun           degree_n: RATE  < takes_of.
probability                  count_noun           RATE  < takes_of.
likelihood                   count_noun           = probability  < takes_of.
contribution                 count_noun           RATE  < takes_of.
quota                        count_noun           RATE.
"tariff-rate quota"          count_noun           RATE.
"tariff quota"               count_noun           = tariff-rate_quota.
"exchange rate"              count_noun           RATE.
"interest rate"              count_noun           RATE.
"inflation rate"             count_noun           RATE.
"rate* of inflation"         count_noun           = inflation_rate.
"unemployment rate"          count_noun           RATE.
"rate* of unemployment"      count_noun           = unemployment_rate.
"jobless rate"               count_noun           = unemployment_rate.
"employment rate"            count_noun           RATE.
"self-sufficiency rate"      count_noun           RATE.
"utilization rate"           count_noun           RATE.

% Levels

"five-year average"          count_noun           LEVEL.
"5-year average"             count_noun           average_of_5_years: LEVEL.
"ten-year average"           count_noun           LEVEL.
"10-year average"            count_noun           average_of_10_years: LEVEL.
"three-year average"         count_noun           LEVEL.
"3-year average"             count_noun           average_of_3_years: LEVEL.
"weighted average"           count_noun           LEVEL.
"moving average"             count_noun           LEVEL.
record                       count_noun           LEVEL  { doubt(3) }.
"record high"                count_noun           LEVEL.
"all-time high"              count_noun           = record_high.
"record low"                 count_noun           LEVEL.
"all-time low"               count_noun           = record_low.
"record level"               count_noun           LEVEL.
peak                         count_noun           LEVEL.
high                         count_noun           high_n: LEVEL  { doubt(4) }.
low                          count_noun           low_n: LEVEL  { doubt(4) }.
trough                       count_noun           = low_n.
range                        count_noun           RANGE.
"price range"                count_noun           RANGE.
midpoint                     count_noun           LEVEL  < takes_of.
total                        count_noun           total_n: LEVEL  < takes_of { doubt(4) }.
maximum                      count_noun           LEVEL  < takes_of  { doubt(3) }.
minimum                      count_noun           LEVEL  < takes_of  { doubt(3) }.
threshold                    count_noun           LEVEL.
mark                         count_noun           LEVEL  { doubt(4) }.
ceiling                      count_noun           LEVEL.
cap                          count_noun           = ceiling.
limit                        count_noun           LEVEL  < takes_on  { doubt(3) }.
target                       count_noun           LEVEL  < also_for.
benchmark                    count_noun           LEVEL.
normal                       mass_noun            normal_n: LEVEL  { doubt(3) }.
median                       count_noun           LEVEL  { doubt(3) }.
equivalent                   count_noun           equivalent_n: LEVEL  < takes_of  { doubt(3) }.
figure                       count_noun           LEVEL  < also_for.
result                       count_noun           LEVEL  < also_for.
"break-even point"           count_noun           LEVEL.
"break-even level"           count_noun           = break-even_point.
breakeven                    mass_noun            = break-even_point.

% Forecasts

estimate                     count_noun           ESTIMATE  < also_for.
projection                   count_noun           ESTIMATE  < also_for.
outlook                      count_noun           ESTIMATE  < takes_for.
prospect                     count_noun           ESTIMATE  < many, also_for.
expectation                  count_noun           ESTIMATE  < many, also_for.
prediction                   count_noun           ESTIMATE  < also_for.
assumption                   count_noun           ESTIMATE  < also_for.
intention                    count_noun           ESTIMATE  < many, also_for.
assessment                   count_noun           ESTIMATE  < takes_of.
evaluation                   count_noun           = assessment  < takes_of.
calculation                  count_noun           ESTIMATE  < takes_of.
scenario                     count_noun           ESTIMATE  < also_for.

% Balances and incomes

surplus                      count_noun           BALANCE.
deficit                      count_noun           BALANCE.
shortfall                    count_noun           BALANCE.
balance                      count_noun           BALANCE.
"trade surplus"              count_noun           BALANCE  < takes_in.
"trade deficit"              count_noun           BALANCE  < takes_in.
"trade gap"                  count_noun           = trade_deficit  < takes_in.
"trade balance"              count_noun           BALANCE  < takes_in.
"balance* of trade"          count_noun           = trade_balance  < also_for.
"balance* of payments"       count_noun           BALANCE.
"budget deficit"             count_noun           BALANCE.
"current account"            count_noun           BALANCE.
income                       count_noun           BALANCE.
"farm income"                mass_noun            BALANCE.
revenue                      count_noun           BALANCE  < many.
"farm cash receipts"         plural_noun          BALANCE.
returns                      plural_noun          BALANCE.
returns                      plural_noun          = returns  { c1[marker = "to", variant = "-", optional = no], arg1 is AGENT }.
profitability                mass_noun            BALANCE.
profit                       count_noun           BALANCE  < many.
earnings                     plural_noun          = profit.
margin                       count_noun           margin_n: BALANCE  < many.
"profit margin"              count_noun           BALANCE  < many.
gap                          count_noun           BALANCE  < takes_in.
difference                   count_noun           BALANCE  < takes_in.
differential                 count_noun           BALANCE.
budget                       count_noun           BALANCE.
debt                         mass_noun            BALANCE.
"cash flow"                  mass_noun            BALANCE.
"value added"                mass_noun            BALANCE.
"added value"                mass_noun            = value_added.
"purchasing power"           mass_noun            BALANCE.
"buying power"               mass_noun            = purchasing_power.
GDP                          mass_noun            BALANCE.
"gross domestic product"     mass_noun            BALANCE.
"five-year average level"    count_noun           LEVEL.
