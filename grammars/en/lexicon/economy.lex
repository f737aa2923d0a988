%! format 1

% The economy and its sectors

economy                      count_noun           SECTOR.
sector                       count_noun           SECTOR.
industry                     count_noun           SECTOR.
"supply chain"               count_noun           SECTOR.
"value chain"                count_noun           SECTOR.
"food chain"                 count_noun           SECTOR.
agriculture                  mass_noun            SECTOR.
farming                      mass_noun            = agriculture.
"organic farming"            mass_noun            SECTOR.
"organic agriculture"        mass_noun            = organic_farming.
"food industry"              count_noun           SECTOR.
"agri-food industry"         count_noun           SECTOR.
"agrifood industry"          count_noun           = agri-food_industry.
"private sector"             count_noun           SECTOR.
"public sector"              count_noun           SECTOR.
"manufacturing sector"       count_noun           SECTOR.
foodservice                  mass_noun            SECTOR.
"food service"               mass_noun            = foodservice.
"foodservice sector"         count_noun           away-from-home_foodservice: SECTOR  { agr.num = sg }.
"away-from-home foodservice" mass_noun            = away-from-home_foodservice.
"institutional foodservice"  mass_noun            SECTOR.
"institutional catering"     mass_noun            = institutional_foodservice.
"fast food"                  mass_noun            SECTOR.
"retail trade"               mass_noun            SECTOR.
retailing                    mass_noun            = retail_trade.
"wholesale trade"            mass_noun            SECTOR.
"mass retailing"             mass_noun            SECTOR.
tourism                      mass_noun            SECTOR.
forestry                     mass_noun            SECTOR.
"steel industry"             count_noun           SECTOR.

% Currencies

currency                     count_noun           CURRENCY.
dollar                       count_noun           dollar_currency: CURRENCY.
euro                         count_noun           euro_currency: CURRENCY.
yen                          count_noun           yen_currency: CURRENCY.
yuan                         count_noun           yuan_currency: CURRENCY.
peso                         count_noun           peso_currency: CURRENCY.
ruble                        count_noun           ruble_currency: CURRENCY.
rouble                       count_noun           = ruble_currency.
"Brazilian real"             count_noun           CURRENCY.

% Money and business

money                        mass_noun            STOCK.
capital                      mass_noun            STOCK.
fund                         count_noun           STOCK  < many.
funding                      mass_noun            STOCK.
financing                    mass_noun            = funding.
credit                       mass_noun            STOCK.
loan                         count_noun           STOCK  < many.
asset                        count_noun           STOCK  < many.
savings                      plural_noun          STOCK.
liquidity                    mass_noun            STOCK.
"housing starts"             plural_noun          FLOW.
recession                    count_noun           CIRCUMSTANCE.
globalization                mass_noun            ACTIVITY.
globalisation                mass_noun            = globalization.
bankruptcy                   count_noun           CIRCUMSTANCE.
monopoly                     count_noun           CIRCUMSTANCE.
merger                       count_noun           ACTIVITY.
acquisition                  count_noun           ACTIVITY  < takes_of.
takeover                     count_noun           = acquisition  < takes_of.
privatization                mass_noun            POLICY.
privatisation                mass_noun            = privatization.
layoff                       count_noun           ACTIVITY.
insurance                    mass_noun            POLICY.
"crop insurance"             mass_noun            POLICY.
mortgage                     count_noun           STOCK.
service                      count_noun           CIRCUMSTANCE.
project                      count_noun           CIRCUMSTANCE.
housing                      mass_noun            CIRCUMSTANCE.

% Goods in general

goods                        plural_noun          PRODUCT.
merchandise                  mass_noun            = goods.
commodity                    count_noun           PRODUCT  < many.
"raw material"               count_noun           PRODUCT  < many.
"consumer goods"             plural_noun          PRODUCT.
"manufactured goods"         plural_noun          PRODUCT.
substitute                   count_noun           PRODUCT  < takes_for, many.
ingredient                   count_noun           PRODUCT  < many.
vehicle                      count_noun           OBJECT.
car                          count_noun           OBJECT.
automobile                   count_noun           = car.
computer                     count_noun           OBJECT.
clothing                     mass_noun            OBJECT.
clothes                      plural_noun          = clothing.
footwear                     mass_noun            OBJECT.
medicine                     count_noun           INPUT.
drug                         count_noun           = medicine.

% Products, firms and institutions in general

product                      count_noun           PRODUCT  < many.
branch                       count_noun           SECTOR  { doubt(4) }.
government                   count_noun           ORGANISATION.
authorities                  plural_noun          ORGANISATION.
"public authorities"         plural_noun          = authorities.
administration               count_noun           ORGANISATION.
ministry                     count_noun           ORGANISATION.
agency                       count_noun           ORGANISATION.
institution                  count_noun           ORGANISATION.
institute                    count_noun           ORGANISATION.
organization                 count_noun           ORGANISATION.
organisation                 count_noun           = organization.
association                  count_noun           ORGANISATION.
federation                   count_noun           ORGANISATION.
committee                    count_noun           ORGANISATION.
union                        count_noun           ORGANISATION.
"trade union"                count_noun           = union.
"labor union"                count_noun           = union.
cooperative                  count_noun           ORGANISATION.
co-operative                 count_noun           = cooperative.
co-op                        count_noun           = cooperative.
company                      count_noun           ORGANISATION.
firm                         count_noun           = company  { doubt(9) }.
business                     count_noun           = company  { doubt(2) }.
enterprise                   count_noun           = company.
corporation                  count_noun           = company.
bank                         count_noun           ORGANISATION.
"central bank"               count_noun           ORGANISATION.
parliament                   count_noun           ORGANISATION.
court                        count_noun           ORGANISATION.
community                    count_noun           ORGANISATION  { doubt(4) }.
facility                     count_noun           FACILITY.
factory                      count_noun           FACILITY.
store                        count_noun           FACILITY.
shop                         count_noun           = store.
supermarket                  count_noun           FACILITY.
restaurant                   count_noun           FACILITY.
warehouse                    count_noun           FACILITY.
office                       count_noun           FACILITY.
"store shelf"                count_noun           FACILITY  < many, on_place.
